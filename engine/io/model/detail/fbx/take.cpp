#include "io/model/detail/fbx/take.hpp"

#include <algorithm>

namespace fxlab::model::fbx {
namespace {

double weightAt(const Layer& layer, double seconds) {
    if (layer.mode == Layer::Mode::Override)
        return 1.0;
    return std::clamp(layer.weightCurve ? layer.weightCurve->at(seconds) / 100.0 : layer.weight, 0.0, 1.0);
}

/// A component that the layer says nothing of is `neutral` if the layer adds, and otherwise stays as it is `below`.
glm::dvec3 valueOf(const Animated::Part& part, double seconds, glm::dvec3 below, double neutral = 0.0) {
    glm::dvec3 value = part.layer->mode == Layer::Mode::Additive ? glm::dvec3(neutral) : below;
    for (int axis = 0; axis < 3; ++axis)
        value[axis] = part.curves[axis] ? part.curves[axis]->at(seconds) : part.constants[axis].value_or(value[axis]);
    return value;
}

glm::dvec3 mixed(const Animated::Part& part, double seconds, glm::dvec3 below) {
    const double weight = weightAt(*part.layer, seconds);
    return below * (part.layer->mode == Layer::Mode::Additive ? 1.0 : 1.0 - weight) +
           valueOf(part, seconds, below) * weight;
}

/// It keeps the sign, so that a mirror stays one.
glm::dvec3 signedPower(glm::dvec3 base, double exponent) {
    return exponent == 0.0 ? glm::dvec3(1.0) : glm::sign(base) * glm::pow(glm::abs(base), glm::dvec3(exponent));
}

} // namespace

glm::dquat rotationOf(glm::dvec3 degrees, double order) {
    constexpr std::array<std::string_view, 6> orders{"xyz", "xzy", "yzx", "yxz", "zxy", "zyx"};
    glm::dquat rotation(1.0, 0.0, 0.0, 0.0);
    for (const char letter : orders[order >= 0.0 && order < 6.0 ? static_cast<std::size_t>(order) : 0]) {
        if (const int axis = letter - 'x'; degrees[axis] != 0.0)
            rotation = glm::angleAxis(glm::radians(degrees[axis]), glm::dmat3(1.0)[axis]) * rotation;
    }
    return rotation;
}

bool Animated::isAlways(double value) const {
    const auto matches = [&](double other) { return std::abs(other - value) < 1e-4; };
    for (int axis = 0; axis < 3; ++axis) {
        const auto holds = [&](const Part& part) {
            return part.curves[axis] ? part.curves[axis]->isAlways(value)
                                     : matches(part.constants[axis].value_or(value));
        };
        if (!matches(rest_[axis]) || !std::ranges::all_of(parts_, holds))
            return false;
    }
    return true;
}

void Animated::addBreaks(Breaks& breaks) const {
    for (const Part& part : parts_) {
        for (const std::optional<Curve>* curve :
             {&part.curves[0], &part.curves[1], &part.curves[2], &part.layer->weightCurve}) {
            if (*curve) {
                (*curve)->addTimes(breaks.times);
                breaks.extended = breaks.extended || (*curve)->extends();
            }
        }
    }
}

glm::dvec3 Animated::vectorAt(double seconds) const {
    glm::dvec3 value = rest_;
    for (const Part& part : parts_)
        value = mixed(part, seconds, value);
    return value;
}

glm::dvec3 Animated::scaleAt(double seconds) const {
    glm::dvec3 scale = rest_;
    for (const Part& part : parts_) {
        const double weight = weightAt(*part.layer, seconds);
        const double kept = part.layer->mode == Layer::Mode::Additive ? 1.0 : 1.0 - weight;
        scale = part.layer->multipliesScale
                    ? signedPower(scale, kept) * signedPower(valueOf(part, seconds, scale, 1.0), weight)
                    : mixed(part, seconds, scale);
    }
    return scale;
}

glm::dquat Animated::rotationAt(double seconds, double order) const {
    const glm::dquat none(1.0, 0.0, 0.0, 0.0);
    glm::dvec3 angles = rest_;
    glm::dquat further = none; // what the layers that compose have added to those angles
    for (const Part& part : parts_) {
        const Layer& layer = *part.layer;
        if (layer.mode == Layer::Mode::Override || !layer.composesRotation) {
            angles = mixed(part, seconds, angles);
            further = layer.mode == Layer::Mode::Override ? none : further;
            continue;
        }
        const glm::dquat own = rotationOf(valueOf(part, seconds, angles), order);
        const double weight = weightAt(layer, seconds);
        further = layer.mode == Layer::Mode::Additive
                      ? further * glm::slerp(none, own, weight)
                      : glm::slerp(further, glm::conjugate(rotationOf(angles, order)) * own, weight);
    }
    return rotationOf(angles, order) * further;
}

Take::Take(const Document& document, const Object& stack) : name(stack.name()) {
    const std::vector<const Object*> layers = stack.childrenOf("AnimationLayer");
    const auto isSolo = [](const Object* layer) { return layer->number("Solo", 0.0) != 0.0; };
    const bool anySolo = std::ranges::any_of(layers, isSolo);
    for (const Object* layer : layers) {
        if (layer->number("Mute", 0.0) != 0.0 || (anySolo && !isSolo(layer) && layer != layers.front()))
            continue;
        addLayer(*layer, document.ticksPerSecond());
        if (layer == layers.front()) // the base layer replaces the values at rest
            layers_.back().mode = Layer::Mode::Override;
    }
    for (const std::string prefix : {"Reference", "Local"}) {
        if (stack.number(prefix + "Stop", 0.0) > stack.number(prefix + "Start", 0.0)) {
            start = stack.number(prefix + "Start", 0.0) / document.ticksPerSecond();
            stop = stack.number(prefix + "Stop", 0.0) / document.ticksPerSecond();
        }
    }
    if (stop > start && stop - start < 1e6)
        return;
    Breaks keys;
    for (const auto& [target, parts] : parts_)
        Animated({}, parts).addBreaks(keys);
    start = keys.times.empty() ? 0.0 : std::ranges::min(keys.times);
    stop = keys.times.empty() ? 0.0 : std::ranges::max(keys.times);
}

void Take::addLayer(const Object& source, double ticksPerSecond) {
    const double mode = source.number("BlendMode", 0.0);
    Layer& layer = layers_.emplace_back(Layer{.mode = mode == 0.0   ? Layer::Mode::Additive
                                                      : mode == 2.0 ? Layer::Mode::Passthrough
                                                                    : Layer::Mode::Override,
                                              .weight = source.number("Weight", 100.0) / 100.0,
                                              .composesRotation = source.number("RotationAccumulationMode", 0.0) == 0.0,
                                              .multipliesScale = source.number("ScaleAccumulationMode", 0.0) == 0.0});
    // "d|X", "d|Y" and "d|Z" are a vector's. Any other name, such as "d|DeformPercent", is a single number's.
    const auto axisOf = [](std::string_view channel) { return channel == "d|Y" ? 1 : channel == "d|Z" ? 2 : 0; };
    for (const auto& [node, role] : source.children) {
        if (node->type() != "AnimationCurveNode")
            continue;
        Animated::Part part{&layer};
        for (const Record& constant : (*node)["Properties70"].children) {
            if (constant.text().starts_with("d|"))
                part.constants[axisOf(constant.text())] = constant.real(Object::firstValue);
        }
        for (const Link& link : node->children) {
            if (Curve curve(*link.object->record, ticksPerSecond); !curve.empty())
                part.curves[axisOf(link.property)] = std::move(curve);
        }
        if (role == "Weight")
            layer.weightCurve = part.curves[0];
        for (const Link& target : node->parents) {
            if (!target.property.empty() && role.empty())
                parts_[{target.object, target.property}].push_back(part);
        }
    }
}

Animated Take::property(const Object& object, std::string_view key, double fallback) const {
    const auto found = parts_.find({&object, key});
    return {object.vector(key, glm::dvec3(fallback)),
            found == parts_.end() ? std::span<const Animated::Part>() : found->second};
}

} // namespace fxlab::model::fbx
