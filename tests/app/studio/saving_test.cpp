#include "core/files.hpp"
#include "studio/presets.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "workshop.hpp"

namespace fxlab::test {

TEST_CASE_METHOD(Workshop, "the user's presets are saved, loaded, renamed and deleted") {
    studio::Desk& desk = *studio.current();
    set("level", "0.75");
    studio::saveUserPreset(desk, "100% ##mine é");
    studio::saveUserPreset(desk, "other");
    CHECK_THROWS_WITH(studio::renameUserPreset(desk, "100% ##mine é", "other"), contains("already"));
    CHECK_THROWS_AS(studio::saveUserPreset(desk, "../escape"), UsageError);
    studio::deleteUserPreset(desk, "other");
    studio::renameUserPreset(desk, "100% ##mine é", "kept");
    REQUIRE(listPresets("first").size() == 1);

    studio::choosePreset(studio, studio.current(), std::nullopt);
    settle();
    CHECK(value("level") == "0.5");
    studio::choosePreset(studio, studio.current(), listPresets("first").front());
    settle();
    CHECK(value("level") == "0.75");
    CHECK(desk.preset == "kept");
}

TEST_CASE_METHOD(Workshop, "the program's presets keep the user's own model") {
    const TempFolder folder;
    const std::string model = folder.write("own.obj", triangleObj).string();
    set("model", model);
    set("up", "z");
    const auto file = folder.write("look.json", R"({"scene": "first", "params": {"level": 0.3, "model": "sphere"}})");
    studio::choosePreset(studio, studio.current(), PresetFile{"look", file, PresetOwner::Program});
    settle();
    CHECK(value("level") == "0.3");
    CHECK(value("model") == model);
    CHECK(value("up") == "z");
    setup().setFile(setup().params.at("model"), "cube");
    CHECK(value("up") == "y");
}

TEST_CASE_METHOD(Workshop, "a shell reads the copied command back word for word") {
    const std::string awkward = "/a b/it's $(exit 3) \"*\";#.png";
    player.paused = true;
    set("image", awkward);
    const ProcessResult shell = runProcess(
        {.program = "sh",
         .arguments = {"-c", "fxlab() { printf '%s\\n' \"$@\"; }; " + studio::commandLineFor(*studio.current())}});
    CHECK_THAT(shell.output,
               contains("first\n--quality\nhigh\n--seed\n0\n--set\nimage=" + awkward + "\n--camera=0,1,0,"));
}

TEST_CASE_METHOD(Workshop, "a preset counts as changed only while a value differs from it") {
    const TempFolder folder;
    const auto file = folder.write("look.json", R"({"scene": "first", "params": {"level": 0.3}})");
    const PresetFile look{"look", file, PresetOwner::Program};
    studio::Desk& desk = *studio.current();
    CHECK_FALSE(studio::differsFromPreset(desk, std::nullopt));
    studio::choosePreset(studio, studio.current(), look);
    settle();
    setup().camera.yaw += 30.0f;
    set("model", folder.write("own.obj", triangleObj).string());
    CHECK_FALSE(studio::differsFromPreset(desk, look));
    CHECK(studio::differsFromPreset(desk, std::nullopt));

    set("cells", "9");
    CHECK(studio::differsFromPreset(desk, look));
    studio.undo();
    settle();
    CHECK_FALSE(studio::differsFromPreset(desk, look));
}

TEST_CASE_METHOD(Workshop, "a preset keeps the scene's work, exported or not, unless it names another model") {
    const TempFolder folder;
    const auto choose = [&](std::string_view params) {
        const auto file =
            folder.write("p.json", fmt::format(R"({{"scene": "first", "seed": 5, "params": {}}})", params));
        studio::choosePreset(studio, studio.current(), PresetFile{"p", file, PresetOwner::Program});
        settle();
    };
    set("model", "sphere");
    stroke();
    const bool exported = GENERATE(false, true);
    slate().exported = exported;

    choose(R"({"level": 0.3, "cells": 20})");
    CHECK_FALSE(studio.question());
    CHECK(slate().strokes == 1);
    CHECK(value("level") == "0.3");
    CHECK(value("model") == "sphere");

    choose(R"({"model": "torus"})");
    CHECK(studio.question().has_value() == !exported);
    studio.consent();
    settle();
    CHECK(value("model") == "torus");
}

} // namespace fxlab::test
