#include "scenes/image_effects/effect_settings.hpp"

#include "core/error.hpp"

namespace fxlab {
namespace {

/// One more than there are effects, so that any of them can be put first or last without moving the others.
int lastPlace() {
    return static_cast<int>(image::effects().size()) + 1;
}

} // namespace

EffectSettings::EffectSettings(Params& params, const EffectDefaults& defaults)
    : divider(params
                  .number("effects.divider", defaults.divider, {0, 1},
                          "To the left of this fraction of the width, the image shows without effects.")
                  .group("Effects")),
      params_(params) {
    for (const image::Effect& effect : image::effects()) {
        const std::string key = fmt::format("effects.{}", effect.name);
        const Param<bool> on = params.toggle(key, effect.name == defaults.switchedOn, effect.help)
                                   .when(effect.needs == image::Needs::Color ? std::nullopt : params.deep());
        const Param<int> order = params
                                     .integer(key + ".order", static_cast<int>(entries_.size()) + 1,
                                              {0, static_cast<double>(lastPlace())}, "Lower numbers run first.")
                                     .when(on.is(true));
        Entry& entry = entries_.emplace_back(Entry{&effect, on, order});
        for (const image::Control& control : effect.controls) {
            entry.controls.push_back(declare(params, fmt::format("{}.{}", key, control.name), control));
            std::visit([&](const auto& param) { param.unit(control.unit).when(on.is(true)); }, entry.controls.back());
        }
    }
}

EffectSettings::ControlParam EffectSettings::declare(Params& params, const std::string& key,
                                                     const image::Control& control) {
    const Range range{widen(control.low), widen(control.high)};
    if (const auto* color = std::get_if<Color>(&control.initial))
        return params.color(key, *color, control.help);
    if (const auto* number = std::get_if<float>(&control.initial))
        return params.number(key, *number, range, control.help);
    const int whole = std::get<int>(control.initial);
    if (control.choices.empty())
        return params.integer(key, whole, range, control.help);
    return params.choice(key, whole, {control.choices.begin(), control.choices.end()}, control.help);
}

void EffectSettings::read(std::vector<image::Step>& steps) const {
    steps.clear();
    for (int place = 0; place <= lastPlace(); ++place) {
        for (const Entry& entry : entries_) {
            if (!entry.on() || entry.order() != place || !params_.applies(entry.on))
                continue;
            image::Step& step = steps.emplace_back(*entry.effect);
            for (std::size_t index = 0; index < entry.controls.size(); ++index)
                std::visit([&](const auto& param) { step.values.at(index) = param(); }, entry.controls[index]);
        }
    }
}

} // namespace fxlab
