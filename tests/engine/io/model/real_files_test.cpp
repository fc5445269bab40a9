// Other people's files, against the figures that come with them.
#include "core/files.hpp"
#include "engine/io/model/importing.hpp"
#include "support/catch.hpp"
#include "support/meshes.hpp"

#include <algorithm>
#include <map>

namespace fxlab::test {

TEST_CASE_METHOD(Importing, "Real models have their published sizes and clip lengths", "[import]") {
    const auto shared = sharedFile("models");
    if (!shared)
        SKIP_TEST("there is no shared/models beside the checkout");
    std::map<std::string, Model> models;
    for (const auto& entry : std::filesystem::directory_iterator(*shared)) {
        if (entry.path().extension() == ".md")
            continue;
        INFO(entry.path());
        models[entry.path().stem().string()] = import(entry.path());
        CHECK(warnings.empty());
    }
    const auto secondsOf = [&](const char* model, const char* name) {
        const std::vector<Clip>& clips = models.at(model).rig.clips;
        return clips.at(std::ranges::find(clips, name, &Clip::name) - clips.begin()).seconds;
    };
    CHECK(models.at("mannequin").mesh.triangles.size() == 13743);
    CHECK(secondsOf("mannequin", "Dance_Loop") == Approx(1.0).margin(0.005));
    CHECK(secondsOf("Fox", "Survey") == Approx(3.42).margin(0.005));
    CHECK(motionBounds(models.at("Fox"), std::nullopt).longestSide() == Approx(155).margin(0.5));
    CHECK(models.at("Fox").textures.size() == 1);
    CHECK(models.at("robot").rig.clips.size() == 14);
    CHECK(models.at("dancing_girl").mesh.triangles.size() == 19282);
    CHECK(eulerCharacteristic(models.at("dancing_girl").mesh).has_value());
    CHECK(models.at("bust_man_wreath").mesh.triangles.size() == 31514);
    CHECK(models.at("SimpleSkin").rig.clips.at(0).seconds == Approx(5.5).margin(0.005));
    CHECK(models.at("AnimatedMorphCube").rig.clips.at(0).seconds == Approx(4.2).margin(0.005));
    CHECK(shareFacingTheirNormals(models.at("NegativeScaleTest").mesh) == 1.0);
    CHECK(signedVolume(models.at("Box_Draco").mesh) == Approx(1.0).epsilon(0.01));
}

TEST_CASE_METHOD(Importing, "The boxes that real tools saved are one box, and the truncated ones are refused",
                 "[import]") {
    const auto shared = sharedFile("forms");
    if (!shared)
        SKIP_TEST("there is no shared/forms beside the checkout");
    for (const auto& entry : std::filesystem::directory_iterator(*shared)) {
        const std::string name = entry.path().filename().string();
        INFO(name);
        if (name.starts_with("box"))
            checkIsBox(import(entry.path()));
        else if (name.starts_with("cut"))
            CHECK_THAT(refusal(name, readFile(entry.path())), contains("the file is truncated"));
    }
}

} // namespace fxlab::test
