#include "core/error.hpp"
#include "engine/fx/softbody/specimen.hpp"
#include "fx/softbody/refine.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"

#include <glm/matrix.hpp>

#include <map>

namespace fxlab::test::soft {

TEST_CASE_METHOD(Gl, "a model gets about the particles asked for, each wholly shared among clusters", "[softbody]") {
    const std::string name = GENERATE("jelly", "knot", "cube", "plane");
    const int count = GENERATE(500, 4000);
    CAPTURE(name, count);
    const softbody::Body body = Specimen(name, {.particles = count}).body;
    CHECK(static_cast<double>(body.particles.size()) == Approx(count).epsilon(0.2));
    std::vector<float> shares(body.particles.size());
    for (const softbody::Member& member : body.clusters.members)
        shares[member.particle] += member.weight;
    CHECK(std::ranges::min(shares) == Approx(1.0f));
    CHECK(std::ranges::max(shares) == Approx(1.0f));
}

TEST_CASE_METHOD(Gl, "particles know their depth in a sphere and the way out", "[softbody]") {
    const softbody::Body body = Specimen("sphere", {.particles = 2000}).body;
    for (const softbody::RestParticle& particle : body.particles) {
        const glm::vec3 offset = particle.position - glm::vec3(0, 1, 0);
        REQUIRE(std::max(particle.depth, 0.0f) ==
                Approx(std::max(1.0f - glm::length(offset), 0.0f)).margin(0.75f * body.lattice.spacing()));
        if (glm::length(offset) > 0.7f)
            REQUIRE(glm::dot(particle.normal, glm::normalize(offset)) > 0.8f);
    }
}

TEST_CASE_METHOD(Gl, "the loose parts of a model stay together", "[softbody]") {
    Mesh mesh = Specimen::placedMesh("cube");
    const Mesh part = mesh;
    for (const glm::vec3& position : part.positions)
        mesh.positions.push_back(0.5f * position + glm::vec3(0, 4, 0));
    for (const glm::uvec3& triangle : part.triangles)
        mesh.triangles.push_back(triangle + static_cast<std::uint32_t>(part.positions.size()));
    const softbody::Body body(mesh, {.particles = 400, .clusterSize = 0.4f});
    softbody::Solver solver(body, softbody::launchBodies(body, std::array{softbody::Launch{}}));
    CHECK(extent(run(solver, {}, 40)).high.y > 4.5f);
}

TEST_CASE_METHOD(Gl, "a model with no size, or too many particles, is refused in words", "[softbody]") {
    const Mesh point{.positions = {glm::vec3(1.0f)}, .triangles = {{0, 0, 0}}};
    CHECK_THROWS_WITH(softbody::Body(point, {}), contains("no size"));
    CHECK_THROWS_WITH(Specimen("cube", {.particles = softbody::particleLimit + 1}), contains("limit"));
}

TEST_CASE_METHOD(Gl, "the skin follows a shear exactly, normals included", "[softbody]") {
    const Specimen specimen(GENERATE("knot", "plane"));
    glm::mat4 shear = glm::rotate(stretched({1.4f, 0.6f, 1.0f}), 0.7f, glm::vec3(1, 2, 3));
    shear[1].x += 0.5f;
    const Mesh skinned = specimen.skinned({specimen.body, specimen.launch({{}, {.transform = shear}})}, 1);
    const glm::mat3 forNormals = glm::transpose(glm::inverse(glm::mat3(shear)));
    for (std::size_t i = 0; i < skinned.positions.size(); ++i) {
        REQUIRE(glm::distance(glm::vec4(skinned.positions[i], 1), shear * glm::vec4(specimen.mesh.positions[i], 1)) <
                1e-4f);
        REQUIRE(glm::distance(skinned.normals[i], glm::normalize(forNormals * specimen.mesh.normals[i])) < 1e-3f);
    }
}

TEST_CASE_METHOD(Gl, "the normals of a bent skin are those of its triangles", "[softbody]") {
    const Specimen specimen("torus", {.particles = 1000, .clusterSize = 0.4f});
    Particles particles = specimen.launch({{.transform = at(0, 2, 0)}});
    for (Particle& particle : particles)
        particle.position.y += 0.5f * std::sin(1.5f * particle.position.x);
    const Mesh skinned = specimen.skinned({specimen.body, particles});
    Mesh faceted = skinned;
    computeNormals(faceted);
    for (std::size_t i = 0; i < skinned.normals.size(); ++i)
        REQUIRE(glm::dot(skinned.normals[i], faceted.normals[i]) > std::cos(glm::radians(12.0f)));
}

TEST_CASE("refining slivers stays within the limit of triangles, and says so", "[softbody]") {
    // A thin cylinder as CAD programs write it: each triangle runs its whole length.
    constexpr std::uint32_t sides = 500;
    Model model;
    Mesh& mesh = model.mesh;
    for (std::uint32_t side = 0; side < sides; ++side) {
        const float angle = glm::radians(360.0f) * static_cast<float>(side) / sides;
        for (const float y : {0.0f, 1.0f})
            mesh.positions.emplace_back(0.1f * std::cos(angle), y, 0.1f * std::sin(angle));
        const std::uint32_t next = 2 * ((side + 1) % sides);
        mesh.triangles.insert(mesh.triangles.end(), {{2 * side, 2 * side + 1, next}, {next, 2 * side + 1, next + 1}});
    }
    computeNormals(mesh);
    mesh.uvs.resize(mesh.positions.size());
    mesh.colors.resize(mesh.positions.size());
    model.parts = {{.triangleCount = 2 * sides}};
    std::string warning;
    const WarningSink sink([&](const std::string& message) { warning = message; });
    softbody::refine(model, 0.03f);
    CHECK(mesh.triangles.size() - std::size_t{2} * sides <= softbody::refineLimit);
    CHECK(mesh.triangles.size() > softbody::refineLimit / 4);
    CHECK_THAT(warning, contains("longest_edge 0.03") && contains("limit of 50000"));
}

TEST_CASE("refining a cube keeps its volume and leaves it closed", "[softbody]") {
    Model model = builtinModel("cube");
    softbody::refine(model, 0.3f);
    CHECK(volumeOf(model.mesh) == Approx(8.0));
    CHECK(model.parts.at(0).triangleCount == model.mesh.triangles.size());

    const std::vector<std::uint32_t> welded = weldMap(model.mesh.positions);
    std::map<std::pair<std::uint32_t, std::uint32_t>, int> crossings;
    for (const glm::uvec3& triangle : model.mesh.triangles) {
        for (int edge = 0; edge < 3; ++edge) {
            const std::uint32_t from = welded[triangle[edge]];
            const std::uint32_t to = welded[triangle[(edge + 1) % 3]];
            REQUIRE(glm::distance(model.mesh.positions[from], model.mesh.positions[to]) <= 0.3f);
            crossings[std::minmax(from, to)] += from < to ? 1 : -1;
        }
    }
    CHECK(std::ranges::all_of(crossings, [](const auto& edge) { return edge.second == 0; }));
}

} // namespace fxlab::test::soft
