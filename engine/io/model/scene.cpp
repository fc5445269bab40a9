#include "io/model/scene.hpp"

#include "core/text.hpp"
#include "io/model/detail/palette.hpp"
#include "io/model/detail/surface.hpp"

#include <glm/matrix.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <iterator>
#include <set>

namespace fxlab::model {
namespace {

/// Whether every float of a number, vector, rotation or matrix is finite.
template <class Value>
bool isFinite(const Value& value) {
    // NOLINTNEXTLINE(bugprone-sizeof-expression): Value may be float itself
    return std::ranges::all_of(std::bit_cast<std::array<float, sizeof(Value) / sizeof(float)>>(value),
                               [](float number) { return std::isfinite(number); });
}

template <class Value>
void checkTrack(const Track<Value>& track) {
    if (!std::ranges::all_of(track.times, isFinite<float>) || !std::ranges::all_of(track.values, isFinite<Value>))
        throw Error("an animation has a key that is NaN or infinite");
    if (!std::ranges::is_sorted(track.times))
        throw Error("it is corrupt: an animation's keys are out of order");
}

const glm::mat4& checkedTransform(const glm::mat4& transform) {
    if (!isFinite(transform))
        throw Error("a transform has a number that is NaN or infinite");
    return transform;
}

template <class Value>
void appendAll(std::vector<Value>& all, std::vector<Value>& more) {
    if (all.empty())
        all.swap(more);
    else
        std::ranges::copy(more, std::back_inserter(all));
}

/// A small file can place one mesh a great many times.
void checkSize(const Prepared& prepared, const Capacity& capacity) {
    std::uint64_t triangles = 0;
    std::uint64_t positions = 0;
    std::uint64_t morphOffsets = 0;
    for (const Instance& instance : prepared.instances) {
        const Polygons& mesh = prepared.meshes.at(instance.mesh);
        triangles += mesh.triangleCount();
        positions += mesh.positions.size();
        morphOffsets += mesh.positions.size() * mesh.morphs.size();
    }
    capacity.triangles.check(triangles);
    vertexLimit.check(positions);
    morphOffsetLimit.check(morphOffsets);
    if (triangles == 0)
        throw Error("it has no triangles: it is a point cloud, a drawing of lines, or motion without a model");
}

/// Builds the model with every vertex bound to joints, whether or not anything will move them.
class ModelBuilder {
public:
    explicit ModelBuilder(const Prepared& prepared) : prepared_(prepared), palette_(prepared) {
        model_.origin = prepared.origin;
        for (const Node& node : prepared.nodes) {
            checkedTransform(node.rest);
            nodeIndices_.try_emplace(node.name, static_cast<std::uint32_t>(model_.rig.nodes.size()));
            model_.rig.nodes.push_back(node);
        }
        samplePose(model_.rig, std::nullopt, 0.0, rest_);
    }

    void addMeshes(const Monitor& monitor) {
        float lostWeight = 0.0f;
        for (const Instance& instance : prepared_.instances) {
            monitor.progress(0.4f + 0.55f * static_cast<float>(&instance - prepared_.instances.data()) /
                                        static_cast<float>(prepared_.instances.size()));
            std::vector<glm::mat3> uvTransforms(instance.materials.size() + 1, glm::mat3(1.0f));
            for (std::size_t slot = 0; slot < instance.materials.size(); ++slot)
                uvTransforms[slot] = materialOf(instance, slot).uvTransform;
            Surface surface = buildSurface(prepared_.meshes[instance.mesh], uvTransforms);
            if (surface.mesh.triangles.empty())
                continue;
            lostWeight = std::max(lostWeight, surface.lostWeight);
            bind(instance, surface);
            append(instance, surface);
            monitor.capacity.vertices.check(model_.mesh.positions.size());
        }
        if (lostWeight > 0.02f)
            warn(fmt::format("some vertices follow more than four joints; each keeps its four heaviest, which leaves "
                             "out up to {:.0f}% of its weight",
                             100.0f * lostWeight));
        // One part for each material, so that a scene of many small objects takes few draws.
        for (auto& [material, triangles] : groups_) {
            Part& part = model_.parts.emplace_back(palette_.part(*material, model_.textures));
            part.firstTriangle = static_cast<std::uint32_t>(model_.mesh.triangles.size());
            part.triangleCount = static_cast<std::uint32_t>(triangles.size());
            appendAll(model_.mesh.triangles, triangles);
        }
    }

    void addClip(const NamedClip& source) {
        Clip clip{unusedClipName(source.name), source.seconds > 0.0 && source.seconds < 1e9 ? source.seconds : 0.0};
        for (const Motion& motion : source.motions) {
            const auto node = nodeIndices_.find(motion.node);
            if (node == nodeIndices_.end())
                continue;
            if (motion.channel) {
                Channel& channel = clip.channels.emplace_back(*motion.channel);
                channel.node = node->second;
                checkTrack(channel.translation);
                checkTrack(channel.rotation);
                checkTrack(channel.scale);
            }
            for (const MorphUse& use : morphsOfNode_[node->second]) {
                if (use.target < motion.morphWeights.size() && !motion.morphWeights[use.target].times.empty()) {
                    checkTrack(motion.morphWeights[use.target]);
                    clip.morphChannels.push_back({use.morph, motion.morphWeights[use.target]});
                }
            }
        }
        if (!clip.channels.empty() || !clip.morphChannels.empty())
            model_.rig.clips.push_back(std::move(clip));
    }

    Model take() && { return std::move(model_); }

private:
    struct Group {
        const Material* material;
        std::vector<glm::uvec3> triangles;
    };
    struct MorphUse {
        std::size_t target;  ///< Its number in its mesh.
        std::uint32_t morph; ///< Its number in the rig.
    };

    /// Clips are chosen by name, so each needs its own.
    std::string unusedClipName(std::string_view given) {
        const std::size_t number = model_.rig.clips.size() + 1;
        std::string name = given.empty() ? fmt::format("clip {}", number) : decodeText(given);
        while (!clipNames_.insert(name).second)
            name += fmt::format(" {}", number);
        return name;
    }

    const Material& materialOf(const Instance& instance, std::size_t slot) const {
        return palette_.material(slot < instance.materials.size() ? instance.materials[slot] : "\n");
    }

    std::uint32_t jointFor(std::uint32_t node, const glm::mat4& inverseBind) {
        std::vector<Joint>& joints = model_.rig.joints;
        for (const std::uint32_t joint : jointsOfNode_[node]) {
            if (joints[joint].inverseBind == inverseBind)
                return joint;
        }
        joints.push_back({node, inverseBind});
        return jointsOfNode_[node].emplace_back(static_cast<std::uint32_t>(joints.size() - 1));
    }

    /// Turns the surface's bones into the rig's joints. A vertex that no bone pulls goes with the mesh's own node.
    void bind(const Instance& instance, Surface& surface) {
        std::vector<std::uint32_t> joints;
        for (const Joint& bone : instance.bones)
            joints.push_back(jointFor(bone.node, checkedTransform(bone.inverseBind)));
        std::optional<Influence> rigid;
        if (joints.empty())
            surface.influences.clear();
        surface.influences.resize(surface.mesh.positions.size(), {.weights = glm::vec4(0.0f)});
        for (Influence& influence : surface.influences) {
            if (influence.weights == glm::vec4(0.0f)) {
                influence =
                    rigid ? *rigid : rigid.emplace(Influence{glm::uvec4(jointFor(instance.node, glm::mat4(1)))});
                continue;
            }
            for (int i = 0; i < 4; ++i) {
                if (influence.joints[i] >= joints.size())
                    throw Error("it is corrupt: a vertex follows a joint that is not there");
                influence.joints[i] = joints[influence.joints[i]];
            }
        }
    }

    bool isMirrored(const Influence& influence) const {
        const Joint& joint = model_.rig.joints[influence.joints.x];
        return glm::determinant(glm::dmat3(glm::mat3(rest_.nodes[joint.node] * joint.inverseBind))) < 0.0;
    }

    void append(const Instance& instance, Surface& surface) {
        Mesh& mesh = model_.mesh;
        const auto first = static_cast<std::uint32_t>(mesh.positions.size());
        // A mirror turns triangles inside out.
        const bool mirrored = isMirrored(surface.influences.front());
        for (const Surface::Run& run : surface.runs) {
            const Material* material = &materialOf(instance, run.material);
            const auto [entry, isNew] = groupIndices_.try_emplace(material, groups_.size());
            Group& group = isNew ? groups_.emplace_back(Group{material}) : groups_[entry->second];
            for (const glm::uvec3& at : std::span(surface.mesh.triangles).subspan(run.firstTriangle, run.triangleCount))
                group.triangles.push_back(first + (mirrored ? glm::uvec3(at.x, at.z, at.y) : at));
        }
        appendAll(mesh.positions, surface.mesh.positions);
        appendAll(mesh.normals, surface.mesh.normals);
        appendAll(mesh.uvs, surface.mesh.uvs);
        appendAll(mesh.colors, surface.mesh.colors);
        appendAll(model_.rig.influences, surface.influences);
        for (std::size_t target = 0; target < surface.morphs.size(); ++target) {
            morphsOfNode_[instance.node].push_back({target, static_cast<std::uint32_t>(model_.rig.morphs.size())});
            MorphTarget& morph = model_.rig.morphs.emplace_back(std::move(surface.morphs[target]));
            morph.firstVertex = first;
            if (target < instance.morphWeights.size())
                morph.restWeight = instance.morphWeights[target];
            if (!std::isfinite(morph.restWeight))
                throw Error("a blend shape has a weight that is NaN or infinite");
        }
    }

    const Prepared& prepared_;
    Palette palette_;
    Model model_;
    Pose rest_;
    std::vector<Group> groups_;
    std::map<const Material*, std::size_t> groupIndices_;
    std::map<std::string, std::uint32_t> nodeIndices_;
    std::map<std::uint32_t, std::vector<std::uint32_t>> jointsOfNode_;
    std::map<std::uint32_t, std::vector<MorphUse>> morphsOfNode_;
    std::set<std::string> clipNames_;
};

void checkExtent(const Model& model) {
    const Bounds bounds = motionBounds(model, model.rig.clips.empty() ? std::nullopt : std::optional<std::size_t>(0));
    for (int axis = 0; axis < 3; ++axis) {
        if (!(std::max(-bounds.low[axis], bounds.high[axis]) <= coordinateLimit))
            throw Error("a vertex lies past the limit of {:g} from the origin", coordinateLimit);
    }
    if (!(bounds.longestSide() > 1.0f / coordinateLimit))
        throw Error("it has no size: all its vertices are at one point");
}

/// Moves the vertices to where the rig leaves them at rest, and drops the rig.
void bakeRestPose(Model& model) {
    Pose rest;
    samplePose(model.rig, std::nullopt, 0.0, rest);
    const auto isIdentity = [](const glm::mat4& joint) { return joint == glm::mat4(1.0f); };
    if (!model.rig.morphs.empty() || !std::ranges::all_of(rest.joints, isIdentity))
        model.mesh = posedMesh(model, rest);
    model.rig = {};
    for (const glm::vec3& position : model.mesh.positions) {
        if (!isFinite(position))
            throw Error("a vertex has a coordinate that is NaN or infinite");
    }
}

} // namespace

Model readScene(Prepared prepared, const Monitor& monitor) {
    checkSize(prepared, monitor.capacity);
    ModelBuilder builder(prepared);
    builder.addMeshes(monitor);
    prepared.meshes = {};
    for (const NamedClip& clip : prepared.clips)
        builder.addClip(clip);
    Model model = std::move(builder).take();
    if (model.rig.clips.empty())
        bakeRestPose(model);
    checkExtent(model);
    return model;
}

} // namespace fxlab::model
