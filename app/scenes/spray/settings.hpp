#pragma once

#include "fx/paint/nozzle.hpp"
#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"

namespace fxlab::spray {

/// The steps of the technique, in the order in which each builds on the last.
enum class Lesson { Normals, PointLight, Spotlight, Shadow, Unwrap, Spray };

enum class Tool { Spray, Eraser, Stamp };

struct Settings {
    /// The fraction of its time for which each colour of the cycle is pure, which keeps the muddier mixtures brief.
    static constexpr float dwell = 0.4f;

    /// The colour of the demonstration's paint at a moment, as sRGB.
    glm::vec3 colorAt(double time) const;
    /// That of the user's, after they have sprayed for this long. A cycling brush starts to change at once.
    glm::vec3 brushColorAt(double time) const {
        return cycleBrush() ? colorAt(time + 0.25 * dwell * cycleTime()) : color().srgb();
    }

    Params& params;
    Param<Lesson> view =
        params
            .choice("view", Lesson::Spray, {"normals", "point-light", "spotlight", "shadow", "unwrap", "spray"},
                    "The steps from lighting a model to painting it.")
            .group("Step");
    Param<float> morph = params.number("morph", 1.0f, {0, 1}, "Takes the mesh from its shape to its UV layout.")
                             .when(view.is(Lesson::Unwrap));

    Condition filmic = params.filmicWhen(
        view.isAnyOf({Lesson::PointLight, Lesson::Spotlight, Lesson::Shadow, Lesson::Unwrap, Lesson::Spray}));
    Condition lit = view.isAnyOf({Lesson::PointLight, Lesson::Spotlight, Lesson::Shadow});
    Condition coned = view.isAnyOf({Lesson::Spotlight, Lesson::Shadow});
    Param<glm::vec3> lightPosition =
        params.vector("light_position", glm::vec3(1.2f, 1.65f, 1.1f), {-6, 6}, "Where the light is.")
            .group("Light")
            .when(lit);
    Param<glm::vec3> lightTarget =
        params.vector("light_target", glm::vec3(-0.1f, 0.85f, 0.0f), {-6, 6}, "What it points at.").when(coned);
    Param<Color> lightColor = params.color("light_color", Color{0xffcf9a}, "The colour of the light.").when(lit);
    Param<float> lightPower =
        params.number("light_power", 4.5f, {0.2, 40}, "Its brightness at distance 1.").logarithmic().when(lit);
    Param<float> lightAngle =
        params.number("light_angle", 56.0f, {5, 120}, "The width of its cone.").unit("°").when(coned);
    std::vector<std::string> cookieNames{"round", "fan", "ring", "star", "dots", "petals"};
    Param<paint::CookieShape> lightCookie =
        params.choice("light_cookie", paint::CookieShape::Petals, cookieNames, "The shape that it shines through.")
            .when(coned);
    Param<float> haze = params.number("haze", 0.4f, {0, 1}, "How much the air shows the beam.").when(coned);

    Condition painted = view.isAnyOf({Lesson::Spray, Lesson::Unwrap});
    Param<Tool> tool = params
                           .choice("tool", Tool::Spray, {"spray", "eraser", "stamp"},
                                   "The eraser brings back the model's own colours. A stamp lands all at once.")
                           .group("Nozzle")
                           .when(painted);
    Condition flowing = tool.isAnyOf({Tool::Spray, Tool::Eraser});
    Param<std::string> image =
        params.pictureFile("image", "An image to stamp, with its alpha.").when(tool.is(Tool::Stamp));
    Param<paint::CookieShape> cookie = params
                                           .choice("cookie", paint::CookieShape::Round, cookieNames,
                                                   "The shape of the spray, and of a stamp without an image.")
                                           .when(painted);
    Param<float> angle =
        params.number("angle", 26.0f, {1, 90}, "The width of the cone.").unit("°").logarithmic().when(flowing);
    Param<float> stampAngle = params.number("stamp_angle", 34.0f, {1, 90}, "The width of the stamp, corner to corner.")
                                  .unit("°")
                                  .logarithmic()
                                  .when(tool.is(Tool::Stamp));
    Param<float> turn =
        params.number("turn", 0.0f, {-180, 180}, "Turns the cookie or the image.").unit("°").when(painted);
    Param<float> hardness = params.number("hardness", 0.3f, {0, 1}, "From a soft fade to a sharp edge.").when(painted);
    Param<float> flow = params.number("flow", 50.0f, {0.1, 600}, "How fast paint builds up, face on at distance 1.")
                            .unit("/s")
                            .logarithmic()
                            .when(flowing);
    Param<float> grain = params.number("grain", 0.5f, {0, 1}, "Breaks thin paint into droplets.").when(flowing);
    Param<float> distance = params.number("distance", 1.15f, {1, 3}, "From the nozzle to the middle of the model.")
                                .unit("radii")
                                .when(painted);

    Param<Color> color =
        params.color("color", Color{0xff2e7e}, "The colour of the paint.").group("Paint").when(painted);
    Param<float> gloss = params.number("gloss", 0.75f, {0, 1}, "How much the paint shines.").when(painted);
    Action clear = params.action("clear", "Takes all the paint off. It can be undone.").when(painted);

    Param<bool> demo =
        params
            .toggle("demo", true,
                    "A nozzle circles and paints until you do. In the window it paints only built-in models.")
            .group("Demonstration")
            .when(painted);
    Param<float> headStart =
        params.number("head_start", 9.0f, {0, 20}, "How long it has already painted a model without a texture.")
            .unit("s")
            .lowerQualities(3.0f, 9.0f)
            .rebuilds()
            .when(demo.is(true));

    Param<bool> cycle = params.toggle("cycle", true, "The demonstration runs through four colours.")
                            .group("Colour cycle")
                            .when(painted);
    Param<bool> cycleBrush = params.toggle("cycle_brush", false, "Your own strokes run through them too.")
                                 .affects(Effect::Pointer)
                                 .when(cycle.is(true));
    Param<Color> color2 = params.color("color_2", Color{0xffb514}, "The second colour.").when(cycle.is(true));
    Param<Color> color3 = params.color("color_3", Color{0x10d0c4}, "The third colour.").when(cycle.is(true));
    Param<Color> color4 = params.color("color_4", Color{0x5a3cf0}, "The fourth colour.").when(cycle.is(true));
    Param<float> cycleTime = params.number("cycle_time", 3.1f, {0.2, 60}, "How long all four take.")
                                 .unit("s")
                                 .logarithmic()
                                 .when(cycle.is(true));

    ModelSettings model{params, "statue"};
    Param<int> atlasSize =
        params
            .integer("atlas_size", paint::defaultAtlasSize, {atlas::smallestSize, atlas::largestSize},
                     "Texels a side. At the default, an opened export keeps its own size.")
            .logarithmic()
            .rebuilds()
            .when(painted);
    StageSettings stage{params,
                        {.sky = Color{0x0a0816},
                         .horizon = Color{0x231c44},
                         .floor = Color{0x4a4478},
                         .fill = Color{0x8a88c0},
                         .keyPower = 1.35f}};
};

inline glm::vec3 Settings::colorAt(double time) const {
    if (!cycle())
        return color().srgb();
    const std::array colors{color(), color2(), color3(), color4()};
    const double place = 4.0 * glm::fract(time / cycleTime());
    const auto first = static_cast<std::size_t>(place);
    const float blend = glm::smoothstep(dwell, 1.0f, static_cast<float>(glm::fract(place)));
    return glm::mix(colors[first % 4].srgb(), colors[(first + 1) % 4].srgb(), blend);
}

} // namespace fxlab::spray
