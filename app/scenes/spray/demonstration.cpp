#include "scenes/spray/demonstration.hpp"

#include "io/model_cache.hpp"

namespace fxlab::spray {
namespace {

// In seconds. No two are in step, so the path never repeats.
constexpr double circlePeriod = 7.3;
constexpr double risePeriod = 2.27;
constexpr double swayPeriod = 1.63;
constexpr double stampPeriod = 0.31;

constexpr double longestSweep = 0.17;
/// The window spreads a head start over its first frames, this much to each.
constexpr double longestFlush = 0.5;

/// The angle that something has turned through, exact however long it has run.
float turned(double time, double period) {
    return tau * static_cast<float>(glm::fract(time / period));
}

} // namespace

Demonstration::Demonstration(const Settings& settings, Artwork& artwork, paint::Nozzle& nozzle,
                             const SceneContext& context)
    : settings_(settings), artwork_(artwork), nozzle_(nozzle), host_(context.host), seed_(context.seed),
      usersModel_(host_ == Host::Window && !isBuiltinModel(std::get<std::string>(settings.params.at("model").value))) {}

void Demonstration::step() {
    owedSeconds_ += Step::seconds;
    if (host_ == Host::Headless)
        flush();
}

void Demonstration::flush() {
    const double seconds = host_ == Host::Window ? std::min(owedSeconds_, longestFlush) : owedSeconds_;
    owedSeconds_ -= seconds;
    if (running())
        advance(seconds);
}

void Demonstration::catchUp(double seconds) {
    time_ -= seconds;
    owedSeconds_ += seconds;
    if (host_ == Host::Headless)
        flush();
}

void Demonstration::advance(double seconds) {
    const auto sweeps = static_cast<int>(std::ceil(seconds / longestSweep));
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        const double end = time_ + seconds / sweeps;
        nozzle_.brush.grainSeed = seed_ + static_cast<int>(std::floor(time_ / circlePeriod));
        if (settings_.tool() != Tool::Stamp)
            nozzle_.spray(std::array{aimAt(time_), aimAt(end)}, static_cast<float>(end - time_));
        else if (std::floor(end / stampPeriod) > std::floor(time_ / stampPeriod))
            nozzle_.stamp(aimAt(end));
        time_ = end;
        started_ = true;
    }
}

paint::Aim Demonstration::aimAt(double time) const {
    const double shifted = time + 1.618 * (seed_ % 4096);
    const float azimuth = turned(shifted, circlePeriod) + glm::radians(55.0f);
    const float rise = std::sin(turned(shifted, risePeriod));
    const GpuModel& model = artwork_.model();
    const glm::vec3 size = model.bounds().size() * model.placement().scale;
    // Swaying sideways reaches the ends of a long model, and coming from above reaches the top of a flat one.
    const float sway = 0.3f * std::sin(turned(shifted, swayPeriod));
    const glm::vec3 target =
        size * glm::vec3(sway * std::cos(azimuth), 0.48f + 0.36f * rise, -sway * std::sin(azimuth));
    const float elevation = 10.0f + 45.0f * (1.0f - std::min(size.y, 1.0f));
    const glm::vec3 pivot = glm::mix(artwork_.middle(), target, 0.5f);
    return {pivot + settings_.distance() * artwork_.girth() * directionFrom(glm::degrees(azimuth), elevation), target,
            settings_.colorAt(time)};
}

} // namespace fxlab::spray
