#include "core/random.hpp"
#include "geometry/triangulate.hpp"
#include "support/catch.hpp"

#include <algorithm>

namespace fxlab::test {
namespace {

/// Triangles that all wind as the outline does, and add up to its area, cover it exactly.
void checkCovers(std::vector<glm::vec3> outline) {
    for (const double side : {1.0, -1.0}) {
        const auto areaOf = [&](std::size_t a, std::size_t b, std::size_t c) {
            return side * glm::cross(glm::dvec3(outline[b]) - glm::dvec3(outline[a]),
                                     glm::dvec3(outline[c]) - glm::dvec3(outline[a]))
                              .z;
        };
        double expected = 0.0;
        for (std::size_t i = 2; i < outline.size(); ++i)
            expected += areaOf(0, i - 1, i);
        std::vector<glm::uvec3> triangles;
        triangulatePolygon(outline, triangles);
        REQUIRE(triangles.size() == outline.size() - 2);
        double covered = 0.0;
        for (const glm::uvec3& at : triangles)
            covered += std::abs(areaOf(at.x, at.y, at.z));
        CHECK(covered == Approx(expected).epsilon(1e-9));
        std::ranges::reverse(outline);
    }
}

TEST_CASE("Random stars are covered exactly", "[triangulate]") {
    Random random(3);
    for (const int count : {4, 5, 6, 7, 9, 20, 300, 30'000}) {
        std::vector<glm::vec3> star;
        for (int i = 0; i < count; ++i) {
            const float angle = tau * static_cast<float>(i) / static_cast<float>(count);
            star.push_back((0.1f + random.uniform()) * glm::vec3(std::cos(angle), std::sin(angle), 0.0f));
        }
        checkCovers(star);
    }
}

TEST_CASE("A comb, a spiral and a frame with a bridged hole are covered exactly", "[triangulate]") {
    std::vector<glm::vec3> comb{{0, -1, 0}, {2000, -1, 0}};
    for (int x = 2000; x > 0; x -= 2)
        comb.insert(comb.end(), {{x, 9, 0}, {x - 1, 9, 0}, {x - 1, 0, 0}, {x - 2, 0, 0}});
    checkCovers(comb);

    std::vector<glm::vec3> spiral(4000);
    for (std::size_t i = 0; i < spiral.size() / 2; ++i) {
        const float angle = 0.1f * static_cast<float>(i);
        spiral[i] = (angle + 4.0f) * glm::vec3(std::cos(angle), std::sin(angle), 0.0f);
        spiral[spiral.size() - 1 - i] = spiral[i] * (angle + 1.0f) / (angle + 4.0f);
    }
    checkCovers(spiral);

    checkCovers({{0, 0, 0},
                 {1, 0, 0},
                 {3, 0, 0},
                 {3, 0, 0},
                 {3, 3, 0},
                 {0, 3, 0},
                 {0, 0, 0},
                 {1, 1, 0},
                 {1, 2, 0},
                 {2, 2, 0},
                 {2, 1, 0},
                 {1, 1, 0}});
}

TEST_CASE("A polygon that crosses itself still gives all of its triangles", "[triangulate]") {
    Random random(8);
    std::vector<glm::vec3> scribble(500);
    for (glm::vec3& point : scribble)
        point = {random.below(9), random.below(9), random.below(9)};
    std::vector<glm::uvec3> triangles;
    triangulatePolygon(scribble, triangles);
    CHECK(triangles.size() == 498);
}

} // namespace
} // namespace fxlab::test
