// Places the meshes of an FBX file that its authoring tool would show.
#include "io/model/detail/fbx/bake.hpp"
#include "io/model/detail/fbx/geometry.hpp"
#include "io/model/detail/fbx/nodes.hpp"

#include <glm/gtc/type_ptr.hpp>

namespace fxlab::model::fbx {
namespace {

/// Names what the file has and we do not follow.
void warnOfUnread(const Document& document) {
    std::set<std::string_view> unread;
    for (const Object& object : document.objects()) {
        const std::string_view skinning = object["SkinningType"].text();
        if (object.type() == "Constraint")
            unread.insert("constraints and IK are not evaluated; bake them when you export");
        else if (object.type() == "Geometry" &&
                 (object.subtype() == "Patch" || object.subtype().find("Nurbs") != std::string_view::npos) &&
                 object.subtype() != "NurbsCurve")
            unread.insert("NURBS surfaces are left out; convert them to polygons when you export");
        else if (object.subtype() == "VertexCacheDeformer")
            unread.insert("geometry caches are not played");
        else if (skinning == "DualQuaternion" || skinning == "Blend")
            unread.insert("dual quaternion skinning is done as linear skinning");
        else if (object.subtype() == "Cluster" && object["Mode"].text() == "Additive")
            unread.insert("additive skin clusters are treated as normalised ones");
        else if (object.subtype() == "Mesh" && object["Smoothness"].integer() >= 2 &&
                 object["PreviewDivisionLevels"].integer() > 0)
            unread.insert("smooth mesh preview is not subdivided");
        else if (object.type() == "LayeredTexture" && object.childrenOf("Texture").size() > 1)
            unread.insert("only the first layer of a layered texture is used");
    }
    for (const std::string_view message : unread)
        warn(std::string(message));
}

std::deque<Take> readTakes(const Document& document, Prepared& prepared) {
    std::deque<Take> takes;
    for (const Object& object : document.objects()) {
        if (object.type() == "AnimationStack") {
            const Take& take = takes.emplace_back(document, object);
            prepared.clips.push_back({take.name, take.stop - take.start});
        }
    }
    return takes;
}

/// Whether a node is switched off for good: by hand, by its display layer, or as a lesser level of detail.
bool isSwitchedOff(const Object& model) {
    const Object* layer = model.parentOf("CollectionExclusive");
    const Object* parent = model.parentOf("Model");
    return (layer != nullptr && layer->number("Show", 1.0) == 0.0) ||
           (parent != nullptr && parent->subtype() == "LodGroup" && parent->childrenOf("Model").front() != &model);
}

class Reader {
public:
    Reader(std::string_view bytes, const Capacity& capacity) : document_(bytes), capacity_(capacity) {}

    Prepared read() && {
        prepared_.nodes[0].rest = uprightTransform(document_);
        warnOfUnread(document_);
        for (const Object& object : document_.objects()) {
            if (object.type() == "Material")
                prepared_.materials[object.key()] = readMaterial(object);
            else if (object.type() == "Video")
                addEmbeddedImage(document_, object, prepared_);
        }
        std::vector<const Object*> hidden;
        for (const Object* model : tree_.models()) {
            if (model->childrenOf("Geometry", "Mesh").empty())
                continue;
            if (const std::optional<std::uint32_t> node = shownNode(*model))
                place(*model, *node);
            else
                hidden.push_back(model);
        }
        if (prepared_.instances.empty() && !hidden.empty()) {
            warn("all of its meshes are hidden, so all are shown");
            for (const Object* model : hidden)
                place(*model, *tree_.indexOf(model));
        }
        return std::move(prepared_);
    }

private:
    /// Whether a node shows at each moment of a take: 1 or 0.
    Baked<Weights> visibilityOf(const Object& model, const Take& take) const {
        // In Blender a hidden parent, such as an armature, does not hide its children.
        const bool inherits = !document_["FBXHeaderExtension"]["Creator"].text().starts_with("Blender");
        bool off = model.number("Show", 1.0) == 0.0;
        std::vector<Animated> switches;
        Breaks breaks;
        for (const Object* node = &model; node != nullptr; node = node->parentOf("Model")) {
            off = off || isSwitchedOff(*node);
            switches.emplace_back(take.property(*node, "Visibility", 1.0)).addBreaks(breaks);
            if (!inherits || node->number("Visibility Inheritance", 1.0) == 0.0)
                break;
        }
        return bake(take, breaks, [&](double seconds) {
            const auto isOn = [&](const Animated& visibility) { return visibility.vectorAt(seconds).x > 1e-3; };
            return Weights{{!off && std::ranges::all_of(switches, isOn) ? 1.0 : 0.0}};
        });
    }

    /// The node for a model's mesh; nothing if it never shows. One that comes and goes gets a node that shrinks it
    /// away.
    std::optional<std::uint32_t> shownNode(const Object& model) {
        const std::uint32_t node = *tree_.indexOf(&model);
        const double atRest = visibilityOf(model, Take()).samples[0].values[0];
        const auto scaleFor = [](double visibility) { return visibility > 0.0 ? 1.0f : 1e-6f; };
        std::vector<Channel> channels(takes_.size());
        bool changes = false;
        for (std::size_t clip = 0; clip < takes_.size(); ++clip) {
            const Baked<Weights> baked = visibilityOf(model, takes_[clip]);
            channels[clip].scale = {baked.times, {}, Interpolation::Step};
            for (const Weights& sample : baked.samples) {
                channels[clip].scale.values.emplace_back(scaleFor(sample.values[0]));
                changes = changes || sample.values[0] != atRest;
            }
        }
        if (!changes)
            return atRest > 0.0 ? std::optional(node) : std::nullopt;
        if (!model.childrenOf("Geometry", "Mesh")[0]->childrenOf("Deformer", "Skin").empty()) {
            warn(
                fmt::format("the skinned mesh \"{}\" always shows, although its visibility is animated", model.name()));
            return node;
        }
        const std::uint32_t gate = prepared_.addNode("visibility", node, glm::mat3(scaleFor(atRest)));
        for (std::size_t clip = 0; clip < takes_.size(); ++clip)
            prepared_.clips[clip].motions.push_back({prepared_.nodes[gate].name, std::move(channels[clip])});
        return gate;
    }

    void place(const Object& model, std::uint32_t node) {
        const glm::dmat4 geometric = geometricTransform(model);
        Instance instance{.node = geometric == glm::dmat4(1.0) ? node : prepared_.addNode("geometry", node, geometric)};
        std::string_view uvSet;
        for (const Object* material : model.childrenOf("Material")) {
            instance.materials.push_back(material->key());
            if (const Object* texture = colorTextureOf(*material); texture != nullptr && uvSet.empty())
                uvSet = texture->text("UVSet");
        }
        const Object* mesh = model.childrenOf("Geometry", "Mesh").front();
        const auto [entry, isNew] = geometries_.try_emplace(mesh);
        auto& [geometry, index] = entry->second;
        if (isNew) {
            geometry = readGeometry(*mesh, uvSet, capacity_);
            index = prepared_.meshes.size();
            prepared_.meshes.push_back(std::move(geometry.polygons));
        }
        instance.mesh = index;
        for (const Object* cluster : geometry.clusters) {
            // Transform takes the mesh's node, as it stood when the skin was bound, to the bone.
            const std::vector<double> numbers = (*cluster)["Transform"].array<double>();
            const std::optional<std::uint32_t> bone = tree_.indexOf(cluster->childrenOf("Model").front());
            instance.bones.push_back(bone && numbers.size() == 16
                                         ? Joint{*bone, glm::make_mat4(numbers.data()) * geometric}
                                         : Joint{instance.node});
        }
        for (const ShapeChannel& channel : geometry.channels)
            addShapeWeights(*mesh, channel, instance);
        prepared_.instances.push_back(std::move(instance));
    }

    void addShapeWeights(const Object& mesh, const ShapeChannel& channel, Instance& instance) {
        const Object& slider = *channel.object;
        const double atRest = slider.number("DeformPercent", slider["DeformPercent"].real());
        for (const double weight : channel.weightsAt(atRest))
            instance.morphWeights.push_back(static_cast<float>(weight));
        for (std::size_t clip = 0; clip < takes_.size(); ++clip) {
            Animated percent = takes_[clip].property(slider, "DeformPercent", atRest);
            if (const std::string name = slider.name(); !percent.isAnimated()) // older files animate it on the mesh
                percent = takes_[clip].property(mesh, std::string_view(name).substr(name.rfind('.') + 1), atRest);
            if (!percent.isAnimated())
                continue;
            Breaks breaks;
            percent.addBreaks(breaks);
            const Baked<Weights> baked = bake(takes_[clip], breaks, [&](double seconds) {
                return Weights{channel.weightsAt(percent.vectorAt(seconds).x)};
            });
            keyLimit.check(keyCount_ += baked.times.size() * channel.stops.size());
            Motion& motion = prepared_.clips[clip].motions.emplace_back(Motion{prepared_.nodes[instance.node].name});
            motion.morphWeights.resize(channel.firstMorph);
            for (std::size_t shape = 0; shape < channel.stops.size(); ++shape) {
                Track<float>& track = motion.morphWeights.emplace_back(Track<float>{baked.times});
                for (const Weights& sample : baked.samples)
                    track.values.push_back(static_cast<float>(sample.values[shape]));
            }
        }
    }

    struct ReadGeometry {
        Geometry geometry; ///< Its polygons have moved to the prepared meshes.
        std::size_t index = 0;
    };

    Document document_;
    Capacity capacity_;
    Prepared prepared_{.format = Format::Fbx};
    std::deque<Take> takes_ = readTakes(document_, prepared_);
    NodeTree tree_{document_, takes_, prepared_};
    std::map<const Object*, ReadGeometry> geometries_;
    std::size_t keyCount_ = 0;
};

} // namespace
} // namespace fxlab::model::fbx

fxlab::model::Prepared fxlab::model::prepareFbx(std::string_view bytes, const Capacity& capacity) {
    return fbx::Reader(bytes, capacity).read();
}
