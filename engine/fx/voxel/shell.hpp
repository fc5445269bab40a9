#pragma once

#include "fx/voxel/triangles.hpp"

namespace fxlab::voxel {

/// The triangles of a mesh, sorted by their part in deciding what is inside. They index the mesh's own vertices, so
/// they follow its skinning.
struct Shell {
    /// The boundary of the solid, wound consistently and without needless duplicates or reversed twins.
    std::vector<glm::uvec3> boundary;
    /// Surface that bounds nothing: a wall between parts that touch, a two-sided fin, a twin with other diagonals.
    std::vector<glm::uvec3> walls;
    /// With Topology::Capped, the triangles that close the holes. They bound the solid, but are not surface.
    std::vector<glm::uvec3> caps;
    Topology topology = Topology::Closed;
    std::size_t openEdges = 0; ///< Of the boundary, before it is capped.
};

/// Vertices at the same position count as one, unless they move apart in one of `otherPoses` of the same vertices.
Shell shellOf(const Mesh& mesh, std::span<const std::vector<glm::vec3>> otherPoses = {});

/// The three lists of a Shell on the GPU.
struct ShellTriangles {
    Triangles boundary;
    Triangles walls;
    Triangles caps;
};

/// The indices of a Shell, copied to the GPU.
class UploadedShell {
public:
    explicit UploadedShell(const Shell& shell);

    /// `vertices` are laid out as Triangles::vertices.
    ShellTriangles triangles(const gl::Buffer& vertices) const;

private:
    gl::Buffer boundary_;
    gl::Buffer walls_;
    gl::Buffer caps_;
};

} // namespace fxlab::voxel
