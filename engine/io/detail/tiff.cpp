#include "io/detail/image_formats.hpp"

#include <glm/gtc/packing.hpp>
#include <tiffio.h>
#include <tiffio.hxx>

#include <cstring>
#include <memory>
#include <sstream>

namespace fxlab::image_formats {
namespace {

template <class Value>
Value tiffField(TIFF* file, std::uint32_t tag, Value fallback = 0) {
    TIFFGetField(file, tag, &fallback);
    return fallback;
}

struct TiffLayout {
    explicit TiffLayout(TIFF* file)
        : bits(tiffField<std::uint16_t>(file, TIFFTAG_BITSPERSAMPLE, 1)),
          samples(tiffField<std::uint16_t>(file, TIFFTAG_SAMPLESPERPIXEL, 1)),
          format(tiffField<std::uint16_t>(file, TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT)),
          photometric(tiffField<std::uint16_t>(file, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK)),
          planar(tiffField<std::uint16_t>(file, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE) {
        std::uint16_t count = 0;
        const std::uint16_t* extras = nullptr;
        premultiplied = TIFFGetField(file, TIFFTAG_EXTRASAMPLES, &count, &extras) != 0 && count > 0 &&
                        extras[0] == EXTRASAMPLE_ASSOCALPHA;
    }

    std::size_t colors() const { return photometric == PHOTOMETRIC_RGB ? 3 : 1; }
    bool isFloat() const { return format == SAMPLEFORMAT_IEEEFP; }
    /// Whether it is grey or RGB in whole bytes. libtiff converts the rest, but only to eight bits.
    bool isPlain() const {
        return (photometric == PHOTOMETRIC_RGB || photometric == PHOTOMETRIC_MINISBLACK) && samples >= colors() &&
               (isFloat() ? bits == 16 || bits == 32 || bits == 64
                          : format == SAMPLEFORMAT_UINT && (bits == 8 || bits == 16 || bits == 32));
    }

    float sampleAt(const char* bytes) const {
        std::uint64_t word = 0;
        std::memcpy(&word, bytes, bits / 8);
        if (!isFloat())
            return static_cast<float>(static_cast<double>(word) / static_cast<double>((std::uint64_t{1} << bits) - 1));
        return bits == 16   ? glm::unpackHalf1x16(static_cast<std::uint16_t>(word))
               : bits == 32 ? std::bit_cast<float>(static_cast<std::uint32_t>(word))
                            : static_cast<float>(std::bit_cast<double>(word));
    }

    std::size_t bits;
    std::size_t samples;
    int format;
    int photometric;
    bool planar;
    bool premultiplied;
};

/// Calls `use(place, channel, value)` for the colours and alpha of every pixel, a strip or a tile at a time.
template <class Use>
void readTiffSamples(TIFF* file, const TiffLayout& layout, glm::ivec2 size, const Use& use) {
    const bool tiled = TIFFIsTiled(file) != 0;
    const auto side = [&](std::uint32_t tag, int most) {
        return static_cast<int>(std::clamp<std::uint32_t>(tiffField<std::uint32_t>(file, tag, ~0U), 1, most));
    };
    const glm::ivec2 block =
        tiled ? glm::ivec2(side(TIFFTAG_TILEWIDTH, pictureSideLimit), side(TIFFTAG_TILELENGTH, pictureSideLimit))
              : glm::ivec2(size.x, side(TIFFTAG_ROWSPERSTRIP, size.y));
    const std::size_t channels = std::min(layout.samples, layout.colors() + 1);
    const std::size_t pixelBytes = layout.bits / 8 * (layout.planar ? 1 : layout.samples);
    std::vector<char> bytes(area(block) * pixelBytes);
    const auto capacity = static_cast<tmsize_t>(bytes.size());
    const glm::ivec2 blocks = divideUp(size, block);
    for (std::uint32_t index = 0; index < area(blocks) * (layout.planar ? channels : 1); ++index) {
        const std::size_t plane = index / area(blocks);
        const glm::ivec2 corner = block * glm::ivec2(index % blocks.x, index / blocks.x % blocks.y);
        const glm::ivec2 extent = glm::min(block, size - corner);
        if ((tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip)(file, index, bytes.data(), capacity) < 0)
            throw truncated();
        for (int y = 0; y < extent.y; ++y) {
            for (int x = 0; x < extent.x; ++x) {
                const char* pixel = &bytes[(area({block.x, y}) + x) * pixelBytes];
                for (std::size_t i = 0; i < (layout.planar ? 1 : channels); ++i)
                    use(corner + glm::ivec2(x, y), plane + i, layout.sampleAt(pixel + i * layout.bits / 8));
            }
        }
    }
}

template <class Pixel>
Raster<Pixel> readPlainTiff(TIFF* file, const TiffLayout& layout, std::uint32_t width, std::uint32_t height) {
    constexpr bool deep = std::is_same_v<Pixel, glm::vec4>;
    Raster<Pixel> image = rasterWithinLimits<Pixel>(width, height);
    std::ranges::fill(image.pixels, Pixel(deep ? 1 : 255));
    readTiffSamples(file, layout, image.size, [&](glm::ivec2 at, std::size_t channel, float sample) {
        const auto value = static_cast<typename Pixel::value_type>(deep ? sample : std::round(255.0f * sample));
        Pixel& pixel = fromTop(image, at.x, at.y);
        if (channel == layout.colors())
            pixel.a = value;
        else if (layout.colors() == 1)
            pixel.r = pixel.g = pixel.b = value;
        else
            pixel[static_cast<int>(channel)] = value;
    });
    for (Pixel& pixel : image.pixels) {
        if constexpr (deep) {
            pixel = layout.premultiplied ? withStraightAlpha(pixel) : pixel;
            pixel = layout.isFloat() ? pixel : lightOf(pixel);
        } else if (layout.premultiplied) {
            pixel = glm::min(withStraightAlpha(glm::vec4(pixel) / 255.0f), 1.0f) * 255.0f + 0.5f;
        }
    }
    return image;
}

} // namespace

/// A file of several pages gives its first.
Stored decodeTiff(std::string_view bytes) {
    TIFFSetWarningHandler(nullptr);
    TIFFSetErrorHandler(nullptr);
    std::istringstream stream{std::string(bytes)};
    const std::unique_ptr<TIFF, void (*)(TIFF*)> file(TIFFStreamOpen("image", &stream), TIFFClose);
    if (!file)
        throw truncated();
    const auto width = tiffField<std::uint32_t>(file.get(), TIFFTAG_IMAGEWIDTH);
    const auto height = tiffField<std::uint32_t>(file.get(), TIFFTAG_IMAGELENGTH);
    const auto tag = std::clamp<int>(tiffField<std::uint16_t>(file.get(), TIFFTAG_ORIENTATION, 1), 1, 8);
    const auto orientation = static_cast<Orientation>(tag);
    if (const TiffLayout layout(file.get()); layout.isPlain()) {
        if (layout.bits == 8)
            return {readPlainTiff<glm::u8vec4>(file.get(), layout, width, height), orientation};
        return {readPlainTiff<glm::vec4>(file.get(), layout, width, height), orientation};
    }
    Image image = rasterWithinLimits<glm::u8vec4>(width, height);
    if (std::array<char, 1024> reason{}; TIFFRGBAImageOK(file.get(), reason.data()) == 0)
        throw Error("it is a form of TIFF that is not read ({:.120})", reason.data());
    TIFFSetField(file.get(), TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT); // libtiff would follow only four of the eight
    if (TIFFReadRGBAImage(file.get(), width, height, reinterpret_cast<std::uint32_t*>(image.pixels.data()), 1) == 0)
        throw truncated();
    return {std::move(image), orientation};
}

} // namespace fxlab::image_formats
