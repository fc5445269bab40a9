#include "io/model/detail/fbx/nodes.hpp"

#include "io/model/detail/fbx/bake.hpp"

#include <utility>

namespace fxlab::model::fbx {
namespace {

/// Scale, then rotation, then translation.
struct Transform {
    glm::dvec3 translation{0.0};
    glm::dquat rotation{1.0, 0.0, 0.0, 0.0};
    glm::dvec3 scale{1.0};

    glm::dmat4 matrix() const {
        glm::dmat4 result = glm::mat4_cast(rotation);
        for (int axis = 0; axis < 3; ++axis)
            result[axis] *= scale[axis];
        result[3] = glm::dvec4(translation, 1.0);
        return result;
    }

    friend Transform blend(const Transform& from, const Transform& to, double fraction) {
        return {glm::mix(from.translation, to.translation, fraction), glm::slerp(from.rotation, to.rotation, fraction),
                glm::mix(from.scale, to.scale, fraction)};
    }

    friend bool alike(const Transform& a, const Transform& b) {
        constexpr double tolerance = 2e-4; // of a length, or in radians
        const auto differ = [](glm::dvec3 x, glm::dvec3 y) {
            return glm::distance(x, y) > tolerance * glm::length(x) + 1e-6;
        };
        const glm::dquat between = glm::conjugate(a.rotation) * b.rotation;
        return !differ(a.translation, b.translation) && !differ(a.scale, b.scale) &&
               !(2.0 * glm::length(glm::dvec3(between.x, between.y, between.z)) > tolerance);
    }
};

template <class Value, class Member>
Track<Value> trackOf(const Baked<Transform>& baked, Member Transform::*member) {
    Track<Value> track{baked.times};
    for (const Transform& sample : baked.samples)
        track.values.push_back(Value(sample.*member));
    const bool still = std::ranges::count(track.values, track.values[0]) == std::ssize(track.values);
    return still ? Track<Value>::constant(track.values[0]) : track;
}

} // namespace

/// A node's transform in one take, from its parent's node or, if it does not inherit wholly, its parent's unscaled one.
class NodeTree::Motion {
public:
    Motion(const Entry& entry, const Take& take) : scale_(take.property(*entry.model, "Lcl Scaling", 1.0)) {
        const Object& model = *entry.model;
        // The order, and the rotations before and after, count only while RotationActive is set.
        const bool active =
            model.number("RotationActive", 1.0) != 0.0 && model.number("RotationSpaceForLimitOnly", 0.0) == 0.0;
        order_ = active ? model.number("RotationOrder", 0.0) : 0.0;
        for (std::size_t i = 0; i < (active ? names.size() : std::size_t{PreRotation}); ++i)
            properties_[i] = take.property(model, names[i]);
        if (entry.inheritance == Inheritance::Whole || entry.parent == nullptr)
            return;
        inheritedScales_ = scalesOf(entry.scaleSource, take);
        parentScales_ = scalesOf(entry.parent, take);
    }

    /// Nothing if the take does not move the node.
    std::optional<Breaks> breaks() const {
        Breaks breaks;
        bool animated = false;
        for (const std::span<const Animated> group :
             {std::span<const Animated>(properties_), {&scale_, 1}, {inheritedScales_}, {parentScales_}}) {
            for (const Animated& property : group) {
                property.addBreaks(breaks);
                animated = animated || property.isAnimated();
            }
        }
        return animated ? std::optional(breaks) : std::nullopt;
    }

    /// T · Roff · Rp · Rpre · R · Rpost⁻¹ · Rp⁻¹ · Soff · Sp · S · Sp⁻¹, as the FBX SDK's manual gives it.
    Transform operator()(double seconds) const {
        const auto value = [&](Property property) { return properties_[property].vectorAt(seconds); };
        Transform local{.scale = scale_.scaleAt(seconds)};
        local.rotation = rotationOf(value(PreRotation)) * properties_[Rotation].rotationAt(seconds, order_) *
                         glm::conjugate(rotationOf(value(PostRotation)));
        local.translation =
            value(Translation) + value(RotationOffset) + value(RotationPivot) +
            local.rotation * (value(ScalingOffset) + value(ScalingPivot) * (1.0 - local.scale) - value(RotationPivot));
        for (const Animated& scale : parentScales_)
            local.translation *= scale.scaleAt(seconds);
        for (const Animated& scale : inheritedScales_)
            local.scale *= scale.scaleAt(seconds);
        return local;
    }

private:
    enum Property {
        Translation,
        Rotation,
        RotationOffset,
        RotationPivot,
        ScalingOffset,
        ScalingPivot,
        PreRotation,
        PostRotation
    };
    static constexpr std::array<std::string_view, 8> names{"Lcl Translation", "Lcl Rotation",  "RotationOffset",
                                                           "RotationPivot",   "ScalingOffset", "ScalingPivot",
                                                           "PreRotation",     "PostRotation"};

    /// The factors of the scale that lies between a node's unscaled place and the node.
    static std::vector<Animated> scalesOf(const Entry* entry, const Take& take) {
        std::vector<Animated> scales;
        for (; entry != nullptr && entry->scaled; entry = entry->scaleSource)
            scales.push_back(take.property(*entry->model, "Lcl Scaling", 1.0));
        return scales;
    }

    std::array<Animated, names.size()> properties_;
    Animated scale_;
    double order_ = 0.0;
    std::vector<Animated> inheritedScales_;
    std::vector<Animated> parentScales_;
};

NodeTree::NodeTree(const Document& document, const std::deque<Take>& takes, Prepared& prepared) {
    for (const Object& object : document.objects()) {
        if (object.type() == "Model" && object.parentOf("Model") == nullptr)
            add(object, nullptr, takes, prepared);
    }
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows
    for (std::size_t i = 0; i < models_.size(); ++i) {
        const Object* parent = models_[i];
        for (const Object* child : parent->childrenOf("Model")) {
            if (child->parentOf("Model") == parent && !entries_.contains(child))
                add(*child, &entries_.at(parent), takes, prepared);
        }
    }
}

NodeTree::Inheritance NodeTree::inheritanceOf(const Object& model) {
    const double type = model.number("InheritType", 1.0);
    return type == 0.0 ? Inheritance::AlongOwnAxes : type == 2.0 ? Inheritance::NotParents : Inheritance::Whole;
}

void NodeTree::add(const Object& model, const Entry* parent, const std::deque<Take>& takes, Prepared& prepared) {
    models_.push_back(&model);
    Entry& entry = entries_.emplace(&model, Entry{&model, parent, inheritanceOf(model)}).first->second;
    const bool whole = entry.inheritance == Inheritance::Whole;
    if (parent != nullptr && !whole)
        entry.scaleSource = entry.inheritance == Inheritance::AlongOwnAxes ? parent : parent->scaleSource;
    const auto scales = [&](const Take& take) { return !take.property(model, "Lcl Scaling", 1.0).isAlways(1.0); };
    entry.scaled = (entry.scaleSource != nullptr && entry.scaleSource->scaled) || scales(Take()) ||
                   std::ranges::any_of(takes, scales);
    const bool split = entry.scaled && std::ranges::any_of(model.childrenOf("Model"), [](const Object* child) {
                           return inheritanceOf(*child) != Inheritance::Whole;
                       });

    const std::uint32_t above = parent == nullptr ? 0 : whole ? parent->node : parent->unscaledNode;
    const Transform rest = Motion(entry, Take())(0.0);
    if (split) {
        entry.unscaledNode = prepared.addNode("unscaled", above, Transform{rest.translation, rest.rotation}.matrix());
        entry.node = prepared.addNode(model.name(), entry.unscaledNode, Transform{.scale = rest.scale}.matrix());
    } else {
        entry.unscaledNode = entry.node = prepared.addNode(model.name(), above, rest.matrix());
    }
    for (std::size_t clip = 0; clip < takes.size(); ++clip) {
        const Motion motion(entry, takes[clip]);
        const std::optional<Breaks> breaks = motion.breaks();
        if (!breaks)
            continue;
        const Baked<Transform> baked = bake(takes[clip], *breaks, motion);
        keyLimit.check(keyCount_ += baked.times.size());
        Channel channel{0, trackOf<glm::vec3>(baked, &Transform::translation),
                        trackOf<glm::quat>(baked, &Transform::rotation), trackOf<glm::vec3>(baked, &Transform::scale)};
        auto& motions = prepared.clips[clip].motions;
        if (split)
            motions.push_back(
                {prepared.nodes[entry.node].name, Channel{.scale = std::exchange(channel.scale, Channel().scale)}});
        motions.push_back({prepared.nodes[entry.unscaledNode].name, std::move(channel)});
    }
}

std::optional<std::uint32_t> NodeTree::indexOf(const Object* model) const {
    const auto found = entries_.find(model);
    return found == entries_.end() ? std::nullopt : std::optional(found->second.node);
}

glm::dmat4 geometricTransform(const Object& model) {
    return Transform{model.vector("GeometricTranslation"), rotationOf(model.vector("GeometricRotation")),
                     model.vector("GeometricScaling", glm::dvec3(1.0))}
        .matrix();
}

glm::mat3 uprightTransform(const Document& document) {
    const Object settings{&document["GlobalSettings"], &document["GlobalSettings"]};
    const auto direction = [&](const std::string& name, double usual) {
        const double axis = settings.number(name, usual);
        const glm::vec3 along(axis == 0.0, axis != 0.0 && axis != 2.0, axis == 2.0);
        return settings.number(name + "Sign", 1.0) < 0.0 ? -along : along;
    };
    const glm::vec3 up = direction("UpAxis", 1.0);
    glm::vec3 right = direction("CoordAxis", 0.0);
    glm::vec3 front = direction("FrontAxis", 2.0);
    if (glm::dot(glm::cross(right, up), front) == 0.0f) { // the file names one axis twice, so only up is believed
        right = up.x == 0.0f ? glm::vec3(1, 0, 0) : glm::vec3(0, -up.x, 0);
        front = glm::cross(right, up);
    }
    return glm::transpose(glm::mat3(right, up, front));
}

} // namespace fxlab::model::fbx
