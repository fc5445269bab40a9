#pragma once

#include "core/image.hpp"
#include "core/progress.hpp"

#include <filesystem>
#include <string_view>
#include <variant>

namespace fxlab {

/// The longest side of an image that is read.
inline constexpr int pictureSideLimit = 16384;
/// The most pixels in a 16-bit or HDR image, each of which takes 16 bytes.
inline constexpr std::size_t deepPictureLimit = std::size_t{1} << 26U;

/// An image at the precision of its file: eight-bit sRGB, or linear light for 16 bits and HDR. Alpha is straight.
using DecodedPicture = std::variant<Image, FloatImage>;

/// Decodes PNG, JPEG, WebP, TIFF, BMP, TGA, HDR or EXR, and turns it upright as its EXIF tag asks. An Error begins with
/// `name`.
DecodedPicture decodePicture(std::string_view bytes, std::string_view name);
/// The same for a file, in a child process with a memory cap and a time limit.
DecodedPicture loadPicture(const std::filesystem::path& path, Progress& progress);

/// A texture for a model: always eight bits, and as stored, because texture coordinates know nothing of EXIF.
Image decodeImage(std::string_view bytes, std::string_view name);
Image loadImage(const std::filesystem::path& path);

/// Rounds linear light to eight-bit sRGB. Light above white is clipped.
Image toImage(const FloatImage& light);

} // namespace fxlab
