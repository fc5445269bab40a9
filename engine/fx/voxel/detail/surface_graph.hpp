#pragma once

#include "geometry/mesh.hpp"

namespace fxlab::voxel::detail {

/// All the triangles that have the same three welded corners.
struct Facet {
    std::uint32_t triangle = 0;  ///< The first of them.
    int copies = 0;              ///< How many are wound as that one is,
    int twins = 0;               ///< and how many the other way.
    std::uint32_t patch = 0;     ///< A patch is joined by edges that exactly two facets have.
    int turn = 1;                ///< -1 if `triangle` must be reversed to agree with its patch.
    std::uint32_t component = 0; ///< A component is joined by any edges.
};

/// One side of one facet, between two welded vertices.
struct EdgeUse {
    std::uint32_t low = 0;
    std::uint32_t high = 0;
    std::uint32_t facet = 0;
    int direction = 1; ///< -1 if the facet's first triangle walks it from high to low.
};

/// How the triangles of a mesh are joined.
struct SurfaceGraph {
    SurfaceGraph(const Mesh& mesh, std::span<const std::uint32_t> welded);

    /// Calls `visit(std::span<const EdgeUse>)` with the uses of each edge.
    template <class Visit>
    void forEachEdge(Visit visit) const {
        for (std::size_t first = 0, end = 0; first < uses.size(); first = end) {
            while (end < uses.size() && uses[end].low == uses[first].low && uses[end].high == uses[first].high)
                ++end;
            visit(std::span(uses).subspan(first, end - first));
        }
    }

    std::vector<glm::uvec3> degenerate; ///< Triangles with two corners in one place, which are in no facet.
    std::vector<glm::uvec3> resplit;    ///< Those of a polygon that the facets hold, split along other diagonals.
    std::vector<Facet> facets;          ///< In the order of the mesh.
    std::vector<EdgeUse> uses;          ///< Sorted by edge.
    std::size_t patchCount = 0;
    std::size_t componentCount = 0;
};

} // namespace fxlab::voxel::detail
