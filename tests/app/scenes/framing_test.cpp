#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/gl.hpp"
#include "support/scene_run.hpp"

namespace fxlab::test {
namespace {

std::string boxObj(glm::ivec3 size) {
    std::string text;
    for (int corner = 0; corner < 8; ++corner)
        text += fmt::format("v {} {} {}\n", size.x * (corner % 2), size.y * (corner / 2 % 2), size.z * (corner / 4));
    return text + "f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n";
}

} // namespace

TEST_CASE_METHOD(Gl, "a model of any shape is framed whole", "[framing]") {
    const std::string scene = GENERATE("noise", "shape-matching", "spray", "voxelizer");
    const glm::ivec3 shape =
        GENERATE(glm::ivec3(1, 8, 1), glm::ivec3(8, 2, 1), glm::ivec3(1, 2, 8), glm::ivec3(8, 8, 8));
    const TempFolder folder;
    // The stage is black, so all that is bright is the model.
    SceneRun run(scene, {"stage.sky=#000000", "stage.horizon=#000000", "stage.floor=#000000"});
    run.setup().setFile(run.setup().params.at("model"), folder.write("box.obj", boxObj(shape)).string());
    if (scene == "spray") {
        run.set("demo", "false");
        run.set("atlas_size", "256");
    }
    for (const glm::ivec2 size : {glm::ivec2(160, 90), {120, 90}, {90, 140}}) {
        CAPTURE(scene, shape.x, shape.y, shape.z, size.x);
        run.picture(size);
        const FloatImage light = run.light();
        glm::ivec2 low = size;
        glm::ivec2 high(-1);
        for (int y = 0; y < size.y; ++y) {
            for (int x = 0; x < size.x; ++x) {
                if (glm::length(glm::vec3(light.at(x, y))) > 0.1f) {
                    low = glm::min(low, {x, y});
                    high = glm::max(high, {x, y});
                }
            }
        }
        CHECK(std::min(low.x, low.y) > 0);
        CHECK(high.x < size.x - 1);
        CHECK(high.y < size.y - 1);
        CHECK(std::max(high.x - low.x, high.y - low.y) > 20);
    }
}

} // namespace fxlab::test
