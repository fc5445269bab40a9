// Windows and OS/2 bitmaps, with every header, depth and run-length coding. stb_image reads only some of them.
#include "io/detail/image_formats.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace fxlab::image_formats {
namespace {

enum class BmpCoding : std::uint32_t { Plain, Runs8, Runs4, Masks, Jpeg, Png, MasksWithAlpha };

/// A little-endian number of up to four bytes.
std::uint32_t bmpNumber(std::string_view bytes, std::size_t offset, std::size_t size) {
    if (offset + size > bytes.size())
        throw truncated();
    std::uint32_t number = 0;
    while (size-- > 0)
        number = number << 8U | static_cast<unsigned char>(bytes[offset + size]);
    return number;
}

struct BmpHeader {
    static constexpr std::size_t start = 14;

    explicit BmpHeader(std::string_view bytes) : size(bmpNumber(bytes, start, 4)), dataStart(bmpNumber(bytes, 10, 4)) {
        // The oldest header has 16-bit sides and 3-byte colours. Later ones may stop after any field.
        const bool oldest = size == 12;
        const auto field = [&](std::size_t at, std::size_t length) {
            return at < size ? bmpNumber(bytes, start + at, length) : 0;
        };
        width = static_cast<std::int32_t>(field(4, oldest ? 2 : 4));
        height = static_cast<std::int32_t>(oldest ? field(6, 2) : field(8, 4));
        bits = field(oldest ? 10 : 14, 2);
        coding = static_cast<BmpCoding>(field(16, 4));
        if (coding == BmpCoding::Masks || coding == BmpCoding::MasksWithAlpha) {
            for (std::size_t i = 0; i < (size >= 56 || coding == BmpCoding::MasksWithAlpha ? 4 : 3); ++i)
                masks[i] = bmpNumber(bytes, start + 40 + 4 * i, 4);
        } else {
            masks = bits == 16 ? std::array{0x7c00U, 0x3e0U, 0x1fU, 0U}
                               : std::array{0xff0000U, 0xff00U, 0xffU, 0xff000000U};
        }
        palette.fill({0, 0, 0, 255});
        const std::size_t entry = oldest ? 3 : 4;
        for (std::size_t i = 0, at = start + size; bits <= 8 && i < (1U << bits) && at + 3 <= dataStart;
             ++i, at += entry)
            palette[i] = {bmpNumber(bytes, at + 2, 1), bmpNumber(bytes, at + 1, 1), bmpNumber(bytes, at, 1), 255};
    }

    glm::u8vec4 colorOf(std::uint32_t pixel) const {
        if (bits <= 8)
            return palette[pixel];
        glm::u8vec4 color(0);
        for (int i = 0; i < 4; ++i) {
            const std::uint64_t mask = masks[i];
            color[i] = mask == 0 ? 0 : static_cast<std::uint8_t>(((pixel & mask) * 255 + mask / 2) / mask);
        }
        return color;
    }

    std::size_t size;
    std::size_t dataStart;
    std::int64_t width;
    std::int64_t height; ///< Negative if the top row comes first.
    unsigned bits;
    BmpCoding coding;
    std::array<std::uint32_t, 4> masks{};
    std::array<glm::u8vec4, 256> palette;
};

/// Pixel `index` of a row whose pixels may be smaller than a byte.
std::uint32_t packedPixel(std::string_view bytes, std::size_t row, std::size_t index, unsigned bits) {
    const std::uint32_t word = bmpNumber(bytes, row + index * bits / 8, divideUp(bits, 8U));
    return bits >= 8 ? word : word >> (8 - bits - index * bits % 8) & ((1U << bits) - 1);
}

/// Pairs of a count and a value. A count of zero begins the end of a row, the end, a jump, or plain pixels.
void readRuns(std::string_view data, const BmpHeader& header, Image& image) {
    std::ranges::fill(image.pixels, header.palette[0]);
    glm::ivec2 at(0);
    const auto put = [&](std::uint32_t pixel) {
        if (at.x < image.size.x)
            image.at(at.x++, at.y) = header.colorOf(pixel);
    };
    for (std::size_t place = 0; at.y < image.size.y; place += 2) {
        const std::uint32_t count = bmpNumber(data, place, 1);
        const std::uint32_t value = bmpNumber(data, place + 1, 1);
        for (std::size_t i = 0; i < count; ++i)
            put(packedPixel(data, place + 1, i % (8 / header.bits), header.bits));
        if (count > 0)
            continue;
        if (value == 0) {
            at = {0, at.y + 1};
        } else if (value == 1) {
            return;
        } else if (value == 2) {
            place += 2;
            at = glm::min(at + glm::ivec2(bmpNumber(data, place, 1), bmpNumber(data, place + 1, 1)), image.size);
        } else {
            for (std::size_t i = 0; i < value; ++i)
                put(packedPixel(data, place + 2, i, header.bits));
            place += 2 * divideUp(value * header.bits, 16U);
        }
    }
}

} // namespace

Stored decodeBmp(std::string_view bytes) {
    const BmpHeader header(bytes);
    const std::string_view data = bytes.substr(std::min(header.dataStart, bytes.size()));
    if (header.coding == BmpCoding::Jpeg || header.coding == BmpCoding::Png)
        return decodeWithStb(data);
    const bool runs = header.coding == BmpCoding::Runs8 || header.coding == BmpCoding::Runs4;
    const bool knownDepth = runs ? header.bits == (header.coding == BmpCoding::Runs8 ? 8 : 4)
                                 : header.bits == 24 || (std::has_single_bit(header.bits) && header.bits <= 32);
    if (!knownDepth || header.coding > BmpCoding::MasksWithAlpha ||
        (header.coding == BmpCoding::Masks && header.bits <= 8))
        throw Error("it is a form of BMP that is not read ({} bits, compression {})", header.bits,
                    static_cast<unsigned>(header.coding));
    Image image = rasterWithinLimits<glm::u8vec4>(header.width, std::abs(header.height));
    if (runs)
        readRuns(data, header, image);
    const std::size_t rowBytes = 4 * divideUp<std::size_t>(std::size_t{header.bits} * image.size.x, 32);
    for (int y = 0; !runs && y < image.size.y; ++y) {
        for (int x = 0; x < image.size.x; ++x)
            image.at(x, y) = header.colorOf(packedPixel(data, y * rowBytes, x, header.bits));
    }
    return {std::move(image), header.height < 0 ? Orientation::Flipped : Orientation::Upright};
}

} // namespace fxlab::image_formats
