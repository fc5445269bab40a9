#include "io/picture.hpp"

#include "core/color.hpp"
#include "core/error.hpp"
#include "core/files.hpp"
#include "io/detail/image_formats.hpp"

#include <algorithm>

namespace fxlab {
namespace image_formats {

template <class Pixel>
Raster<Pixel> rasterWithinLimits(std::int64_t width, std::int64_t height) {
    if (std::min(width, height) < 1)
        throw Error("the image is truncated or corrupt (it has no pixels)");
    if (std::max(width, height) > pictureSideLimit)
        throw Error("{}x{} is past the limit of {} pixels a side", width, height, pictureSideLimit);
    if (sizeof(Pixel) > 4 && area({width, height}) > deepPictureLimit)
        throw Error("{}x{} is past the limit of {} pixels for a 16-bit or HDR image", width, height, deepPictureLimit);
    return Raster<Pixel>({width, height});
}

template Image rasterWithinLimits(std::int64_t, std::int64_t);
template FloatImage rasterWithinLimits(std::int64_t, std::int64_t);

glm::vec4 lightOf(glm::vec4 encoded) {
    return {srgbToLinear(encoded.r), srgbToLinear(encoded.g), srgbToLinear(encoded.b), encoded.a};
}

glm::vec4 withStraightAlpha(glm::vec4 premultiplied) {
    return {glm::vec3(premultiplied) / (premultiplied.a > 0.0f ? premultiplied.a : 1.0f), premultiplied.a};
}

} // namespace image_formats

namespace {

image_formats::Stored decodeByKind(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.empty())
        throw Error("the file is empty");
    if (bytes.starts_with("BM"))
        return image_formats::decodeBmp(bytes);
    if (bytes.starts_with("#?"))
        return image_formats::decodeRadiance(bytes);
    if (bytes.starts_with("RIFF") && bytes.find("WEBP") == 8)
        return image_formats::decodeWebp(bytes);
    if (bytes.starts_with("v/1\x01"))
        return image_formats::decodeExr(bytes);
    for (const std::string_view signature : {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv}) {
        if (bytes.starts_with(signature))
            return image_formats::decodeTiff(bytes);
    }
    return image_formats::decodeWithStb(bytes);
}

template <class Pixel>
void turnUpright(Raster<Pixel>& stored, Orientation orientation) {
    if (orientation == Orientation::Upright)
        return;
    Raster<Pixel> upright(uprightSize(orientation, stored.size));
    for (int y = 0; y < upright.size.y; ++y) {
        for (int x = 0; x < upright.size.x; ++x) {
            const glm::ivec2 from = storedPixel(orientation, stored.size, {x, y});
            image_formats::fromTop(upright, x, y) = image_formats::fromTop(stored, from.x, from.y);
        }
    }
    stored = std::move(upright);
}

/// Many programs leave the fourth byte of a BMP or TGA at zero, and mean no transparency by it.
void tidy(Image& image, std::string_view bytes) {
    const auto isClear = [](glm::u8vec4 pixel) { return pixel.a == 0; };
    if ((bytes.starts_with("BM") || static_cast<unsigned char>(bytes[1]) <= 1) &&
        std::ranges::all_of(image.pixels, isClear))
        std::ranges::for_each(image.pixels, [](glm::u8vec4& pixel) { pixel.a = 255; });
}

/// One pixel that is not a number would spread through every blur.
void tidy(FloatImage& image, std::string_view /*bytes*/) {
    constexpr float brightest = 1e30f;
    for (glm::vec4& pixel : image.pixels) {
        pixel = glm::clamp(glm::mix(pixel, glm::vec4(0.0f), glm::isnan(pixel)), 0.0f, brightest);
        pixel.a = std::min(pixel.a, 1.0f);
    }
}

DecodedPicture decodeTurned(std::string_view bytes, std::string_view name, Orientation orientation) {
    try {
        image_formats::Stored stored = decodeByKind(bytes);
        const auto finish = [&](auto& raster) {
            tidy(raster, bytes);
            turnUpright(raster, stored.layout);
            turnUpright(raster, orientation);
        };
        std::visit(finish, stored.pixels);
        return std::move(stored.pixels);
    } catch (const Error& cause) {
        throw Error("{}: {}", name, cause.what());
    }
}

} // namespace

DecodedPicture decodePicture(std::string_view bytes, std::string_view name) {
    return decodeTurned(bytes, name, exifOrientation(bytes));
}

Image decodeImage(std::string_view bytes, std::string_view name) {
    DecodedPicture picture = decodeTurned(bytes, name, Orientation::Upright);
    if (auto* image = std::get_if<Image>(&picture))
        return std::move(*image);
    return toImage(std::get<FloatImage>(picture));
}

Image loadImage(const std::filesystem::path& path) {
    return decodeImage(readFile(path), path.string());
}

Image toImage(const FloatImage& light) {
    Image image(light.size);
    std::ranges::transform(light.pixels, image.pixels.begin(), [](glm::vec4 pixel) {
        pixel = glm::clamp(glm::mix(pixel, glm::vec4(0.0f), glm::isnan(pixel)), 0.0f, 1.0f);
        const glm::vec4 encoded(linearToSrgb(pixel.r), linearToSrgb(pixel.g), linearToSrgb(pixel.b), pixel.a);
        return glm::u8vec4(encoded * 255.0f + 0.5f);
    });
    return image;
}

} // namespace fxlab
