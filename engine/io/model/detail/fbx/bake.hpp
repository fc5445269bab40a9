#pragma once

#include "io/model/detail/fbx/take.hpp"

#include <algorithm>

namespace fxlab::model::fbx {

/// Linear keys, in seconds from the start of a take. A jump is two keys at one time.
template <class Sample>
struct Baked {
    std::vector<float> times;
    std::vector<Sample> samples;
};

/// Samples a motion at its breaks, and between them wherever a straight line would stray from it. Sample has
/// `blend(from, to, fraction)` and `alike(a, b)`.
template <class Function, class Sample = std::invoke_result_t<Function, double>>
Baked<Sample> bake(const Take& take, Breaks breaks, const Function& sampleAt) {
    constexpr double instant = 1e-7;
    constexpr double finestSpan = 1.0 / 200.0;
    constexpr int mostHalvings = 12;
    constexpr int mostFrames = 100'000;
    std::vector<double>& times = breaks.times;
    for (int frame = 0; breaks.extended && frame < std::min<double>(60.0 * (take.stop - take.start), mostFrames);
         ++frame)
        times.push_back(take.start + frame / 60.0);
    std::erase_if(times, [&](double time) { return time <= take.start || time >= take.stop; });
    times.insert(times.end(), {take.start, take.stop});
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end(), [](double a, double b) { return b - a < 4 * instant; }),
                times.end());

    Baked<Sample> baked;
    const auto add = [&](double time, const Sample& sample) {
        const auto rounded = static_cast<float>(time - take.start);
        baked.times.push_back(baked.times.empty() ? rounded : std::max(rounded, baked.times.back()));
        baked.samples.push_back(sample);
    };
    const auto refine = [&](const auto& self, double from, double to, const Sample& end, int halvings) -> void {
        // The probes are uneven, so that neither a symmetric ease nor a whole number of turns can pass for straight.
        const auto isStraight = [&](double fraction) {
            return alike(sampleAt(std::lerp(from, to, fraction)), blend(baked.samples.back(), end, fraction));
        };
        if (to - from < finestSpan || halvings == mostHalvings || (isStraight(0.2764) && isStraight(0.618)))
            return;
        const double middle = 0.5 * (from + to);
        const Sample sample = sampleAt(middle);
        self(self, from, middle, sample, halvings + 1);
        add(middle, sample);
        self(self, middle, to, end, halvings + 1);
    };
    add(times[0], sampleAt(times[0]));
    for (std::size_t i = 1; i < times.size(); ++i) {
        if (const Sample leaving = sampleAt(times[i - 1] + instant); !alike(leaving, baked.samples.back())) {
            add(times[i - 1], leaving);
            baked.times.back() = std::nextafter(baked.times.back(), std::numeric_limits<float>::max());
        }
        const Sample arriving = sampleAt(times[i] - instant);
        const Sample exact = sampleAt(times[i]);
        refine(refine, times[i - 1], times[i], arriving, 0);
        if (!alike(arriving, exact))
            add(times[i], arriving);
        add(times[i], exact);
    }
    return baked;
}

/// Numbers from about 0 to 1, such as the weights of blend shapes.
struct Weights {
    std::vector<double> values;

    friend Weights blend(Weights from, const Weights& to, double fraction) {
        for (std::size_t i = 0; i < from.values.size(); ++i)
            from.values[i] = std::lerp(from.values[i], to.values[i], fraction);
        return from;
    }

    friend bool alike(const Weights& a, const Weights& b) {
        return std::ranges::equal(a.values, b.values, [](double x, double y) { return !(std::abs(x - y) > 2e-4); });
    }
};

} // namespace fxlab::model::fbx
