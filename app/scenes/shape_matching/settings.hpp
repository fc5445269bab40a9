#pragma once

#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/shape_matching/drawings.hpp"

namespace fxlab::matching {

enum class Space { Plane, Solid };

inline constexpr Camera usualCamera{.target = {0.0f, 0.85f, 0.0f}, .yaw = 0.0f, .pitch = 14.0f, .distance = 5.0f};

/// Where a figure stands. The pointer sets these too.
struct PoseSettings {
    Param<glm::vec2> position;
    Param<float> angle;
};

struct Settings {
    Params& params;
    Param<Space> space =
        params.choice("space", Space::Plane, {"2d", "3d"}, "Fit two drawings, or two copies of the model.")
            .rebuilds()
            .group("Fit");
    Condition flat = space.is(Space::Plane);
    Condition solid = params.deepWhen(space.is(Space::Solid));
    Param<bool> uniformScale = params.toggle("uniform_scale", false, "Lets the fit change the size as well.");
    Param<bool> demo = params.toggle("demo", true, "The target moves by itself while it is left alone.");
    Param<bool> animate = params.toggle("animate", true, "Plays the alignment and the decomposition over and over.");
    Param<float> progress =
        params.number("progress", 1.0f, {0, 1}, "How far the alignment and the decomposition have come.")
            .when(animate.is(false));

    Param<Animal> figure =
        params.choice("figure", Animal::Fox, {"fox", "swallow", "fish"}, "What the two figures show.")
            .rebuilds()
            .group("Figures")
            .when(flat);
    Param<int> points =
        params.integer("points", 12, {3, 99}, "How many are spread over the model.").rebuilds().when(solid);
    Param<float> difference =
        params.number("difference", 0.8f, {0, 1.5}, "How far the target's pose is from the source's.").when(flat);
    Param<float> noise =
        params.number("noise", 0.0f, {0, 0.5}, "The standard deviation of an error in each target point.");
    Param<bool> mirror = params.toggle("mirror", false, "Reflects the target, which no rotation can match.");
    PoseSettings source = pose("source", {-1.25f, 0.3f}, 0.0f);
    PoseSettings target = pose("target", {1.15f, -0.25f}, -24.0f);
    Param<float> targetTilt =
        params.number("target_tilt", 0.0f, {-180, 180}, "Tips the target over.").unit("°").when(solid);
    Param<float> targetScale = params.number("target_scale", 1.0f, {0.25, 2}, "The target's size.").logarithmic();
    Action resetPoints = params.action("reset_points", "Puts back the points that you have dragged.");

    Param<bool> showNumbers = params.toggle("show_numbers", true, "Numbers the points.").group("Look");
    Param<bool> showCorrespondences =
        params.toggle("show_correspondences", true, "Joins each source point to its target.").label("Correspondences");
    Param<bool> showResiduals = params.toggle("show_residuals", true, "The distances that the fit leaves.");
    Param<bool> showMatrices =
        params.toggle("show_matrices", true, "The cards with the numbers and the decomposition.");
    Param<Color> sourceColor = params.color("source_color", Color{0x35c4e8}, "The figure that is moved.");
    Param<Color> targetColor = params.color("target_color", Color{0xff8a3c}, "The figure that it is fitted to.");
    Param<Color> paper = params.color("paper", Color{0x12162b}, "The background.").when(flat);

    ModelSettings model{params, "dancer", solid};
    StageSettings stage{params, {.radius = 3.0f}, solid};

    PoseSettings pose(const std::string& name, glm::vec2 position, float angle) const {
        return {params.vector(name + "_position", position, {-4, 4},
                              "Where the " + name + " is, on the page or the floor."),
                params.number(name + "_angle", angle, {-180, 180}, "Turns the " + name + " anticlockwise.").unit("°")};
    }
};

} // namespace fxlab::matching
