#include "core/files.hpp"
#include "desktop.hpp"
#include "scene/setup.hpp"
#include "scenes/list.hpp"
#include "support/catch.hpp"
#include "support/program.hpp"

#include <nlohmann/json.hpp>

namespace fxlab::test {
namespace {

// The theme's colours, by which the tests find widgets on the screen.
constexpr glm::u8vec3 sliderFill{124, 84, 46};
constexpr glm::u8vec3 sliderField{39, 41, 50};
constexpr glm::u8vec3 popupGround{30, 31, 38};
constexpr glm::u8vec3 failureText{255, 118, 108};

std::string titleOf(std::size_t scene) {
    return "fxlab - " + sceneList().at(scene).info.title;
}

/// The end of the fill of the panel's first slider: the only place where these two colours meet.
std::optional<glm::ivec2> findSlider(const Image& screen, int windowWidth = 1280) {
    for (int y = 40; y < screen.size.y; ++y) {
        for (int x = windowWidth - 300; x + 1 < windowWidth; ++x) {
            if (glm::u8vec3(screen.at(x, y)) == sliderFill && glm::u8vec3(screen.at(x + 1, y)) == sliderField)
                return glm::ivec2(x, y + 4);
        }
    }
    return std::nullopt;
}

bool showsFailure(const Image& screen) {
    return std::ranges::count_if(screen.pixels, [](glm::u8vec4 pixel) {
               return glm::distance(glm::vec3(pixel), glm::vec3(failureText)) < 12.0f;
           }) > 30;
}

/// What the window has saved of a scene, which it does every few seconds.
std::optional<Preset> savedSettings(const Desktop& desktop, const std::string& scene) {
    const std::filesystem::path file = desktop.home / "fxlab/settings.json";
    if (!std::filesystem::exists(file))
        return std::nullopt;
    const auto json = nlohmann::json::parse(readFile(file));
    for (const auto& saved : json["scenes"]) {
        if (saved["settings"]["scene"] == scene)
            return parsePreset(saved["settings"].dump(), "settings");
    }
    return std::nullopt;
}

} // namespace

TEST_CASE("the window follows its menu, a slider, a drag and the keys, and reopens as it was left") {
    Desktop desktop;
    desktop.launch({"--size", "1280x720"});
    CHECK(desktop.getsTitle(titleOf(0)));

    desktop.click({40, 16});
    REQUIRE(eventually([&] { return glm::u8vec3(desktop.screenshot().at(600, 34)) == popupGround; }));
    desktop.click({300, 90});
    REQUIRE(desktop.getsTitle(titleOf(1)));
    desktop.press("Page_Down");
    REQUIRE(desktop.getsTitle(titleOf(2)));
    desktop.press("Page_Up");
    REQUIRE(desktop.getsTitle(titleOf(1)));

    const SceneDefinition& scene = sceneList().at(1);
    const auto saved = [&] { return savedSettings(desktop, scene.info.id).value_or(Preset{}); };
    std::optional<glm::ivec2> slider;
    REQUIRE(eventually([&] { return (slider = findSlider(desktop.screenshot())).has_value(); }));
    desktop.drag(*slider, *slider - glm::ivec2(25, 0));
    REQUIRE(eventually([&] { return saved().params.size() == 1; }));
    Setup defaults(scene, Quality::Low);
    const PresetValue moved = saved().params.front();
    const ParamSlot& slot = defaults.params.at(moved.key);
    CHECK(std::stod(moved.text) < std::stod(slot.spec.format(slot.value)));

    desktop.drag({60, 100}, {60, 200});
    REQUIRE(eventually([&] { return saved().camera.has_value(); }));
    CHECK(saved().camera.value().pitch > defaults.camera.pitch);
    desktop.press("ctrl+z");
    CHECK(eventually([&] { return saved().params.empty(); }));
    desktop.press("ctrl+y");
    const ProcessResult first = desktop.quit();
    CHECK(first.status == 0);
    CHECK(first.errors.empty());

    desktop.launch({});
    CHECK(desktop.getsTitle(titleOf(1)));
    CHECK(desktop.quit().status == 0);
    CHECK(saved().params.at(0).text == moved.text);
}

TEST_CASE("the window survives any size and being hidden, and a shader that breaks and is mended") {
    Desktop desktop;
    const std::filesystem::path shaders = desktop.home / "my shaders";
    REQUIRE(runProcess(fxlabCommand({"shaders", shaders.string()})).status == 0);
    desktop.launch({sceneList().at(1).info.id, "--shaders", shaders.string(), "--set", "post.exposure=-4"});
    for (const glm::ivec2 size : {glm::ivec2(1, 1), {1279, 3}, {5, 700}, {470, 130}, {1280, 720}}) {
        desktop.onWindow("windowsize", {std::to_string(size.x), std::to_string(size.y), "sleep", "0.4"});
        desktop.click({0, 0});
    }
    desktop.onWindow("windowunmap", {"sleep", "0.5"});
    desktop.onWindow("windowmap");
    REQUIRE(eventually([&] { return findSlider(desktop.screenshot()).has_value(); }));

    const std::filesystem::path include = shaders / "lib/tone_map.glsl";
    const std::string good = readFile(include);
    CHECK_FALSE(showsFailure(desktop.screenshot()));
    writeFile(include, good + "\nthis is not GLSL\n");
    CHECK(eventually([&] { return showsFailure(desktop.screenshot()); }));
    writeFile(include, good);
    CHECK(eventually([&] { return !showsFailure(desktop.screenshot()); }));

    const ProcessResult result = desktop.quit();
    CHECK(result.status == 0);
    CHECK(result.errors.empty());
}

TEST_CASE("the search box finds a parameter of a folded group, in a window 720 pixels wide") {
    Desktop desktop;
    desktop.launch({"voxelizer", "--size", "720x600"});
    REQUIRE(eventually([&] { return findSlider(desktop.screenshot(), 720).has_value(); }));
    const glm::ivec2 unfiltered = findSlider(desktop.screenshot(), 720).value();

    // The row of the menus holds nothing of the panel's: beyond the last control it is bare.
    const Image screen = desktop.screenshot();
    int marks = 0;
    for (int y = 0; y < 34; ++y) {
        for (int x = 600; x < 720; ++x)
            marks += screen.at(x, y) != screen.at(719, 0) ? 1 : 0;
    }
    CHECK(marks == 0);
    CHECK(std::ranges::count(std::span(&screen.at(360, 30), 240), screen.at(719, 0)) == 240);

    desktop.press("ctrl+f");
    desktop.onWindow("windowfocus", {"sleep", "1", "key", "V", "I", "G", "N", "sleep", "2"});
    std::optional<glm::ivec2> slider;
    REQUIRE(eventually([&] { return (slider = findSlider(desktop.screenshot(), 720)) && slider != unfiltered; }));
    desktop.drag(*slider, *slider + glm::ivec2(25, 0));
    REQUIRE(eventually([&] { return !savedSettings(desktop, "voxelizer").value_or(Preset{}).params.empty(); }));
    CHECK(savedSettings(desktop, "voxelizer").value().params.at(0).key == "post.vignette");
    CHECK(desktop.quit().status == 0);
}

TEST_CASE("a recording goes on while the window is hidden") {
    Desktop desktop;
    desktop.launch({"noise", "--preset", "cells", "--size", "320x240"});
    desktop.press("F9");
    desktop.onWindow("windowfocus", {"sleep", "1", "key", "Return"});
    const auto videoBytes = [&] {
        std::uintmax_t bytes = 0;
        for (const auto& file : std::filesystem::directory_iterator(desktop.home.path()))
            bytes += file.path().extension() == ".part" ? file.file_size() : 0;
        return bytes;
    };
    REQUIRE(eventually([&] { return videoBytes() > 0; }));
    desktop.onWindow("windowunmap", {"sleep", "2"});
    const std::uintmax_t whenHidden = videoBytes();
    CHECK(eventually([&] { return videoBytes() > whenHidden; }));
    desktop.onWindow("windowmap", {"sleep", "0.5"});
    CHECK(desktop.quit().status == 0);
    CHECK(std::filesystem::exists(desktop.home / "noise.mp4"));
}

TEST_CASE("with no display the window says what is missing and what to do") {
    const ProcessResult result = runProcess(fxlabCommand({}));
    CHECK(result.status == 1);
    CHECK_THAT(result.errors, contains("no display") && contains("fxlab render"));
}

} // namespace fxlab::test
