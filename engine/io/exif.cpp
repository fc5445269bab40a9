#include "io/exif.hpp"

#include "io/png.hpp"

#include <algorithm>
#include <bit>

namespace fxlab {
namespace {

/// Like substr, but empty past the end.
std::string_view exifSlice(std::string_view bytes, std::size_t offset, std::size_t count = std::string_view::npos) {
    return bytes.substr(std::min(offset, bytes.size()), count);
}

std::size_t exifNumber(std::string_view bytes, std::endian order = std::endian::big) {
    std::size_t number = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        number = number << 8U | static_cast<unsigned char>(bytes[order == std::endian::big ? i : bytes.size() - 1 - i]);
    return number;
}

/// Segments are a marker, then a length that counts itself. EXIF is an APP1 segment before the first scan.
std::string_view exifOfJpeg(std::string_view bytes) {
    constexpr std::string_view name("Exif\0\0", 6);
    bytes.remove_prefix(2);
    while (bytes.size() >= 4 && bytes[0] == '\xff' && bytes[1] != '\xda') {
        if (bytes[1] == '\xff') { // padding
            bytes.remove_prefix(1);
            continue;
        }
        const std::size_t length = exifNumber(bytes.substr(2, 2));
        const std::string_view body = exifSlice(bytes.substr(2, length), 2);
        if (bytes[1] == '\xe1' && body.starts_with(name))
            return body.substr(name.size());
        bytes = exifSlice(bytes, 2 + length);
    }
    return {};
}

/// Chunks are a name, a little-endian length, and data of even length.
std::string_view exifOfWebp(std::string_view bytes) {
    for (bytes = exifSlice(bytes, 12); bytes.size() >= 8;) {
        const std::size_t length = exifNumber(bytes.substr(4, 4), std::endian::little);
        if (const std::string_view body = bytes.substr(8, length); bytes.starts_with("EXIF"))
            return exifSlice(body, body.starts_with("Exif") ? 6 : 0);
        bytes = exifSlice(bytes, 8 + length + length % 2);
    }
    return {};
}

/// EXIF is a small TIFF file: a byte order, the offset of a directory, and there a count of 12-byte entries.
Orientation orientationInTiff(std::string_view tiff) {
    constexpr std::size_t orientationTag = 0x0112;
    constexpr std::size_t longType = 4;
    const std::endian order = tiff.starts_with("II") ? std::endian::little : std::endian::big;
    const auto number = [&](std::size_t offset, std::size_t count) {
        return exifNumber(exifSlice(tiff, offset, count), order);
    };
    const std::size_t directory = number(4, 4);
    for (std::size_t index = 0; index < number(directory, 2); ++index) {
        const std::size_t entry = directory + 2 + 12 * index;
        if (number(entry, 2) != orientationTag)
            continue;
        const std::size_t value = number(entry + 8, number(entry + 2, 2) == longType ? 4 : 2);
        if (value >= 1 && value <= 8)
            return static_cast<Orientation>(value);
    }
    return Orientation::Upright;
}

} // namespace

Orientation exifOrientation(std::string_view bytes) {
    if (bytes.starts_with("\xff\xd8"))
        return orientationInTiff(exifOfJpeg(bytes));
    if (bytes.starts_with("RIFF"))
        return orientationInTiff(exifOfWebp(bytes));
    if (bytes.starts_with("\x89PNG"))
        return orientationInTiff(findPngChunk(bytes, "eXIf").value_or(""));
    return Orientation::Upright;
}

glm::ivec2 uprightSize(Orientation orientation, glm::ivec2 storedSize) {
    return orientation >= Orientation::Transposed ? glm::ivec2(storedSize.y, storedSize.x) : storedSize;
}

glm::ivec2 storedPixel(Orientation orientation, glm::ivec2 storedSize, glm::ivec2 upright) {
    const glm::ivec2 last = storedSize - 1;
    switch (orientation) {
    case Orientation::Upright: break;
    case Orientation::Mirrored: return {last.x - upright.x, upright.y};
    case Orientation::HalfTurn: return last - upright;
    case Orientation::Flipped: return {upright.x, last.y - upright.y};
    case Orientation::Transposed: return {upright.y, upright.x};
    case Orientation::Clockwise: return {upright.y, last.y - upright.x};
    case Orientation::Transverse: return {last.x - upright.y, last.y - upright.x};
    case Orientation::Anticlockwise: return {last.x - upright.y, upright.x};
    }
    return upright;
}

} // namespace fxlab
