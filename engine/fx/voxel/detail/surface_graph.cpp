#include "fx/voxel/detail/surface_graph.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace fxlab::voxel::detail {
namespace {

/// Union-find in which each item also has a sign, relative to the first item of its set.
class SignedSets {
public:
    struct Member {
        std::uint32_t set = 0;
        int sign = 1;
    };

    explicit SignedSets(std::size_t count) : parents_(count) {
        for (std::uint32_t item = 0; item < count; ++item)
            parents_[item].set = item;
    }

    /// Does nothing if they are in one set already.
    void join(std::uint32_t one, std::uint32_t other, int relativeSign) {
        const Member a = rootOf(one);
        const Member b = rootOf(other);
        if (a.set != b.set)
            parents_[std::max(a.set, b.set)] = {std::min(a.set, b.set), a.sign * b.sign * relativeSign};
    }

    /// Calls `visit(item, Member)` with the sets numbered from zero, and gives their number.
    template <class Visit>
    std::size_t number(Visit visit) {
        std::vector<std::uint32_t> numbers(parents_.size());
        std::uint32_t count = 0;
        for (std::uint32_t item = 0; item < parents_.size(); ++item) {
            const Member root = rootOf(item);
            numbers[item] = root.set == item ? count++ : numbers[root.set];
            visit(item, Member{numbers[item], root.sign});
        }
        return count;
    }

private:
    Member rootOf(std::uint32_t item) {
        int sign = 1;
        while (parents_[item].set != item) {
            Member& link = parents_[item];
            link = {parents_[link.set].set, link.sign * parents_[link.set].sign};
            sign *= link.sign;
            item = link.set;
        }
        return {item, sign};
    }

    std::vector<Member> parents_;
};

/// A triangle's welded corners in rising order.
struct SortedTriangle {
    std::array<std::uint32_t, 3> corners{};
    std::uint32_t triangle = 0;
    bool reversed = false; ///< Whether sorting them changed its winding.
};

std::vector<Facet> mergeTriangles(std::vector<SortedTriangle> sorted, std::size_t triangleCount) {
    std::ranges::stable_sort(sorted, {}, &SortedTriangle::corners);
    std::vector<Facet> facets(triangleCount);
    const SortedTriangle* first = sorted.data();
    for (const SortedTriangle& each : sorted) {
        if (each.corners != first->corners)
            first = &each;
        Facet& facet = facets[first->triangle];
        facet.triangle = first->triangle;
        ++(each.reversed == first->reversed ? facet.copies : facet.twins);
    }
    std::erase_if(facets, [](const Facet& facet) { return facet.copies == 0; });
    return facets;
}

std::vector<EdgeUse> edgeUses(std::span<const Facet> facets, std::span<const glm::uvec3> triangles,
                              std::span<const std::uint32_t> welded) {
    std::vector<EdgeUse> uses;
    uses.reserve(facets.size() * 3);
    for (std::uint32_t facet = 0; facet < facets.size(); ++facet) {
        const glm::uvec3 triangle = triangles[facets[facet].triangle];
        for (int corner = 0; corner < 3; ++corner) {
            const std::uint32_t from = welded[triangle[corner]];
            const std::uint32_t to = welded[triangle[(corner + 1) % 3]];
            uses.push_back({std::min(from, to), std::max(from, to), facet, from < to ? 1 : -1});
        }
    }
    std::ranges::stable_sort(uses, {}, [](const EdgeUse& use) { return std::uint64_t{use.low} << 32U | use.high; });
    return uses;
}

/// Facets that are joined without a fold, and reach an edge that more than two facets have.
struct Polygon {
    std::vector<std::uint32_t> facets;
    std::vector<std::uint32_t> corners; ///< Welded and sorted.
    glm::dvec3 vectorArea{0.0};
    double volume = 0.0; ///< Of the cone from its lowest-numbered corner.
};

std::vector<Polygon> findPolygons(const SurfaceGraph& graph, const Mesh& mesh, std::span<const std::uint32_t> welded) {
    const auto triangleOf = [&](std::uint32_t facet) { return mesh.triangles[graph.facets[facet].triangle]; };
    const auto point = [&](std::uint32_t vertex) { return glm::dvec3(mesh.positions[vertex]); };
    const auto vectorArea = [&](std::uint32_t facet) {
        const glm::uvec3 triangle = triangleOf(facet);
        return 0.5 * glm::cross(point(triangle.y) - point(triangle.x), point(triangle.z) - point(triangle.x));
    };

    std::vector<std::uint32_t> atJunctions;
    graph.forEachEdge([&](std::span<const EdgeUse> edge) {
        if (edge.size() > 2)
            std::ranges::transform(edge, std::back_inserter(atJunctions), &EdgeUse::facet);
    });
    if (atJunctions.empty())
        return {};

    SignedSets sets(graph.facets.size());
    graph.forEachEdge([&](std::span<const EdgeUse> edge) {
        if (edge.size() == 2 && edge[0].direction != edge[1].direction &&
            glm::dot(vectorArea(edge[0].facet), vectorArea(edge[1].facet)) >= 0.0)
            sets.join(edge[0].facet, edge[1].facet, 1);
    });
    std::vector<std::uint32_t> setOf(graph.facets.size());
    std::vector<Polygon> polygons(
        sets.number([&](std::uint32_t facet, SignedSets::Member member) { setOf[facet] = member.set; }));
    std::vector<bool> wanted(polygons.size());
    for (const std::uint32_t facet : atJunctions)
        wanted[setOf[facet]] = true;
    for (std::uint32_t facet = 0; facet < setOf.size(); ++facet)
        if (wanted[setOf[facet]])
            polygons[setOf[facet]].facets.push_back(facet);
    std::erase_if(polygons, [](const Polygon& polygon) { return polygon.facets.size() < 2; });

    for (Polygon& polygon : polygons) {
        for (const std::uint32_t facet : polygon.facets)
            for (int corner = 0; corner < 3; ++corner)
                polygon.corners.push_back(welded[triangleOf(facet)[corner]]);
        std::ranges::sort(polygon.corners);
        polygon.corners.erase(std::unique(polygon.corners.begin(), polygon.corners.end()), polygon.corners.end());
        for (const std::uint32_t facet : polygon.facets) {
            polygon.vectorArea += vectorArea(facet);
            polygon.volume += glm::dot(point(triangleOf(facet).x) - point(polygon.corners[0]), vectorArea(facet)) / 3.0;
        }
    }
    return polygons;
}

/// A polygon and its twin are seldom split along the same diagonals. This counts the later one as copies or twins of
/// the first one's facets, and says whether there was any.
bool mergeResplitPolygons(SurfaceGraph& graph, const Mesh& mesh, std::span<const std::uint32_t> welded) {
    const std::vector<Polygon> polygons = findPolygons(graph, mesh, welded);
    std::map<std::vector<std::uint32_t>, const Polygon*> firstByCorners;
    for (const Polygon& polygon : polygons) {
        const Polygon& first = *firstByCorners.try_emplace(polygon.corners, &polygon).first->second;
        const double sign = glm::dot(first.vectorArea, polygon.vectorArea) < 0.0 ? -1.0 : 1.0;
        const double area = glm::length(first.vectorArea);
        // The halves of a tetrahedron have the same corners too, but with more room between them than in a bent quad.
        if (&first == &polygon || glm::distance(first.vectorArea, sign * polygon.vectorArea) > 1e-6 * area ||
            std::abs(first.volume - sign * polygon.volume) > 0.05 * std::pow(area, 1.5))
            continue;
        const Facet later = graph.facets[polygon.facets[0]];
        for (const std::uint32_t facet : first.facets) {
            graph.facets[facet].copies += sign > 0.0 ? later.copies : later.twins;
            graph.facets[facet].twins += sign > 0.0 ? later.twins : later.copies;
        }
        for (const std::uint32_t facet : polygon.facets) {
            graph.resplit.push_back(mesh.triangles[graph.facets[facet].triangle]);
            graph.facets[facet].copies = 0;
        }
    }
    return std::erase_if(graph.facets, [](const Facet& facet) { return facet.copies == 0; }) > 0;
}

} // namespace

SurfaceGraph::SurfaceGraph(const Mesh& mesh, std::span<const std::uint32_t> welded) {
    const std::span triangles(mesh.triangles);
    std::vector<SortedTriangle> sorted;
    sorted.reserve(triangles.size());
    for (std::uint32_t index = 0; index < triangles.size(); ++index) {
        std::array corners{welded[triangles[index].x], welded[triangles[index].y], welded[triangles[index].z]};
        const bool reversed = ((corners[0] > corners[1]) != (corners[1] > corners[2])) != (corners[0] > corners[2]);
        std::ranges::sort(corners);
        if (corners[0] == corners[1] || corners[1] == corners[2])
            degenerate.push_back(triangles[index]);
        else
            sorted.push_back({corners, index, reversed});
    }
    facets = mergeTriangles(std::move(sorted), triangles.size());

    uses = edgeUses(facets, triangles, welded);
    if (mergeResplitPolygons(*this, mesh, welded))
        uses = edgeUses(facets, triangles, welded);

    // Neighbours that agree are joined first, so a surface that cannot be oriented keeps the seam that it came with.
    SignedSets patches(facets.size());
    for (const int relativeSign : {1, -1}) {
        forEachEdge([&](std::span<const EdgeUse> edge) {
            if (edge.size() == 2 && edge[0].direction * edge[1].direction == -relativeSign)
                patches.join(edge[0].facet, edge[1].facet, relativeSign);
        });
    }
    patchCount = patches.number([&](std::uint32_t facet, SignedSets::Member member) {
        facets[facet].patch = member.set;
        facets[facet].turn = member.sign;
    });

    SignedSets components(facets.size());
    forEachEdge([&](std::span<const EdgeUse> edge) {
        for (const EdgeUse& use : edge.subspan(1))
            components.join(edge[0].facet, use.facet, 1);
    });
    componentCount = components.number(
        [&](std::uint32_t facet, SignedSets::Member member) { facets[facet].component = member.set; });
}

} // namespace fxlab::voxel::detail
