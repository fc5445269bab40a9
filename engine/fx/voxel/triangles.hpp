#pragma once

#include "geometry/mesh.hpp"
#include "gl/buffer.hpp"
#include "gl/program.hpp"

namespace fxlab::voxel {

/// A run of triangles on the GPU, which shaders read through fx/voxel/triangle.glsl.
struct Triangles {
    const gl::Buffer* vertices = nullptr; ///< Two vec4 a vertex, of which the first is its position.
    const gl::Buffer* indices = nullptr;
    std::uint32_t first = 0;
    std::uint32_t count = 0;

    void bind(const gl::Program& program) const;
};

/// The positions and triangles of a still mesh, copied to the GPU.
class UploadedMesh {
public:
    explicit UploadedMesh(const Mesh& mesh);
    Triangles triangles() const;

private:
    gl::Buffer vertices_;
    gl::Buffer indices_;
};

enum class Topology {
    Closed, ///< Every edge is walked as often one way as the other, so any ray gives the same winding number.
    Open,
    Capped, ///< Open, but closed by the caps of its Shell. Only shellOf() gives this.
};

/// Vertices at the same position count as one, so seams of UVs and normals do not open a mesh.
Topology topologyOf(const Mesh& mesh);

} // namespace fxlab::voxel
