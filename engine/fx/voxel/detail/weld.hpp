#pragma once

#include "geometry/mesh.hpp"

namespace fxlab::voxel::detail {

/// For each vertex, the first vertex that has its position and stays with it in each of `otherPoses`.
std::vector<std::uint32_t> weldVertices(std::span<const glm::vec3> positions,
                                        std::span<const std::vector<glm::vec3>> otherPoses = {});

} // namespace fxlab::voxel::detail
