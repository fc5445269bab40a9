#include "core/files.hpp"
#include "io/png.hpp"
#include "scene/preset_files.hpp"
#include "scenes/list.hpp"
#include "support/allocations.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/gl.hpp"
#include "support/pictures.hpp"
#include "support/scene_run.hpp"

namespace fxlab::test {
namespace {

/// Draws a preset twice from the start, once with pictures on the way, and gives the last picture.
Image checkPreset(const std::string& scene, const std::string& preset) {
    INFO("preset \"" << preset << '"');
    SceneRun still(scene, {}, preset);
    Image picture = still.step(3).picture();
    CHECK(isFinite(still.light()));
    CHECK(contrast(picture) > 6.0);

    SceneRun video(scene, {}, preset);
    video.step().picture({33, 47});
    video.step().picture();
    CHECK((video.step().picture() == picture));
    return picture;
}

} // namespace

TEST_CASE_METHOD(Gl, "every preset draws a picture of its own, the same each time", "[every-scene]") {
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            checkPreset(scene.info.id, "");
            const std::vector<PresetFile> presets = listPresets(scene.info.id);
            std::vector<Image> pictures;
            for (const PresetFile& preset : presets) {
                const Image picture = checkPreset(scene.info.id, preset.name);
                for (std::size_t other = 0; other < pictures.size(); ++other) {
                    INFO(preset.name << " against " << presets[other].name);
                    CHECK(psnr(picture, pictures[other]) < 30.0);
                }
                pictures.push_back(picture);
            }
        }
    }
}

TEST_CASE_METHOD(Gl, "every scene draws at any size and quality, and writes its exports", "[every-scene]") {
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            SceneRun run(scene.info.id, {}, "", Quality::Medium);
            for (const glm::ivec2 size : {glm::ivec2(1, 1), {3, 200}, {201, 2}}) {
                CHECK(run.picture(size).size == size);
                CHECK(isFinite(run.light()));
            }
            run.setup().setQuality(Quality::High);
            CHECK(contrast(run.step().picture()) > 6.0);
            CHECK(isFinite(run.light()));

            SceneRun undrawn(scene.info.id);
            for (const ExportFormat& format : scene.info.exports)
                CHECK(undrawn.step().exported(format.extension).size() > 50);
        }
    }
}

TEST_CASE_METHOD(Gl, "a steady frame allocates nothing and reads nothing back", "[every-scene]") {
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            SceneRun run(scene.info.id);
            const auto frames = [&](int count) {
                for (int frame = 0; frame < count; ++frame)
                    run.step().runner().draw(SceneRun::smallSize);
            };
            frames(10);
            const gl::Usage before = gl::usage();
            const std::size_t allocations = allocationCount();
            frames(5);
            const std::size_t allocated = allocationCount() - allocations;
            CHECK(allocated == 0);
            // The panel asks for these a few times a second. Their text may allocate.
            for (int frame = 0; frame < 3; ++frame) {
                frames(1);
                run.runner().scene().facts();
            }
            CHECK(gl::usage().created == before.created);
            CHECK(gl::usage().readbacks == before.readbacks);
        }
    }
}

TEST_CASE_METHOD(Gl, "an export does not replace the scene's image or preset, until they are closed", "[files]") {
    const TempFolder folder;
    const std::string bytes = encodePng(Image({4, 4}, {200, 40, 90, 255}), R"({"scene": "image-effects"})");
    const std::filesystem::path image = folder.write("image.png", bytes);
    const std::filesystem::path preset = folder.write("preset.png", bytes);
    SceneRun run("image-effects", {"image=" + image.string()}, preset.string());
    for (const std::filesystem::path& input : {image, preset}) {
        CHECK_THROWS_WITH(run.runner().exportTo(input, {4, 4}), contains("would replace the input"));
        CHECK((readFile(input) == bytes));
    }
    run.setup().reset();
    run.runner().exportTo(preset, {4, 4});
    CHECK((readFile(preset) != bytes));
}

// CTest finds the scenes for the tests above by their presets, so this one runs apart from them.
TEST_CASE("every scene explains itself, has presets, and has defaults that survive one") {
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            CHECK(listPresets(scene.info.id).size() >= 3);
            CHECK(scene.info.summary.ends_with('.'));
            CHECK(scene.info.howItWorks.size() > scene.info.summary.size());
            for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High}) {
                Setup setup(scene, quality);
                const std::vector<Value> defaults = setup.params.values();
                setup.apply(parsePreset(formatPreset(setup.capture()), "defaults"));
                for (const ParamSlot& slot : setup.params.slots()) {
                    INFO(slot.spec.key);
                    CHECK((slot.value == defaults[slot.index]));
                    CHECK(slot.spec.help.ends_with('.'));
                }
            }
        }
    }
}

} // namespace fxlab::test
