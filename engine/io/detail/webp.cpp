#include "io/detail/image_formats.hpp"

#include <webp/demux.h>

#include <cstring>
#include <memory>

namespace fxlab::image_formats {

/// The decoder for animations reads still images too. An animation gives its first frame.
Stored decodeWebp(std::string_view bytes) {
    const WebPData data{reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
    glm::ivec2 size(0);
    if (WebPGetInfo(data.bytes, data.size, &size.x, &size.y) == 0)
        throw truncated();
    Image image = rasterWithinLimits<glm::u8vec4>(size.x, size.y);
    const std::unique_ptr<WebPAnimDecoder, void (*)(WebPAnimDecoder*)> decoder(WebPAnimDecoderNew(&data, nullptr),
                                                                               WebPAnimDecoderDelete);
    WebPAnimInfo info{};
    std::uint8_t* pixels = nullptr;
    int milliseconds = 0;
    if (!decoder || WebPAnimDecoderGetInfo(decoder.get(), &info) == 0 ||
        glm::ivec2(info.canvas_width, info.canvas_height) != size ||
        WebPAnimDecoderGetNext(decoder.get(), &pixels, &milliseconds) == 0)
        throw truncated();
    for (int y = 0; y < size.y; ++y)
        std::memcpy(&fromTop(image, 0, y).r, pixels + 4 * area({size.x, y}), 4 * area({size.x, 1}));
    return {std::move(image)};
}

} // namespace fxlab::image_formats
