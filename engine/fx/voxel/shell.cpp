#include "fx/voxel/shell.hpp"

#include "fx/voxel/detail/caps.hpp"
#include "fx/voxel/detail/orientation.hpp"
#include "fx/voxel/detail/weld.hpp"

namespace fxlab::voxel {

Shell shellOf(const Mesh& mesh, std::span<const std::vector<glm::vec3>> otherPoses) {
    detail::OrientedMesh oriented = detail::orient(mesh, detail::weldVertices(mesh.positions, otherPoses));
    Shell shell{.boundary = std::move(oriented.boundary),
                .walls = std::move(oriented.walls),
                .openEdges = oriented.openEdges.size()};
    if (shell.openEdges == 0)
        return shell;

    std::vector<glm::uvec3> caps = detail::capHoles(mesh.positions, std::move(oriented.openEdges));
    const bool fit = detail::capsFit(mesh.positions, shell.boundary, caps);
    shell.topology = fit ? Topology::Capped : Topology::Open;
    if (fit)
        shell.caps = std::move(caps);
    return shell;
}

UploadedShell::UploadedShell(const Shell& shell)
    : boundary_("boundary to voxelize", shell.boundary), walls_("walls to voxelize", shell.walls),
      caps_("caps to voxelize", shell.caps) {}

ShellTriangles UploadedShell::triangles(const gl::Buffer& vertices) const {
    const auto all = [&](const gl::Buffer& indices) {
        return Triangles{&vertices, &indices, 0, static_cast<std::uint32_t>(indices.bytes() / sizeof(glm::uvec3))};
    };
    return {all(boundary_), all(walls_), all(caps_)};
}

} // namespace fxlab::voxel
