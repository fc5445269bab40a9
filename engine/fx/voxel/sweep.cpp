#include "fx/voxel/sweep.hpp"

#include <array>

namespace fxlab::voxel {
namespace {

/// The head of one size class of the queue: an indirect dispatch with a group a triangle along x, and their number.
struct SizeClass {
    glm::uvec3 groups;
    std::uint32_t count = 0;
};

constexpr std::array emptyQueue{SizeClass{{0, 1, 1}}, SizeClass{{0, 8, 8}}};

gl::Program sweepVariant(const std::string& shader, std::vector<gl::Define> defines, bool shared) {
    defines.emplace_back("SHARED", shared);
    return gl::Program::compute(shader, std::move(defines));
}

} // namespace

Sweep::Sweep(const std::string& shader, std::vector<gl::Define> defines)
    : alone_(sweepVariant(shader, defines, false)), shared_(sweepVariant(shader, std::move(defines), true)) {}

void Sweep::run(const Triangles& triangles, const GpuVoxels& voxels, Queue& queue) const {
    if (triangles.count == 0)
        return;
    const std::size_t bytes = sizeof(emptyQueue) + triangles.count * sizeof(std::uint32_t);
    if (queue.buffer_.bytes() < bytes)
        queue.buffer_ = gl::Buffer("large triangles", bytes);
    queue.buffer_.upload(emptyQueue);
    queue.buffer_.bindStorage(3);

    for (const gl::Program* program : {&alone_, &shared_}) {
        voxels.bind(*program);
        triangles.bind(*program);
    }
    alone_.dispatch(triangles.count);
    for (unsigned sizeClass = 0; sizeClass < emptyQueue.size(); ++sizeClass)
        shared_.set("sizeClass", sizeClass).dispatchIndirect(queue.buffer_, sizeClass * sizeof(SizeClass));
}

} // namespace fxlab::voxel
