#include "scene/framing.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>

namespace fxlab {

ModelEnvelope::ModelEnvelope(const GpuModel& model, Params& params)
    : height_(model.bounds().size().y * model.placement().scale),
      isDefault_(params.at("model").value == params.at("model").spec.defaults.back()) {
    if (isDefault_)
        return;
    const Model& source = model.model();
    const auto slices = static_cast<float>(radii_.size());
    const int poses = model.clip() ? 12 : 1;
    for (int moment = 0; moment < poses; ++moment) {
        Pose pose = model.pose();
        if (const auto clip = model.clip())
            samplePose(source.rig, clip, source.rig.clips[*clip].seconds * moment / poses, pose);
        for (const glm::vec3 position : posedMesh(source, pose).positions) {
            const glm::vec3 point = model.placement().toStage(position);
            const float slice = height_ > 0.0f ? std::clamp(slices * point.y / height_, 0.0f, slices - 1.0f) : 0.0f;
            float& radius = radii_.at(static_cast<std::size_t>(slice));
            radius = std::max(radius, std::hypot(point.x, point.z));
        }
    }
}

float ModelEnvelope::stepBack(const Camera& camera, glm::vec2 room, glm::vec3 foot) const {
    if (isDefault_)
        return 1.0f;
    constexpr float filled = 0.98f;
    const glm::vec2 slope = filled * room * std::tan(glm::radians(0.5f * camera.fov));
    const glm::vec3 toEye = directionFrom(camera.yaw, camera.pitch);
    const glm::vec3 right = directionFrom(camera.yaw + 90.0f, 0.0f) / slope.x;
    const glm::vec3 up = directionFrom(camera.yaw, camera.pitch + 90.0f) / slope.y;
    // A point p, from the target, is inside one side of the frustum once the distance is at least dot(p, side).
    float distance = camera.distance;
    for (const glm::vec3 side : {toEye + right, toEye - right, toEye + up, toEye - up}) {
        for (std::size_t slice = 0; slice < radii_.size(); ++slice) {
            const std::size_t rim = side.y > 0.0f ? slice + 1 : slice;
            const glm::vec3 middle(0.0f, height_ * static_cast<float>(rim) / static_cast<float>(radii_.size()), 0.0f);
            distance = std::max(distance, glm::dot(foot + middle - camera.target, side) +
                                              radii_.at(slice) * std::hypot(side.x, side.z));
        }
    }
    return distance / camera.distance;
}

View steppedBack(View view, glm::vec3 target, float factor) {
    const glm::vec3 step =
        (1.0f - factor) * std::max(glm::dot(target - view.eye, view.forward()), 0.0f) * view.forward();
    view.worldToView = glm::translate(view.worldToView, -step);
    view.eye += step;
    return view;
}

} // namespace fxlab
