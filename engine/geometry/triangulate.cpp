// Ear clipping (Meisters, "Polygons have ears", 1975), smallest ear first. Only a concave corner can lie inside an ear,
// and a k-d tree of those corners finds one without looking at them all.
#include "geometry/triangulate.hpp"

#include <algorithm>
#include <array>
#include <queue>

namespace fxlab {
namespace {

/// Twice the signed area of a triangle: positive if it is counter-clockwise.
double windingOf(glm::dvec2 a, glm::dvec2 b, glm::dvec2 c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Drops the axis that the polygon faces most, such that it winds counter-clockwise.
class PolygonPlane {
public:
    explicit PolygonPlane(std::span<const glm::vec3> outline) {
        glm::dvec3 normal(0.0);
        const glm::dvec3 first(outline[0]);
        for (std::size_t i = 2; i < outline.size(); ++i)
            normal += glm::cross(glm::dvec3(outline[i - 1]) - first, glm::dvec3(outline[i]) - first);
        const glm::dvec3 size = glm::abs(normal);
        const int facing = size.x > std::max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
        across_ = (facing + (normal[facing] < 0.0 ? 2 : 1)) % 3;
        up_ = 3 - facing - across_;
    }

    glm::dvec2 operator()(glm::vec3 point) const { return {point[across_], point[up_]}; }

private:
    int across_;
    int up_;
};

class EarClipper {
public:
    EarClipper(std::span<const glm::vec3> outline, const PolygonPlane& project) {
        const auto count = static_cast<std::uint32_t>(outline.size());
        for (std::uint32_t i = 0; i < count; ++i)
            corners_.push_back({project(outline[i]), (i + count - 1) % count, (i + 1) % count});
        for (std::uint32_t i = 0; i < count; ++i) {
            if (windingAt(i) <= 0.0)
                tree_.push_back({i});
        }
        buildTree(tree_);
        for (std::uint32_t i = 0; i < count; ++i)
            enqueue(i);
    }

    void clipAll(std::vector<glm::uvec3>& triangles) {
        for (std::size_t left = corners_.size(); left > 2;) {
            const Candidate best = queue_.top();
            queue_.pop();
            Corner& tip = corners_[best.corner];
            if (tip.clipped || best.version != tip.version)
                continue;
            if (best.rank == Rank::Convex && isBlocked(best.corner)) {
                queue_.push({Rank::Blocked, best.span, best.corner, best.version});
                continue;
            }
            triangles.emplace_back(tip.previous, best.corner, tip.next);
            tip.clipped = true;
            corners_[tip.previous].next = tip.next;
            corners_[tip.next].previous = tip.previous;
            enqueue(tip.previous);
            enqueue(tip.next);
            --left;
        }
    }

private:
    struct Corner {
        glm::dvec2 point;
        std::uint32_t previous;
        std::uint32_t next;
        std::uint32_t version = 0; ///< It counts changes of neighbour, which outdate the corner's place in the queue.
        bool clipped = false;
    };

    /// The order in which corners are clipped. A simple polygon always has one of the first two kinds.
    enum class Rank : std::uint8_t { Spike, Convex, Straight, Blocked, Concave };

    struct Candidate {
        Rank rank;
        double span; ///< The square of the length of the new edge.
        std::uint32_t corner;
        std::uint32_t version;

        bool operator>(const Candidate& other) const {
            return std::tie(rank, span, corner) > std::tie(other.rank, other.span, other.corner);
        }
    };

    /// The middle one of a run of these splits the run, and holds its bounds.
    struct TreeNode {
        std::uint32_t corner;
        glm::dvec2 low{0.0};
        glm::dvec2 high{0.0};
        bool exhausted = false; ///< No corner of its run is concave any more.
    };

    using Ear = std::array<glm::dvec2, 3>;

    Ear earAt(std::uint32_t corner) const {
        const Corner& tip = corners_[corner];
        return {corners_[tip.previous].point, tip.point, corners_[tip.next].point};
    }

    double windingAt(std::uint32_t corner) const {
        const auto [a, b, c] = earAt(corner);
        return windingOf(a, b, c);
    }

    void enqueue(std::uint32_t corner) {
        const auto [a, b, c] = earAt(corner);
        const double winding = windingOf(a, b, c);
        const Rank flat = glm::dot(b - a, c - b) > 0.0 ? Rank::Straight : Rank::Spike;
        const Rank rank = winding > 0.0 ? Rank::Convex : winding < 0.0 ? Rank::Concave : flat;
        queue_.push({rank, glm::dot(c - a, c - a), corner, ++corners_[corner].version});
    }

    void buildTree(std::span<TreeNode> run) {
        if (run.empty())
            return;
        glm::dvec2 low = corners_[run[0].corner].point;
        glm::dvec2 high = low;
        for (const TreeNode& node : run) {
            low = glm::min(low, corners_[node.corner].point);
            high = glm::max(high, corners_[node.corner].point);
        }
        const int axis = high.x - low.x > high.y - low.y ? 0 : 1;
        const std::size_t middle = run.size() / 2;
        std::ranges::nth_element(run, run.begin() + static_cast<std::ptrdiff_t>(middle), {},
                                 [&](const TreeNode& node) { return corners_[node.corner].point[axis]; });
        run[middle].low = low;
        run[middle].high = high;
        buildTree(run.first(middle));
        buildTree(run.subspan(middle + 1));
    }

    static bool overlaps(const Ear& ear, glm::dvec2 low, glm::dvec2 high) {
        if (glm::any(glm::lessThan(high, glm::min(ear[0], glm::min(ear[1], ear[2])))) ||
            glm::any(glm::greaterThan(low, glm::max(ear[0], glm::max(ear[1], ear[2])))))
            return false;
        for (std::size_t side = 0; side < 3; ++side) {
            const glm::dvec2 from = ear[side];
            const glm::dvec2 to = ear[(side + 1) % 3];
            const glm::dvec2 innermost(to.y > from.y ? low.x : high.x, to.x > from.x ? high.y : low.y);
            if (windingOf(from, to, innermost) < 0.0)
                return false;
        }
        return true;
    }

    bool isBlocked(std::uint32_t corner) { return holdsConcaveCorner(earAt(corner), tree_); }

    bool holdsConcaveCorner(const Ear& ear, std::span<TreeNode> run) {
        const auto isExhausted = [](std::span<TreeNode> part) {
            return part.empty() || part[part.size() / 2].exhausted;
        };
        if (isExhausted(run))
            return false;
        TreeNode& node = run[run.size() / 2];
        if (!overlaps(ear, node.low, node.high))
            return false;
        const glm::dvec2 point = corners_[node.corner].point;
        const bool concave = !corners_[node.corner].clipped && windingAt(node.corner) <= 0.0;
        if (concave && overlaps(ear, point, point) && std::ranges::find(ear, point) == ear.end())
            return true;
        const std::span<TreeNode> before = run.first(run.size() / 2);
        const std::span<TreeNode> after = run.subspan(run.size() / 2 + 1);
        const bool found = holdsConcaveCorner(ear, before) || holdsConcaveCorner(ear, after);
        node.exhausted = !concave && isExhausted(before) && isExhausted(after);
        return found;
    }

    std::vector<Corner> corners_;
    std::vector<TreeNode> tree_;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue_;
};

} // namespace

void triangulatePolygon(std::span<const glm::vec3> outline, std::vector<glm::uvec3>& triangles) {
    const auto count = static_cast<std::uint32_t>(outline.size());
    if (count < 3)
        return;
    const PolygonPlane project(outline);
    std::uint32_t concaveCount = 0;
    std::uint32_t hub = 0;
    for (std::uint32_t i = 0; count > 3 && i < count; ++i) {
        const glm::dvec2 before = project(outline[(i + count - 1) % count]);
        if (windingOf(before, project(outline[i]), project(outline[(i + 1) % count])) <= 0.0) {
            ++concaveCount;
            hub = i;
        }
    }
    if (concaveCount > 1) {
        EarClipper(outline, project).clipAll(triangles);
        return;
    }
    // The only concave corner sees the whole polygon.
    for (std::uint32_t i = 2; i < count; ++i)
        triangles.emplace_back(hub, (hub + i - 1) % count, (hub + i) % count);
}

} // namespace fxlab
