#include "core/files.hpp"
#include "scenes/list.hpp"
#include "studio/opening.hpp"
#include "studio/settings_file.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "workshop.hpp"

#include <nlohmann/json.hpp>

namespace fxlab::test {
namespace {

/// What a window does with the settings as it starts.
struct Start {
    explicit Start(studio::Notices& notices, std::span<const SceneDefinition> scenes = slateScenes())
        : studio(scenes, Quality::Low, notices) {
        file.restore(studio);
    }

    Setup& setup(std::string_view scene) const { return studio.desk(scene)->setup(); }
    std::string value(std::string_view scene, std::string_view key) const {
        const ParamSlot& slot = setup(scene).params.at(key);
        return slot.spec.format(slot.value);
    }
    void open(std::string_view scene) {
        studio.open(scene);
        while (studio.hasRequest())
            studio.serve();
    }
    void save() { file.save(studio); }

    studio::SettingsFile file;
    studio::Studio studio;
};

void writeSettings(std::string_view text) {
    std::filesystem::create_directories(settingsFolder());
    writeFile(settingsFolder() / "settings.json", text);
}

} // namespace

TEST_CASE_METHOD(Workshop, "settings come back as they were left", "[settings]") {
    const std::string file = GENERATE("/caf\xe9 100%41/\x81.png", "/café \"100%41\".png");
    Start first(notices);
    first.setup("first").params.set("level", "0.123456789");
    first.setup("first").params.set("image", file);
    first.setup("first").camera.distance = 7.25f;
    first.setup("first").seed = 4'000'000'000U;
    first.file.preferences = {"second", Quality::Medium, {800, 600}, false, file};
    first.studio.userModel = {file, {{"clip", "Walk"}, {"up", "z"}}};
    first.studio.recentFiles = {{file, studio::FileKind::Picture}, {"/a.json", studio::FileKind::Preset}};
    first.save();

    const Start later(notices);
    CHECK(later.file.preferences == first.file.preferences);
    CHECK(formatPreset(later.setup("first").capture()) == formatPreset(first.setup("first").capture()));
    CHECK(later.setup("first").params.at("image").value == Value(file));
    CHECK(later.studio.userModel == first.studio.userModel);
    CHECK(later.studio.recentFiles == first.studio.recentFiles);
    CHECK(notices.current().empty());
}

TEST_CASE_METHOD(Workshop, "settings saved by the first release open whole, and are saved whole", "[settings]") {
    const std::string released = readFile(projectFolder() / "tests/app/studio/released/settings.json");
    writeSettings(released);
    Start first(notices, sceneList());
    CHECK(first.file.preferences.scene == "noise");
    CHECK(first.file.preferences.windowSize == glm::ivec2(900, 500));
    CHECK(first.studio.desk("noise")->preset == "marble");
    CHECK(first.value("voxelizer", "model") == "/media/stick/models/teapot.obj");
    CHECK(notices.current().empty());

    // With the file gone, all that is saved comes from what was restored.
    std::filesystem::remove(settingsFolder() / "settings.json");
    first.save();
    const auto saved = nlohmann::json::parse(readFile(settingsFolder() / "settings.json"));
    const auto original = nlohmann::json::parse(released);
    REQUIRE(original["scenes"].size() == 3);
    for (nlohmann::json scene : original["scenes"]) {
        if (scene["settings"]["seed"] == 0)
            scene["settings"].erase("seed");
        CAPTURE(scene.dump());
        CHECK(std::count(saved["scenes"].begin(), saved["scenes"].end(), scene) == 1);
    }
}

TEST_CASE_METHOD(Workshop, "two windows keep each other's settings", "[settings]") {
    if (GENERATE(false, true))
        writeSettings(R"({"format": 1, "scenes": [{"settings": {"scene": "first", "params": {"cells": 7}}}]})");
    Start left(notices);
    Start right(notices);
    left.setup("first").params.set("level", "0.1");
    left.setup("first").params.set("cells", "2"); // the default
    left.file.preferences.quality = Quality::Medium;
    studio::addRecentFile(left.studio.recentFiles, "/left.obj", studio::FileKind::Model);
    right.setup("first").params.set("backdrop", "picture");
    right.setup("first").camera.distance = 9.0f;
    right.setup("second").params.set("level", "0.2");
    right.file.preferences.folder = "/right";
    studio::addRecentFile(right.studio.recentFiles, "/right.obj", studio::FileKind::Model);
    for (Start* window : {&left, &right, &left, &right})
        window->save();

    const Start later(notices);
    CHECK(later.value("first", "level") == "0.1");
    CHECK(later.value("first", "cells") == "2");
    CHECK(later.value("first", "backdrop") == "picture");
    CHECK(later.setup("first").camera.distance == 9.0f);
    CHECK(later.value("second", "level") == "0.2");
    CHECK(later.file.preferences.quality == Quality::Medium);
    CHECK(later.file.preferences.folder == "/right");
    CHECK(later.studio.recentFiles == std::vector<studio::RecentFile>{{"/right.obj"}, {"/left.obj"}});
    CHECK(notices.current().empty());
}

TEST_CASE_METHOD(Workshop, "one window's model is never saved with another's clip", "[settings]") {
    Start left(notices);
    Start right(notices);
    left.setup("first").params.set("model", "/left.glb");
    left.setup("first").params.set("clip", "Walk");
    left.save();
    right.setup("first").params.set("model", "/right.glb");
    right.save();

    const Start later(notices);
    CHECK(later.value("first", "model") == "/right.glb");
    CHECK(later.value("first", "clip") == "auto");
}

TEST_CASE_METHOD(Workshop, "settings that cannot be read at all are set aside with a notice", "[settings]") {
    const std::string damaged = GENERATE("", "{\"format\": 1, \"sce", "[1]", "{\"format\": 2}");
    writeSettings(damaged);
    CHECK(Start(notices).file.preferences == studio::Preferences());
    CHECK_THAT(lastNotice(), contains("settings.damaged-1.json"));
    CHECK(readFile(settingsFolder() / "settings.damaged-1.json") == damaged);
}

TEST_CASE_METHOD(Workshop, "one bad value in the settings costs only itself", "[settings]") {
    const auto good =
        nlohmann::json::parse(R"({"format": 1, "scene": "second", "quality": "medium", "window": [800, 600],
        "adapt_resolution": false, "folder": "/a", "model": {"file": "/m.obj", "clip": "rest", "up": "z"},
        "recent": [{"file": "/m.obj", "kind": "model"}, {"file": "/i.png", "kind": "image"}],
        "scenes": [{"preset": "p", "settings": {"scene": "first", "seed": 3, "params": {"cells": 9, "level": 0.25},
                                                "camera": {"yaw": 5, "distance": 7}}},
                   {"settings": {"scene": "second", "params": {"level": 0.75}}}]})");
    const std::string place = GENERATE(
        "/scene", "/quality", "/window", "/window/1", "/adapt_resolution", "/folder", "/model/file", "/model/up",
        "/recent/0", "/recent/1/kind", "/scenes/0/preset", "/scenes/0/settings/seed", "/scenes/0/settings/params/cells",
        "/scenes/0/settings/camera/yaw", "/scenes/1", "/scenes/1/settings/scene", "/scenes/1/settings/params");
    const std::string bad = GENERATE("null", "{\"a\": [],}", "1e999", "NaN", "-7e20", "[[]]");
    if (place == "/window/1" && bad == "-7e20")
        return; // it is held to its range
    CAPTURE(place, bad);
    nlohmann::json marked = good;
    marked[nlohmann::json::json_pointer(place)] = "HERE";
    std::string text = marked.dump(2);
    writeSettings(text.replace(text.find("\"HERE\""), 6, bad));

    Start start(notices);
    const studio::Preferences& preferences = start.file.preferences;
    const auto& model = start.studio.userModel;
    const std::array kept{preferences.scene == "second",
                          preferences.quality == Quality::Medium,
                          preferences.windowSize.y == 600,
                          !preferences.adaptResolution,
                          preferences.folder == "/a",
                          model && model->options.at("up") == "z",
                          start.studio.recentFiles.size() == 2,
                          start.studio.desk("first")->preset == "p",
                          start.setup("first").seed == 3,
                          start.value("first", "cells") == "9",
                          start.value("first", "level") == "0.25",
                          start.setup("first").camera.yaw == 5.0f,
                          start.setup("first").camera.distance == 7.0f,
                          start.value("second", "level") == "0.75"};
    CHECK(std::ranges::count(kept, false) == 1);
    CHECK_THAT(lastNotice(), contains("settings.damaged-1.json"));

    start.save();
    const Start mended(notices);
    CHECK_FALSE(std::filesystem::exists(settingsFolder() / "settings.damaged-2.json"));
}

TEST_CASE_METHOD(Workshop, "files whose drive is away at one start are not forgotten", "[settings]") {
    const TempFolder folder;
    std::filesystem::create_directory(folder / "drive");
    const std::string model = folder.write("drive/own.obj", triangleObj).string();
    const std::string image = folder.write("drive/own.png", "").string();
    Start first(notices);
    first.setup("first").params.set("model", model);
    first.setup("first").params.set("up", "z");
    first.setup("first").params.set("image", image);
    first.studio.userModel = studio::UserModel::of(first.setup("first"));
    first.save();

    std::filesystem::rename(folder / "drive", folder / "away");
    Start without(notices);
    without.open("first");
    CHECK(without.value("first", "model") == "cube");
    CHECK(without.value("first", "image").empty());
    CHECK_THAT(lastNotice(), contains("drive/own."));
    without.setup("first").params.set("level", "0.1");
    without.open("second");
    without.save();
    std::filesystem::rename(folder / "away", folder / "drive");

    SECTION("they are back at the next start") {
        const Start later(notices);
        CHECK(later.value("first", "model") == model);
        CHECK(later.value("first", "up") == "z");
        CHECK(later.value("first", "image") == image);
        CHECK(later.value("first", "level") == "0.1");
        CHECK(later.studio.userModel == first.studio.userModel);
    }
    SECTION("or when the scene is next opened") {
        without.open("first");
        CHECK(without.value("first", "model") == model);
        CHECK(without.value("first", "image") == image);
    }
    SECTION("unless another has been chosen") {
        without.studio.request(
            {without.studio.desk("first"), [](Setup& setup) { setup.params.set("model", "sphere"); }});
        while (without.studio.hasRequest())
            without.studio.serve();
        without.save();
        CHECK(Start(notices).value("first", "model") == "sphere");
    }
}

} // namespace fxlab::test
