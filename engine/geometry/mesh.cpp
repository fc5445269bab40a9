#include "geometry/mesh.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace fxlab {

Bounds boundsOf(std::span<const glm::vec3> points) {
    Bounds bounds;
    for (const glm::vec3& point : points)
        bounds.include(point);
    return bounds;
}

std::vector<std::uint32_t> weldMap(std::span<const glm::vec3> positions) {
    constexpr std::uint32_t empty = ~0U;
    std::vector<std::uint32_t> table(std::bit_ceil(2 * positions.size() + 1), empty);
    std::vector<std::uint32_t> first(positions.size());
    for (std::uint32_t vertex = 0; vertex < positions.size(); ++vertex) {
        const auto bitsOf = [&](std::uint32_t index) { // adding zero turns -0 into 0
            return std::bit_cast<std::array<std::uint32_t, 3>>(positions[index] + 0.0f);
        };
        std::uint64_t slot = 0;
        for (const std::uint32_t word : bitsOf(vertex)) {
            slot = (slot ^ word) * 0x9e3779b97f4a7c15U;
            slot ^= slot >> 32U;
        }
        while (table[slot &= table.size() - 1] != empty && bitsOf(table[slot]) != bitsOf(vertex))
            ++slot;
        first[vertex] = table[slot] = std::min(table[slot], vertex);
    }
    return first;
}

void computeNormals(Mesh& mesh) {
    std::vector<glm::dvec3> sums(mesh.positions.size(), glm::dvec3(0.0));
    for (const glm::uvec3& triangle : mesh.triangles) {
        const glm::dvec3 corner(mesh.positions[triangle.x]);
        const glm::dvec3 normal = glm::cross(glm::dvec3(mesh.positions[triangle.y]) - corner,
                                             glm::dvec3(mesh.positions[triangle.z]) - corner);
        for (int i = 0; i < 3; ++i)
            sums[triangle[i]] += normal;
    }
    mesh.normals.resize(sums.size());
    std::ranges::transform(sums, mesh.normals.begin(), [](glm::dvec3 sum) {
        return glm::length(sum) > 0.0 ? glm::vec3(glm::normalize(sum)) : glm::vec3(0.0f, 1.0f, 0.0f);
    });
}

glm::vec3 transformNormal(const glm::mat3& transform, glm::vec3 normal) {
    // The cofactors are the inverse transpose times the determinant, and exist even where the inverse does not.
    const glm::dmat3 m(transform);
    const glm::dmat3 cofactors(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1]));
    const glm::dvec3 turned = cofactors * glm::dvec3(normal) * std::copysign(1.0, glm::dot(m[0], cofactors[0]));
    return glm::length(turned) > 0.0 ? glm::vec3(glm::normalize(turned)) : normal;
}

void completeAttributes(Mesh& mesh) {
    if (mesh.normals.size() != mesh.positions.size())
        computeNormals(mesh);
    mesh.uvs.resize(mesh.positions.size(), glm::vec2(0.0f));
    mesh.colors.resize(mesh.positions.size(), glm::vec4(1.0f));
}

} // namespace fxlab
