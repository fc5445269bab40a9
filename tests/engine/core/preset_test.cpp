#include "core/error.hpp"
#include "core/preset.hpp"
#include "core/random.hpp"
#include "support/catch.hpp"
#include "support/forms.hpp"

#include <fmt/format.h>

namespace fxlab::test {
namespace {

const Preset samplePreset{.scene = "curl",
                          .params = {{"count", "600000", Notation::Literal},
                                     {"sphere", "false", Notation::Literal},
                                     {"force", "1.5,-2,1e-07", Notation::List},
                                     {"model", "C:\\my \"best\"\nmodèle.obj", Notation::Text}},
                          .camera = Camera{{0.1f, 1.0f / 3.0f, -7.0f}, -170.5f, 12.0f, 4.2f, 35.0f},
                          .seed = 4'294'967'295U};

} // namespace

TEST_CASE("a preset survives being written and read, in its order", "[preset]") {
    const Preset read = parsePreset(formatPreset(samplePreset), "sample");
    CHECK(read.scene == "curl");
    CHECK(read.seed == samplePreset.seed);
    CHECK((read.camera == samplePreset.camera));
    REQUIRE(read.params.size() == samplePreset.params.size());
    for (std::size_t index = 0; index < read.params.size(); ++index) {
        CHECK(read.params[index].key == samplePreset.params[index].key);
        CHECK(read.params[index].text == samplePreset.params[index].text);
        CHECK(read.params[index].notation == samplePreset.params[index].notation);
    }
}

TEST_CASE("a preset reads the same however it was saved or typed", "[preset]") {
    const std::string plain =
        formatPreset({"curl", {{"model", "My Fox.GLB"}, {"speed", "0.5", Notation::Literal}}, Camera(), 7});
    std::vector<Form> forms = savedForms(plain);
    forms.push_back({"comments", replaced(plain, "\n", " // caf\xe9\n")});
    forms.push_back({"a scene in upper case", replaced(plain, "curl", " CURL")});
    for (const std::string key : {"scene", "speed", "yaw"})
        forms.push_back({key, replaced(plain, key, static_cast<char>(key[0] - 'a' + 'A') + key.substr(1))});
    for (const Form& form : forms) {
        INFO(form.name);
        CHECK(formatPreset(parsePreset(form.bytes, "mine.json")) == plain);
    }
}

TEST_CASE("a preset's format may be typed as text", "[preset]") {
    CHECK(parsePreset(R"({"format": "1", "scene": "curl"})", "typed").scene == "curl");
}

TEST_CASE("a preset's whole numbers may have a decimal point or an exponent", "[preset]") {
    for (const std::string seed : {"70.0", "7e1", "7.0E+1", "700e-1", "\"70\""})
        CHECK(parsePreset(R"({"format": 1.0, "scene": "a", "seed": )" + seed + "}", "a").seed == 70U);
    CHECK(parsePreset(R"({"format": "1.0", "scene": "a", "seed": 4.294967295e9})", "a").seed == 4'294'967'295U);
}

TEST_CASE("a preset's objects and lists may end in a comma", "[preset]") {
    const Preset preset = parsePreset(R"({"scene": "a", // it's "open, ]
        "params": {"offset": [1, 2,], "model": "x\",}\\", "image": "//,]", /* , */ }, // last
        })",
                                      "a");
    REQUIRE(preset.params.size() == 3);
    CHECK(preset.params[0].text == "1,2");
    CHECK(preset.params[1].text == "x\",}\\");
    CHECK(preset.params[2].text == "//,]");
}

TEST_CASE("a preset's camera starts from the scene's, and is kept drawable", "[preset]") {
    const Preset preset = parsePreset(R"({"scene": "a", "camera": {"pitch": 90, "distance": 0}})", "a", {.fov = 60.0f});
    const Camera camera = preset.camera.value_or(Camera{});
    CHECK(camera.fov == 60.0f);
    CHECK((camera.pitch > 80.0f && camera.pitch < 90.0f));
    CHECK(camera.distance > 0.0f);
    CHECK(!parsePreset(R"({"scene": "a"})", "a").camera);
}

TEST_CASE("a damaged preset is refused with its name and the cause", "[preset]") {
    const auto [text, cause] = GENERATE(table<std::string, std::string>({
        {"", "empty"},
        {"{\"scene\": \"a\",\n\"params\": {", "line 2"},
        {"[1]", "names no \"scene\""},
        {R"({"scene": "a", "format": 2})", "limit"},
        {R"({"scene": "a", "params": []})", "must be an object"},
        {R"({"scene": "a", "params": {"count": null}})", "count"},
        {R"({"scene": "a", "seed": -1})", "seed"},
        {R"({"scene": "a", "seed": 7.5})", "whole number"},
        {R"({"scene": "a", "params": {,}})", "not valid JSON"},
        {R"({"scene": "a", "params": {"offset": [1,,]}})", "not valid JSON"},
        {R"({"scene": "a", "seed": 4294967296})", "limit"},
        {R"({"scene": "a", "camera": {"yew": 1}})", "did you mean \"yaw\""},
        {R"({"scene": "a", "camera": {"target": [1, 2]}})", "three numbers"},
        {R"({"scene": "a", "camera": {"fov": 1e300}})", "limit"},
        {std::string(100'000, '['), "limit"},
        {fmt::format("[{}]", fmt::join(std::vector(20'000, 1), ",")), "limit of 10,000"},
    }));
    CHECK_THROWS_WITH(parsePreset(text, "mine.json"), contains("mine.json: ") && contains(cause));
}

TEST_CASE("an unknown field of a preset is a warning", "[preset]") {
    std::string warning;
    const WarningSink sink([&](const std::string& message) { warning = message; });
    CHECK(parsePreset(R"({"scene": "a", "parms": {"count": 1}})", "a").params.empty());
    CHECK_THAT(warning, contains("did you mean \"params\""));
}

TEST_CASE("a preset with a byte changed is either read or refused by name", "[preset]") {
    const WarningSink quiet([](const std::string&) {});
    const std::string whole = formatPreset(samplePreset);
    Random random(3);
    for (std::size_t place = 0; place < 4 * whole.size(); ++place) {
        std::string damaged = whole;
        damaged[place / 4] = static_cast<char>(static_cast<int>(256.0f * random.uniform()));
        try {
            const std::string written = formatPreset(parsePreset(damaged, "damaged"));
            REQUIRE(formatPreset(parsePreset(written, "written")) == written);
        } catch (const Error& refusal) {
            REQUIRE(std::string_view(refusal.what()).starts_with("damaged: "));
        }
    }
}

} // namespace fxlab::test
