// Radiance HDR (Ward, "Real pixels", 1991): flat, with the old run lengths, or with the new ones.
#include "io/detail/image_formats.hpp"

#include <sstream>

namespace fxlab::image_formats {
namespace {

class RadianceRows {
public:
    explicit RadianceRows(std::string_view data) : rest_(data) {}

    void read(std::span<glm::u8vec4> row) {
        const bool byChannel =
            row.size() >= 8 && rest_.size() >= 4 && rest_.starts_with("\2\2") &&
            256U * static_cast<unsigned char>(rest_[2]) + static_cast<unsigned char>(rest_[3]) == row.size();
        if (byChannel)
            readChannels(row);
        else
            readPixels(row);
    }

private:
    std::uint8_t take() {
        if (rest_.empty())
            throw truncated();
        const char byte = rest_[0];
        rest_.remove_prefix(1);
        return static_cast<std::uint8_t>(byte);
    }

    void readChannels(std::span<glm::u8vec4> row) {
        rest_.remove_prefix(4);
        for (int channel = 0; channel < 4; ++channel) {
            for (std::size_t x = 0; x < row.size();) {
                const std::size_t code = take();
                const std::size_t count = code > 128 ? code - 128 : code;
                if (count == 0 || count > row.size() - x)
                    throw truncated();
                for (std::size_t i = 0; i < count; ++i, ++x)
                    row[x][channel] = code > 128 && i > 0 ? row[x - 1][channel] : take();
            }
        }
    }

    /// A pixel of (1, 1, 1, n) repeats the last one n times, and each such pixel that follows is a higher digit of n.
    void readPixels(std::span<glm::u8vec4> row) {
        for (std::size_t x = 0, digit = 1; x < row.size();) {
            const glm::u8vec4 pixel{take(), take(), take(), take()};
            const bool repeats = pixel.r == 1 && pixel.g == 1 && pixel.b == 1;
            const std::size_t count = repeats ? pixel.a * digit : 1;
            if (count > row.size() - x || digit > 65536)
                throw truncated();
            last_ = repeats ? last_ : pixel;
            digit = repeats ? 256 * digit : 1;
            std::ranges::fill(row.subspan(x, count), last_);
            x += count;
        }
    }

    std::string_view rest_;
    glm::u8vec4 last_{0};
};

} // namespace

Stored decodeRadiance(std::string_view bytes) {
    const std::size_t headerEnd = std::min(bytes.find("\n\n"), bytes.find("\n\r\n"));
    const std::size_t sizeEnd = bytes.find('\n', bytes.find_first_of("+-", headerEnd));
    if (sizeEnd == std::string_view::npos)
        throw truncated();
    // As in "-Y 480 +X 640": the axis along which the rows follow each other, and then that within a row.
    std::istringstream line(std::string(bytes.substr(headerEnd, sizeEnd - headerEnd)));
    std::string down;
    std::string across;
    std::int64_t height = 0;
    std::int64_t width = 0;
    line >> down >> height >> across >> width;
    constexpr std::string_view layouts = "-Y+X -Y-X +Y-X +Y+X +X-Y -X-Y -X+Y +X+Y"; // in the order of Orientation
    const std::size_t layout = layouts.find(down + across);
    if (!line || down.size() + across.size() != 4 || layout == std::string_view::npos)
        throw truncated();

    const bool xyz = bytes.substr(0, headerEnd).find("32-bit_rle_xyze") != std::string_view::npos;
    const glm::mat3 toRgb =
        xyz ? glm::mat3(3.2406f, -0.9689f, 0.0557f, -1.5372f, 1.8758f, -0.2040f, -0.4986f, 0.0415f, 1.0570f)
            : glm::mat3(1.0f);
    FloatImage image = rasterWithinLimits<glm::vec4>(width, height);
    RadianceRows rows(bytes.substr(sizeEnd + 1));
    std::vector<glm::u8vec4> row(image.size.x);
    for (int y = 0; y < image.size.y; ++y) {
        rows.read(row);
        for (int x = 0; x < image.size.x; ++x)
            fromTop(image, x,
                    y) = {toRgb * glm::vec3(row[x]) * (row[x].a == 0 ? 0.0f : std::ldexp(1.0f, row[x].a - 136)), 1.0f};
    }
    return {std::move(image), static_cast<Orientation>(1 + layout / 5)};
}

} // namespace fxlab::image_formats
