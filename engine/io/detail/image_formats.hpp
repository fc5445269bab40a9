#pragma once

#include "core/error.hpp"
#include "io/exif.hpp"
#include "io/picture.hpp"

// A decoder for each image format. Errors here give only the cause.
namespace fxlab::image_formats {

/// The pixels of a file, with its first row at the top, and how to turn them upright.
struct Stored {
    DecodedPicture pixels;
    Orientation layout = Orientation::Upright; ///< What the format itself asks for, which holds for a texture too.
};

/// An image to fill, once its size has been checked against the limits.
template <class Pixel>
Raster<Pixel> rasterWithinLimits(std::int64_t width, std::int64_t height);

/// The pixel `x` from the left of row `y` from the top.
template <class Pixel>
Pixel& fromTop(Raster<Pixel>& raster, int x, int y) {
    return raster.at(x, raster.size.y - 1 - y);
}

/// From sRGB with channels from 0 to 1.
glm::vec4 lightOf(glm::vec4 encoded);
/// From colour that has been multiplied by its alpha.
glm::vec4 withStraightAlpha(glm::vec4 premultiplied);

inline Error truncated() {
    return Error("the image is truncated or corrupt");
}

Stored decodeBmp(std::string_view bytes);
Stored decodeRadiance(std::string_view bytes);
Stored decodeWebp(std::string_view bytes);
Stored decodeTiff(std::string_view bytes);
Stored decodeExr(std::string_view bytes);
/// PNG, JPEG, GIF, PSD and PNM, and TGA, which has no signature.
Stored decodeWithStb(std::string_view bytes);

} // namespace fxlab::image_formats
