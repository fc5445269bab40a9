#include "gl/device.hpp"
#include "io/picture.hpp"
#include "scenes/list.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/gl.hpp"
#include "support/pictures.hpp"
#include "support/scene_run.hpp"

namespace fxlab::test {
namespace {

/// As in `scripts/make-docs references`. It is long enough for a soft body to land.
constexpr int stepsInReference = 40;
constexpr double blockTolerance = 2.0;

std::filesystem::path referenceFile(const std::string& scene) {
    return projectFolder() / "tests/app/scenes/references" / (scene + ".png");
}

/// The largest difference in the mean colour of a block of 10x10 pixels, in levels of 255. Unlike a difference of
/// pixels, it hardly depends on how a driver rasterises edges.
double worstBlock(const Image& left, const Image& right) {
    constexpr int side = 10;
    const glm::ivec2 blocks = (left.size + side - 1) / side;
    std::vector sums(area(blocks), glm::dvec3(0.0));
    for (int y = 0; y < left.size.y; ++y) {
        for (int x = 0; x < left.size.x; ++x)
            sums[y / side * blocks.x + x / side] += glm::dvec3(left.at(x, y)) - glm::dvec3(right.at(x, y));
    }
    double worst = 0.0;
    for (const glm::dvec3& sum : sums)
        worst = std::max({worst, std::abs(sum.r), std::abs(sum.g), std::abs(sum.b)});
    return worst / (side * side);
}

} // namespace

TEST_CASE_METHOD(Gl, "every scene looks like its reference image", "[every-scene][reference]") {
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            INFO("If the look is new on purpose, run: scripts/make-docs references " << scene.info.id);
            const std::filesystem::path file = referenceFile(scene.info.id);
            REQUIRE(std::filesystem::exists(file));
            const Image reference = loadImage(file);
            REQUIRE(reference.size == SceneRun::smallSize);
            CHECK(contrast(reference) > 6.0);

            // It is drawn from the defaults. The settings in the reference would hide a default that has changed.
            const Image image = SceneRun(scene.info.id).step(stepsInReference).picture();
            // This scene is full of text, in whichever version of the font the system has.
            const bool lettered = scene.info.id == "shape-matching";
            CHECK(worstBlock(image, reference) < (lettered ? 2.0 : 1.0) * blockTolerance);
            // The references are from llvmpipe, and only it is held to their very pixels.
            const bool exact = gl::device().renderer().starts_with("llvmpipe") && !lettered;
            CHECK(psnr(image, reference) > (exact ? 45.0 : 30.0));
        }
    }
}

TEST_CASE_METHOD(Gl, "a reference image shows when a feature is lost", "[reference]") {
    const auto [scene, fault] = GENERATE(table<std::string, std::string>({
        {"lines", "post.bloom=0"},
        {"voxelizer", "occlusion=0"},
        {"softbody", "stiffness=0.05"},
    }));
    INFO(fault);
    const Image image = SceneRun(scene, {fault}).step(stepsInReference).picture();
    CHECK(worstBlock(image, loadImage(referenceFile(scene))) > 2.0 * blockTolerance);
}

} // namespace fxlab::test
