#pragma once

#include "core/params.hpp"
#include "render/gpu_model.hpp"
#include "scene/scene.hpp"

namespace fxlab {

/// The parameters `model`, which `--model`, the file picker and a dropped file set, `clip` and `up`. Each rebuilds the
/// scene.
class ModelSettings {
public:
    enum class Use {
        Draw,
        Compute, ///< Shaders read its vertices as one storage block, so the driver limits their number.
    };

    /// `shown` is for a scene that has the model in some of its views only.
    ModelSettings(Params& params, std::string_view defaultModel, const std::optional<Condition>& shown = {},
                  Use use = Use::Draw);

    /// The model, playing the chosen clip.
    GpuModel load(const SceneContext& context) const;

    // The two halves of load(), for a scene that works on the model first.
    std::shared_ptr<const Model> model(const SceneContext& context) const;
    /// Throws a UsageError if the model has no clip of the chosen name.
    std::optional<std::size_t> clip(const Model& model) const;

private:
    enum class Up { Y, Z };

    Param<std::string> model_;
    Param<std::string> clip_;
    Param<Up> up_;
    Use use_;
};

} // namespace fxlab
