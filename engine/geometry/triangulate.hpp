#pragma once

#include "core/math.hpp"

#include <span>
#include <vector>

namespace fxlab {

/// Appends the n - 2 triangles of a polygon to `triangles`, as indices into `outline` and with its winding. The polygon
/// may be concave, may touch itself, and need not be quite flat. One that crosses itself is covered, but with overlaps.
/// It takes about n log n time.
void triangulatePolygon(std::span<const glm::vec3> outline, std::vector<glm::uvec3>& triangles);

} // namespace fxlab
