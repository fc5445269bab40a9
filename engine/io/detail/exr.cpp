#include "io/detail/image_formats.hpp"

#include <IexBaseExc.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStdIO.h>
#include <array>
#include <optional>

namespace fxlab::image_formats {
namespace {

/// The names of the channels for red, green, blue and alpha. A render with several layers gives the unnamed one, or
/// else the combined one, or else the first. With no colour, the first channel is grey.
std::array<std::string, 4> exrChannelsOf(const Imf::ChannelList& channels) {
    std::optional<std::string> layer;
    for (auto channel = channels.begin(); channel != channels.end(); ++channel) {
        const std::string name = channel.name();
        if (name == "R" || (name.ends_with(".R") && layer != "" && (!layer || name.ends_with("Combined.R"))))
            layer = name.substr(0, name.size() - 1);
    }
    if (layer)
        return {*layer + 'R', *layer + 'G', *layer + 'B', *layer + 'A'};
    if (channels.begin() == channels.end())
        throw truncated();
    return {channels.findChannel("Y") != nullptr ? "Y" : channels.begin().name(), "", "", "A"};
}

/// Luminance with colour at half the resolution, which only the library's simpler interface puts together.
void readLuminanceChroma(Imf::IStream& stream, const Imath::Box2i& window, FloatImage& stored) {
    stream.seekg(0);
    Imf::RgbaInputFile file(stream, 0);
    std::vector<Imf::Rgba> pixels(stored.pixels.size());
    file.setFrameBuffer(pixels.data() - window.min.x - std::ptrdiff_t{window.min.y} * stored.size.x, 1, stored.size.x);
    file.readPixels(window.min.y, window.max.y);
    for (std::size_t i = 0; i < pixels.size(); ++i)
        stored.pixels[i] = glm::vec4(float{pixels[i].r}, float{pixels[i].g}, float{pixels[i].b}, float{pixels[i].a});
}

} // namespace

Stored decodeExr(std::string_view bytes) try {
    Imf::StdISStream stream;
    stream.str(std::string(bytes));
    Imf::InputFile file(stream, 0);
    const Imath::Box2i window = file.header().dataWindow();
    FloatImage image = rasterWithinLimits<glm::vec4>(std::int64_t{window.max.x} - window.min.x + 1,
                                                     std::int64_t{window.max.y} - window.min.y + 1);
    const std::array<std::string, 4> names = exrChannelsOf(file.header().channels());
    const bool chroma = names[0] == "Y" && file.header().channels().findChannel("RY") != nullptr;
    if (chroma) {
        readLuminanceChroma(stream, window, image);
    } else {
        Imf::FrameBuffer slices;
        for (int i = 3; i >= 0; --i) {
            if (!names[i].empty())
                slices.insert(names[i], Imf::Slice::Make(Imf::FLOAT, &image.pixels[0][i], window, sizeof(glm::vec4),
                                                         sizeof(glm::vec4) * image.size.x, 1, 1, i == 3 ? 1.0 : 0.0));
        }
        file.setFrameBuffer(slices);
        file.readPixels(window.min.y, window.max.y);
    }
    for (glm::vec4& pixel : image.pixels)
        pixel = withStraightAlpha(names[1].empty() && !chroma ? glm::vec4(glm::vec3(pixel.r), pixel.a) : pixel);
    return {std::move(image), Orientation::Flipped};
} catch (const Iex::BaseExc& failure) {
    throw Error("the image is truncated or corrupt, or a deep EXR ({:.120})", failure.what());
}

} // namespace fxlab::image_formats
