#include "fx/softbody/lattice.hpp"

#include "core/error.hpp"
#include "fx/voxel/shell.hpp"
#include "fx/voxel/voxelizer.hpp"

#include <glm/vector_relational.hpp>

namespace fxlab::softbody {
namespace {

// Cells along the longest side.
constexpr float coarsest = 1.5f;
constexpr float finest = 200.0f;
/// The skin names particles in 16 bits.
constexpr std::uint32_t mostVoxels = 65'000;

/// A grid of this spacing, centred on `bounds` so that a symmetric model gets symmetric particles.
VoxelGrid gridAround(const Bounds& bounds, float spacing) {
    const glm::vec3 cells = glm::floor(bounds.size() / spacing + 1.01f);
    const Bounds box{bounds.center() - 0.5f * spacing * cells, bounds.center() + 0.5f * spacing * cells};
    return VoxelGrid::fit(box, static_cast<int>(std::max({cells.x, cells.y, cells.z})));
}

/// A full grid of about `count` cells over `bounds`.
Voxels solidBox(const Bounds& bounds, int count) {
    float spacing = bounds.longestSide() / coarsest;
    const auto cells = [&] { return glm::dvec3(gridAround(bounds, spacing).size); };
    while (cells().x * cells().y * cells().z < 0.7 * count && spacing > bounds.longestSide() / finest)
        spacing *= 0.95f;
    Voxels voxels = Voxels::empty(gridAround(bounds, spacing));
    for (int x = 0; x < voxels.grid.size.x; ++x)
        for (int z = 0; z < voxels.grid.size.z; ++z)
            for (int y = 0; y < voxels.grid.size.y; ++y)
                voxels.fill({x, y, z});
    return voxels;
}

} // namespace

// An empty layer all round leaves room for the padding.
Lattice::Lattice(const Voxels& voxels)
    : origin_(voxels.grid.toModel(glm::dvec3(-1.0))), spacing_(static_cast<float>(voxels.grid.cellSize)),
      extent_(voxels.grid.size + 2), indices_(area(extent_) * extent_.z) {
    voxels.forEach([&](glm::ivec3 cell) { add(cell + 1); });
    padThinParts();
}

Lattice Lattice::sample(const Mesh& mesh, int count) {
    const Bounds bounds = boundsOf(mesh.positions);
    if (mesh.triangles.empty() || !(bounds.longestSide() > 0.0f))
        throw Error("the model has no size, so it cannot be a soft body");
    const voxel::UploadedMesh uploaded(mesh);
    const voxel::Shell shell = voxel::shellOf(mesh);
    const voxel::UploadedShell uploadedShell(shell);
    const auto latticeAt = [&](float resolution) {
        voxel::Voxelizer voxelizer(gridAround(bounds, bounds.longestSide() / resolution), voxel::Fill::Solid,
                                   shell.topology);
        voxelizer.voxelize(uploadedShell.triangles(*uploaded.triangles().vertices));
        return Lattice(voxelizer.voxels().read());
    };
    const auto excess = [&](const Lattice& lattice) {
        return std::log(static_cast<float>(lattice.size()) / static_cast<float>(count));
    };

    // The count grows as the cube of the resolution for a ball, but only in proportion for a wire. So bisect, and
    // from below, where trials are cheap.
    Lattice best = latticeAt(coarsest);
    if (best.size() == 0) {
        warn("the driver returned no voxels for the model, so its bounding box is simulated instead");
        return Lattice(solidBox(bounds, count));
    }
    float low = coarsest;
    float high = finest;
    for (int trial = 0; trial < 16 && std::abs(excess(best)) > 0.03f; ++trial) {
        const float resolution = std::min(std::sqrt(low * high), 2.0f * low);
        Lattice lattice = latticeAt(resolution);
        (excess(lattice) < 0.0f ? low : high) = resolution;
        if (std::abs(excess(lattice)) < std::abs(excess(best)) && lattice.size() <= mostVoxels)
            best = std::move(lattice);
    }
    return best;
}

std::optional<std::uint32_t> Lattice::find(glm::ivec3 cell) const {
    const bool inside = glm::all(glm::greaterThanEqual(cell, glm::ivec3(0))) && glm::all(glm::lessThan(cell, extent_));
    return inside && indices_[slot(cell)] != 0 ? std::optional(indices_[slot(cell)] - 1) : std::nullopt;
}

void Lattice::padThinParts() {
    const auto solidCount = [&](glm::ivec3 block) {
        int count = 0;
        for (int corner = 0; corner < 8; ++corner)
            count += find(block + cubeCorner(corner)) ? 1 : 0;
        return count;
    };
    for (std::uint32_t index = 0, original = size(); index < original; ++index) {
        glm::ivec3 fullest(0);
        for (int corner = 0, most = 0; corner < 8 && most < 8; ++corner) {
            const glm::ivec3 block = cells_[index] - cubeCorner(corner);
            if (const int count = solidCount(block); count > most) {
                most = count;
                fullest = block;
            }
        }
        for (int corner = 0; corner < 8; ++corner)
            add(fullest + cubeCorner(corner));
    }
}

void Lattice::add(glm::ivec3 cell) {
    if (indices_[slot(cell)] == 0) {
        cells_.push_back(cell);
        indices_[slot(cell)] = size();
    }
}

std::size_t Lattice::slot(glm::ivec3 cell) const {
    return (area({cell.z, extent_.y}) + cell.y) * extent_.x + cell.x;
}

} // namespace fxlab::softbody
