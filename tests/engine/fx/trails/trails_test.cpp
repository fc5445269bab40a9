#include "core/random.hpp"
#include "fx/trails/ribbons.hpp"
#include "support/catch.hpp"
#include "support/frame.hpp"
#include "support/gl.hpp"
#include "support/gl_stand_in.hpp"
#include "support/pictures.hpp"

namespace fxlab::test {
namespace {

using trails::Trails;
using Path = std::vector<glm::vec3>;

enum class Drawing { Fast, EveryNode };

void lead(Trails& trails, const Path& path) {
    for (const glm::vec3& point : path)
        trails.follow(std::span(&point, 1), {.spread = 0.0f, .lag = 0.0f});
}

Path evenSteps(glm::vec3 from, glm::vec3 to, int points) {
    Path path(points);
    for (int i = 0; i < points; ++i)
        path[i] = glm::mix(from, to, static_cast<float>(i) / static_cast<float>(points - 1));
    return path;
}

/// From (0, 0, 4), where one unit at z = 0 covers 16 pixels and the origin is at (64, 64).
FloatImage ribbonLight(const Trails& trails, Drawing drawing) {
    const BareFrame bare(View::perspective({0, 0, 4}, {0, 0, 0}, 90.0f, {}, {128, 128}));
    const Color white{0xffffff};
    const trails::RibbonLook look{.colors = {white, white, white}, .widths = glm::vec2(0.125f), .opacity = 1.0f};
    trails::Ribbons ribbons;
    if (drawing == Drawing::Fast)
        ribbons.draw(bare.frame, trails, look);
    else
        ribbons.drawEveryNode(bare.frame, trails, look);
    return bare.target.color().read<glm::vec4>();
}

double lightWithin(const FloatImage& light, glm::ivec2 low, glm::ivec2 high) {
    double sum = 0.0;
    for (int y = low.y; y < high.y; ++y)
        for (int x = low.x; x < high.x; ++x)
            sum += light.at(x, y).r;
    return sum;
}

} // namespace

TEST_CASE_METHOD(Gl, "a ring keeps the newest nodes that are a minimum distance apart", "[trails]") {
    Random random(GENERATE(1, 2, 3, 4, 5, 6));
    const int nodes = 2 + random.below(40);
    Trails trails(1, nodes, {.minDistance = 0.1f});
    Path walk{{5.0f, 5.0f, 5.0f}};
    Path kept{walk.front()};
    for (int step = random.below(150); step > 0; --step) {
        walk.push_back(walk.back() + random.inCube(-0.08f, 0.08f));
        if (glm::distance(walk.back(), kept.back()) >= 0.1f)
            kept.push_back(walk.back());
    }
    lead(trails, walk);

    const int room = nodes - (kept.back() == walk.back() ? 0 : 1); // A head between nodes takes a slot.
    kept.erase(kept.begin(), kept.end() - std::min<std::ptrdiff_t>(room, std::ssize(kept)));
    const std::vector<Path> strokes = trails.readStrokes();
    REQUIRE(strokes.size() == 1);
    REQUIRE(strokes.front().size() == kept.size());
    for (std::size_t i = 0; i < kept.size(); ++i)
        REQUIRE(glm::distance(strokes.front()[i], kept[i]) < 1e-4f);
}

TEST_CASE_METHOD(Gl, "nodes older than their life are gone", "[trails]") {
    Trails trails(1, 100, {.life = 0.5f});
    lead(trails, evenSteps({-3, 0, 0}, {3, 0, 0}, 61));
    CHECK(trails.readStrokes().at(0).front().x == Approx(0.0).margin(1e-4));
    const FloatImage light = ribbonLight(trails, GENERATE(Drawing::Fast, Drawing::EveryNode));
    CHECK(lightWithin(light, {0, 0}, {64, 128}) < 0.2);
    CHECK(lightWithin(light, {108, 0}, {109, 128}) == Approx(2.0).margin(0.05)); // A young ribbon, 2 pixels wide.
    CHECK(lightWithin(light, {76, 0}, {77, 128}) < 1.0);
}

TEST_CASE_METHOD(Gl, "drifting nodes take up the wind alike, step by step or replayed", "[trails]") {
    const flow::Field wind{.turbulence = {.speed = 0.0f}, .wind = {0.0f, 0.0f, 2.0f}};
    const trails::Tether tether{.spread = 0.0f, .lag = 0.0f, .drift = 0.5f};
    Trails trails(1, 100, {.life = 1.0f});
    glm::vec3 leader;
    const auto leadersAt = [&](double seconds) { return std::span(&(leader = glm::vec3(seconds, 0, 0)), 1); };
    if (GENERATE(true, false)) {
        trails.replay(0.0, leadersAt, tether, wind);
    } else {
        for (int step = -60; step <= 0; ++step)
            trails.follow(leadersAt(step / 60.0), tether, wind);
    }
    const Path stroke = trails.readStrokes().at(0);
    CHECK(stroke.size() == 61);
    for (const glm::vec3 node : stroke)
        REQUIRE(node.z == Approx(node.x * node.x / (0.35 - node.x)).margin(1e-4));
}

TEST_CASE_METHOD(Gl, "riders start again without a segment back to the source", "[trails]") {
    const int count = GENERATE(1, 63, 65);
    const flow::Field field{.turbulence = {.speed = 0.1f}, .wind = {1.0f, 0.0f, 0.0f}};
    const flow::Source source{.emitter = {.center = {3.0f, 3.0f, 3.0f}}, .life = 0.5f};
    Trails stepped(count, 70);
    for (int step = 0; step < 100; ++step)
        stepped.ride(field, source);
    const std::vector<Path> strokes = stepped.readStrokes();
    CHECK(std::ssize(strokes) >= 3 * count);
    for (const Path& stroke : strokes) {
        for (std::size_t i = 1; i < stroke.size(); ++i) {
            REQUIRE(stroke[i].x > stroke[i - 1].x);
            REQUIRE(glm::distance(stroke[i], stroke[i - 1]) < 0.03f);
        }
    }
}

TEST_CASE_METHOD(Gl, "nothing is drawn to the origin, across the seam or across a jump", "[trails]") {
    const Drawing drawing = GENERATE(Drawing::Fast, Drawing::EveryNode);
    const int nodes = GENERATE(45, 50, 64, 200);
    Trails trails(1, nodes);
    lead(trails, evenSteps({-3, -2, 0}, {3, -2, 0}, 40));
    trails.cut();
    lead(trails, evenSteps({-3, 2, 0}, {3, 2, 0}, 30));
    const FloatImage light = ribbonLight(trails, drawing);
    CHECK(lightWithin(light, {0, 0}, {128, 35}) > 1.0);
    CHECK(lightWithin(light, {0, 35}, {128, 93}) == 0.0);
    CHECK(lightWithin(light, {0, 93}, {128, 128}) > 100.0);
}

TEST_CASE_METHOD(Gl, "a trail that stands still, doubles back or points at the camera has no NaN", "[trails]") {
    const Drawing drawing = GENERATE(Drawing::Fast, Drawing::EveryNode);
    const Path path = GENERATE(Path(9, glm::vec3(1.0f)), Path{{0, 0, 0}, {1, 0, 0}, {0, 0, 0}, {1, 0, 0}},
                               evenSteps({0, 0, 0}, {0, 0, 8}, 9), evenSteps({0, 0, 4}, {0, 0, -4}, 9));
    Trails trails(1, 100, {.minDistance = 0.0f});
    lead(trails, path);
    const FloatImage light = ribbonLight(trails, drawing);
    CHECK(isFinite(light));
    CHECK(lightWithin(light, {0, 0}, {128, 60}) == 0.0);
}

TEST_CASE_METHOD(Gl, "counts of trails and nodes past their limits are refused", "[trails]") {
    CHECK_THROWS_WITH(Trails(trails::trailLimit + 1, 2), contains("limit"));
    CHECK_THROWS_WITH(Trails(1, 1), contains("limit"));
}

TEST_CASE_METHOD(Gl, "every node is drawn, in calls of at most a million points", "[trails]") {
    const Trails trails(3000, 1000);
    static std::vector<GLsizei> calls;
    const GlStandIn watcher(glDrawArraysInstanced,
                            [](GLenum, GLint, GLsizei count, GLsizei) { calls.push_back(count); });
    ribbonLight(trails, Drawing::EveryNode);
    CHECK(std::exchange(calls, {}) == std::vector<GLsizei>{1 << 20, 1 << 20, 3'000'000 - (2 << 20)});
}

} // namespace fxlab::test
