#pragma once

#include "core/math.hpp"

#include <string_view>

namespace fxlab {

/// How stored pixels are turned to stand upright: the eight values of the EXIF orientation tag.
enum class Orientation {
    Upright = 1,
    Mirrored,
    HalfTurn,
    Flipped,
    Transposed,
    Clockwise,
    Transverse,
    Anticlockwise,
};

/// The tag of a JPEG, PNG or WebP file. A missing or damaged tag means upright.
Orientation exifOrientation(std::string_view bytes);

glm::ivec2 uprightSize(Orientation orientation, glm::ivec2 storedSize);

/// The stored pixel that shows at `upright`. Both count from the top left corner.
glm::ivec2 storedPixel(Orientation orientation, glm::ivec2 storedSize, glm::ivec2 upright);

} // namespace fxlab
