#pragma once

#include "fx/noise/field.hpp"
#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"

namespace fxlab {

enum class NoiseView { Single, Grid, Lattice, Fades, Hashes, Spectrum, Solid, Terrain };

inline constexpr std::array<const char*, noise::kindCount> noiseKindNames{"white",    "block",   "value", "perlin",
                                                                          "improved", "simplex", "worley"};

struct NoiseSettings {
    using enum NoiseView;

    Params& params;
    Param<NoiseView> view =
        params
            .choice("view", Terrain, {"single", "grid", "lattice", "fades", "hashes", "spectrum", "solid", "terrain"},
                    "One noise; every kind in every dimension; the lattice and its gradients; cubic against quintic "
                    "fade; the sine hash against an integer hash; the power spectrum; a solid texture; or a landscape.")
            .group("Noise");
    Condition onStage = params.deepWhen(params.filmicWhen(view.isAnyOf({Solid, Terrain})));
    Condition summed = view.isAnyOf({Single, Grid, Spectrum, Solid, Terrain});

    Param<noise::Kind> kind = params
                                  .choice("kind", noise::Kind::Simplex, {noiseKindNames.begin(), noiseKindNames.end()},
                                          "Perlin is the original noise of 1985, and improved that of 2002.")
                                  .when(view.isAnyOf({Single, Lattice, Spectrum, Solid, Terrain}));
    Param<int> dimensions =
        params
            .integer("dimensions", 3, {2, 4},
                     "Time runs along the last axis, so 2D noise slides and the others change in place.")
            .when(view.isAnyOf({Single, Spectrum, Solid, Terrain}));
    Param<double> frequency =
        params.preciseNumber("frequency", 1.3, {0.1, 512}, "Cells across the image's height, the terrain or the model.")
            .logarithmic();
    Param<glm::dvec4> offset = params.vector("offset", glm::dvec4(0.0), {-1e6, 1e6},
                                             "Where in the noise the bottom left corner is, in cells.");
    Param<float> speed = params.number("speed", 0.04f, {0, 4}, "Cells a second along the last axis.").unit("/s");
    Param<double> loop = params
                             .preciseNumber("loop", 0.0, {0, 60},
                                            "Bends time into a circle that closes after this long; 0 never repeats.")
                             .unit("s")
                             .when(speed.above(0));
    Param<bool> tile =
        params.toggle("tile", false, "Repeats without a seam after the frequency, rounded to whole cells.")
            .when(summed);

    Param<int> octaves = params.integer("octaves", 6, {1, 10}, "Layers of noise, each finer than the last.")
                             .group("Octaves")
                             .when(summed);
    Param<noise::Sum> sum =
        params.choice("sum", noise::Sum::Fbm, {"fbm", "turbulence", "ridges"}, "Adds up n, |n| or (1 - |n|)².")
            .when(summed);
    Param<int> lacunarity = params.integer("lacunarity", 2, {2, 4}, "How many times finer each octave is.")
                                .when(summed)
                                .when(octaves.above(1));
    Param<float> gain = params.number("gain", 0.45f, {0, 1}, "The weight of each octave over that of the last.")
                            .when(summed)
                            .when(octaves.above(1));
    Param<float> warp =
        params.number("warp", 0.0f, {0, 2}, "How far a second noise pushes the first about, in cells.").when(summed);

    Condition colored = view.isAnyOf({Single, Grid, Lattice, Spectrum, Solid, Terrain});
    std::array<Param<Color>, 5> colors{
        params.color("color_1", Color{0x06265c}, "The lowest values: deep water.").group("Look").when(colored),
        params.color("color_2", Color{0x10b0b8}, "Low values: the shallows.").when(colored),
        params.color("color_3", Color{0xf6dfa8}, "The mean: the shore.").when(colored),
        params.color("color_4", Color{0xc8623c}, "High values: the slopes.").when(colored),
        params.color("color_5", Color{0xfff3ea}, "The highest values: the peaks.").when(colored)};
    Param<float> contrast =
        params.number("contrast", 1.0f, {0.2, 4}, "Spreads the values over the colours.").logarithmic().when(colored);
    Param<float> relief = params.number("relief", 0.8f, {0, 1}, "Lights the noise as hills, by its gradient.")
                              .when(view.isAnyOf({Single, Fades, Solid, Terrain}));
    Param<int> contours =
        params.integer("contours", 0, {0, 60}, "Lines of equal value, across the range of the colours.")
            .when(view.is(Single));
    Param<float> seaLevel =
        params.number("sea_level", 0.53f, {0, 1}, "How far up the range of heights the water stands.")
            .when(view.is(Terrain));
    Param<float> veins =
        params
            .number("veins", 0.0f, {0, 12},
                    "Layers through the model for the noise to bend, as in marble; 0 shows the noise itself.")
            .when(view.is(Solid));

    ModelSettings model{params, "knot", view.is(Solid)};
    StageSettings stage{params,
                        {.sky = Color{0x0b1024},
                         .horizon = Color{0x2a2848},
                         .floor = Color{0x3c3c62},
                         .key = Color{0xffe2bd},
                         .fill = Color{0x5a64a0},
                         .rim = Color{0x9a6a90},
                         .keyPower = 2.3f,
                         .keyAzimuth = -60.0f,
                         .keyElevation = 28.0f,
                         .radius = 2.4f},
                        onStage};
};

} // namespace fxlab
