#include "core/random.hpp"
#include "render/stage.hpp"
#include "support/catch.hpp"
#include "support/frame.hpp"
#include "support/gl.hpp"

namespace fxlab::test {
namespace {

float missOf(const View& view, glm::vec3 point, glm::vec2 expected) {
    return glm::distance(view.project(point).value_or(glm::vec2(99.0f)), expected);
}

} // namespace

TEST_CASE("the field of view spans the shorter side, and y runs down the picture", "[render]") {
    const auto from = [](glm::ivec2 size) { return View::perspective({0.0f, 0.0f, 2.0f}, {}, 90.0f, {}, size); };
    CHECK(missOf(from({200, 100}), {2.0f, 2.0f, 0.0f}, {0.75f, 0.0f}) < 1e-6f);
    CHECK(missOf(from({100, 200}), {2.0f, 2.0f, 0.0f}, {1.0f, 0.25f}) < 1e-6f);
    CHECK(!from({1, 1}).project({0.0f, 0.0f, 3.0f}));
}

TEST_CASE("a point on the ray through a place shows at that place", "[render]") {
    Random random(6);
    for (int round = 0; round < 200; ++round) {
        const Camera camera{random.inCube(-3.0f, 3.0f), random.uniform(-180.0f, 180.0f), random.uniform(-89.0f, 89.0f),
                            random.uniform(1.0f, 30.0f), random.uniform(10.0f, 120.0f)};
        const glm::vec2 place(random.inCube(0.0f, 1.0f));
        for (const View& view : {View::fromCamera(camera, {160, 90}),
                                 View::orthographic(camera.target, random.direction(), 2.0f, {64, 64})})
            REQUIRE(missOf(view, view.rayThrough(place).at(camera.distance), place) < 1e-4f);
    }
}

TEST_CASE("a pan keeps the target's plane under the pointer", "[render]") {
    const Camera before{.yaw = 40.0f, .pitch = 35.0f};
    Camera after = before;
    after.pan({0.2f, -0.1f});
    CHECK(missOf(View::fromCamera(after, {200, 100}), before.target, {0.6f, 0.4f}) < 1e-5f);
}

TEST_CASE("a view straight down, or of its own eye, is still a view", "[render]") {
    CHECK(missOf(View::perspective({0.0f, 2.0f, 0.0f}, {}, 90.0f, {}, {8, 8}), {0.0f, 0.0f, -1.0f}, {0.5f, 0.25f}) <
          1e-6f);
    CHECK(missOf(View::perspective({}, {}, 90.0f, {}, {8, 8}), {0.0f, 0.0f, -1.0f}, {0.5f, 0.5f}) < 1e-6f);
}

TEST_CASE("a ray meets planes and spheres ahead of it only", "[render]") {
    const Ray ray{{0.0f, 3.0f, 10.0f}, {0.0f, 0.0f, -1.0f}};
    CHECK(ray.hitSphere({}, 5.0f) == 6.0f);
    CHECK(!ray.hitSphere({}, 2.9f));
    CHECK(!ray.hitSphere({0.0f, 0.0f, 20.0f}, 5.0f));
    CHECK(ray.hitPlane({}, {0.0f, 1.0f, 1.0f}) == 13.0f);
    CHECK(!ray.hitPlane({}, {0.0f, 1.0f, 0.0f}));
    CHECK(!ray.hitPlane({0.0f, 0.0f, 11.0f}, {0.0f, 0.0f, 1.0f}));
}

TEST_CASE_METHOD(Gl, "shaders find the floor from its depth where the CPU's rays do", "[render]") {
    const View view = View::fromCamera({.target = glm::vec3(0.0f), .pitch = 60.0f}, {120, 80});
    BareFrame bound(view);
    Stage stage;
    stage.drawEmpty(bound.frame, {});
    const gl::Target positions("positions", {view.size, GL_RGBA32F});
    positions.framebuffer.bind();
    bound.target.depth().bind(0);
    gl::Program::fullScreen("render/unproject.frag").drawFullScreen();

    const FloatImage found = positions.texture.read<glm::vec4>();
    for (int y = 0; y < view.size.y; ++y) {
        for (int x = 0; x < view.size.x; ++x) {
            const Ray ray = view.rayThrough((glm::vec2(x, view.size.y - 1 - y) + 0.5f) / glm::vec2(view.size));
            const glm::vec3 expected = ray.at(ray.hitPlane({}, {0.0f, 1.0f, 0.0f}).value_or(0.0f));
            REQUIRE(glm::distance(found.at(x, y), glm::vec4(expected, 0.0f)) < 5e-3f);
        }
    }
}

} // namespace fxlab::test
