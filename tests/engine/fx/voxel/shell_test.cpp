#include "core/random.hpp"
#include "fx/voxel/figure.hpp"
#include "geometry/builtin.hpp"
#include "reference.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"

namespace fxlab::test {
namespace {

using voxel::Method;
using voxel::Topology;

Voxels figureCells(const Mesh& mesh, int resolution, Method method = Method::Fast) {
    voxel::Figure figure(GpuModel(std::make_shared<Model>(modelFromMesh("mesh", mesh))),
                         {.resolution = resolution, .method = method});
    figure.voxelize(0.0);
    return figure.voxels().read();
}

Mesh twoSided(const Mesh& mesh) {
    return joined(mesh, insideOut(mesh));
}

/// The quads of torusMesh() reversed, and split along their other diagonals.
Mesh backsOfQuads(Mesh mesh) {
    for (std::size_t i = 0; i < mesh.triangles.size(); i += 2) {
        const glm::uvec4 quad(mesh.triangles[i], mesh.triangles[i + 1].z);
        mesh.triangles[i] = {quad[3], quad[2], quad[1]};
        mesh.triangles[i + 1] = {quad[3], quad[1], quad[0]};
    }
    return mesh;
}

/// Without the triangles whose centroid passes `test`.
template <class Test>
Mesh withoutWhere(Mesh mesh, Test test) {
    std::erase_if(mesh.triangles, [&](glm::uvec3 corners) {
        return test((mesh.positions[corners.x] + mesh.positions[corners.y] + mesh.positions[corners.z]) / 3.0f);
    });
    return mesh;
}

Mesh openTorus() {
    return withoutWhere(torusMesh(24, 10), [](glm::vec3 point) { return point.x > 0.9f; });
}

/// Every triangle has its own corners, drawn a little towards its centroid.
Mesh crackedApart(const Mesh& mesh) {
    Mesh soup;
    for (const glm::uvec3& corners : mesh.triangles) {
        const glm::mat3 points(mesh.positions[corners.x], mesh.positions[corners.y], mesh.positions[corners.z]);
        soup.triangles.push_back(glm::uvec3(0, 1, 2) + static_cast<unsigned>(soup.positions.size()));
        for (int corner = 0; corner < 3; ++corner)
            soup.positions.push_back(glm::mix(points[corner], points * glm::vec3(1.0f / 3.0f), 0.01f));
    }
    return soup;
}

/// The wrong cells for each filled one, among some thousands, by the generalised winding number.
double errorAgainstWinding(const Voxels& voxels, const Mesh& mesh) {
    const VoxelGrid& grid = voxels.grid;
    const Voxels surface = clippedSurface(mesh, grid, 1e-6);
    Random random(3);
    double filled = 0.0;
    double wrong = 0.0;
    for (int trial = 0; trial < 6000; ++trial) {
        const glm::ivec3 cell{random.below(grid.size.x), random.below(grid.size.y), random.below(grid.size.z)};
        const bool expected = surface.filled(cell) || std::abs(windingNumber(mesh, grid.centerOf(cell))) > 0.5;
        filled += expected ? 1.0 : 0.0;
        wrong += expected != voxels.filled(cell) ? 1.0 : 0.0;
    }
    return wrong / filled;
}

} // namespace

TEST_CASE_METHOD(Gl, "reversed twins, duplicates and flipped faces change no cell", "[voxel]") {
    const Method method = GENERATE(Method::Fast, Method::Classic, Method::Cpu);
    const Mesh torus = torusMesh(16, 8);
    const Mesh half = withoutWhere(torus, [](glm::vec3 point) { return point.x > 0.2f; });
    const Mesh rest = withoutWhere(torus, [](glm::vec3 point) { return point.x <= 0.2f; });
    Mesh someQuads = torus;
    someQuads.triangles.resize(100);
    Mesh shuffled = twoSided(torus);
    Random random(1);
    for (int i = static_cast<int>(shuffled.triangles.size()); i > 1; --i)
        std::swap(shuffled.triangles[i - 1], shuffled.triangles[random.below(i)]);

    const Voxels expected = figureCells(torus, 40, method);
    REQUIRE(expected.count() > clippedSurface(torus, expected.grid, 0.0).count() * 3 / 2);
    int variant = 0;
    for (const Mesh& mesh :
         {twoSided(torus), shuffled, joined(torus, insideOut(half)), joined(insideOut(half), torus),
          joined(torus, torus), joined(torus, half), twoSided(joined(torus, half)), joined(rest, insideOut(half)),
          joined(torus, backsOfQuads(torus)), joined(backsOfQuads(someQuads), torus),
          joined(torus, insideOut(backsOfQuads(someQuads)))}) {
        CAPTURE(method, variant++);
        CHECK(voxel::shellOf(mesh).topology == Topology::Closed);
        CHECK((figureCells(mesh, 40, method).words == expected.words));
    }
}

TEST_CASE_METHOD(Gl, "parts that touch face to face are solid, with one side or two", "[voxel]") {
    const Method method = GENERATE(Method::Fast, Method::Classic, Method::Cpu);
    const int axis = GENERATE(0, 1, 2);
    glm::vec3 high(1.0f);
    glm::vec3 low(0.0f);
    high[axis] = low[axis] = 0.43f;
    const Mesh first = boxMesh(glm::vec3(0.0f), high);
    const Mesh second = boxMesh(low, glm::vec3(1.0f));

    int variant = 0;
    for (const Mesh& mesh : {joined(first, second), twoSided(joined(first, second)), joined(twoSided(first), second),
                             joined(first, twoSided(second))}) {
        CAPTURE(method, axis, variant++);
        CHECK(voxel::shellOf(mesh).topology == Topology::Closed);
        CHECK(figureCells(mesh, 20, method).count() == 20 * 20 * 20);
    }
}

TEST_CASE_METHOD(Gl, "twins keep a cavity empty, a core filled and a fin thin", "[voxel]") {
    const Mesh box = boxMesh(glm::vec3(0.0f), glm::vec3(1.0f));
    const Mesh core = boxMesh(glm::vec3(0.21f), glm::vec3(0.79f));
    const Mesh hollow = joined(box, insideOut(core));
    CHECK(figureCells(twoSided(hollow), 20).count() == 20 * 20 * 20 - 10 * 10 * 10);
    CHECK(figureCells(joined(hollow, core), 20).count() == 20 * 20 * 20);
    CHECK(figureCells(insideOut(joined(hollow, core)), 20).count() == 20 * 20 * 20);

    const Mesh fin{.positions = {{1, 0, 0}, {1, 1, 0}, {2, 0.5f, 0.7f}}, .triangles = {{0, 1, 2}, {1, 0, 2}}};
    const Mesh finned = joined(box, fin);
    const Voxels voxels = figureCells(finned, 21);
    CHECK(voxel::shellOf(finned).walls.size() == 1);
    CHECK((voxels.words == withInterior(clippedSurface(finned, voxels.grid, 1e-6), finned).words));

    // Two parts that overlap, and have a face in common, need both of its copies.
    CHECK(voxel::shellOf(joined(box, boxMesh(glm::vec3(0.0f), {1, 1, 2}))).topology == Topology::Closed);
    CHECK((figureCells(twoSided(openTorus()), 40).words == figureCells(openTorus(), 40).words));
}

TEST_CASE("a two-sided polygon counts once, whatever its diagonals", "[voxel]") {
    constexpr unsigned sides = 7;
    Mesh cone{.positions = {{0.1f, 0.0f, 1.0f}}};
    Mesh backs;
    for (unsigned side = 0; side < sides; ++side) {
        const float angle = tau * static_cast<float>(side) / sides;
        cone.positions.emplace_back(std::cos(angle), std::sin(angle), 0.0f);
        cone.triangles.emplace_back(0, 1 + side, 1 + (side + 1) % sides);
        backs.triangles.emplace_back(0, 1 + (side + 1) % sides, 1 + side);
    }
    for (unsigned corner = 2; corner < sides; ++corner) {
        cone.triangles.emplace_back(1, corner + 1, corner);
        backs.triangles.emplace_back(sides, corner - 1, corner);
    }
    backs.positions = cone.positions;
    CHECK(voxel::shellOf(joined(cone, backs)).boundary == cone.triangles);

    Mesh tube = torusMesh(16, 8);
    tube.triangles.resize(160);
    CHECK(voxel::shellOf(joined(tube, backsOfQuads(tube))).boundary == tube.triangles);
}

TEST_CASE("caps close a mesh with its own vertices", "[voxel]") {
    Mesh pitted = torusMesh(32, 16);
    std::erase_if(pitted.triangles, [index = 0](glm::uvec3) mutable { return ++index % 13 == 0; });
    for (Mesh mesh : {openTorus(), pitted}) {
        const voxel::Shell shell = voxel::shellOf(mesh);
        REQUIRE(shell.topology == Topology::Capped);
        CHECK(shell.boundary == mesh.triangles);
        mesh.triangles.insert(mesh.triangles.end(), shell.caps.begin(), shell.caps.end());
        CHECK(voxel::topologyOf(mesh) == Topology::Closed);
    }
    CHECK(voxel::shellOf(openTorus()).openEdges >= 20);
}

TEST_CASE("vertices that move apart are not welded", "[voxel]") {
    const Mesh box = boxMesh(glm::vec3(0.0f), glm::vec3(1.0f));
    const Mesh lidded = joined(withoutWhere(box, [](glm::vec3 point) { return point.y > 0.9f; }),
                               withoutWhere(box, [](glm::vec3 point) { return point.y <= 0.9f; }));
    std::vector<std::vector<glm::vec3>> poses{lidded.positions};
    CHECK(voxel::shellOf(lidded, poses).openEdges == 0);
    for (glm::vec3& point : std::span(poses[0]).subspan(8))
        point.y += 1.0f;
    CHECK(voxel::shellOf(lidded, poses).openEdges == 8);
}

TEST_CASE_METHOD(Gl, "open meshes fill as their generalised winding number does", "[voxel]") {
    const int resolution = GENERATE(63, 192);
    CAPTURE(resolution);
    const auto check = [&](const Mesh& mesh, Topology topology, double allowed) {
        CHECK(voxel::shellOf(mesh).topology == topology);
        CHECK(errorAgainstWinding(voxel::voxelize(mesh, resolution), mesh) < allowed);
    };
    // A cap over a flat rim is exact, but for the cells along it.
    Mesh tube = torusMesh(24, 10);
    tube.triangles.resize(300);
    check(tube, Topology::Capped, resolution > 128 ? 0.01 : 0.001);
    check(openTorus(), Topology::Capped, 0.05);

    Mesh limb = tube;
    for (glm::vec3& point : limb.positions)
        point = glm::vec3(point.y - 0.5f, 0.3f - point.x, point.z);
    const Mesh parts = joined(tube, limb);
    CHECK(voxel::shellOf(parts).topology == Topology::Capped);
    // Each part fills as it would alone, though the other's holes shift the winding number of the whole.
    const Voxels voxels = voxel::voxelize(parts, resolution);
    Voxels either = Voxels::empty(voxels.grid);
    for (Mesh part : {tube, limb}) {
        part.positions.insert(part.positions.end(), {voxels.grid.bounds.low, voxels.grid.bounds.high});
        voxel::voxelize(part, resolution).forEach([&](glm::ivec3 cell) { either.fill(cell); });
    }
    CHECK((voxels.words == either.words));

    // The two rims of a torus halved like a bagel each get a disc, and those cancel over its hole.
    const auto above = [](glm::vec3 point) { return 0.8f * point.z - 0.6f * point.y > 0.0f; };
    check(withoutWhere(torusMesh(24, 10), above), Topology::Capped, 0.03);

    check(crackedApart(torusMesh(24, 10)), Topology::Open, 0.02);
}

TEST_CASE_METHOD(Gl, "a wavy sheet is left to the vote, and stays thin", "[voxel]") {
    constexpr unsigned steps = 24;
    Mesh sheet;
    for (unsigned i = 0; i <= steps; ++i) {
        const float x = static_cast<float>(i) / steps;
        for (const float z : {0.0f, 0.3f})
            sheet.positions.emplace_back(x, 0.3f * std::sin(tau * x), z);
        if (i < steps)
            sheet.triangles.insert(sheet.triangles.end(), {glm::uvec3(0, 1, 2) + 2 * i, glm::uvec3(2, 1, 3) + 2 * i});
    }
    CHECK(voxel::shellOf(sheet).topology == Topology::Open);
    for (const int resolution : {40, 150})
        CHECK(voxel::voxelize(sheet, resolution).count() ==
              voxel::voxelize(sheet, resolution, voxel::Fill::Surface).count());
}

TEST_CASE("terrain is left to the vote", "[voxel]") {
    constexpr unsigned side = 30;
    Mesh terrain;
    for (unsigned i = 0; i < side * side; ++i) {
        const glm::vec2 at(glm::uvec2(i % side, i / side));
        terrain.positions.emplace_back(at.x, 1.5f * std::sin(0.5f * at.x) * std::cos(0.4f * at.y), at.y);
        if (i % side > 0 && i >= side)
            terrain.triangles.insert(terrain.triangles.end(), {{i, i - side, i - 1}, {i - 1, i - side, i - side - 1}});
    }
    CHECK(voxel::shellOf(terrain).topology == Topology::Open);
}

TEST_CASE_METHOD(Gl, "a box without one side fills its grid, by caps and by the vote", "[voxel]") {
    const int resolution = GENERATE(32, 160, 161);
    const int side = GENERATE(range(0, 6));
    CAPTURE(resolution, side);
    Mesh box = boxMesh(glm::vec3(0.0f), glm::vec3(1.0f));
    box.triangles.erase(box.triangles.begin() + side * 2, box.triangles.begin() + side * 2 + 2);
    const Voxels capped = voxel::voxelize(box, resolution);
    CHECK(capped.count() == capped.grid.cellCount());

    voxel::Voxelizer vote(capped.grid, voxel::Fill::Solid, Topology::Open);
    vote.voxelize(voxel::UploadedMesh(box).triangles());
    CHECK(vote.voxels().read().count() == capped.grid.cellCount());
}

TEST_CASE_METHOD(Gl, "caps follow an animation", "[voxel]") {
    const Model whole = builtinModel("dancer");
    Model holed = whole;
    for (std::size_t i = 0; i < holed.mesh.triangles.size(); i += 37)
        holed.mesh.triangles[i] = glm::uvec3(holed.mesh.triangles[i].x);

    const voxel::CellSpec cells{.resolution = GENERATE(100, 200)};
    voxel::Figure closed(GpuModel(std::make_shared<Model>(whole), 0), cells);
    voxel::Figure open(GpuModel(std::make_shared<Model>(holed), 0), cells);
    REQUIRE(open.shell().topology == Topology::Capped);
    for (const double seconds : {0.0, 0.9, 2.3}) {
        closed.voxelize(seconds);
        open.voxelize(seconds);
        const Voxels expected = closed.voxels().read();
        CHECK(countMissing(open.voxels().read(), expected) == 0);
        CHECK(countMissing(expected, open.voxels().read()) < expected.count() / 100);
    }
}

} // namespace fxlab::test
