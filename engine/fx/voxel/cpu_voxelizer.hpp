#pragma once

#include "fx/voxel/gpu_voxels.hpp"
#include "fx/voxel/shell.hpp"

namespace fxlab::voxel {

/// The idea of ClassicVoxelizer on one CPU core, in double precision and with a byte a cell.
class CpuVoxelizer {
public:
    /// Throws a UsageError, before allocating, past the limit of 512 x 512 x 512 cells.
    CpuVoxelizer(const VoxelGrid& grid, Fill fill);

    /// Replaces the cells in the profiler pass `voxelize`, then packs and uploads them in a pass of its own.
    /// Walls are marked after the fill, so they do not stop it. Caps are not used.
    void voxelize(std::span<const glm::vec3> positions, const Shell& shell);
    /// The same for triangles that are taken as they are, all as boundary.
    void voxelize(const Mesh& mesh);

    const GpuVoxels& voxels() const { return voxels_; }
    /// The main memory of the cells.
    std::size_t bytes() const { return cells_.size(); }

private:
    enum class Cell : std::uint8_t { Empty, Front, Back, Inside };

    static std::size_t checkedCellCount(const VoxelGrid& grid);
    Cell& at(glm::ivec3 cell);
    void markFaces(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles, Cell facing);
    void fillColumn(int x, int y);
    void upload();

    Fill fill_;
    std::vector<Cell> cells_;
    Voxels packed_;
    GpuVoxels voxels_;
};

} // namespace fxlab::voxel
