#include "fx/voxel/classic_voxelizer.hpp"

#include "core/error.hpp"
#include "gl/device.hpp"
#include "gl/profiler.hpp"

#include <algorithm>

namespace fxlab::voxel {
namespace {

constexpr std::size_t classicCellBytes = 20;
constexpr std::size_t classicByteLimit = std::size_t{1} << 30U;
constexpr unsigned classicGroupSize = 128;

} // namespace

ClassicVoxelizer::ClassicVoxelizer(const VoxelGrid& grid, Fill fill)
    : fill_(fill), slabs_(makeSlabs(grid)), voxels_(grid) {}

std::vector<ClassicVoxelizer::Slab> ClassicVoxelizer::makeSlabs(const VoxelGrid& grid) {
    const std::size_t bytes = grid.cellCount() * classicCellBytes;
    if (bytes > classicByteLimit)
        throw UsageError("resolution {} takes {} MiB with method classic, past its limit of {} MiB: lower the "
                         "resolution or use method fast",
                         grid.resolution, bytes >> 20U, classicByteLimit >> 20U);
    const std::size_t layerBytes = bytes / grid.size.x;
    const auto layers = static_cast<int>(std::min(gl::device().limits().storageBlockBytes, bytes) / layerBytes);
    std::vector<Slab> slabs;
    for (int first = 0; first < grid.size.x; first += layers) {
        const int count = std::min(layers, grid.size.x - first);
        slabs.push_back({first, count, gl::Buffer("classic voxel cells", count * layerBytes)});
    }
    return slabs;
}

void ClassicVoxelizer::voxelize(const ShellTriangles& triangles) {
    markAndFill(triangles);
    const gl::Pass pass("pack voxels");
    for (const Slab& slab : slabs_) {
        bindSlab(slab, pack_);
        pack_.dispatch(area({slab.count, voxels_.grid.size.z}) * voxels_.grid.wordsPerColumn());
    }
}

void ClassicVoxelizer::markAndFill(const ShellTriangles& triangles) {
    const gl::Pass pass("voxelize");
    for (Slab& slab : slabs_)
        slab.cells.fill();
    mark(triangles.boundary);
    if (fill_ == Fill::Solid) {
        for (const Slab& slab : slabs_) {
            bindSlab(slab, fillColumns_);
            fillColumns_.dispatch(area({slab.count, voxels_.grid.size.y}));
        }
    }
    mark(triangles.walls);
}

void ClassicVoxelizer::mark(const Triangles& triangles) {
    if (triangles.count == 0)
        return;
    rounds_.uploadValue(glm::uvec3(divideUp(triangles.count, classicGroupSize), 1, 1));
    rounds_.bindStorage(4);
    voxels_.bind(plan_);
    triangles.bind(plan_);
    plan_.dispatch(triangles.count);

    for (const Slab& slab : slabs_) {
        bindSlab(slab, surface_);
        triangles.bind(surface_);
        for (const bool front : {true, false})
            surface_.set("front", front).dispatchIndirect(rounds_);
    }
}

void ClassicVoxelizer::bindSlab(const Slab& slab, const gl::Program& program) const {
    voxels_.bind(program);
    slab.cells.bindStorage(3);
    program.set("firstLayer", slab.first).set("layerCount", slab.count);
}

std::size_t ClassicVoxelizer::bytes() const {
    return voxels_.grid.cellCount() * classicCellBytes;
}

} // namespace fxlab::voxel
