#include "fx/voxel/detail/surface_graph.hpp"

#include <algorithm>
#include <array>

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

    auto operator<=>(const SortedTriangle&) const = default;
};

std::vector<Facet> mergeTriangles(std::vector<SortedTriangle> sorted, std::size_t triangleCount) {
    std::ranges::sort(sorted);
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

} // namespace

SurfaceGraph::SurfaceGraph(std::span<const glm::uvec3> triangles, std::span<const std::uint32_t> welded) {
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
