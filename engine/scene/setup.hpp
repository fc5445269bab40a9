#pragma once

#include "core/preset.hpp"
#include "scene/definition.hpp"

#include <filesystem>
#include <vector>

namespace fxlab {

/// Which parameters a captured preset holds.
enum class Extent { All, Changed };

/// Everything that is chosen about one scene: its parameters, camera, seed and quality. It needs no GL, and outlives
/// any number of runs of the scene.
class Setup {
public:
    /// The definition must outlive it.
    Setup(const SceneDefinition& definition, Quality quality);

    const SceneInfo& info() const { return definition_.info; }
    Quality quality() const { return quality_; }
    /// Parameters that are at the old quality's default take the new one's.
    void setQuality(Quality quality);

    /// Back to the defaults of its quality.
    void reset();
    const Value& defaultOf(const ParamSlot& slot) const;

    /// Sets a file parameter, and the choices that show it. What belonged to the old model goes back to its default.
    void setFile(ParamSlot& slot, const std::string& file);

    /// Sets what the preset names and leaves the rest. If any of it is wrong, throws and changes nothing.
    void apply(const Preset& preset);
    Preset capture(Extent extent = Extent::All) const;

    /// The files that it names: the model, any image, and `presetFile`. A model's companions are not known here.
    std::vector<std::filesystem::path> inputFiles() const;

    /// Whether the present view is taken through the camera.
    bool usesCamera() const;
    /// The camera after `time` seconds of `camera.orbit`.
    Camera cameraAt(double time) const;
    std::optional<PostLook> post() const;

    std::unique_ptr<Scene> makeScene(const SceneContext& context) const { return makeScene_(context); }
    std::unique_ptr<Filter> makeFilter() const { return makeFilter_ ? makeFilter_() : nullptr; }

    Params params;
    Camera camera;
    std::uint32_t seed = 0;
    std::filesystem::path presetFile; ///< The one that was applied last since reset(), if any.

private:
    struct PostParams {
        Param<float> exposure;
        Param<float> bloom;
        Param<float> vignette;
        Param<bool> antialias;
    };
    static PostParams declarePost(Params& params, const PostLook& look);

    const SceneDefinition& definition_;
    Quality quality_;
    SceneMaker makeScene_;
    FilterMaker makeFilter_;
    std::optional<Param<float>> orbit_;
    std::optional<PostParams> post_;
};

/// A parameter's value as a preset holds it.
PresetValue presetValue(const ParamSpec& spec, const Value& value);

} // namespace fxlab
