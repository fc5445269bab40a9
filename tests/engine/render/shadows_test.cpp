#include "io/model_cache.hpp"
#include "render/gpu_model.hpp"
#include "render/spot_light.hpp"
#include "render/stage.hpp"
#include "support/catch.hpp"
#include "support/frame.hpp"
#include "support/gl.hpp"

#include <glm/ext/matrix_transform.hpp>

namespace fxlab::test {
namespace {

/// The built-in sphere stands on the floor with radius 1.
Material ballAt(glm::vec3 center, float radius) {
    const glm::vec3 foot = center - glm::vec3(0.0f, radius, 0.0f);
    return {.ownColors = 0.0f,
            .smoothness = 0.0f,
            .transform = glm::scale(glm::translate(glm::mat4(1.0f), foot), glm::vec3(radius))};
}

/// The stage as it is seen from above, lit from +x at 45 degrees.
class StageFromAbove {
public:
    enum class Shadows { Off, On };

    StageFromAbove(Quality quality, Shadows shadows, const std::vector<Material>& balls) {
        const GpuModel sphere(ModelCache().load("sphere"));
        BareFrame bound(view_, quality);
        Stage stage;
        const StageLook look{
            .floor = Color{0xffffff}, .fill = Color{0x404040}, .keyAzimuth = 90.0f, .keyElevation = 45.0f};
        stage.draw(bound.frame, look, [&](DrawPass pass) {
            for (const Material& ball : balls) {
                if (pass == DrawPass::Color || shadows == Shadows::On)
                    sphere.draw(pass, ball);
            }
        });
        light_ = bound.target.color().read<float>();
    }

    float lightAt(glm::vec3 point) const {
        const glm::ivec2 pixel(view_.project(point).value_or(glm::vec2(0.0f)) * glm::vec2(view_.size));
        return light_.at(pixel.x, view_.size.y - 1 - pixel.y);
    }

private:
    View view_ = View::perspective({0.0f, 9.0f, 0.0f}, {}, 30.0f, {}, {128, 128});
    Raster<float> light_;
};

} // namespace

TEST_CASE_METHOD(Gl, "a ball shadows the floor and other things along the key light, and not its own lit side",
                 "[render]") {
    const Quality quality = GENERATE(Quality::Low, Quality::High);
    const std::vector balls{ballAt({0.0f, 1.0f, -1.0f}, 0.5f), ballAt({0.8f, 1.8f, 0.8f}, 0.3f),
                            ballAt({-0.5f, 0.5f, 0.8f}, 0.5f)};
    const StageFromAbove plain(quality, StageFromAbove::Shadows::Off, balls);
    const StageFromAbove shadowed(quality, StageFromAbove::Shadows::On, balls);
    const auto share = [&](glm::vec3 point) { return shadowed.lightAt(point) / plain.lightAt(point); };

    CHECK(share({-1.0f, 0.0f, -1.0f}) < 0.4f);
    CHECK(share({1.2f, 0.0f, -1.0f}) == Approx(1.0).margin(0.01));
    CHECK(share({-1.0f, 0.0f, -2.1f}) == Approx(1.0).margin(0.01));
    CHECK(share(glm::vec3(-0.5f, 0.5f, 0.8f) + 0.5f * directionFrom(90.0f, 45.0f)) < 0.4f);
    for (int step = 0; step < 20; ++step) {
        const float elevation = 30.0f + 4.0f * static_cast<float>(step);
        REQUIRE(share(glm::vec3(0.0f, 1.0f, -1.0f) + 0.5f * directionFrom(90.0f, elevation)) > 0.97f);
    }
}

TEST_CASE_METHOD(Gl, "a spot light falls off with the square of distance, round the cone of a ball's shadow",
                 "[render]") {
    const SpotLight spot{.position = {0.0f, 3.0f, 0.0f}, .target = {}, .angle = 80.0f, .intensity = glm::vec3(9.0f)};
    ShadowMap shadow;
    shadow.begin(spot.view(256));
    GpuModel(ModelCache().load("sphere")).draw(DrawPass::Shadow, ballAt({0.0f, 1.5f, 0.0f}, 0.5f));

    constexpr int side = 64;
    const gl::Target floor("floor", {{side, side}, GL_R32F});
    floor.framebuffer.bind();
    shadow.depth().bind(0);
    const gl::Program program = gl::Program::fullScreen("render/spot_shadow.frag");
    spot.setUniforms(program);
    program.drawFullScreen();

    const Raster<float> light = floor.texture.read<float>();
    const double shadowRadius = 3.0 * std::tan(std::asin(0.5 / 1.5));
    for (int pixel = 0; pixel < side * side; ++pixel) {
        const double radius =
            glm::length((glm::dvec2(glm::ivec2(pixel % side, pixel / side)) + 0.5) * 4.0 / double{side} - 2.0);
        const double expected = radius < shadowRadius ? 0.0 : 27.0 / std::pow(9.0 + radius * radius, 1.5);
        if (std::abs(radius - shadowRadius) > 0.05)
            REQUIRE(light.pixels[pixel] == Approx(expected).margin(1e-4));
    }
}

TEST_CASE_METHOD(Gl, "a flat model that lies on the floor hides it wholly", "[render]") {
    const GpuModel plane(ModelCache().load("plane"));
    const Camera camera{.target = {0.0f, 0.0f, 0.0f},
                        .yaw = 27.0f,
                        .pitch = GENERATE(3.0f, 25.0f, 89.0f),
                        .distance = GENERATE(1.0f, 5.0f, 20.0f)};
    CAPTURE(camera.pitch, camera.distance);
    BareFrame bound(View::fromCamera(camera, {320, 180}));
    const Material red{.tint = {1.0f, 0.0f, 0.0f}, .ownColors = 0.0f, .glow = 100.0f};
    const auto redPixels = [&] {
        return std::ranges::count_if(bound.target.color().read<float>().pixels, [](float light) { return light > 10; });
    };
    Stage stage;
    stage.draw(bound.frame, {}, [&](DrawPass pass) { plane.draw(pass, red); });
    const std::ptrdiff_t onFloor = redPixels();
    bound.clear();
    plane.draw(DrawPass::Color, red);
    CHECK(onFloor > 0);
    CHECK(onFloor == redPixels());
}

} // namespace fxlab::test
