#pragma once

#include "geometry/mesh.hpp"

namespace fxlab {

/// A normal for each corner of each triangle: the area-weighted average over the triangles at that position which lie
/// within `creaseAngle` (radians) of its own. A cube stays sharp and a scan comes out smooth, also across UV seams.
std::vector<glm::vec3> cornerNormals(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles,
                                     float creaseAngle);
/// The same for triangles that already use one vertex for each position.
std::vector<glm::vec3> weldedCornerNormals(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles,
                                           float creaseAngle);

} // namespace fxlab
