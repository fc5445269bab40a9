#include "scene/model_settings.hpp"

#include "gl/device.hpp"
#include "io/model_cache.hpp"

#include <algorithm>

namespace fxlab {
namespace {

/// Files often begin with a T-pose of one frame, so a dance comes first, and then the first clip that lasts.
std::optional<std::size_t> liveliestClip(const std::vector<Clip>& clips) {
    if (clips.empty())
        return std::nullopt;
    const auto rank = [](const Clip& clip) {
        const bool dance = clip.name.find("Danc") != std::string::npos || clip.name.find("danc") != std::string::npos;
        return dance ? 0 : clip.seconds > 0.25 ? 1 : 2;
    };
    return std::ranges::min_element(clips, {}, rank) - clips.begin();
}

} // namespace

ModelSettings::ModelSettings(Params& params, std::string_view defaultModel, const std::optional<Condition>& shown,
                             Use use)
    : model_(params
                 .modelFile("model", defaultModel,
                            "A built-in model, or an OBJ, glTF, GLB, FBX, PLY, STL, Collada, 3MF, 3DS or OFF file.")
                 .group("Model")
                 .when(shown)),
      clip_(params
                .name("clip", {"auto", "rest"},
                      "The model's animation, by name. Auto prefers a dance; rest holds it still.")
                .rebuilds()
                .ofModel()
                .when(shown)),
      up_(params
              .choice("up", Up::Y, {"y", "z"},
                      "The model's axis that points up. Files for CAD and printing often use z.")
              .rebuilds()
              .ofModel()
              .when(shown)),
      use_(use) {}

GpuModel ModelSettings::load(const SceneContext& context) const {
    const std::shared_ptr<const Model> loaded = model(context);
    return GpuModel(loaded, clip(*loaded));
}

std::shared_ptr<const Model> ModelSettings::model(const SceneContext& context) const {
    const std::size_t mostVertices = gl::device().limits().storageBlockBytes / sizeof(PosedVertex);
    std::shared_ptr<const Model> loaded =
        context.models.load(model_(), use_ == Use::Compute ? mostVertices : anyVertexCount);
    // Skinning is a compute shader too.
    if (const std::size_t count = loaded->mesh.positions.size();
        count > mostVertices && (use_ == Use::Compute || !loaded->rig.influences.empty()))
        throw Error("cannot use {}: it has {} vertices, past this driver's limit of {}", model_(), count, mostVertices);
    if (up_() == Up::Y)
        return loaded;
    return std::make_shared<const Model>(turnedModel(*loaded, glm::mat3(1, 0, 0, 0, 0, -1, 0, 1, 0)));
}

std::optional<std::size_t> ModelSettings::clip(const Model& model) const {
    const std::vector<Clip>& clips = model.rig.clips;
    std::vector<std::string> names{"auto", "rest"};
    for (const Clip& each : clips)
        names.push_back(each.name);
    if (std::ranges::find(names, clip_()) == names.end())
        throw UsageError("clip: {} has no clip \"{}\"; {}", model_(), clip_(), suggestName(clip_(), names));
    clip_.offer(std::move(names));
    if (clip_() == "auto")
        return liveliestClip(clips);
    if (clip_() == "rest")
        return std::nullopt;
    return std::ranges::find(clips, clip_(), &Clip::name) - clips.begin();
}

} // namespace fxlab
