#include "fx/voxel/cpu_voxelizer.hpp"

#include "core/error.hpp"
#include "fx/voxel/separating_axes.hpp"
#include "gl/profiler.hpp"

#include <algorithm>

namespace fxlab::voxel {
namespace {

constexpr std::size_t cpuCellLimit = std::size_t{512} * 512 * 512;

/// In cells. It keeps rounding from parting a cell from a triangle that lies exactly on its side.
constexpr double touchTolerance = 1e-9;

/// Calls `visit(glm::ivec3)` for each cell that a triangle, in grid coordinates, touches.
template <class Visit>
void forEachTouchedCell(const Corners& triangle, glm::ivec3 gridSize, Visit visit) {
    std::array<AxisShadows, 13> shadows;
    std::ranges::transform(separatingAxes(triangle), shadows.begin(),
                           [&](glm::dvec3 axis) { return shadowsOn(axis, triangle); });
    const auto touches = [&](glm::dvec3 center) {
        // The first three axes are the bounds, which the loops below keep to.
        return std::all_of(shadows.begin() + 3, shadows.end(), [&](const AxisShadows& shadow) {
            const double middle = glm::dot(shadow.axis, center);
            const double reach = shadow.radius * (1.0 + 2.0 * touchTolerance);
            return shadow.low <= middle + reach && shadow.high >= middle - reach;
        });
    };
    const glm::dvec3 low = glm::min(triangle[0], glm::min(triangle[1], triangle[2])) - touchTolerance;
    const glm::dvec3 high = glm::max(triangle[0], glm::max(triangle[1], triangle[2])) + touchTolerance;
    const glm::ivec3 first = glm::max(glm::ivec3(glm::floor(low)), 0);
    const glm::ivec3 last = glm::min(glm::ivec3(high), gridSize - 1);
    for (int x = first.x; x <= last.x; ++x)
        for (int y = first.y; y <= last.y; ++y)
            for (int z = first.z; z <= last.z; ++z)
                if (touches(glm::dvec3(x, y, z) + 0.5))
                    visit(glm::ivec3(x, y, z));
}

} // namespace

CpuVoxelizer::CpuVoxelizer(const VoxelGrid& grid, Fill fill)
    : fill_(fill), cells_(checkedCellCount(grid)), packed_(Voxels::empty(grid)), voxels_(grid) {}

std::size_t CpuVoxelizer::checkedCellCount(const VoxelGrid& grid) {
    if (grid.cellCount() > cpuCellLimit)
        throw UsageError("resolution {} makes {} cells, past the limit of {} for method cpu: lower the resolution or "
                         "use method fast",
                         grid.resolution, grid.cellCount(), cpuCellLimit);
    return grid.cellCount();
}

CpuVoxelizer::Cell& CpuVoxelizer::at(glm::ivec3 cell) {
    const glm::ivec3 size = packed_.grid.size;
    return cells_[(area({cell.x, size.y}) + cell.y) * size.z + cell.z];
}

void CpuVoxelizer::voxelize(const Mesh& mesh) {
    voxelize(mesh.positions, {.boundary = mesh.triangles});
}

void CpuVoxelizer::voxelize(std::span<const glm::vec3> positions, const Shell& shell) {
    {
        const gl::Pass pass("voxelize");
        std::ranges::fill(cells_, Cell::Empty);
        for (const Cell facing : {Cell::Front, Cell::Back})
            markFaces(positions, shell.boundary, facing);
        for (int x = 0; x < packed_.grid.size.x && fill_ == Fill::Solid; ++x)
            for (int y = 0; y < packed_.grid.size.y; ++y)
                fillColumn(x, y);
        for (const Cell facing : {Cell::Front, Cell::Back})
            markFaces(positions, shell.walls, facing);
    }
    upload();
}

void CpuVoxelizer::markFaces(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles, Cell facing) {
    const VoxelGrid& grid = packed_.grid;
    const auto place = [&](std::uint32_t vertex) {
        return glm::clamp(grid.toGrid(positions[vertex]), glm::dvec3(0.0), glm::dvec3(grid.size));
    };
    for (const glm::uvec3& indices : triangles) {
        const Corners triangle{place(indices.x), place(indices.y), place(indices.z)};
        const bool front = glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]).z <= 0.0;
        if (front == (facing == Cell::Front))
            forEachTouchedCell(triangle, grid.size, [&](glm::ivec3 cell) { at(cell) = facing; });
    }
}

void CpuVoxelizer::fillColumn(int x, int y) {
    const std::span column(&at({x, y, 0}), packed_.grid.size.z);
    for (auto front = std::ranges::find(column, Cell::Front); front != column.end();) {
        const auto back = std::find(front, column.end(), Cell::Back);
        if (back != column.end())
            std::replace(front, back, Cell::Empty, Cell::Inside);
        front = std::find(back, column.end(), Cell::Front);
    }
}

void CpuVoxelizer::upload() {
    const gl::Pass pass("pack voxels");
    std::ranges::fill(packed_.words, 0U);
    const glm::ivec3 size = packed_.grid.size;
    for (int x = 0; x < size.x; ++x)
        for (int y = 0; y < size.y; ++y)
            for (int z = 0; z < size.z; ++z)
                if (at({x, y, z}) != Cell::Empty)
                    packed_.fill({x, y, z});
    voxels_.words.upload(packed_.words);
}

} // namespace fxlab::voxel
