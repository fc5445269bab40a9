#include "engine/fx/reflect/small_stage.hpp"
#include "fx/image/stack.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"

namespace fxlab::test {

TEST_CASE_METHOD(Gl, "depth and normals are those of the floor and of a ball, out to the borders", "[image]") {
    const glm::dvec3 center(-0.6, 0.9, 0.5);
    constexpr float radius = 0.75f;
    // The floor lies 1/32 of a pixel back in depth, which at this size is within the margin below.
    SmallStage set({291, 165}, {{.center = center, .halfSize = glm::vec3(radius)}});
    set.draw();
    const auto shown = [&](const image::Step& step) {
        const image::Input input{&set.buffer.color(), &set.buffer.depth(), &set.buffer.normals(),
                                 set.frame.view.viewToClip};
        FloatImage picture = image::Stack().apply(input, std::array{step}).read<glm::vec4>();
        for (glm::vec4& pixel : picture.pixels)
            pixel = {linearToSrgb(pixel.r), linearToSrgb(pixel.g), linearToSrgb(pixel.b), pixel.a};
        return picture;
    };
    const FloatImage depths = shown(image::Step("depth").set("nearest", 1.0f).set("span", 10.0f));
    const FloatImage normals = shown(image::Step("normals"));

    set.eachPixel([&](int x, int y) {
        CAPTURE(x, y);
        const glm::dvec3 sight = set.sight(x, y);
        const std::optional<double> toBall = SmallStage::rangeToBall(sight, center, radius);
        const double range = toBall.value_or(sight.y < 0.0 ? -SmallStage::eye.y / sight.y : INFINITY);
        const double depth = range * glm::dot(sight, -glm::normalize(SmallStage::eye));
        REQUIRE(depths.at(x, y).g == Approx(std::min((depth - 1.0) / 10.0, 1.0)).margin(0.002));

        const glm::dvec3 color = normals.at(x, y);
        const glm::dvec3 normal =
            toBall ? (SmallStage::eye + range * sight - center) / double{radius} : glm::dvec3(0, 1, 0);
        if (range < 40.0)
            REQUIRE(glm::distance(color, 0.5 * normal + 0.5) < 0.003);
        else if (sight.y > 0.0)
            REQUIRE(color == glm::dvec3(0.0));
    });
}

TEST_CASE_METHOD(Gl, "edges outline a ball, but neither the floor's slope nor its rim", "[image]") {
    const glm::dvec3 center(0.0, 0.6, 0.0);
    SmallStage set({161, 91}, {{.center = center, .halfSize = glm::vec3(0.5f)}});
    set.look.radius = 2.0f;
    set.draw();
    const View& view = set.frame.view;
    const image::Input input{&set.buffer.color(), &set.buffer.depth(), &set.buffer.normals(), view.viewToClip,
                             glm::vec4(glm::vec3(view.worldToView[1]), view.eye.y)};
    const image::Step edges = image::Step("edges").set("from_color", 0.0f).set("ink", Color{0xffffff});
    const FloatImage ink = image::Stack().apply(input, std::array{edges}).read<glm::vec4>();
    const auto onBall = [&](int x, int y, double radius) {
        return SmallStage::rangeToBall(set.sight(x, y), center, radius).has_value();
    };
    set.eachPixel([&](int x, int y) {
        CAPTURE(x, y);
        if (onBall(x, y, 0.5) != onBall(x + 1, y, 0.5))
            REQUIRE(ink.at(x, y).g > 0.9f);
        const bool nearHorizon = std::abs(set.sight(x, y).y) < 0.01; // a fold, which coarse pixels take for a step
        if (onBall(x, y, 0.3) || !(onBall(x, y, 0.6) || nearHorizon))
            REQUIRE(ink.at(x, y).g < 0.01f);
    });
}

} // namespace fxlab::test
