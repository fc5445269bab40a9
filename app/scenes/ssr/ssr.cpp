#include "fx/reflect/reflections.hpp"
#include "scene/definition.hpp"
#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/shared/props.hpp"

namespace fxlab {
namespace {

using reflect::Display;
using reflect::Method;

enum class ModelPlace { Stage, Mirror, Nowhere };

constexpr reflect::Settings usual;

struct SsrSettings {
    Params& params;
    Param<Method> method =
        params
            .choice("method", Method::Fast, {"classic", "fast", "reference"},
                    "Classic marches in world space, and fast walks a depth pyramid. Reference ray-traces the shapes, "
                    "though not the model.")
            .group("Reflections");
    Param<Display> view =
        params.choice("view", Display::Final,
                      {"final", "reflection", "normals", "vectors", "smoothness", "steps", "pyramid", "error"},
                      "The image, or a step on the way to it. Error is the difference from the reference.");
    Param<int> shownLevel =
        params.integer("shown_level", usual.shownLevel, {0, 11}, "The level of the pyramid to show.")
            .when(view.is(Display::Pyramid));
    Param<float> roughness = params.number("roughness", 0.28f, {0, 0.99}, "Of the floor. 0 is a perfect mirror.");
    Param<float> strength = params.number("strength", usual.strength, {0, 1}, "Scales all reflections.");
    Param<float> reflectance =
        params.number("reflectance", 0.7f, {0, 1}, "The fraction of light that a smooth surface reflects head on.");
    Param<float> blur = params.number("blur", usual.blur, {0, 4}, "Scales the scatter of rough surfaces.");
    Param<int> blurTaps = params.integer("blur_taps", usual.blurTaps, {1, 32}, "The most samples on each side.")
                              .lowerQualities(4, usual.blurTaps)
                              .when(blur.above(0));

    Condition marches = method.isAnyOf({Method::Classic, Method::Fast});
    Param<int> steps =
        params.integer("steps", usual.steps, {1, 1000}, "The most that one ray takes.").group("Rays").when(marches);
    Param<float> reach = params.number("reach", usual.reach, {0.1, 50}, "The longest ray.").unit("units").when(marches);
    Param<float> thickness =
        params.number("thickness", usual.thickness, {0.01, 5}, "How far a thing is taken to extend behind what shows.")
            .logarithmic()
            .unit("units")
            .when(marches);
    Param<float> stride = params.number("stride", usual.stride, {0.005, 1}, "The shortest step.")
                              .logarithmic()
                              .unit("units")
                              .when(method.is(Method::Classic));
    Param<int> mips = params.integer("mips", usual.mips, {1, 8}, "Levels of averaged depth. Each adds one stride.")
                          .when(method.is(Method::Classic));
    Param<int> levels = params.integer("levels", usual.levels, {1, 12}, "Of the pyramid. With 1, a step is one pixel.")
                            .when(method.is(Method::Fast));
    Param<bool> halfResolution = params.toggle("half_resolution", false, "Traces one ray for four pixels.")
                                     .lowerQualities(true, false)
                                     .when(method.is(Method::Fast));
    Param<float> skipRowsAbove =
        params
            .number("skip_rows_above", 0.2f, {0, 1}, "Past this roughness, which hides it, every second row is traced.")
            .when(method.is(Method::Fast))
            .when(halfResolution.is(false));

    PropSettings props{params, {PropLayout::Ring, {Color{0x18c8ff}, Color{0xff2e88}, Color{0xffb02e}}, 2.2f}};
    Param<ModelPlace> modelPlace =
        params
            .choice("model_place", ModelPlace::Stage, {"stage", "mirror", "nowhere"},
                    "With mirror, the model is drawn to a second layer that only reflections show.")
            .group("Model");
    ModelSettings model{params, "dancer", modelPlace.isAnyOf({ModelPlace::Stage, ModelPlace::Mirror})};
    StageSettings stage{params,
                        {.sky = Color{0x06050f},
                         .horizon = Color{0x231446},
                         .floor = Color{0x24203c},
                         .keyElevation = 40.0f,
                         .radius = Props::stageRadius}};

    reflect::Rays rays() const {
        if (halfResolution())
            return reflect::Rays::OneInFour;
        // The scatter goes with `blur` times the square of the roughness.
        return roughness() * std::sqrt(blur()) > skipRowsAbove() ? reflect::Rays::EverySecondRow
                                                                 : reflect::Rays::EveryPixel;
    }

    reflect::Settings reflections() const {
        return {.method = method(),
                .rays = rays(),
                .steps = steps(),
                .reach = reach(),
                .thickness = thickness(),
                .levels = levels(),
                .stride = stride(),
                .mips = mips(),
                .blur = blur(),
                .blurTaps = blurTaps(),
                .strength = strength(),
                .reflectance = reflectance(),
                .display = view(),
                .shownLevel = shownLevel()};
    }
};

class SsrScene final : public Scene {
public:
    SsrScene(const SceneContext& context, const SsrSettings& settings)
        : settings_(settings), model_(settings.model.load(context)), props_(settings.props, context.seed) {}

    void update(const Step& /*step*/) override { props_.advance(Step::seconds); }

    void draw(Frame& frame) override {
        const ModelPlace place = settings_.modelPlace();
        if (place != ModelPlace::Nowhere)
            model_.setTime(frame.time);
        const reflect::Shapes& shapes = props_.arrange();
        StageLook look = settings_.stage();
        look.floorSmoothness = 1.0f - settings_.roughness();
        frame.target.requestNormals();
        stage_.draw(frame, look, [&](DrawPass pass) {
            if (place == ModelPlace::Stage)
                model_.draw(pass);
            shapes.draw(pass);
        });
        reflections_.apply(frame, settings_.reflections(),
                           {.shapes = &shapes, .layer = place == ModelPlace::Mirror ? &drawLayer(frame) : nullptr});
    }

private:
    /// The second camera stands where the first does, and sees the model alone. It is in no shadow map.
    const GBuffer& drawLayer(const Frame& frame) {
        const gl::Pass pass("second layer");
        layer_.begin(frame.target.size());
        layer_.requestNormals();
        layer_.surfaces().bind();
        layer_.surfaces().clearDepth();
        layer_.surfaces().clearColor(glm::vec4(0.0f));
        model_.draw(DrawPass::Color, {.glow = 0.5f});
        return layer_;
    }

    const SsrSettings& settings_;
    GpuModel model_;
    Props props_;
    Stage stage_;
    GBuffer layer_;
    reflect::Reflections reflections_;
};

} // namespace

SceneDefinition ssrScene() {
    return defineScene<SsrScene, SsrSettings>(
        {.id = "ssr",
         .title = "Screen-space reflections",
         .summary = "A floor, from mirror to rough, reflects whatever the image already shows.",
         .howItWorks = "Each pixel's reflected ray is followed across the depth buffer until it passes behind "
                       "something, and takes that pixel's colour. A pyramid of nearest depths lets it cross empty "
                       "space in a few steps. What the camera cannot see cannot be reflected: the error view shows "
                       "where that matters.",
         .camera = Camera{.target = {0.0f, 0.25f, 0.0f}, .yaw = 0.0f, .pitch = 9.0f, .distance = 7.6f},
         .post = PostLook{.bloom = 0.45f}});
}

} // namespace fxlab
