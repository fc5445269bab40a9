#include "fx/voxel/detail/caps.hpp"

#include <algorithm>
#include <numbers>
#include <queue>

namespace fxlab::voxel::detail {
namespace {

constexpr int probeCount = 8192;
/// Only this many caps, the largest, are probed. The rest may have at most this fraction of the mesh's area.
constexpr std::size_t probedCapLimit = 1024;
constexpr double unprobedAreaLimit = 0.1;
/// The fraction of the volume on which caps may differ from the generalised winding number. Around a
/// large, bent hole the vote tends to differ by more.
constexpr double capErrorLimit = 0.05;

/// Clips the ear with the shortest diagonal again and again. That zips up a crack and follows a bent rim, and its
/// triangles have far smaller bounds to scan than those of a fan from one vertex.
void spanLoop(std::span<const glm::vec3> positions, std::span<const std::uint32_t> loop,
              std::vector<glm::uvec3>& caps) {
    struct Corner {
        std::size_t before = 0;
        std::size_t after = 0;
        double cost = 0.0; ///< Negative once it is clipped.
    };
    const auto point = [&](std::size_t i) { return glm::dvec3(positions[loop[i]]) - glm::dvec3(positions[loop[0]]); };
    std::vector<Corner> corners(loop.size());
    glm::dvec3 normal(0.0);
    for (std::size_t i = 0; i < loop.size(); ++i) {
        corners[i] = {(i + loop.size() - 1) % loop.size(), (i + 1) % loop.size()};
        normal += glm::cross(point(i), point(corners[i].after));
    }

    using Ear = std::pair<double, std::size_t>;
    std::priority_queue<Ear, std::vector<Ear>, std::greater<>> ears;
    const auto offer = [&](std::size_t i) {
        const glm::dvec3 before = point(corners[i].before);
        const glm::dvec3 after = point(corners[i].after);
        const bool reflex = glm::dot(glm::cross(point(i) - before, after - before), normal) < 0.0;
        corners[i].cost = glm::distance(before, after) * (reflex ? 2.0 : 1.0);
        ears.emplace(corners[i].cost, i);
    };
    for (std::size_t i = 0; i < loop.size(); ++i)
        offer(i);
    for (std::size_t left = loop.size(); left > 2 && !ears.empty();) {
        const auto [cost, i] = ears.top();
        ears.pop();
        const auto [before, after, currentCost] = corners[i];
        if (cost != currentCost)
            continue;
        caps.emplace_back(loop[before], loop[i], loop[after]);
        corners[i].cost = -1.0;
        corners[before].after = after;
        corners[after].before = before;
        offer(before);
        offer(after);
        --left;
    }
}

/// A triangle in a frame where the mesh's bounds start at zero and their longest side is 1.
struct ProbedTriangle {
    ProbedTriangle(std::span<const glm::vec3> positions, glm::uvec3 indices, const Bounds& bounds) {
        for (int i = 0; i < 3; ++i)
            corners[i] = (positions[indices[i]] - bounds.low) / bounds.longestSide();
        center = (corners[0] + corners[1] + corners[2]) / 3.0f;
        vectorArea = 0.5f * glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
        for (int i = 0; i < 3; ++i)
            nearSquared = std::max(nearSquared, 16.0f * glm::dot(corners[i] - center, corners[i] - center));
    }

    /// Its signed solid angle in spheres: by Van Oosterom and Strackee (1983) nearby, and as a dipole from afar.
    float windingAt(glm::vec3 point) const {
        const glm::vec3 offset = center - point;
        const float squared = glm::dot(offset, offset);
        if (squared > nearSquared)
            return glm::dot(offset, vectorArea) / (4.0f * std::numbers::pi_v<float> * squared * std::sqrt(squared));
        const glm::mat3 to = corners - glm::mat3(point, point, point);
        const glm::vec3 length(glm::length(to[0]), glm::length(to[1]), glm::length(to[2]));
        const glm::vec3 dots(glm::dot(to[1], to[2]), glm::dot(to[2], to[0]), glm::dot(to[0], to[1]));
        return std::atan2(glm::determinant(to), length.x * length.y * length.z + glm::dot(length, dots)) /
               (2.0f * std::numbers::pi_v<float>);
    }

    float area() const { return glm::length(vectorArea); }
    float coneVolume() const { return glm::dot(center, vectorArea) / 3.0f; }

    glm::mat3 corners{0.0f};
    glm::vec3 center{0.0f};
    glm::vec3 vectorArea{0.0f};
    float nearSquared = 0.0f;
};

/// A point from which the caps fill more than half of the view, so that they may change its side.
struct Doubt {
    glm::vec3 point{0.0f};
    double capWinding = 0.0;
    double openWinding = 0.0;
};

std::vector<Doubt> findDoubts(std::span<const ProbedTriangle> caps, glm::vec3 extent) {
    // The steps of the R3 sequence, which spreads points evenly through a cube.
    constexpr glm::dvec3 steps(0.8191725133961645, 0.6710436067037893, 0.5497004779019703);
    std::vector<Doubt> doubts;
    for (int probe = 1; probe <= probeCount; ++probe) {
        Doubt doubt{glm::vec3(glm::fract(steps * static_cast<double>(probe))) * extent};
        for (const ProbedTriangle& cap : caps)
            doubt.capWinding += cap.windingAt(doubt.point);
        if (std::abs(doubt.capWinding) > 0.5)
            doubts.push_back(doubt);
    }
    return doubts;
}

} // namespace

std::vector<glm::uvec3> capHoles(std::span<const glm::vec3> positions, std::vector<DirectedEdge> openEdges) {
    std::ranges::stable_sort(openEdges, {}, &DirectedEdge::from);
    std::vector<std::size_t> nextEdge(positions.size());
    for (std::size_t edge = openEdges.size(); edge-- > 0;)
        nextEdge[openEdges[edge].from] = edge;
    const auto canLeave = [&](std::uint32_t vertex) {
        return nextEdge[vertex] < openEdges.size() && openEdges[nextEdge[vertex]].from == vertex;
    };

    // As many open edges leave each vertex as reach it, so a walk can end only where it began.
    std::vector<glm::uvec3> caps;
    std::vector<bool> onPath(positions.size());
    for (const DirectedEdge& start : openEdges) {
        std::vector<std::uint32_t> path;
        for (std::uint32_t vertex = start.from; canLeave(vertex);) {
            path.push_back(vertex);
            onPath[vertex] = true;
            vertex = openEdges[nextEdge[vertex]++].to;
            std::size_t first = path.size();
            while (onPath[vertex])
                onPath[path[--first]] = false;
            if (first < path.size())
                spanLoop(positions, std::span(path).subspan(first), caps);
            path.resize(first);
        }
    }
    return caps;
}

bool capsFit(std::span<const glm::vec3> positions, std::span<const glm::uvec3> boundary,
             std::span<const glm::uvec3> caps) {
    const Bounds bounds = boundsOf(positions);
    double area = 0.0;
    double volume = 0.0;
    for (const glm::uvec3& indices : boundary) {
        const ProbedTriangle triangle(positions, indices, bounds);
        area += triangle.area();
        volume += triangle.coneVolume();
    }
    std::vector<ProbedTriangle> largest;
    largest.reserve(caps.size());
    for (const glm::uvec3& indices : caps)
        volume += largest.emplace_back(positions, indices, bounds).coneVolume();

    std::ranges::stable_sort(largest, std::greater(), &ProbedTriangle::area);
    double unprobedArea = 0.0;
    for (; largest.size() > probedCapLimit; largest.pop_back())
        unprobedArea += largest.back().area();
    if (unprobedArea > unprobedAreaLimit * area)
        return false;

    const glm::vec3 extent = (bounds.high - bounds.low) / bounds.longestSide();
    std::vector<Doubt> doubts = findDoubts(largest, extent);
    const double doubtedVolume = static_cast<double>(doubts.size()) / probeCount * extent.x * extent.y * extent.z;
    const double allowedVolume = capErrorLimit * std::abs(volume);
    if (doubtedVolume <= allowedVolume)
        return true;

    // Where parts overlap, a point may be inside either way. The whole mesh settles that, for a sample of them.
    doubts.resize(std::min(doubts.size(), std::clamp<std::size_t>(8'000'000 / boundary.size(), 16, 256)));
    for (const glm::uvec3& indices : boundary) {
        const ProbedTriangle triangle(positions, indices, bounds);
        for (Doubt& doubt : doubts)
            doubt.openWinding += triangle.windingAt(doubt.point);
    }
    double wrong = 0.0;
    for (const Doubt& doubt : doubts) {
        // Near a half the generalised winding number is itself in doubt, as where two wide holes face each other.
        const double margin = std::abs(doubt.openWinding) - 0.5;
        if ((margin > 0.0) != (std::abs(doubt.openWinding + doubt.capWinding) > 0.5))
            wrong += std::abs(margin) < 0.1 ? 1.0 / 3.0 : 1.0;
    }
    return doubtedVolume * wrong <= allowedVolume * static_cast<double>(doubts.size());
}

} // namespace fxlab::voxel::detail
