#include "gl/device.hpp"
#include "gl/profiler.hpp"
#include "io/png.hpp"
#include "scene/preset_files.hpp"
#include "scenes/list.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/gl.hpp"
#include "support/pictures.hpp"
#include "support/scene_run.hpp"
#include "sweep_plans.hpp"

#include <set>

namespace fxlab::test {
namespace {

constexpr glm::ivec2 sweepSize{64, 36};

/// The scene in which the parameters that scenes share are swept.
constexpr std::string_view sharedSweepScene = "image-effects";

/// Ways to look for a change in a new run of a scene.
enum class Probe {
    Steps,   ///< The image after a few steps.
    Exports, ///< The scene's state as its exports hold it, with nothing drawn.
    Pointer, ///< The image after a drag.
    LongRun, ///< The image after two seconds.
    Work,    ///< The passes that a frame runs, the memory that it holds, and its read-backs.
};

/// What a probe saw, or nothing if the scene refused the settings.
using Sighting = std::optional<std::string>;

/// In other scenes one parameter of each shared part stands for the rest, to show that the part is connected.
bool isSweptElsewhere(const std::string& key) {
    const bool shared = key.find('.') != std::string::npos || key == "up";
    return shared && key != "stage.floor" && key != "post.exposure";
}

std::string imageOf(SceneRun& run) {
    const Image image = run.picture(sweepSize);
    CHECK(isFinite(run.light()));
    return {reinterpret_cast<const char*>(image.pixels.data()), 4 * image.pixels.size()};
}

std::string exportsOf(SceneRun& run) {
    std::string bytes;
    for (const ExportFormat& format : run.setup().info().exports)
        bytes += format.extension == ".png" ? "" : run.exported(format.extension, sweepSize); // a PNG has the settings
    return bytes;
}

/// Of a step and a draw, and then of a draw in which nothing has moved.
std::string workOf(SceneRun& run, const gl::Usage& before) {
    gl::Profiler& profiler = gl::device().profiler();
    profiler.setMode(gl::Profiler::Mode::Clock);
    std::string work;
    for (const int steps : {1, 0}) {
        run.step(steps).runner().draw(sweepSize);
        profiler.endFrame();
        for (const gl::PassTime& pass : profiler.times())
            work += fmt::format("{}, ", pass.name);
        work += fmt::format("{} bytes, {} read-backs; ", gl::usage().bytes - before.bytes,
                            gl::usage().readbacks - before.readbacks);
    }
    profiler.setMode(gl::Profiler::Mode::Off);
    return work;
}

/// A refusal that states a limit is a fair answer to an extreme, but it is not a change.
template <class Work>
Sighting unlessRefused(const Work& work) {
    try {
        return work();
    } catch (const Error& refusal) {
        CHECK_THAT(refusal.what(), contains("limit"));
        return std::nullopt;
    }
}

/// Takes each parameter of one scene to its ends, and presses each button.
class Sweep {
public:
    explicit Sweep(const SceneInfo& info)
        : info_(info), plan_(sweepPlan(info.id)), live_(info.id, plan_.size), start_(live_.setup().params.values()) {
        Image image({24, 16}, {250, 40, 90, 255});
        image.at(5, 5) = {0, 255, 0, 255};
        writePng(folder_ / "image.png", image);
    }

    void run() {
        for (const ParamSlot& slot : live_.setup().params.slots()) {
            if (slot.spec.type == ParamType::Name || (info_.id != sharedSweepScene && isSweptElsewhere(slot.spec.key)))
                continue;
            INFO("parameter " << slot.spec.key);
            CHECK(changesSomething(slot));
            tryEnds(slot);
        }
        for (const ActionSlot& action : live_.setup().params.actions()) {
            INFO("button " << action.key);
            CHECK(changesSomething(action));
        }
    }

private:
    /// The test size, and what this parameter or button needs.
    std::vector<std::string> settingsFor(const std::string& key) const {
        std::vector<std::string> settings = plan_.size;
        if (const auto found = plan_.needs.find(key); found != plan_.needs.end())
            settings.insert(settings.end(), found->second.begin(), found->second.end());
        return settings;
    }

    /// Its two ends, or all of its choices.
    std::vector<Value> endsOf(const ParamSpec& spec) const {
        if (const auto planned = plan_.ends.find(spec.key); planned != plan_.ends.end())
            return {spec.parse(planned->second.front()), spec.parse(planned->second.back())};
        const Range range = spec.range.value_or(Range{});
        switch (spec.type) {
        case ParamType::Bool: return {false, true};
        case ParamType::Int: return {static_cast<int>(range.min), static_cast<int>(range.max)};
        case ParamType::Float: return {range.min, range.max};
        case ParamType::Color: return {Color{0x000000}, Color{0xffffff}};
        case ParamType::ModelFile: return {std::string("cube"), std::string("torus")};
        case ParamType::PictureFile: return {std::string(), (folder_ / "image.png").string()};
        case ParamType::Enum:
        case ParamType::Name: break;
        case ParamType::Vec2:
        case ParamType::Vec3:
        case ParamType::Vec4: return {glm::dvec4(range.min), glm::dvec4(range.max)};
        }
        std::vector<Value> choices(spec.choices.size());
        for (std::size_t choice = 0; choice < choices.size(); ++choice)
            choices[choice] = static_cast<int>(choice);
        return choices;
    }

    /// The values to compare, from the cheapest. Numbers get some between their ends, since the ends of an angle look
    /// alike and an end may be refused.
    std::vector<Value> valuesOf(const ParamSlot& slot) const {
        std::vector<Value> values = endsOf(slot.spec);
        const Value& start = start_[slot.index];
        if (slot.spec.range && std::ranges::find(values, start) == values.end())
            values.insert(values.begin(), start);
        if (const auto& range = slot.spec.range; range && slot.spec.type == ParamType::Float)
            values.emplace_back(glm::mix(range->min, range->max, 0.37));
        return values;
    }

    void setLive(const ParamSlot& slot, const Value& value) {
        Params& params = live_.setup().params;
        params.setValues(start_);
        params.satisfy(slot.spec.conditions);
        params.slots()[slot.index].value = value;
    }

    /// Moves the parameter in a scene that keeps running, as a slider does.
    void tryEnds(const ParamSlot& slot) {
        for (const Value& value : endsOf(slot.spec)) {
            INFO("set live to " << slot.spec.format(value));
            setLive(slot, value);
            unlessRefused([&] { return imageOf(live_.step()); });
        }
    }

    static std::string look(SceneRun& run, Probe probe) {
        const gl::Usage before = gl::usage();
        run.step(probe == Probe::LongRun ? 120 : 4);
        if (probe == Probe::Pointer) {
            const Camera camera = run.setup().camera;
            run.drag({0.5f, 0.5f}, {0.6f, 0.35f});
            run.setup().camera = camera;
        }
        return probe == Probe::Exports ? exportsOf(run) : probe == Probe::Work ? workOf(run, before) : imageOf(run);
    }

    /// Whether the parameter's values give different sightings: two for a number, and one for each choice.
    template <class See>
    bool differ(const ParamSlot& slot, const See& see) const {
        const std::vector<Value> values = valuesOf(slot);
        const std::size_t wanted = slot.spec.type == ParamType::Enum ? values.size() : 2;
        std::set<std::string> seen;
        for (const Value& value : values) {
            INFO("set to " << slot.spec.format(value));
            if (const Sighting sighting = unlessRefused([&] { return see(value); }))
                seen.insert(*sighting);
            if (seen.size() == wanted)
                return true;
        }
        return false;
    }

    bool changesSomething(const ParamSlot& slot) {
        const auto inNewRuns = [&](Probe probe, const std::string& preset = "") {
            return differ(slot, [&](const Value& value) {
                SceneRun run(info_.id, settingsFor(slot.spec.key), preset);
                run.setup().params.satisfy(slot.spec.conditions);
                run.setup().params.slots()[slot.index].value = value;
                return look(run, probe);
            });
        };
        if (slot.spec.effect == Effect::Cost)
            return inNewRuns(Probe::Work) || inNewRuns(Probe::Steps);
        if (slot.spec.effect == Effect::Pointer)
            return inNewRuns(Probe::Pointer);
        const auto redraw = [&](const Value& value) {
            setLive(slot, value);
            return imageOf(live_);
        };
        return (!slot.spec.rebuilds && differ(slot, redraw)) || inNewRuns(Probe::Steps) ||
               (!info_.exports.empty() && inNewRuns(Probe::Exports)) || inNewRuns(Probe::LongRun) ||
               std::ranges::any_of(listPresets(info_.id),
                                   [&](const PresetFile& preset) { return inNewRuns(Probe::Steps, preset.name); });
    }

    /// Compares a run in which the button is pressed with one in which it is not; failing that, both after drags.
    bool changesSomething(const ActionSlot& action) {
        const auto after = [&](int dragRows, int presses) {
            SceneRun run(info_.id, settingsFor(action.key));
            run.setup().params.satisfy(action.conditions);
            run.step(4);
            for (int place = 0; place < dragRows * dragRows; ++place) {
                const glm::vec2 from =
                    (glm::vec2(place % dragRows, place / dragRows) + 0.5f) / static_cast<float>(dragRows);
                run.drag(from, from + 0.02f, 1);
            }
            for (int press = 0; press < presses; ++press)
                run.press(action.key);
            return look(run, Probe::Steps);
        };
        return after(0, 1) != after(0, 0) || after(12, 1) != after(12, 0);
    }

    const SceneInfo& info_;
    SweepPlan plan_;
    TempFolder folder_;
    SceneRun live_;
    std::vector<Value> start_;
};

} // namespace

TEST_CASE_METHOD(Gl, "every parameter works at both ends, and it and every button change something",
                 "[every-scene][sweep]") {
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            Sweep(scene.info).run();
        }
    }
}

TEST_CASE_METHOD(Gl, "the counts that the sweep keeps low work at their maximum", "[.][largest]") {
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            const SweepPlan plan = sweepPlan(scene.info.id);
            for (const auto& [key, ends] : plan.ends) {
                INFO("parameter " << key);
                SceneRun run(scene.info.id, plan.size);
                ParamSlot& slot = run.setup().params.at(key);
                if (slot.spec.type != ParamType::Int)
                    continue;
                run.setup().params.satisfy(slot.spec.conditions);
                slot.value = static_cast<int>(slot.spec.range.value().max);
                imageOf(run.step());
            }
        }
    }
}

} // namespace fxlab::test
