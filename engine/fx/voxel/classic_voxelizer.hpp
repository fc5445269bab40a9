#pragma once

#include "fx/voxel/gpu_voxels.hpp"
#include "fx/voxel/shell.hpp"

namespace fxlab::voxel {

/// The textbook voxelizer, kept for learning and as the baseline: 20-byte cells, a thread a triangle that tries every
/// cell of its bounds, front faces then back faces, and a thread a column that fills from each front to the next back.
///
/// Its surface is exact. Its fill is right for simple closed shapes, and errs where parts overlap or are inside-out.
class ClassicVoxelizer {
public:
    /// Throws a UsageError, before allocating, if the cells would pass the limit of 1 GiB.
    ClassicVoxelizer(const VoxelGrid& grid, Fill fill);

    /// Replaces the cells in the profiler pass `voxelize`, then packs them into voxels() in a pass of its own.
    /// Walls are marked after the fill, so they do not stop it. Caps are not used.
    void voxelize(const ShellTriangles& triangles);
    /// The same for triangles that are taken as they are, all as boundary.
    void voxelize(const Triangles& triangles) { voxelize(ShellTriangles{.boundary = triangles}); }

    const GpuVoxels& voxels() const { return voxels_; }
    /// The GPU memory of the 20-byte cells.
    std::size_t bytes() const;

private:
    /// The layers along x that fit one storage block.
    struct Slab {
        int first = 0;
        int count = 0;
        gl::Buffer cells;
    };

    static std::vector<Slab> makeSlabs(const VoxelGrid& grid);
    void bindSlab(const Slab& slab, const gl::Program& program) const;
    void mark(const Triangles& triangles);
    void markAndFill(const ShellTriangles& triangles);

    Fill fill_;
    std::vector<Slab> slabs_;
    GpuVoxels voxels_;
    gl::Buffer rounds_{"classic voxel rounds", sizeof(glm::uvec3)};
    gl::Program plan_ = gl::Program::compute("fx/voxel/classic_plan.comp");
    gl::Program surface_ = gl::Program::compute("fx/voxel/classic_surface.comp");
    gl::Program fillColumns_ = gl::Program::compute("fx/voxel/classic_fill.comp");
    gl::Program pack_ = gl::Program::compute("fx/voxel/classic_pack.comp");
};

} // namespace fxlab::voxel
