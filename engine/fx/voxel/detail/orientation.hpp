#pragma once

#include "geometry/mesh.hpp"

namespace fxlab::voxel::detail {

/// Between two welded vertices.
struct DirectedEdge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
};

/// See Shell for the first two.
struct OrientedMesh {
    std::vector<glm::uvec3> boundary;
    std::vector<glm::uvec3> walls;
    /// What further triangles must walk for every edge to be walked as often one way as the other.
    std::vector<DirectedEdge> openEdges;
};

/// Merges the triangles that have the same corners, and decides which way each faces, if it bounds anything.
OrientedMesh orient(const Mesh& mesh, std::span<const std::uint32_t> welded);

} // namespace fxlab::voxel::detail
