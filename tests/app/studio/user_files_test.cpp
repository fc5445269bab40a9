#include "scenes/list.hpp"
#include "studio/opening.hpp"
#include "studio/parameter_search.hpp"
#include "studio/presets.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "workshop.hpp"

namespace fxlab::test {

TEST_CASE_METHOD(Workshop, "the user's model follows them from scene to scene", "[user-files]") {
    const TempFolder folder;
    const std::string model = folder.write("own.obj", triangleObj).string();
    studio::openFile(studio, model, studio::FileKind::Model);
    settle();
    set("up", "z");
    visit("second");
    REQUIRE(value("model") == model);
    CHECK(value("up") == "z");

    SECTION("a later one takes its place") {
        const std::string later = folder.write("later.obj", triangleObj).string();
        studio::openFile(studio, later, studio::FileKind::Model);
        settle();
        visit("first");
        CHECK(value("model") == later);
        CHECK(value("up") == "y");
    }
    SECTION("but not where that would cost work") {
        stroke();
        visit("first");
        set("model", folder.write("later.obj", triangleObj).string());
        visit("second");
        CHECK_FALSE(studio.question());
        CHECK(setup().info().id == "second");
        CHECK(value("model") == model);
        CHECK(slate().strokes == 1);
    }
    SECTION("a built-in model ends it, and does not follow") {
        set("model", "sphere");
        visit("first");
        CHECK(value("model") == model);
        visit("second");
        CHECK(value("model") == "sphere");
    }
    SECTION("closing it gives each scene its own") {
        studio.closeModel();
        settle();
        CHECK(value("model") == "cube");
        visit("first");
        CHECK(value("model") == "cube");
        CHECK(value("up") == "y");
    }
    SECTION("a scene opens without it if it no longer loads") {
        set("model", folder.write("later.obj", triangleObj).string());
        studio.models().forget(folder.write("later.obj", "v 0").string());
        visit("first");
        CHECK(setup().info().id == "first");
        CHECK(value("model") == model);
        CHECK_THAT(lastNotice(), contains("later.obj"));
    }
}

TEST_CASE("each scene that takes a model turns to a view that shows the user's, but keeps an image", "[user-files]") {
    const studio::UserModel model{"/own.obj", {{"up", "z"}}};
    for (const SceneDefinition& scene : sceneList()) {
        CAPTURE(scene.info.id);
        Setup setup(scene, Quality::Low);
        model.applyTo(setup);
        if (const ParamSlot* slot = setup.params.find("model")) {
            CHECK(slot->value == Value(model.file));
            CHECK(setup.params.hold(slot->spec.conditions));
        }
        studio::removeUserModel(setup);
        CHECK(setup.capture(Extent::Changed).params.empty());
    }
    Setup effects(findScene("image-effects"), Quality::Low);
    effects.params.set("image", "/own.png");
    model.applyTo(effects);
    CHECK(effects.params.at("image").value == Value(std::string("/own.png")));
}

TEST_CASE_METHOD(Workshop, "the recent files are those that opened, the latest first", "[user-files]") {
    const TempFolder folder;
    const auto drop = [&](std::string_view name, std::string_view bytes) {
        studio::openDrop(studio, std::array{folder.write(name, bytes)});
        settle();
    };
    drop("a.obj", triangleObj);
    drop("look.json", R"({"scene": "second"})");
    drop("bad.obj", "v 0");
    drop("a.obj", triangleObj);
    CHECK(studio.recentFiles ==
          std::vector<studio::RecentFile>{{(folder / "a.obj").string(), studio::FileKind::Model},
                                          {(folder / "look.json").string(), studio::FileKind::Preset}});
    for (int more = 0; more < 12; ++more)
        studio::addRecentFile(studio.recentFiles, fmt::format("/{}.obj", more), studio::FileKind::Model);
    CHECK(studio.recentFiles.size() == 10);
    CHECK(studio.recentFiles.back().path == "/2.obj");
}

TEST_CASE("a search needs each of its words, in any order and either case", "[search]") {
    const SceneDefinition& scene = findScene("spray");
    const Setup setup(scene, Quality::Low);
    const auto found = [&](std::string_view typed) {
        std::string keys;
        for (const ParamSlot& slot : setup.params.slots())
            keys += studio::ParameterSearch(typed).matches(slot.spec) ? slot.spec.key + ' ' : "";
        return keys;
    };
    CHECK(found(" ANGLE  stamp") == "stamp_angle ");
    CHECK(found("post.vig") == "post.vignette ");
    CHECK(found("third color") == "color_3 ");
    CHECK(found("petals") == "light_cookie cookie ");
    CHECK(found("%s ##").empty());
    CHECK(studio::ParameterSearch("  ").empty());
}

} // namespace fxlab::test
