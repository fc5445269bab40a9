#include "fx/voxel/voxelizer.hpp"

#include "gl/device.hpp"
#include "gl/profiler.hpp"

#include <algorithm>

namespace fxlab::voxel {
namespace {

/// Up to here an open mesh has a sample for each cell, as steps of two cells across its holes would show.
constexpr int largestCellByCellResolution = 128;

/// Of a box of samples, which take a byte each, or of threads.
std::size_t volumeOf(glm::ivec3 size) {
    return area({size.x, size.z}) * size.y;
}

} // namespace

Voxelizer::Voxelizer(const VoxelGrid& grid, Fill fill, Topology topology) : voxels_(grid) {
    if (fill == Fill::Surface)
        return;

    // A sample for each cell or each block of 2 x 2 x 2, and a spare at the end of each ray: see fx/voxel/samples.glsl.
    const int spacing = topology == Topology::Closed || grid.resolution > largestCellByCellResolution ? 2 : 1;
    const int axes = topology == Topology::Open ? 3 : 1;
    const int sideSpare = axes == 3 ? 1 : 0;
    samplesPerWord_ = 32 / spacing;
    const int words = divideUp(divideUp(grid.size.y, spacing) + sideSpare, samplesPerWord_);
    samples_ = {divideUp(grid.size.x, spacing) + 1, words * samplesPerWord_,
                divideUp(grid.size.z, spacing) + sideSpare};

    const bool leaps = axes == 1 && spacing == 2;
    for (int axis = 0; axis < axes; ++axis) {
        const auto counter = [&](bool surface) {
            return Sweep("fx/voxel/scatter.comp",
                         {{"SURFACE", surface}, {"AXIS", axis}, {"SPACING", spacing}, {"STRETCHES", leaps}});
        };
        rays_.push_back({counter(axis == 0), counter(false),
                         leaps ? gl::Program::compute("fx/voxel/fill.comp", {{"SPACING", spacing}})
                               : gl::Program::compute("fx/voxel/vote.comp",
                                                      {{"AXIS", axis}, {"AXES", axes}, {"SPACING", spacing}})});
    }
    if (leaps)
        stretches_ = gl::Buffer("crossed stretches", area({words, samples_.z}) * sizeof(std::uint32_t));
    if (axes == 3)
        for (gl::Buffer& plane : misses_)
            plane = gl::Buffer("voxel votes", volumeOf(samples_) / samplesPerWord_ * sizeof(std::uint32_t));

    // Past a little over four bits a cell, or 64 MiB, the samples are taken a slab at a time.
    const std::size_t mostBytes =
        std::min<std::size_t>(gl::device().limits().bufferTexels * sizeof(glm::uvec4), 64U << 20U);
    const std::size_t slabBytes = std::clamp<std::size_t>(voxels_.words.bytes() * 17 / 4, 1U << 20U, mostBytes);
    crossings_ = gl::Buffer("voxel crossings", std::min(volumeOf(samples_), slabBytes));
    crossingTexels_ = gl::BufferTexture("voxel crossings", crossings_, 4);
}

void Voxelizer::voxelize(const ShellTriangles& triangles) {
    const gl::Pass pass("voxelize");
    voxels_.words.fill();
    if (rays_.empty())
        surface_.run(triangles.boundary, voxels_, queue_);
    surface_.run(triangles.walls, voxels_, queue_);
    if (misses_[0].bytes() > 0) {
        misses_[0].bindStorage(5);
        misses_[1].bindStorage(6);
    }
    for (int axis = 0; axis < std::ssize(rays_); ++axis)
        followRays(axis, triangles);
}

void Voxelizer::followRays(int axis, const ShellTriangles& triangles) {
    const auto& [boundary, caps, walk] = rays_[axis];
    const int across = axis == 0 ? 2 : 0;
    const auto layers = static_cast<int>(crossings_.bytes() / (volumeOf(samples_) / samples_[across]));
    for (glm::ivec3 first(0); first[across] < samples_[across]; first[across] += layers) {
        glm::ivec3 slab = samples_;
        slab[across] = std::min(layers, samples_[across] - first[across]);
        crossings_.fill();
        crossings_.bindStorage(4);
        if (stretches_.bytes() > 0) {
            stretches_.fill();
            stretches_.bindStorage(5);
        }
        boundary.set("firstSample", first).set("sampleCount", slab).run(triangles.boundary, voxels_, queue_);
        if (triangles.caps.count > 0)
            caps.set("firstSample", first).set("sampleCount", slab).run(triangles.caps, voxels_, queue_);

        glm::ivec3 walkers(slab.x, slab.y / samplesPerWord_, slab.z);
        walkers[axis] = 1;
        crossingTexels_.bind(0);
        voxels_.bind(walk);
        walk.set("firstSample", first).set("sampleCount", slab).dispatch(volumeOf(walkers));
    }
}

std::size_t Voxelizer::bytes() const {
    return voxels_.words.bytes() + crossings_.bytes() + stretches_.bytes() + misses_[0].bytes() + misses_[1].bytes() +
           queue_.bytes();
}

Voxels voxelize(const Mesh& mesh, int resolution, Fill fill) {
    const Shell shell = shellOf(mesh);
    Voxelizer voxelizer(VoxelGrid::fit(boundsOf(mesh.positions), resolution), fill, shell.topology);
    voxelizer.voxelize(UploadedShell(shell).triangles(*UploadedMesh(mesh).triangles().vertices));
    return voxelizer.voxels().read();
}

} // namespace fxlab::voxel
