#include "core/random.hpp"
#include "fx/voxel/classic_voxelizer.hpp"
#include "fx/voxel/cpu_voxelizer.hpp"
#include "fx/voxel/voxelizer.hpp"
#include "reference.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"

namespace fxlab::test {
namespace {

using voxel::Fill;
using voxel::Topology;

enum class Way { Winding, Vote, Classic, Cpu };

Voxels voxelizeBy(Way way, const Mesh& mesh, int resolution, Fill fill = Fill::Solid) {
    const VoxelGrid grid = VoxelGrid::fit(boundsOf(mesh.positions), resolution);
    const auto run = [](auto voxelizer, const auto& input) {
        voxelizer.voxelize(input);
        return voxelizer.voxels().read();
    };
    const voxel::UploadedMesh uploaded(mesh);
    if (way == Way::Cpu)
        return run(voxel::CpuVoxelizer(grid, fill), mesh);
    if (way == Way::Classic)
        return run(voxel::ClassicVoxelizer(grid, fill), uploaded.triangles());
    return run(voxel::Voxelizer(grid, fill, way == Way::Vote ? Topology::Open : Topology::Closed),
               uploaded.triangles());
}

/// Every cell that the mesh touches is there, and no cell that is over a ten-thousandth of its side away.
void checkAgainstReference(const Voxels& voxels, const Mesh& mesh, Fill fill) {
    Voxels needed = clippedSurface(mesh, voxels.grid, 1e-10);
    if (fill == Fill::Solid)
        needed = withInterior(needed, mesh);
    Voxels allowed = clippedSurface(mesh, voxels.grid, 1e-4);
    needed.forEach([&](glm::ivec3 cell) { allowed.fill(cell); });
    CHECK(countMissing(needed, voxels) == 0);
    CHECK(countMissing(voxels, allowed) == 0);
}

std::size_t countDifferent(const Voxels& some, const Voxels& others) {
    return countMissing(some, others) + countMissing(others, some);
}

Mesh unitBox() {
    return boxMesh(glm::vec3(0.0f), glm::vec3(1.0f));
}

Mesh randomTetrahedron(Random& random, bool onLattice) {
    Mesh mesh{.triangles = {{0, 1, 2}, {0, 3, 1}, {1, 3, 2}, {0, 2, 3}}};
    for (int corner = 0; corner < 4; ++corner) {
        const glm::vec3 point = random.inCube(0.0f, 8.0f);
        mesh.positions.push_back(onLattice ? glm::round(point) : point);
    }
    return mesh;
}

} // namespace

TEST_CASE_METHOD(Gl, "a cube fills its whole grid", "[voxel]") {
    const Way way = GENERATE(Way::Winding, Way::Vote, Way::Classic, Way::Cpu);
    const int side = GENERATE(4, 8, 31, 33, 50);
    CAPTURE(way, side);
    const auto cubed = [](std::size_t length) { return length * length * length; };
    CHECK(voxelizeBy(way, unitBox(), side).count() == cubed(side));
    CHECK(voxelizeBy(way, unitBox(), side, Fill::Surface).count() == cubed(side) - cubed(side - 2));
}

TEST_CASE_METHOD(Gl, "a torus matches the double-precision reference", "[voxel]") {
    const int resolution = GENERATE(31, 33, 50);
    const Mesh torus = torusMesh(12, 6);
    const Voxels winding = voxelizeBy(Way::Winding, torus, resolution);
    checkAgainstReference(winding, torus, Fill::Solid);
    CHECK(countDifferent(voxelizeBy(Way::Vote, torus, resolution), winding) == 0);
    for (const Way way : {Way::Winding, Way::Classic, Way::Cpu})
        checkAgainstReference(voxelizeBy(way, torus, resolution, Fill::Surface), torus, Fill::Surface);
    const Voxels classic = voxelizeBy(Way::Classic, torus, resolution);
    CHECK(countDifferent(classic, winding) < winding.count() / 100);
    CHECK(countDifferent(voxelizeBy(Way::Cpu, torus, resolution), classic) == 0);
}

TEST_CASE_METHOD(Gl, "random tetrahedra match the reference, with corners on the lattice or off it", "[voxel]") {
    Random random(5);
    for (int trial = 0; trial < 60; ++trial) {
        CAPTURE(trial);
        const bool onLattice = trial % 2 == 0;
        Mesh mesh = randomTetrahedron(random, onLattice);
        mesh.positions.insert(mesh.positions.end(), {glm::vec3(0.0f), glm::vec3(8.0f)});
        const int resolution = onLattice ? 8 * (1 + random.below(6)) : 4 + random.below(60);
        const Voxels winding = voxelizeBy(Way::Winding, mesh, resolution);
        checkAgainstReference(winding, mesh, Fill::Solid);
        CHECK(countDifferent(voxelizeBy(Way::Vote, mesh, resolution), winding) == 0);
        checkAgainstReference(voxelizeBy(Way::Classic, mesh, resolution, Fill::Surface), mesh, Fill::Surface);
    }
}

TEST_CASE_METHOD(Gl, "a face on a boundary between cells touches both", "[voxel]") {
    const Way way = GENERATE(Way::Winding, Way::Vote, Way::Classic, Way::Cpu);
    CAPTURE(way);
    Mesh mesh = boxMesh(glm::vec3(0.75f), glm::vec3(2.25f));
    mesh.positions.insert(mesh.positions.end(), {glm::vec3(0.0f), glm::vec3(3.0f)});
    CHECK(voxelizeBy(way, mesh, 20).count() == 12 * 12 * 12);
    CHECK(voxelizeBy(way, mesh, 20, Fill::Surface).count() == 12 * 12 * 12 - 8 * 8 * 8);
    CHECK(voxelizeBy(way, boxMesh(glm::vec3(0.0f), {0.3f, 0.1f, 0.2f}), 9).count() == 9 * 3 * 6);
}

TEST_CASE_METHOD(Gl, "a flat quad is one layer of cells", "[voxel]") {
    const Way way = GENERATE(Way::Vote, Way::Classic, Way::Cpu);
    const int axis = GENERATE(0, 1, 2);
    Mesh quad{.positions = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}}, .triangles = {{0, 1, 2}, {0, 2, 3}}};
    for (glm::vec3& point : quad.positions)
        std::swap(point.z, point[axis]);
    CHECK(voxel::topologyOf(quad) == Topology::Open);
    CHECK(voxelizeBy(way, quad, 33).count() == 33 * 33);
}

TEST_CASE_METHOD(Gl, "degenerate triangles mark the cells of their line or point", "[voxel]") {
    const Way way = GENERATE(Way::Winding, Way::Vote, Way::Classic, Way::Cpu);
    const Mesh mesh{.positions = {{0, 0, 0}, {1, 0.5f, 0.75f}, {0.5f, 0.25f, 0.375f}, {0.1f, 0.9f, 0.3f}, {1, 1, 0}},
                    .triangles = {{0, 1, 2}, {3, 3, 3}, {1, 4, 4}}};
    checkAgainstReference(voxelizeBy(way, mesh, 40), mesh, Fill::Surface);
    CHECK(voxelizeBy(way, {.positions = {{2, 3, 4}}, .triangles = {{0, 0, 0}}}, 8).count() == 1);
    CHECK(voxelizeBy(way, {}, 8).count() == 0);
}

TEST_CASE_METHOD(Gl, "a model that is tiny, huge or far from the origin is as exact as any", "[voxel]") {
    const auto [scale, offset] =
        GENERATE(table<float, float>({{1e-4f, 0.0f}, {1e-30f, 0.0f}, {1e6f, 0.0f}, {1e30f, 0.0f}, {1.0f, 1e5f}}));
    Mesh torus = torusMesh(10, 5);
    for (glm::vec3& point : torus.positions)
        point = point * scale + offset;
    CHECK(voxel::topologyOf(torus) == Topology::Closed);
    checkAgainstReference(voxel::voxelize(torus, 32), torus, Fill::Solid);
}

TEST_CASE_METHOD(Gl, "a point near a boundary of a fine grid is placed as in double precision", "[voxel]") {
    // Floats alone err by a ten-thousandth of a cell here.
    Mesh mesh{.positions = {{-0.37f, 0, 0}, {0.7131f, 0, 0}}};
    const VoxelGrid grid = VoxelGrid::fit(boundsOf(mesh.positions), 1000);
    for (unsigned cell = 2; cell < 1000; cell += 3) {
        mesh.triangles.emplace_back(static_cast<unsigned>(mesh.positions.size()));
        mesh.positions.emplace_back(grid.toModel({cell, 0, 0}));
    }
    const Voxels voxels = voxelizeBy(Way::Winding, mesh, 1000, Fill::Surface);
    CHECK(countMissing(clippedSurface(mesh, grid, 1e-10), voxels) == 0);
    CHECK(countMissing(voxels, clippedSurface(mesh, grid, 2e-6)) == 0);
}

TEST_CASE_METHOD(Gl, "overlaps, inside-out meshes and cavities fill by their winding number", "[voxel]") {
    const Way way = GENERATE(Way::Winding, Way::Vote);
    Mesh stack = unitBox();
    for (int i = 1; i < 20; ++i)
        stack =
            joined(stack, boxMesh(glm::vec3(0.0f, 0.02f * static_cast<float>(i), 0.0f), glm::vec3(1.3f, 1.1f, 0.7f)));
    const Mesh hollow = joined(unitBox(), insideOut(boxMesh(glm::vec3(0.21f), glm::vec3(0.77f))));
    for (const Mesh& mesh : {stack, insideOut(stack), hollow, insideOut(hollow)})
        checkAgainstReference(voxelizeBy(way, mesh, 19), mesh, Fill::Solid);
    CHECK_FALSE(voxelizeBy(way, hollow, 19).filled({9, 9, 9}));
}

TEST_CASE_METHOD(Gl, "holes neither drain a mesh nor leave streaks", "[voxel]") {
    SECTION("a box without one side") {
        Mesh box = unitBox();
        const int side = GENERATE(range(0, 6));
        box.triangles.erase(box.triangles.begin() + side * 2, box.triangles.begin() + side * 2 + 2);
        CHECK(voxel::voxelize(box, 31).count() == 31 * 31 * 31);
    }
    SECTION("a torus without one triangle in thirteen") {
        const Mesh whole = torusMesh(32, 16);
        Mesh holed = whole;
        std::erase_if(holed.triangles, [index = 0](glm::uvec3) mutable { return ++index % 13 == 0; });
        const Voxels expected = voxel::voxelize(whole, 48);
        const Voxels voxels = voxel::voxelize(holed, 48);
        CHECK(countMissing(voxels, expected) < expected.count() / 1000);
        CHECK(countMissing(expected, voxels) < expected.count() / 50);
        // A mesh that tears after it was found closed loses cells, but gains next to none.
        CHECK(countMissing(voxelizeBy(Way::Winding, holed, 48), expected) < expected.count() / 50);
    }
}

TEST_CASE_METHOD(Gl, "twelve triangles fill a grid of 1024", "[voxel]") {
    CHECK(voxel::voxelize(unitBox(), 1024).count() == 1U << 30U);
    CHECK(voxel::voxelize(unitBox(), 1024, Fill::Surface).count() == (1U << 30U) - 1022U * 1022U * 1022U);
}

TEST_CASE_METHOD(Gl, "large triangles and slabs leave no seams", "[voxel]") {
    Random random(11);
    const Mesh mesh = joined(randomTetrahedron(random, false), torusMesh(24, 12));
    const Voxels surface = voxelizeBy(Way::Winding, mesh, 400, Fill::Surface);
    CHECK(countMissing(clippedSurface(mesh, surface.grid, 1e-10), surface) == 0);
    CHECK(countMissing(surface, clippedSurface(mesh, surface.grid, 1e-3)) == 0);
    CHECK(countDifferent(voxelizeBy(Way::Vote, mesh, 400), voxelizeBy(Way::Winding, mesh, 400)) == 0);
    CHECK(voxelizeBy(Way::Classic, unitBox(), 260).count() == 260 * 260 * 260);
}

TEST_CASE_METHOD(Gl, "the classic and CPU methods refuse a grid that they cannot hold", "[voxel]") {
    CHECK_THROWS_WITH(voxelizeBy(Way::Classic, unitBox(), 1024), contains("limit"));
    CHECK_THROWS_WITH(voxelizeBy(Way::Cpu, unitBox(), 1024), contains("limit"));
    CHECK_THROWS_WITH(voxel::voxelize(unitBox(), 1025), contains("limit"));
}

} // namespace fxlab::test
