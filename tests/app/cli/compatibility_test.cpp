// The files in format-1 were saved by the first release. They are never to be made again.
#include "core/system.hpp"
#include "scene/preset_files.hpp"
#include "scenes/list.hpp"
#include "terminal.hpp"

namespace fxlab::test {
namespace {

std::filesystem::path formatOneFolder() {
    return projectFolder() / "tests/app/cli/format-1";
}

/// A later release may add parameters, but must keep every value that was saved.
void checkNothingIsLost(const nlohmann::json& saved, const nlohmann::json& opened) {
    REQUIRE(saved.at("params").size() > 50);
    for (const auto& [key, value] : saved.at("params").items()) {
        INFO(key);
        CHECK(opened.at("params").value(key, nlohmann::json()) == value);
    }
    for (const char* field : {"scene", "seed", "camera"})
        CHECK(opened.at(field) == saved.at(field));
}

} // namespace

TEST_CASE("presets of format 1 open whole", "[preset]") {
    int scenes = 0;
    for (const auto& file : std::filesystem::directory_iterator(formatOneFolder())) {
        if (file.path().extension() != ".json")
            continue;
        INFO(file.path().filename());
        Setup setup(findScene(file.path().stem().string()), Quality::High);
        applyPreset(setup, file.path().string());
        checkNothingIsLost(nlohmann::json::parse(readFile(file.path())),
                           nlohmann::json::parse(formatPreset(setup.capture())));
        ++scenes;
    }
    CHECK(scenes == 13);
}

TEST_CASE_METHOD(Terminal, "a PNG of format 1 opens whole, with its model beside it", "[cli]") {
    folder.write("in/wedge.png", readFile(formatOneFolder() / "wedge.png"));
    const std::filesystem::path model = folder.write("in/wedge.obj", tetrahedron);
    run("render noise --preset in/wedge.png --quality low --size 32x18 --frames 1 -o out.png");
    nlohmann::json saved = presetIn("in/wedge.png");
    const nlohmann::json opened = presetIn("out.png");
    CHECK(std::filesystem::equivalent(expandHome(opened.at("params").at("model")), model));
    saved["params"].erase("model");
    checkNothingIsLost(saved, opened);
}

} // namespace fxlab::test
