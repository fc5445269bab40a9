#include "engine/fx/paint/easel.hpp"
#include "io/model_cache.hpp"
#include "io/picture.hpp"
#include "io/png.hpp"
#include "scenes/list.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/gl.hpp"
#include "support/scene_run.hpp"

#include <thread>

namespace fxlab::test {
namespace {

SceneRun sprayRun(std::vector<std::string> settings) {
    settings.insert(settings.begin(), {"model=sphere", "atlas_size=256", "head_start=1"});
    return SceneRun("spray", settings);
}

Image paintOf(SceneRun& run) {
    return decodeImage(run.exported(".png"), "the export");
}

Document& documentOf(SceneRun& run) {
    run.runner().scene().prepare();
    return *run.runner().scene().document();
}

void point(Runner& runner, Pointer::Phase phase, glm::vec2 place) {
    runner.pointer({.phase = phase}, place * glm::vec2(SceneRun::smallSize), SceneRun::smallSize);
}

} // namespace

TEST_CASE_METHOD(Gl, "spray: only the user's own paint is unsaved work, until the model is exported", "[spray]") {
    SceneRun run = sprayRun({});
    const Image early = paintOf(run);
    const Image demonstrated = paintOf(run.step(10));
    Document& document = documentOf(run);
    CHECK((demonstrated != early));
    CHECK_FALSE(document.unsavedWork());
    CHECK(document.editCount() == 0);

    run.drag({0.45f, 0.5f}, {0.55f, 0.4f});
    const Image painted = paintOf(run);
    CHECK((painted != demonstrated));
    CHECK((paintOf(run.step(10)) == painted));
    CHECK(document.editCount() == 1);
    CHECK(document.unsavedWork() == "the paint");

    REQUIRE(document.undo());
    CHECK((paintOf(run) == demonstrated));
    CHECK_FALSE(document.unsavedWork());
    REQUIRE(document.redo());
    CHECK_FALSE(document.redo());
    CHECK(document.unsavedWork());
    run.exported(".glb");
    CHECK_FALSE(document.unsavedWork());

    run.press("clear");
    CHECK(document.editCount() == 2);
    CHECK((paintOf(run) == Image({256, 256}, glm::u8vec4(255))));
    REQUIRE(document.undo());
    CHECK((paintOf(run) == painted));
}

TEST_CASE_METHOD(Gl, "spray: a drag beside the model turns the camera and paints nothing", "[spray]") {
    SceneRun run = sprayRun({"demo=false"});
    const Camera camera = run.setup().camera;
    run.drag({0.03f, 0.5f}, {0.5f, 0.5f});
    CHECK(run.setup().camera.yaw != camera.yaw);
    CHECK(documentOf(run).editCount() == 0);
}

TEST_CASE_METHOD(Gl, "spray: a drag leaves the same paint at 30 and at 240 frames a second", "[spray]") {
    const auto dragAt = [](int framesPerSecond) {
        SceneRun run = sprayRun({"demo=false", "flow=10", "cycle=false"});
        const int frames = framesPerSecond / 3;
        point(run.runner(), Pointer::Phase::Press, {0.4f, 0.5f});
        for (int frame = 1; frame <= frames; ++frame) {
            point(run.runner(), Pointer::Phase::Drag,
                  {0.4f + 0.2f * static_cast<float>(frame) / static_cast<float>(frames), 0.5f});
            run.step(frame * stepsPerSecond / framesPerSecond - (frame - 1) * stepsPerSecond / framesPerSecond);
            run.runner().draw({8, 8});
        }
        point(run.runner(), Pointer::Phase::Release, {0.6f, 0.5f});
        return paintOf(run);
    };
    const Image slow = dragAt(30);
    CHECK(worstDifference(slow, Image(slow.size, glm::u8vec4(255))) > 100);
    CHECK(worstDifference(slow, dragAt(240)) <= 4);
}

TEST_CASE_METHOD(Gl, "spray: an export opens with the same paint, and can be painted on", "[spray]") {
    const TempFolder folder;
    const auto file = folder / GENERATE("painted.glb", "painted.obj");
    const std::string model = GENERATE("torus", "dancer");
    CAPTURE(file, model);
    SceneRun first = sprayRun({"model=" + model, "atlas_size=512"});
    first.step(20).runner().exportTo(file, SceneRun::smallSize);

    SceneRun second("spray", {"model=" + file.string()});
    const Image reopened = paintOf(second.step(20));
    REQUIRE(reopened.size.x == 512);
    CHECK(worstDifference(reopened, paintOf(first)) == 0);
    CHECK_FALSE(documentOf(second).unsavedWork());
    second.set("angle", "60");
    second.drag({0.5f, 0.5f}, {0.5f, 0.6f});
    CHECK(worstDifference(paintOf(second), reopened) > 50);
}

TEST_CASE_METHOD(Gl, "spray: a picture is previewed under the pointer, and stamped as previewed", "[spray]") {
    const TempFolder folder;
    writePng(folder / "green.png", Image({8, 8}, {0, 200, 0, 255}));
    SceneRun run = sprayRun({"demo=false", "tool=stamp", "image=" + (folder / "green.png").string()});
    const Image bare = paintOf(run);
    const auto middleOf = [&] { return glm::vec3(run.picture().at(80, 45)); };
    const glm::vec3 before = middleOf();
    point(run.runner(), Pointer::Phase::Hover, {0.5f, 0.5f});
    const glm::vec3 previewed = middleOf();
    CHECK(previewed.r < 0.5f * before.r);
    CHECK((paintOf(run) == bare));

    run.drag({0.5f, 0.5f}, {0.5f, 0.5f}, 0);
    point(run.runner(), Pointer::Phase::Leave, {});
    CHECK(glm::distance(middleOf(), previewed) < 3.0f);
    CHECK(std::ranges::count(paintOf(run).pixels, glm::u8vec4(0, 200, 0, 255)) > 100);
}

TEST_CASE_METHOD(Gl, "spray: the brush paints the colour shown, unless it is asked to cycle", "[spray]") {
    const bool cycles = GENERATE(false, true);
    SceneRun run = sprayRun({"demo=false", "color=#2060c0", "cycle_time=0.4", "flow=600", "grain=0"});
    run.set("cycle_brush", cycles ? "true" : "false");
    run.drag({0.42f, 0.5f}, {0.58f, 0.5f}, 16);
    const Image paint = paintOf(run);
    // Thin paint lies between the colour and the white beneath, where blue is above green and green above red.
    const bool oneHue = std::ranges::all_of(
        paint.pixels, [](glm::ivec4 texel) { return texel.b + 2 >= texel.g && texel.g + 2 >= texel.r; });
    CHECK(oneHue == !cycles);
    CHECK((std::ranges::count(paint.pixels, glm::u8vec4(0x20, 0x60, 0xc0, 255)) > 100 || cycles));
}

TEST_CASE_METHOD(Gl, "spray: in the window the demonstration paints built-in models only", "[spray]") {
    const TempFolder folder;
    const bool opened = GENERATE(false, true);
    const auto file =
        folder.write("own.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    Setup setup(findScene("spray"), Quality::Low);
    setup.params.set("model", opened ? file.string() : "cube");
    setup.params.set("atlas_size", "256");
    ModelCache models;
    Runner runner(setup, models, Host::Window);
    runner.exportTo(folder / "before.png", {16, 9});
    for (int frame = 0; frame < 4; ++frame) {
        runner.step();
        runner.draw({16, 9});
    }
    runner.exportTo(folder / "after.png", {16, 9});
    CHECK((loadImage(folder / "after.png") == loadImage(folder / "before.png")) == opened);
}

TEST_CASE_METHOD(Gl, "spray: paint lands under the mouse when the camera has stepped back", "[spray]") {
    SceneRun run = sprayRun({"model=cube", "demo=false", "tool=stamp", "stamp_angle=20", "color=#00c000"});
    const auto greenAt = [&](int x, int y) {
        const glm::ivec4 pixel = run.picture().at(x, y);
        return pixel.g > pixel.r + 40;
    };
    REQUIRE_FALSE(greenAt(56, 45));
    run.drag({0.35f, 0.5f}, {0.35f, 0.5f}, 0);
    point(run.runner(), Pointer::Phase::Leave, {});
    CHECK(greenAt(56, 45));
    CHECK_FALSE(greenAt(63, 45));
}

TEST_CASE_METHOD(Gl, "spray: the light follows a drag of its handle", "[spray]") {
    SceneRun run = sprayRun({"view=shadow", "light_position=0.5,1.8,1"});
    const View view = View::fromCamera(run.setup().camera, SceneRun::smallSize);
    run.drag(view.project({0.5f, 1.8f, 1.0f}).value_or(glm::vec2(0.0f)), {0.3f, 0.4f});
    const glm::vec3 light = std::get<glm::dvec4>(run.setup().params.at("light_position").value);
    CHECK(glm::distance(view.project(light).value_or(glm::vec2(0.0f)), {0.3f, 0.4f}) < 1e-3f);
}

TEST_CASE_METHOD(Gl, "spray: in the window it draws while it unwraps, and paints while paused", "[spray]") {
    Setup setup(findScene("spray"), Quality::Low);
    setup.params.set("model", "sphere");
    setup.params.set("demo", "false");
    ModelCache models;
    Runner runner(setup, models, Host::Window);
    CHECK(runner.scene().busy() != nullptr);
    while (runner.scene().busy() != nullptr) {
        runner.draw({16, 9});
        std::this_thread::yield();
    }
    point(runner, Pointer::Phase::Press, {0.5f, 0.5f});
    runner.draw({16, 9});
    CHECK(runner.scene().document()->unsavedWork());
    point(runner, Pointer::Phase::Release, {0.5f, 0.5f});
    CHECK(runner.scene().document()->editCount() == 1);
}

} // namespace fxlab::test
