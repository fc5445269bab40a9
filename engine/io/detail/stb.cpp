#include "io/detail/image_formats.hpp"

#include <stb_image.h>

#include <algorithm>
#include <climits>
#include <memory>

namespace fxlab::image_formats {
namespace {

/// Feeds stb_image and notices when it wants more than there is. Left alone, it fills the rest with black.
struct StbStream {
    std::string_view rest;
    const char* readAhead = nullptr; ///< The buffer that stb fills first: the only one that may be left part empty.
    bool overrun = false;

    static int read(void* user, char* target, int wanted) {
        auto& stream = *static_cast<StbStream*>(user);
        if (stream.readAhead == nullptr)
            stream.readAhead = target;
        const auto count = static_cast<int>(stream.rest.copy(target, wanted));
        stream.rest.remove_prefix(count);
        stream.overrun = stream.overrun || (count < wanted && (count == 0 || target != stream.readAhead));
        return count;
    }
    static void skip(void* user, int count) {
        std::string_view& rest = static_cast<StbStream*>(user)->rest;
        rest.remove_prefix(std::min<std::size_t>(count, rest.size()));
    }
    static int atEnd(void* user) { return static_cast<StbStream*>(user)->rest.empty() ? 1 : 0; }
};

/// Decodes with one of stb's loaders, and passes each pixel through `convert`.
template <class Channel, class Convert>
auto decodePixels(Channel* (*load)(const stbi_io_callbacks*, void*, int*, int*, int*, int), std::string_view bytes,
                  glm::ivec2 size, Convert convert) {
    using Pixel = glm::vec<4, Channel>;
    auto image = rasterWithinLimits<decltype(convert(Pixel()))>(size.x, size.y);
    const stbi_io_callbacks callbacks{StbStream::read, StbStream::skip, StbStream::atEnd};
    StbStream stream{bytes};
    int channels = 0;
    const std::unique_ptr<Channel, void (*)(void*)> stored(load(&callbacks, &stream, &size.x, &size.y, &channels, 4),
                                                           stbi_image_free);
    if (stream.overrun || !stored || size != image.size)
        throw truncated();
    const Channel* pixel = stored.get();
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x, pixel += 4)
            fromTop(image, x, y) = convert(Pixel(pixel[0], pixel[1], pixel[2], pixel[3]));
    }
    return image;
}

constexpr std::size_t tgaHeaderSize = 18;

bool isTga(std::string_view bytes) {
    return bytes.size() >= tgaHeaderSize && (bytes[1] == 0 || bytes[1] == 1) && bytes[2] != 0 && (bytes[2] & ~11) == 0;
}

/// stb_image takes every colour map to begin at entry zero, and takes one that the pixels do not use for their own.
std::string withPlainColorMap(std::string_view bytes) {
    const auto word = [&](std::size_t at) {
        return static_cast<unsigned char>(bytes[at]) + 256U * static_cast<unsigned char>(bytes[at + 1]);
    };
    std::string file(bytes);
    const std::size_t map = std::min(tgaHeaderSize + static_cast<unsigned char>(bytes[0]), bytes.size());
    const std::size_t entry = divideUp<std::size_t>(static_cast<unsigned char>(bytes[7]), 8);
    if ((bytes[2] & 3) != 1) {
        file[1] = 0;
        return file.erase(map, word(5) * entry);
    }
    const std::size_t length = std::min(word(3) + word(5), 65535U);
    file.replace(3, 4, {0, 0, static_cast<char>(length), static_cast<char>(length >> 8U)});
    return file.insert(map, word(3) * entry, '\0');
}

} // namespace

Stored decodeWithStb(std::string_view bytes) {
    const bool tga = isTga(bytes);
    const std::string mended = tga && bytes[1] == 1 ? withPlainColorMap(bytes) : "";
    bytes = mended.empty() ? bytes : mended;
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto length = static_cast<int>(std::min<std::size_t>(bytes.size(), INT_MAX));
    glm::ivec2 size(0);
    int channels = 0;
    if (stbi_info_from_memory(data, length, &size.x, &size.y, &channels) == 0) {
        if (bytes.starts_with("\x89PNG") || bytes.starts_with("\xff\xd8\xff"))
            throw Error("the image's header is truncated or corrupt, or its size is past the limit of {} pixels a side",
                        pictureSideLimit);
        throw Error("it is not a PNG, JPEG, WebP, TIFF, BMP, TGA, HDR or EXR image");
    }
    if (stbi_is_16_bit_from_memory(data, length) != 0)
        return {decodePixels(stbi_load_16_from_callbacks, bytes, size,
                             [](glm::vec<4, stbi_us> pixel) { return lightOf(glm::vec4(pixel) / 65535.0f); })};
    constexpr char rightToLeft = 0x10;
    return {decodePixels(stbi_load_from_callbacks, bytes, size, [](glm::u8vec4 pixel) { return pixel; }),
            tga && (bytes[17] & rightToLeft) != 0 ? Orientation::Mirrored : Orientation::Upright};
}

} // namespace fxlab::image_formats
