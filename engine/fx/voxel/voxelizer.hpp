#pragma once

#include "fx/voxel/shell.hpp"
#include "fx/voxel/sweep.hpp"
#include "gl/buffer_texture.hpp"

#include <array>

namespace fxlab::voxel {

/// Turns triangles into bit-packed cells, on the GPU and with no read-back.
///
/// The surface is written a run of cells at a time. The inside is where the winding number is not zero: along x for a
/// closed or capped mesh, and by a vote of the six axis directions for an open one. docs/voxelizer.md has the
/// mathematics.
class Voxelizer {
public:
    Voxelizer(const VoxelGrid& grid, Fill fill, Topology topology);

    /// Replaces the cells, in the profiler pass `voxelize`. Vertices outside the grid are moved onto its sides.
    void voxelize(const ShellTriangles& triangles);
    /// The same for triangles that are taken as they are, all as boundary.
    void voxelize(const Triangles& triangles) { voxelize(ShellTriangles{.boundary = triangles}); }

    const GpuVoxels& voxels() const { return voxels_; }
    /// The GPU memory of the cells and of the working space.
    std::size_t bytes() const;

private:
    /// The passes that follow rays along one axis.
    struct Rays {
        Sweep boundary; ///< Along x it also marks the surface, so each triangle is read once.
        Sweep caps;
        gl::Program walk;
    };

    void followRays(int axis, const ShellTriangles& triangles);

    GpuVoxels voxels_;
    Sweep surface_{"fx/voxel/scatter.comp", {{"SURFACE", true}}};
    std::vector<Rays> rays_; ///< Along no axis, along x, or along all three.
    glm::ivec3 samples_{0};
    int samplesPerWord_ = 32; ///< Of cells.
    Sweep::Queue queue_;
    gl::Buffer crossings_;
    gl::BufferTexture crossingTexels_;
    gl::Buffer stretches_;             ///< For fill.comp.
    std::array<gl::Buffer, 2> misses_; ///< For vote.comp.
};

/// Voxelizes a still mesh over its own bounds and waits for the cells. It needs OpenGL.
Voxels voxelize(const Mesh& mesh, int resolution, Fill fill = Fill::Solid);

} // namespace fxlab::voxel
