#include "fx/voxel/triangles.hpp"

#include "fx/voxel/detail/weld.hpp"

#include <algorithm>

namespace fxlab::voxel {
namespace {

std::vector<glm::vec4> interleavedPositions(const Mesh& mesh) {
    std::vector<glm::vec4> vertices(mesh.positions.size() * 2, glm::vec4(0.0f));
    for (std::size_t i = 0; i < mesh.positions.size(); ++i)
        vertices[i * 2] = glm::vec4(mesh.positions[i], 1.0f);
    return vertices;
}

} // namespace

void Triangles::bind(const gl::Program& program) const {
    vertices->bindStorage(1);
    indices->bindStorage(2);
    program.set("firstTriangle", first).set("triangleCount", count);
}

UploadedMesh::UploadedMesh(const Mesh& mesh)
    : vertices_("vertices to voxelize", interleavedPositions(mesh)), indices_("triangles to voxelize", mesh.triangles) {
}

Triangles UploadedMesh::triangles() const {
    return {&vertices_, &indices_, 0, static_cast<std::uint32_t>(indices_.bytes() / sizeof(glm::uvec3))};
}

Topology topologyOf(const Mesh& mesh) {
    const std::vector<std::uint32_t> welded = detail::weldVertices(mesh.positions);
    std::vector<std::uint64_t> rising;
    std::vector<std::uint64_t> falling;
    for (const glm::uvec3& triangle : mesh.triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            const std::uint64_t from = welded[triangle[corner]];
            const std::uint64_t to = welded[triangle[(corner + 1) % 3]];
            if (from < to)
                rising.push_back(from << 32U | to);
            else if (to < from)
                falling.push_back(to << 32U | from);
        }
    }
    std::ranges::sort(rising);
    std::ranges::sort(falling);
    return rising == falling ? Topology::Closed : Topology::Open;
}

} // namespace fxlab::voxel
