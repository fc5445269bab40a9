#pragma once

#include "io/model/detail/fbx/curve.hpp"
#include "io/model/detail/fbx/document.hpp"

#include <glm/gtc/quaternion.hpp>

#include <array>
#include <optional>
#include <span>

namespace fxlab::model::fbx {

/// Euler angles in degrees. `order` is a RotationOrder: 0 turns about x, then y, then z.
glm::dquat rotationOf(glm::dvec3 degrees, double order = 0.0);

/// The moments at which a motion may bend or jump.
struct Breaks {
    std::vector<double> times;
    bool extended = false; ///< A curve repeats, so there are others.
};

/// An AnimationLayer.
struct Layer {
    /// The values of BlendMode.
    enum class Mode : std::uint8_t { Additive, Override, Passthrough };

    Mode mode = Mode::Override;
    double weight = 1.0;
    std::optional<Curve> weightCurve; ///< In per cent.
    bool composesRotation = true;     ///< Otherwise each Euler angle is mixed by itself.
    bool multipliesScale = true;
};

/// A property of an object in one take: its value at rest, and the layers that animate it.
class Animated {
public:
    struct Part {
        const Layer* layer;
        std::array<std::optional<Curve>, 3> curves;
        std::array<std::optional<double>, 3> constants;
    };

    Animated() = default;
    Animated(glm::dvec3 rest, std::span<const Part> parts) : rest_(rest), parts_(parts) {}

    bool isAnimated() const { return !parts_.empty(); }
    bool isAlways(double value) const;
    void addBreaks(Breaks& breaks) const;

    glm::dvec3 vectorAt(double seconds) const;
    glm::dvec3 scaleAt(double seconds) const;
    glm::dquat rotationAt(double seconds, double order) const;

private:
    glm::dvec3 rest_{0.0};
    std::span<const Part> parts_;
};

/// An AnimationStack, which becomes one clip.
class Take {
public:
    /// One in which nothing moves.
    Take() = default;
    Take(const Document& document, const Object& stack);

    Animated property(const Object& object, std::string_view key, double fallback = 0.0) const;

    std::string name;
    double start = 0.0; ///< In the file's seconds.
    double stop = 0.0;

private:
    void addLayer(const Object& source, double ticksPerSecond);

    std::deque<Layer> layers_;
    std::map<std::pair<const Object*, std::string_view>, std::vector<Animated::Part>> parts_;
};

} // namespace fxlab::model::fbx
