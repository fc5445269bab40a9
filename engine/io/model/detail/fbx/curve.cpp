// Autodesk does not publish how tangents are made. These rules are the ones that the ufbx project measured.
#include "io/model/detail/fbx/curve.hpp"

#include "io/model/limits.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace fxlab::model::fbx {
namespace {

/// The bits of KeyAttrFlags.
enum KeyFlag : std::uint32_t {
    Stepped = 0x2,
    Cubic = 0x8,
    StepsAtOnce = 0x100, ///< A stepped key that takes the next key's value.
    Tcb = 0x200,
    UserTangents = 0x400,
    FlatBesideEqualKey = 0x1000,
    TimeIndependent = 0x2000,
    NoOvershoot = 0x4000,
    WeightedOut = 0x1000000,
    WeightedNextIn = 0x2000000,
};

double bezier(double a, double b, double c, double d, double t) {
    const double u = 1.0 - t;
    return u * u * (u * a + 3.0 * t * b) + t * t * (3.0 * u * c + t * d);
}

/// Where a Bézier curve through 0, b, c and 1 reaches x.
double bezierParameter(double b, double c, double x) {
    if (std::abs(b - 1.0 / 3.0) + std::abs(c - 2.0 / 3.0) < 1e-9)
        return x;
    double t = 0.5;
    for (int halving = 2; halving < 36; ++halving)
        t += std::ldexp(bezier(0.0, b, c, 1.0, t) < x ? 1.0 : -1.0, -halving);
    return t;
}

} // namespace

Curve::Curve(const Record& record, double ticksPerSecond)
    : before_(extrapolationOf(record["Pre-Extrapolation"])), after_(extrapolationOf(record["Post-Extrapolation"])) {
    const auto ticks = record["KeyTime"].array<std::int64_t>();
    const auto values = record["KeyValueFloat"].array<double>();
    if (ticks.size() != values.size() || !std::ranges::is_sorted(ticks))
        throw Error("it is corrupt: an animation's keys are out of order, or lack values");
    for (std::size_t key = 0; key < ticks.size(); ++key) {
        if (!std::isfinite(values[key]))
            throw Error("an animation has a key that is NaN or infinite");
        keys_.push_back({static_cast<double>(ticks[key]) / ticksPerSecond, values[key]});
    }
    // Runs of keys share their flags and four floats. A key with none is linear.
    const auto runs = record["KeyAttrRefCount"].array<std::int64_t>();
    const auto flags = record["KeyAttrFlags"].array<std::int64_t>();
    auto data = record["KeyAttrDataFloat"].array<FloatBits>();
    data.resize(4 * (flags.size() + 1));
    std::size_t key = 0;
    for (std::size_t run = 0; run <= flags.size(); ++run) {
        for (std::int64_t i = 0; key < keys_.size() && (run == flags.size() || run >= runs.size() || i < runs[run]);
             ++i) {
            keys_[key].flags = run < flags.size() ? static_cast<std::uint32_t>(flags[run]) : 0;
            setTangents(key++, &data[4 * run]);
        }
    }
}

Curve::Extrapolation Curve::extrapolationOf(const Record& record) {
    const Record& type = record["Type"];
    const char letter = type.text().empty() ? static_cast<char>(type.integer()) : type.text()[0];
    if (std::string_view("KRMA").find(letter) == std::string_view::npos)
        return {};
    return {static_cast<Beyond>(letter), record["Repetition"].exists() ? record["Repetition"].real() : -1.0};
}

double Curve::slopeAfter(std::size_t key) const {
    if (key >= keys_.size() - 1 || keys_[key + 1].time == keys_[key].time)
        return 0.0;
    return (keys_[key + 1].value - keys_[key].value) / (keys_[key + 1].time - keys_[key].time);
}

/// The four floats are the slope out, the next key's slope in, two weights in ten-thousandths, and two velocities. For
/// a TCB key the first three are tension, continuity and bias, and for an automatic key the slopes are its biases.
void Curve::setTangents(std::size_t key, const FloatBits* data) {
    const auto number = [&](int i) { return double{std::bit_cast<float>(data[i])}; };
    Key& own = keys_[key];
    Tangent nextIn{slopeAfter(key)};
    own.out = nextIn;
    if ((own.flags & Stepped) != 0) {
        own.out = nextIn = {};
    } else if ((own.flags & Cubic) != 0) {
        own.out.slope = number(0);
        nextIn.slope = number(1);
        const auto weights = static_cast<std::uint32_t>(data[2]);
        if ((own.flags & WeightedOut) != 0)
            own.out.weight = (weights & 0xffffU) / 1e4;
        if ((own.flags & WeightedNextIn) != 0)
            nextIn.weight = (weights >> 16U) / 1e4;
        if ((own.flags & Tcb) != 0) { // Kochanek and Bartels, 1984
            const double tension = (1.0 - number(0)) * (key == 0 || key + 1 == keys_.size() ? 1.0 : 0.5);
            const double before = tension * (1.0 + number(2)) * slopeAfter(key - 1);
            const double after = tension * (1.0 - number(2)) * slopeAfter(key);
            own.in.slope = before * (1.0 - number(1)) + after * (1.0 + number(1));
            own.out.slope = before * (1.0 + number(1)) + after * (1.0 - number(1));
            nextIn = {};
        } else if ((own.flags & UserTangents) == 0) {
            own.in.slope = automaticSlope(key, -own.in.slope);
            own.out.slope = key + 1 == keys_.size() ? own.in.slope : automaticSlope(key, own.out.slope);
        }
    }
    if (key + 1 < keys_.size())
        keys_[key + 1].in = nextIn;
}

/// `bias` leans the tangent towards the next key, or the last if it is negative, in per cent.
double Curve::automaticSlope(std::size_t key, double bias) const {
    const Key& own = keys_[key];
    const bool atEnd = key == 0 || key + 1 == keys_.size();
    const double before = key == 0 ? slopeAfter(key) : slopeAfter(key - 1);
    const double after = key + 1 == keys_.size() ? before : slopeAfter(key);
    if (((own.flags & FlatBesideEqualKey) != 0 && before * after == 0.0) || ((own.flags & NoOvershoot) != 0 && atEnd))
        return 0.0;
    const double span = atEnd ? 0.0 : keys_[key + 1].time - keys_[key - 1].time;
    const double past = span > 0.0 ? (own.time - keys_[key - 1].time) / span : 0.5;
    double slope = std::lerp(after, before, past); // of the line between the neighbours
    if ((own.flags & TimeIndependent) == 0) {
        slope = std::midpoint(before, after);
        const double lean = (bias > 0.0 ? after : before) - slope;
        const double excess = std::max(std::abs(bias) / 100.0 - 5.0, 0.0);
        slope +=
            lean * std::abs(bias) / 100.0 + std::copysign(40.0 * excess * excess, std::abs(lean) > 1e-5 ? lean : bias);
    }
    if ((own.flags & NoOvershoot) == 0)
        return slope;
    // Neither handle may reach past its neighbour's value.
    const double sign = std::copysign(1.0, slope);
    const double steepest = std::min(sign * before / own.in.weight, sign * after / own.out.weight);
    return steepest > 0.0 ? sign * std::min(sign * slope, steepest) : 0.0;
}

double Curve::withinKeys(double seconds) const {
    const auto next = std::ranges::upper_bound(keys_, seconds, {}, &Key::time);
    if (next == keys_.begin())
        return next->value;
    const Key& last = *(next - 1);
    if (next == keys_.end() || seconds == last.time)
        return last.value;
    if ((last.flags & Stepped) != 0)
        return (last.flags & StepsAtOnce) != 0 ? next->value : last.value;
    const double span = next->time - last.time;
    const double fraction = (seconds - last.time) / span;
    if ((last.flags & Cubic) == 0)
        return std::lerp(last.value, next->value, fraction);
    return bezier(last.value, last.value + last.out.slope * last.out.weight * span,
                  next->value - next->in.slope * next->in.weight * span, next->value,
                  bezierParameter(last.out.weight, 1.0 - next->in.weight, fraction));
}

double Curve::at(double seconds) const {
    const Key& first = keys_.front();
    const Key& last = keys_.back();
    const bool early = seconds < first.time;
    const Extrapolation& beyond = early ? before_ : after_;
    const double span = last.time - first.time;
    if ((!early && seconds <= last.time) || beyond.mode == Beyond::Hold || span == 0.0)
        return withinKeys(seconds);
    if (beyond.mode == Beyond::Slope)
        return early ? first.value + first.out.slope * (seconds - first.time)
                     : last.value + last.in.slope * (seconds - last.time);
    double cycles = (seconds - first.time) / span;
    double cycle = std::floor(cycles + 1e-9);
    if (beyond.repeats >= 0.0) {
        cycles = std::clamp(cycles, -beyond.repeats, beyond.repeats + 1.0);
        cycle = std::clamp(cycle, -beyond.repeats, beyond.repeats);
    }
    const bool backwards = beyond.mode == Beyond::Mirror && std::fmod(cycle, 2.0) != 0.0;
    const double value =
        withinKeys(std::lerp(first.time, last.time, backwards ? cycle + 1.0 - cycles : cycles - cycle));
    return beyond.mode == Beyond::Accumulate ? value + cycle * (last.value - first.value) : value;
}

void Curve::addTimes(std::vector<double>& times) const {
    for (const Key& key : keys_)
        times.push_back(key.time);
}

bool Curve::isAlways(double value) const {
    return std::ranges::all_of(keys_, [&](const Key& key) {
        return std::abs(key.value - value) + std::abs(key.out.slope) + std::abs(key.in.slope) < 1e-4;
    });
}

} // namespace fxlab::model::fbx
