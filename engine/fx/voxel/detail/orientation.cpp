#include "fx/voxel/detail/orientation.hpp"

#include "fx/voxel/detail/surface_graph.hpp"

#include <algorithm>
#include <limits>

namespace fxlab::voxel::detail {
namespace {

constexpr int noCount = std::numeric_limits<int>::max();

/// What the facets of a patch say about it. Directions are relative to the winding that Facet::turn gives it.
struct Patch {
    std::uint32_t component = 0;
    bool open = false;
    bool meetsJunction = false;

    double area = 0.0;
    glm::dvec3 areaMoment{0.0};
    glm::dvec3 vectorArea{0.0};
    double coneVolume = 0.0;

    double listedArea = 0.0; ///< Signed by the way that each facet is first listed.
    double oneSidedArea = 0.0;
    double signedOneSidedArea = 0.0;
    int fewestOneSided = noCount; ///< The fewest copies of a facet that has no reversed twin.
    int fewestCopies = noCount;
    int netCopies = 0;

    /// How many times it counts towards the winding number, and which way.
    int weight = 0;

    bool twoSided() const { return fewestOneSided == noCount; }
    /// Between it and its centroid.
    double volume() const { return area > 0.0 ? coneVolume - glm::dot(areaMoment / area, vectorArea) / 3.0 : 0.0; }
};

int signOf(double value) {
    return value < 0.0 ? -1 : 1;
}

std::vector<Patch> measurePatches(const Mesh& mesh, const SurfaceGraph& graph) {
    std::vector<Patch> patches(graph.patchCount);
    for (const Facet& facet : graph.facets) {
        const auto corner = [&](int i) {
            return glm::dvec3(mesh.positions[mesh.triangles[facet.triangle][i]]) - glm::dvec3(mesh.positions.front());
        };
        const glm::dvec3 normal = glm::cross(corner(1) - corner(0), corner(2) - corner(0)) * (0.5 * facet.turn);
        const double area = glm::length(normal);

        Patch& patch = patches[facet.patch];
        patch.component = facet.component;
        patch.area += area;
        patch.areaMoment += (corner(0) + corner(1) + corner(2)) * (area / 3.0);
        patch.vectorArea += normal;
        patch.coneVolume += glm::dot(corner(0), normal) / 3.0;
        patch.listedArea += area * facet.turn;
        patch.fewestCopies = std::min(patch.fewestCopies, facet.copies + facet.twins);
        patch.netCopies = (facet.copies - facet.twins) * facet.turn;
        if (facet.twins == 0) {
            patch.oneSidedArea += area;
            patch.signedOneSidedArea += area * facet.turn;
            patch.fewestOneSided = std::min(patch.fewestOneSided, facet.copies);
        }
    }
    graph.forEachEdge([&](std::span<const EdgeUse> uses) {
        for (const EdgeUse& use : uses) {
            Patch& patch = patches[graph.facets[use.facet].patch];
            patch.open |= uses.size() == 1;
            patch.meetsJunction |= uses.size() > 2;
        }
    });
    return patches;
}

/// A patch faces the way that three quarters of it is listed. Failing that, it faces outwards, or inwards if the rest
/// of the mesh is inside-out.
void weighPatches(std::span<Patch> patches) {
    const bool allTwoSided = std::ranges::all_of(patches, &Patch::twoSided);
    double meshVolume = 0.0;
    for (Patch& patch : patches) {
        const double agreement = patch.twoSided() ? patch.listedArea : patch.signedOneSidedArea;
        const bool clear = std::abs(agreement) >= 0.5 * (patch.twoSided() ? patch.area : patch.oneSidedArea);
        // Among one-sided parts this may be a core that fills a cavity exactly, so it must not count as a cavity.
        const bool maybeCore = patch.twoSided() && !allTwoSided && !patch.open &&
                               std::abs(patch.volume()) > 1e-4 * std::pow(patch.area, 1.5);
        patch.weight = clear && !maybeCore ? signOf(agreement) : 0;
        meshVolume += patch.weight * patch.volume();
    }
    for (Patch& patch : patches) {
        if (patch.weight == 0)
            patch.weight = signOf(patch.volume()) * signOf(meshVolume);
        // Parts that overlap and have a face in common each need their copy of it.
        if (patch.meetsJunction && !patch.twoSided())
            patch.weight *= patch.fewestOneSided;
    }
}

/// How many more times an edge is walked upwards than downwards.
template <class WeightOf>
int imbalance(const SurfaceGraph& graph, std::span<const EdgeUse> uses, WeightOf weightOf) {
    int sum = 0;
    for (const EdgeUse& use : uses) {
        const Facet& facet = graph.facets[use.facet];
        sum += use.direction * facet.turn * weightOf(facet.patch);
    }
    return sum;
}

/// Reversed twins are either the two sides of one surface, or the faces of two parts that touch, which cancel. Each
/// connected component takes the reading that leaves fewer edges open where its patches meet.
void findWalls(const SurfaceGraph& graph, std::span<Patch> patches) {
    struct Component {
        bool twoSided = true;
        int fewestCopies = noCount; ///< Among its two-sided patches.
        std::int64_t costOfSides = 0;
    };
    std::vector<Component> components(graph.componentCount);
    for (const Patch& patch : patches) {
        Component& component = components[patch.component];
        component.twoSided &= patch.twoSided();
        if (patch.twoSided())
            component.fewestCopies = std::min(component.fewestCopies, patch.fewestCopies);
    }

    const auto asWall = [&](std::size_t index) {
        return patches[index].twoSided() ? patches[index].netCopies : patches[index].weight;
    };
    // Where two-sided parts touch, the wall has more copies than the rest.
    const auto asSides = [&](std::size_t index) {
        const Patch& patch = patches[index];
        return patch.twoSided() && patch.fewestCopies > components[patch.component].fewestCopies ? 0 : patch.weight;
    };
    graph.forEachEdge([&](std::span<const EdgeUse> uses) {
        if (uses.size() > 2)
            components[graph.facets[uses[0].facet].component].costOfSides +=
                std::abs(imbalance(graph, uses, asSides)) - std::abs(imbalance(graph, uses, asWall));
    });
    for (std::size_t index = 0; index < patches.size(); ++index) {
        const Component& component = components[patches[index].component];
        patches[index].weight = component.twoSided || component.costOfSides <= 0 ? asSides(index) : asWall(index);
    }
}

} // namespace

OrientedMesh orient(const Mesh& mesh, std::span<const std::uint32_t> welded) {
    const SurfaceGraph graph(mesh, welded);
    std::vector<Patch> patches = measurePatches(mesh, graph);
    weighPatches(patches);
    findWalls(graph, patches);

    OrientedMesh oriented{.boundary = graph.degenerate, .walls = graph.resplit};
    for (const Facet& facet : graph.facets) {
        const glm::uvec3 listed = mesh.triangles[facet.triangle];
        const int weight = facet.turn * patches[facet.patch].weight;
        if (weight == 0)
            oriented.walls.push_back(listed);
        oriented.boundary.insert(oriented.boundary.end(), std::abs(weight),
                                 weight > 0 ? listed : glm::uvec3(listed.x, listed.z, listed.y));
    }
    graph.forEachEdge([&](std::span<const EdgeUse> uses) {
        const int excess = imbalance(graph, uses, [&](std::size_t index) { return patches[index].weight; });
        const EdgeUse& edge = uses[0];
        oriented.openEdges.insert(oriented.openEdges.end(), std::abs(excess),
                                  excess > 0 ? DirectedEdge{edge.high, edge.low} : DirectedEdge{edge.low, edge.high});
    });
    return oriented;
}

} // namespace fxlab::voxel::detail
