#pragma once

#include "core/camera.hpp"
#include "core/params.hpp"
#include "render/gpu_model.hpp"
#include "render/view.hpp"

// Keeps a model of any shape whole in a camera that was set for a slender one.
namespace fxlab {

/// The space that a model sweeps on the stage as it plays its clip and turns about the vertical axis.
class ModelEnvelope {
public:
    /// `params` are those of the scene, and tell whether this is its default model.
    ModelEnvelope(const GpuModel& model, Params& params);

    float height() const { return height_; }
    /// How many times farther away `camera` must be to see all of it, standing at `foot`. It is 1 if it does
    /// already, and for the scene's default model, for which the camera was set.
    /// `room` is the size of the part of the image that it may fill, in units of the image's shorter side.
    float stepBack(const Camera& camera, glm::vec2 room, glm::vec3 foot = glm::vec3(0.0f)) const;

private:
    float height_;
    bool isDefault_;
    std::array<float, 64> radii_{}; ///< Of equal slices, from the floor up.
};

/// The whole of a view's image, as ModelEnvelope::stepBack takes it.
inline glm::vec2 roomOf(const View& view) {
    return glm::vec2(view.size) / static_cast<float>(std::min(view.size.x, view.size.y));
}

/// The view from `factor` times as far from `target`, along its line of sight.
View steppedBack(View view, glm::vec3 target, float factor);

} // namespace fxlab
