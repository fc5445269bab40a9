#pragma once

#include "fx/packing/look.hpp"
#include "fx/trails/ribbons.hpp"
#include "fx/voxel/particles.hpp"
#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/shared/block_settings.hpp"

namespace fxlab {

struct ShowcaseSettings {
    static constexpr int usualCubes = 60'000;
    static constexpr int usualStrands = 400;
    static constexpr int trailNodes = 256;

    Params& params;
    ModelSettings model{params, "dancer", {}, ModelSettings::Use::Compute};
    Param<bool> voxels = params.toggle("voxels", true, "Draws the model as cubes.").group("Ingredients");
    Param<bool> particles = params.toggle("particles", true, "The cubes that it sheds.");
    Param<bool> trails = params.toggle("trails", true, "The light that streams from its hands.");
    Param<bool> gasket = params.toggle("gasket", true, "The inlay in the floor.");
    Param<bool> reflections = params.toggle("reflections", true, "The floor's polish.");

    BlockSettings blocks{
        params,
        {.colors = voxel::Colors::Palette, .palette = {.low = {0x4a48ff}, .middle = {0xff3d7a}, .high = {0xffd070}}},
        {.glow = 0.06f}};
    Param<int> resolution =
        params.integer("resolution", 144, {16, 200}, "Cells along the longest side.").lowerQualities(120, 128);

    Param<int> count = params.integer("count", usualCubes, {100, 500'000}, "How many cubes are in the air.")
                           .logarithmic()
                           .lowerQualities(12'000, 30'000)
                           .group("Particles")
                           .slow()
                           .when(particles.is(true));
    Param<float> size =
        params.number("size", 0.014f, {0.003, 0.05}, "The side of the largest.").logarithmic().when(particles.is(true));
    Param<float> life =
        params.number("life", 4.5f, {0.5, 8}, "How long each lasts.").unit("s").when(particles.is(true));
    Param<float> burst =
        params.number("burst", 0.5f, {0, 4}, "The speed at which they leave.").unit("m/s").when(particles.is(true));
    Param<float> shine = params.number("particle_glow", 1.2f, {0, 4}, "Light of their own.").when(particles.is(true));
    Param<Color> fadeColor = params.color("fade_color", Color{0x6848ff}, "The colour that they turn as they age.");

    Param<float> turbulence =
        params.number("turbulence", 0.4f, {0, 3}, "The speed of the eddies.").unit("m/s").group("Air");
    Param<float> frequency = params.number("frequency", 0.5f, {0.2, 4}, "Eddies to a metre.").logarithmic();
    Param<float> swirl = params.number("swirl", 0.3f, {-4, 4}, "The speed around the figure.").unit("m/s");
    Param<glm::vec3> wind =
        params.vector("wind", glm::vec3(0.7f, -0.03f, -0.45f), {-3, 3}, "A steady drift.").unit("m/s");

    Param<int> strands = params.integer("strands", usualStrands, {8, 2000}, "How many trails there are.")
                             .logarithmic()
                             .lowerQualities(88, 200)
                             .group("Trails")
                             .slow()
                             .when(trails.is(true));
    Param<int> limbs =
        params.integer("limbs", 2, {1, 5}, "How many lead trails: hands, then feet and head.").when(trails.is(true));
    Param<float> trailLife = params.number("trail_life", 4.0f, {0.2, 4}, "How long they take to fade.")
                                 .unit("s")
                                 .slow()
                                 .when(trails.is(true));
    Param<float> spread = params.number("spread", 0.1f, {0, 0.4}, "The radius of each bundle.").when(trails.is(true));
    Param<float> lag =
        params.number("lag", 0.08f, {0, 1}, "How far the loosest fall behind.").unit("s").when(trails.is(true));
    Param<float> drift = params.number("drift", 1.15f, {0, 2}, "How much the air carries them.").when(trails.is(true));
    Param<float> trailOpacity =
        params.number("trail_opacity", 0.22f, {0.02, 1}, "How strong each is.").logarithmic().when(trails.is(true));
    Param<float> trailGlow =
        params.number("trail_glow", 0.7f, {0, 1}, "From paint that hides to light that adds.").when(trails.is(true));
    Param<Color> trailYoung =
        params.color("trail_young", Color{0x58f4e8}, "Their colour at the hand.").when(trails.is(true));
    Param<Color> trailMiddle =
        params.color("trail_middle", Color{0x1880ff}, "Their colour a third of the way along.").when(trails.is(true));

    Param<packing::Style> inlayStyle =
        params.choice("inlay_style", packing::Style::Rings, {"discs", "rings"}, "Enamel in metal, or lines of light.")
            .group("Floor")
            .when(gasket.is(true));
    Param<Color> inlayLarge =
        params.color("inlay_large", Color{0xe09030}, "The colour of the largest circles.").when(gasket.is(true));
    Param<Color> inlaySmall =
        params.color("inlay_small", Color{0xe04080}, "The colour of smaller ones.").when(gasket.is(true));
    Param<Color> inlayMetal =
        params.color("inlay_metal", Color{0xe6b45c}, "The colour of the border.").when(gasket.is(true));
    Param<float> inlayRadius =
        params.number("inlay_radius", 1.8f, {0.5, 4}, "The size of the gasket.").when(gasket.is(true));
    Param<float> inlayGlow = params.number("inlay_glow", 0.35f, {0, 3}, "Light of its own.").when(gasket.is(true));
    Param<float> polish = params.number("polish", 0.5f, {0, 1}, "The fraction of light that the floor reflects.")
                              .when(reflections.is(true));
    Param<float> roughness =
        params.number("roughness", 0.08f, {0, 1}, "Draws reflections out into streaks.").when(reflections.is(true));
    StageSettings stage{params,
                        {.sky = {0x04050e},
                         .horizon = {0x141634},
                         .floor = {0x1c1e38},
                         .fill = {0x5058a0},
                         .keyPower = 1.9f,
                         .keyAzimuth = -50.0f,
                         .keyElevation = 40.0f}};

    // Fewer cubes and strands are larger, so that every quality has the same weight of colour.
    voxel::ParticleLook cubeLook() const {
        const float growth = std::min(std::cbrt(usualCubes / static_cast<float>(count())), 2.5f);
        return {.size = growth * size(),
                .fadeColor = fadeColor(),
                .fade = 0.7f,
                .glow = shine(),
                .sparks = 0.04f,
                .smoothness = blocks.smoothness(),
                .metallic = blocks.metallic()};
    }

    trails::RibbonLook ribbonLook() const {
        const float widening = std::min(usualStrands / static_cast<float>(strands()), 8.0f);
        return {.colors = {trailYoung(), trailMiddle(), fadeColor()},
                .widths = widening * glm::vec2(0.0012f, 0.0009f),
                .opacity = trailOpacity(),
                .brightness = 1.0f + trailGlow(),
                .glow = trailGlow(),
                .sheen = 0.3f};
    }

    packing::Look inlayLook() const {
        return {.style = inlayStyle(),
                .palette = {inlayLarge(), inlayLarge(), inlaySmall(), inlaySmall(), inlayMetal()},
                .metal = inlayMetal(),
                .backdrop = {0x000000},
                .rim = 1.3f,
                .relief = 0.0f,
                .glow = 0.2f};
    }
};

} // namespace fxlab
