#include "core/random.hpp"
#include "engine/fx/softbody/reference.hpp"
#include "engine/fx/softbody/specimen.hpp"
#include "fx/shape/fit.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"

namespace fxlab::test::soft {
namespace {

using softbody::Mode;

/// A squeezed, bent and spinning body, just above the floor if `height` is small.
Particles agitated(const Specimen& specimen, float height) {
    Particles particles = specimen.launch(
        {{.transform = stretched({1.15f, 0.8f, 1.0f}, height), .velocity = {0.5f, -1.0f, 0.2f}, .spin = {1, 2, -1}}});
    Random random(1);
    for (Particle& particle : particles) {
        particle.position.z += 0.1f * particle.position.x * particle.position.x;
        particle.velocity += random.inCube(-0.3f, 0.3f);
    }
    return particles;
}

glm::dvec3 angularMomentum(const Particles& particles) {
    const glm::vec3 center = mean(particles, &Particle::position);
    return mean(particles, [&](const Particle& each) { return glm::cross(each.position - center, each.velocity); });
}

/// How far the particles are from the rest shape, however it is turned. A mirror image counts as far.
double distortion(const Specimen& specimen, const Particles& particles) {
    std::vector<glm::dvec3> rest;
    std::vector<glm::dvec3> now;
    for (std::size_t i = 0; i < particles.size(); ++i) {
        rest.emplace_back(specimen.body.particles[i].position);
        now.emplace_back(particles[i].position);
    }
    return shape::fit(rest, now).error;
}

} // namespace

TEST_CASE_METHOD(Gl, "the soft-body shaders agree with a reference in doubles", "[softbody]") {
    const Mode mode = GENERATE(Mode::Rigid, Mode::Linear, Mode::Quadratic);
    const float plasticity = GENERATE(0.0f, 0.5f);
    CAPTURE(mode, plasticity);
    const Specimen specimen("jelly");
    const softbody::Settings settings{.material = {.mode = mode, .plasticity = plasticity}};
    const Particles start = agitated(specimen, 0.03f);

    const Particles actual = run(specimen, start, settings, 5);
    const Particles expected = referenceSteps(specimen.body, start, settings, 5);
    const double freeFall = mean(start, &Particle::velocity).y - 9.81 * 5.0 / 60.0;
    CHECK(mean(actual, &Particle::velocity).y > freeFall + 0.1);
    for (std::size_t i = 0; i < start.size(); ++i) {
        REQUIRE(glm::distance(actual[i].position, expected[i].position) < 2e-5f);
        REQUIRE(glm::distance(actual[i].velocity, expected[i].velocity) < 1e-3f);
    }
}

TEST_CASE_METHOD(Gl, "a free soft body keeps its linear and angular momentum", "[softbody]") {
    const Mode mode = GENERATE(Mode::Rigid, Mode::Linear, Mode::Quadratic);
    CAPTURE(mode);
    const Specimen specimen("knot");
    const Particles start = agitated(specimen, 5.0f);
    const Particles end = run(specimen, start, weightless({.mode = mode, .plasticity = 0.1f}), 120);
    CHECK(glm::distance(mean(end, &Particle::velocity), mean(start, &Particle::velocity)) < 1e-3);
    CHECK(glm::distance(angularMomentum(end), angularMomentum(start)) < 1e-3 * glm::length(angularMomentum(start)));
}

TEST_CASE_METHOD(Gl, "a flattened, inverted or collapsed soft body recovers", "[softbody]") {
    const Mode mode = GENERATE(Mode::Rigid, Mode::Linear, Mode::Quadratic);
    const glm::vec3 scale = GENERATE(glm::vec3(1, 0, 1), glm::vec3(1, -1, 1), glm::vec3(-1), glm::vec3(0));
    CAPTURE(mode, scale.x, scale.y);
    const Specimen specimen("jelly");
    const Particles start = specimen.launch({{.transform = stretched(scale)}});
    REQUIRE(distortion(specimen, start) > 0.3);
    CHECK(distortion(specimen, run(specimen, start, weightless({.mode = mode, .damping = 5.0f}), 120)) < 0.01);
}

TEST_CASE_METHOD(Gl, "stiffness does not depend on the number of substeps", "[softbody]") {
    const Specimen specimen("cube");
    const auto sag = [&](int substeps) {
        const softbody::Settings settings{
            .material = {.stiffness = 0.25f, .damping = 20.0f}, .world = {.friction = 0.0f}, .substeps = substeps};
        const Particles start = specimen.launch({{}});
        softbody::Solver solver(specimen.body, start, settings);
        const Particles end = run(solver, settings, 70);
        CHECK(solver.substeps() == substeps);
        return mean(start, &Particle::position).y - mean(end, &Particle::position).y;
    };
    const double coarse = sag(2);
    CHECK(coarse > 0.02);
    CHECK(sag(5) == Approx(coarse).epsilon(0.02));
    CHECK(sag(16) == Approx(coarse).epsilon(0.02));
}

TEST_CASE_METHOD(Gl, "one rigid cluster swings at the frequency of its spring", "[softbody]") {
    const Specimen specimen("cube", {.particles = 250, .clusterSize = 2.0f});
    REQUIRE(specimen.body.clusters.rest.size() == 1);
    softbody::Settings settings = weightless({.mode = Mode::Rigid, .stiffness = 0.05f, .damping = 0.0f});
    settings.substeps = GENERATE(4, 32);
    const float width = extent(specimen.launch({{}})).size().x;
    const Particles end = run(specimen, specimen.launch({{.transform = stretched({1.2f, 1, 1})}}), settings, 24);

    // A damped oscillator let go from rest; the viscosity is an eighth of critical.
    const double phase = 5.0 / std::sqrt(specimen.body.clusters.variance) * 0.4;
    const double slowing = std::sqrt(1.0 - 0.125 * 0.125);
    const double swing =
        std::exp(-0.125 * phase) * (std::cos(slowing * phase) + 0.125 / slowing * std::sin(slowing * phase));
    CHECK(extent(end).size().x / width - 1.0 == Approx(0.2 * swing).margin(0.003));
}

TEST_CASE_METHOD(Gl, "plasticity makes a squeeze last, at the same volume", "[softbody]") {
    const Specimen specimen("sphere");
    const Particles start = specimen.launch({{.transform = stretched({1.3f, 0.6f, 1.3f})}});
    const softbody::Settings settings = weightless({.damping = 10.0f, .plasticity = 1.0f, .yieldStrain = 0.02f});
    softbody::Solver solver(specimen.body, start, settings);
    CHECK(distortion(specimen, run(solver, settings, 90)) > 0.05);
    CHECK(volumeOf(specimen.skinned(solver)) == Approx(volumeOf(specimen.mesh)).epsilon(0.03));
}

TEST_CASE_METHOD(Gl, "no setting makes a soft body explode", "[softbody]") {
    Random random(7);
    const auto either = [&](float low, float high) { return random.below(2) == 0 ? low : high; };
    for (int trial = 0; trial < 12; ++trial) {
        const Specimen specimen(std::array{"jelly", "torus", "plane"}[trial % 3], {100, either(0.15f, 2.0f)});
        const softbody::Settings settings{
            .material = {static_cast<Mode>(random.below(3)), either(0.02f, 1.0f), either(0.0f, 0.98f),
                         random.below(2) == 0, either(0.0f, 30.0f), either(0.0f, 1.0f), either(0.0f, 0.5f)},
            .world = {.gravity = {0.0f, -either(2.0f, 30.0f), 0.0f}, .friction = either(0.0f, 2.0f)},
            .substeps = 1 + random.below(6)};
        CAPTURE(trial);
        const Particles end = run(
            specimen, specimen.launch({{.transform = at(0, 1, 0), .spin = {3, 0, 2}}, {.transform = at(0, 3.5f, 0)}}),
            settings, 70);
        // No more kinetic energy than the fall and the spin could give.
        const glm::dvec3 energy = mean(end, [](const Particle& each) { return 0.5f * each.velocity * each.velocity; });
        CHECK(energy.x + energy.y + energy.z < -settings.world.gravity.y * 3.0 + 3.0);
        CHECK(topSpeed(end) < 30.0f);
    }
}

} // namespace fxlab::test::soft
