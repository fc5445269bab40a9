#include "io/model_cache.hpp"
#include "io/png.hpp"
#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/image_effects/effect_filter.hpp"
#include "scenes/image_effects/picture_scene.hpp"
#include "scenes/shared/props.hpp"

namespace fxlab {
namespace {

struct ImageEffectsSettings {
    Params& params;
    Param<std::string> image =
        params.pictureFile("image", "A PNG, JPEG, WebP, TIFF, BMP, TGA, HDR or EXR image to use in place of the stage.")
            .rebuilds()
            .group("Effects");
    Condition onStage = params.deepWhen(params.filmicWhen(image.is("")));
    EffectSettings effects{params, {.switchedOn = "depth_of_field", .divider = 0.3f}};
    PropSettings props{
        params, {PropLayout::Garden, {Color{0x12c2b8}, Color{0xff4f7b}, Color{0xffc23c}}, 16.0f}, onStage};
    ModelSettings model{params, "knot", onStage};
    StageSettings stage{params,
                        {.sky = Color{0x0d0b2b},
                         .horizon = Color{0x45225f},
                         .floor = Color{0x7a5aa8},
                         .keyPower = 1.7f,
                         .keyElevation = 42.0f,
                         .radius = Props::stageRadius},
                        onStage};
};

/// The effect stack over shapes near and far.
class StillLife final : public Scene {
public:
    StillLife(const SceneContext& context, const ImageEffectsSettings& settings)
        : settings_(settings), model_(settings.model.load(context)), props_(settings.props, context.seed),
          effects_(settings.effects, Space::Deep) {}

    void update(const Step& /*step*/) override { props_.advance(Step::seconds); }

    void draw(Frame& frame) override {
        model_.setTime(frame.time);
        const reflect::Shapes& shapes = props_.arrange();
        effects_.beforeScene(frame);
        stage_.draw(frame, settings_.stage(), [&](DrawPass pass) {
            model_.draw(pass);
            shapes.draw(pass);
        });
        effects_.afterScene(frame);
    }

    Handled pointer(const Pointer& pointer) override { return effects_.pointer(pointer); }

    void exportTo(const ExportRequest& request) override {
        const Param<float>& divider = settings_.effects.divider;
        const float share = divider();
        divider.set(0.0f);
        const Image picture = request.render();
        divider.set(share);
        writePng(request.path, picture, request.preset);
    }

private:
    const ImageEffectsSettings& settings_;
    GpuModel model_;
    Props props_;
    Stage stage_;
    EffectFilter effects_;
};

SceneMaker declareImageEffects(Params& params) {
    const std::shared_ptr<const ImageEffectsSettings> settings(new ImageEffectsSettings{params});
    return [settings](const SceneContext& context) -> std::unique_ptr<Scene> {
        if (settings->image().empty())
            return std::make_unique<StillLife>(context, *settings);
        return std::make_unique<PictureScene>(context.models.pictures().take(settings->image()), settings->effects);
    };
}

} // namespace

SceneDefinition imageEffectsScene() {
    return {{.id = "image-effects",
             .title = "Image effects",
             .summary = "A stack of full-screen effects, over a stage or over your own image.",
             .howItWorks = "Each effect is one fragment shader that reads the image so far, and perhaps the depth "
                           "and normal of each pixel, and writes the next image. They work in linear light. Switch "
                           "them on in any order; every other scene has the same stack.",
             .controls = "Drag the divider to compare before and after. Drop an image to work on it.",
             .camera = Camera{.target = {0.0f, 0.95f, 0.0f}, .yaw = 0.0f, .pitch = 9.0f, .distance = 5.4f},
             .exports = {{".png", "The image at its own size, with the effects"}}},
            declareImageEffects};
}

} // namespace fxlab
