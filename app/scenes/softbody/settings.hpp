#pragma once

#include "fx/softbody/jelly.hpp"
#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/softbody/arena.hpp"
#include "scenes/softbody/pins.hpp"

namespace fxlab {

struct SoftbodySettings {
    Params& params;
    Param<softbody::Mode> mode =
        params
            .choice("mode", softbody::Mode::Quadratic, {"rigid", "linear", "quadratic"},
                    "What a cluster's goal may do: only turn, also shear and stretch, or also bend and twist.")
            .group("Material");
    Condition deforms = mode.isAnyOf({softbody::Mode::Linear, softbody::Mode::Quadratic});
    Param<float> stiffness =
        params.number("stiffness", 0.36f, {0.02, 1}, "How hard particles are pulled to their goals.").logarithmic();
    Param<float> give = params
                            .number("give", 0.93f, {0, 0.98},
                                    "The fraction of the goal that follows the deformation: the paper's beta.")
                            .when(deforms);
    Param<bool> preserveVolume =
        params.toggle("preserve_volume", true, "Makes a squeezed body bulge rather than shrink.").when(deforms);
    Param<float> damping =
        params.number("damping", 0.6f, {0, 30}, "How fast wobbling dies away. Flight and spin are left alone.")
            .unit("/s");
    Param<float> plasticity =
        params.number("plasticity", 0.0f, {0, 1}, "How quickly a strain past the yield becomes a lasting dent.");
    Param<float> yieldStrain =
        params.number("yield_strain", 0.1f, {0, 0.5}, "The strain that springs back wholly.").when(plasticity.above(0));
    Param<float> clusterSize =
        params
            .number("cluster_size", 0.8f, {0.15, 2},
                    "The width of a cluster, as a fraction of the body's length. At 2, one cluster holds the body.")
            .logarithmic()
            .rebuilds();

    Param<int> bodies =
        params.integer("bodies", 7, {1, 16}, "How many copies of the model.").rebuilds().group("Bodies");
    Param<int> particles =
        params.integer("particles", 2'800, {100, softbody::particleLimit}, "About how many, shared among the bodies.")
            .logarithmic()
            .lowerQualities(1'400, 2'100)
            .rebuilds();
    Param<float> size = params.number("size", 1.1f, {0.5, 3}, "The longest side of a body.").unit("m").rebuilds();
    Param<arena::Start> start =
        params.choice("start", arena::Start::Heap, {"heap", "row"}, "How they are arranged when let go.")
            .rebuilds()
            .when(bodies.above(1));
    Param<float> height =
        params.number("height", 0.0f, {0, 8}, "How far above the floor they start, in their own heights.").rebuilds();
    Param<float> tilt = params.number("tilt", 20.0f, {0, 180}, "How far each leans at the start.").unit("°").rebuilds();
    Param<arena::Pinning> pins = params
                                     .choice("pins", arena::Pinning::None, {"none", "top", "corners", "base"},
                                             "Where each body is held at the start.")
                                     .rebuilds();
    Action unpin = params.action("unpin", "Takes out every pin.");

    Param<float> gravity = params.number("gravity", 9.81f, {0, 30}, "The downward pull.").unit("m/s²").group("World");
    Param<float> friction = params.number("friction", 0.5f, {0, 2}, "Against the floor, obstacles and other bodies.");
    Param<float> gather =
        params.number("gather", 4.0f, {0, 12}, "Draws the bodies to the middle, as if the floor were a dish.")
            .unit("/s²");
    Param<bool> collide = params.toggle("collide", true, "Whether the bodies meet one another.").when(bodies.above(1));
    Param<arena::Course> obstacles = params.choice(
        "obstacles", arena::Course::None, {"none", "ball", "hoop", "pegs", "mixer"}, "What stands in their way.");
    Param<float> tossRate =
        params.number("toss_rate", 0.8f, {0, 4}, "How often a body is thrown up, while none is held.").unit("/s");
    Param<float> tossHeight = params.number("toss_height", 1.9f, {0.5, 5}, "How high it is thrown.").unit("m");
    Action toss = params.action("toss", "Throws the next body up.");
    Param<int> substeps =
        params.integer("substeps", 3, {1, 32},
                       "The fewest in a step; a stiff body takes more. They change the accuracy, not the stiffness.");

    Param<softbody::Coloring> coloring =
        params
            .choice("coloring", softbody::Coloring::Flavors, {"flavors", "model", "strain"},
                    "Four colours in turn, the model's own, or blue at rest to yellow at full stretch.")
            .group("Look");
    std::array<Param<Color>, 4> flavors{flavor("flavor_1", 0xff2f55), flavor("flavor_2", 0xffa51f),
                                        flavor("flavor_3", 0x6fe52e), flavor("flavor_4", 0xb44cff)};
    Param<float> translucency = params.number("translucency", 1.0f, {0, 1}, "From rubber to jelly.");
    Param<float> gloss = params.number("gloss", 0.95f, {0, 1}, "From matt to wet.");
    Param<bool> showParticles =
        params.toggle("show_particles", false, "Beads, each in the colour of its main cluster.").group("Overlays");
    Param<bool> showGoals = params.toggle("show_goals", false, "Where each particle is being pulled to.");
    Param<float> goalScale = params.number("goal_scale", 10.0f, {1, 100}, "Magnifies the way to each goal.")
                                 .logarithmic()
                                 .when(showGoals.is(true));
    Param<bool> showClusters =
        params.toggle("show_clusters", false, "Each cluster as a cube, bent the way its particles are.");

    ModelSettings model{params, "jelly", {}, ModelSettings::Use::Compute};
    Param<float> longestEdge =
        params
            .number("longest_edge", 0.25f, {0.03, 2},
                    "Longer edges, as a fraction of the body's length, are split so that flat faces can bend.")
            .logarithmic()
            .rebuilds();
    StageSettings stage{params,
                        {.sky = Color{0x0c0818}, .horizon = Color{0x2a1a44}, .floor = Color{0x554478}, .radius = 3.0f}};

    Param<Color> flavor(std::string_view key, std::uint32_t rgb) const {
        return params.color(key, Color{rgb}, "The colour of every fourth body.")
            .when(coloring.is(softbody::Coloring::Flavors));
    }
};

} // namespace fxlab
