#include "fx/voxel/gpu_voxels.hpp"

#include <cmath>

namespace fxlab::voxel {

GpuVoxels::GpuVoxels(const VoxelGrid& layout)
    : grid(layout), words("voxel cells", layout.wordCount() * sizeof(std::uint32_t)), texels("voxel cells", words, 1) {}

void GpuVoxels::bind(const gl::Program& program) const {
    words.bindStorage(0);
    texels.bind(1);
    // See placeOnGrid() in fx/voxel/triangle.glsl. No one float holds the power of two for the smallest models.
    const double scale = 0x1p20 / grid.cellSize;
    const int exponent = std::ilogb(scale);
    const double fraction = (std::ldexp(scale, -exponent) - 1.0) * 0x1p32;
    program.set("gridScalePowers", glm::vec2(std::ldexp(1.0, exponent / 2), std::ldexp(1.0, exponent - exponent / 2)))
        .set("gridScaleFraction", static_cast<unsigned>(fraction))
        .set("gridScaleRest", static_cast<float>((fraction - std::floor(fraction)) * 0x1p-32));
    program.set("gridSize", grid.size)
        .set("gridResolution", grid.resolution)
        .set("gridLow", grid.bounds.low)
        .set("gridHigh", grid.bounds.high);
}

} // namespace fxlab::voxel
