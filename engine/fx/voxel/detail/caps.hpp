#pragma once

#include "fx/voxel/detail/orientation.hpp"

namespace fxlab::voxel::detail {

/// Chains open edges into loops, and spans each with triangles between its own vertices.
std::vector<glm::uvec3> capHoles(std::span<const glm::vec3> positions, std::vector<DirectedEdge> openEdges);

/// Whether the capped mesh encloses nearly the same space as the generalised winding number of the open one does.
/// That holds for a solid with holes, and not for a wavy sheet or a soup of loose triangles.
bool capsFit(std::span<const glm::vec3> positions, std::span<const glm::uvec3> boundary,
             std::span<const glm::uvec3> caps);

} // namespace fxlab::voxel::detail
