#include "geometry/crease.hpp"

#include <algorithm>
#include <numeric>

namespace fxlab {
namespace {

struct Facet {
    glm::vec3 normal; ///< Zero for a triangle with no area.
    double area;
};

std::vector<Facet> facetsOf(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles) {
    std::vector<Facet> facets;
    facets.reserve(triangles.size());
    for (const glm::uvec3& triangle : triangles) {
        const glm::dvec3 corner(positions[triangle.x]);
        const glm::dvec3 normal =
            glm::cross(glm::dvec3(positions[triangle.y]) - corner, glm::dvec3(positions[triangle.z]) - corner);
        const double length = glm::length(normal);
        facets.push_back({length > 0.0 ? glm::vec3(normal / length) : glm::vec3(0.0f), length});
    }
    return facets;
}

} // namespace

std::vector<glm::vec3> cornerNormals(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles,
                                     float creaseAngle) {
    const std::vector<std::uint32_t> weld = weldMap(positions);
    std::vector<glm::uvec3> welded(triangles.size());
    std::ranges::transform(triangles, welded.begin(),
                           [&](glm::uvec3 at) { return glm::uvec3(weld[at.x], weld[at.y], weld[at.z]); });
    return weldedCornerNormals(positions, welded, creaseAngle);
}

std::vector<glm::vec3> weldedCornerNormals(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles,
                                           float creaseAngle) {
    const std::vector<Facet> facets = facetsOf(positions, triangles);
    const auto placeOf = [&](std::uint32_t corner) { return triangles[corner / 3][static_cast<int>(corner % 3)]; };
    std::vector<std::uint32_t> corners(3 * triangles.size()); // sorted by place
    std::vector<std::uint32_t> start(positions.size() + 1);
    for (std::uint32_t corner = 0; corner < corners.size(); ++corner)
        ++start[placeOf(corner)];
    std::partial_sum(start.begin(), start.end(), start.begin());
    for (std::uint32_t corner = 0; corner < corners.size(); ++corner)
        corners[--start[placeOf(corner)]] = corner;

    const float leastCosine = std::cos(creaseAngle);
    const float smoothCosine = std::cos(0.49f * creaseAngle);
    std::vector<glm::vec3> normals(corners.size());
    for (std::size_t place = 0; place < positions.size(); ++place) {
        const std::span fan(corners.data() + start[place], corners.data() + start[place + 1]);
        // Triangles within half the angle of one of them are within the angle of each other, and share one normal.
        const bool smooth = std::ranges::all_of(fan, [&](std::uint32_t corner) {
            return glm::dot(facets[corner / 3].normal, facets[fan[0] / 3].normal) >= smoothCosine;
        });
        for (const std::uint32_t& corner : fan) {
            if (smooth && corner != fan[0]) {
                normals[corner] = normals[fan[0]];
                continue;
            }
            // Comparing every pair is quadratic, so at the hub of a huge fan each triangle keeps its own normal.
            constexpr std::size_t largestFan = 256;
            const Facet& own = facets[corner / 3];
            glm::dvec3 sum(0.0);
            for (const std::uint32_t other :
                 smooth || fan.size() <= largestFan ? std::span<const std::uint32_t>(fan) : std::span(&corner, 1)) {
                const Facet& facet = facets[other / 3];
                if (own.area == 0.0 || glm::dot(own.normal, facet.normal) >= leastCosine)
                    sum += glm::dvec3(facet.normal) * facet.area;
            }
            normals[corner] = glm::length(sum) > 0.0 ? glm::vec3(glm::normalize(sum)) : glm::vec3(0.0f, 1.0f, 0.0f);
        }
    }
    return normals;
}

} // namespace fxlab
