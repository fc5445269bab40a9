#pragma once

#include "io/model/detail/fbx/records.hpp"

namespace fxlab::model::fbx {

/// One number over time, as an AnimationCurve gives it: stepped, linear and cubic keys, and what lies beyond them.
class Curve {
public:
    Curve(const Record& record, double ticksPerSecond);

    bool empty() const { return keys_.empty(); }
    /// It must not be empty.
    double at(double seconds) const;
    /// Adds the times of its keys.
    void addTimes(std::vector<double>& times) const;
    /// Whether it goes on changing outside its keys.
    bool extends() const { return before_.mode != Beyond::Hold || after_.mode != Beyond::Hold; }
    bool isAlways(double value) const;

private:
    /// A Bézier handle. It reaches `weight` of the way to the neighbouring key.
    struct Tangent {
        double slope = 0.0;
        double weight = 1.0 / 3.0;
    };

    struct Key {
        double time;
        double value;
        std::uint32_t flags = 0; ///< They describe the way to the next key.
        Tangent in;
        Tangent out;
    };

    /// The letters are those of the file.
    enum class Beyond : char { Hold = 'C', Slope = 'K', Repeat = 'R', Mirror = 'M', Accumulate = 'A' };

    struct Extrapolation {
        Beyond mode = Beyond::Hold;
        double repeats = -1.0; ///< Negative for no end.
    };

    static Extrapolation extrapolationOf(const Record& record);
    void setTangents(std::size_t key, const FloatBits* data);
    double slopeAfter(std::size_t key) const;
    double automaticSlope(std::size_t key, double bias) const;
    double withinKeys(double seconds) const;

    std::vector<Key> keys_;
    Extrapolation before_;
    Extrapolation after_;
};

} // namespace fxlab::model::fbx
