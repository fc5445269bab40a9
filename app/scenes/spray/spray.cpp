#include "scene/definition.hpp"
#include "scenes/spray/lights.hpp"
#include "scenes/spray/studio.hpp"
#include "scenes/spray/unwrapping.hpp"

namespace fxlab {
namespace spray {
namespace {

class SprayScene final : public Scene {
public:
    SprayScene(const SceneContext& context, const Settings& settings)
        : context_(context), settings_(settings), waiting_(std::make_unique<GpuModel>(settings.model.load(context))),
          lessons_(settings) {
        const int size = settings.atlasSize();
        unwrapping_ = std::make_unique<UnwrapJob>([model = waiting_->sharedModel(), size](Progress& progress) {
            return unwrapOnce(model, size == paint::defaultAtlasSize ? std::nullopt : std::optional(size), progress);
        });
    }

    void prepare() override {
        if (!unwrapping_ || context_.host == Host::Headless || unwrapping_->done())
            openStudio();
        if (studio_)
            studio_->prepare();
    }

    void update(const Step& step) override {
        model().setTime(step.time());
        if (studio_ && showsPaint())
            studio_->update();
    }

    const GpuModel* modelToFrame() const override { return waiting_ ? &*waiting_ : nullptr; }

    void draw(Frame& frame) override {
        if (!showsPaint())
            lessons_.draw(frame, stage_, model());
        else if (studio_)
            studio_->draw(frame, stage_);
        else
            stage_.draw(frame, settings_.stage(), [&](DrawPass pass) { model().draw(pass); });
    }

    Handled pointer(const Pointer& pointer) override {
        if (studio_ && (settings_.view() == Lesson::Spray || studio_->hand().held()))
            return studio_->hand().pointer(pointer);
        return showsPaint() ? Handled::No : lessons_.pointer(pointer);
    }

    void exportTo(const ExportRequest& request) override {
        openStudio();
        if (!studio_)
            throw Error("{}: the model has no atlas, so there is no paint to export", request.path.string());
        studio_->hand().flush();
        studio_->artwork().exportTo(request);
    }

    std::vector<Fact> facts() override {
        if (studio_)
            return studio_->artwork().facts();
        return {{"Atlas", unwrapping_ ? "on its way" : "none, so no paint"}};
    }
    const Progress* busy() const override { return unwrapping_ ? &unwrapping_->progress() : nullptr; }
    Document* document() override { return studio_ ? &studio_->artwork() : nullptr; }

private:
    bool showsPaint() const { return settings_.view() >= Lesson::Unwrap; }
    GpuModel& model() { return studio_ ? studio_->artwork().model() : *waiting_; }

    /// Waits for the atlas. If the studio then cannot open, as with an unreadable stamp, the next call tries again.
    void openStudio() {
        try {
            if (unwrapping_)
                unwrapped_ = std::exchange(unwrapping_, nullptr)->take();
        } catch (const Error& refusal) {
            if (context_.host == Host::Headless)
                throw;
            warn(fmt::format("this model cannot be painted: {}", refusal.what()));
        }
        if (studio_ || !unwrapped_)
            return;
        studio_ = std::make_unique<Studio>(context_, settings_, waiting_->model(), unwrapped_, waiting_->clip());
        waiting_.reset();
    }

    SceneContext context_;
    const Settings& settings_;
    std::unique_ptr<GpuModel> waiting_; ///< The model as it came, which is shown until it has an atlas.
    std::unique_ptr<UnwrapJob> unwrapping_;
    std::shared_ptr<const paint::Unwrapped> unwrapped_;
    std::unique_ptr<Studio> studio_;

    Stage stage_;
    LightLessons lessons_;
};

} // namespace
} // namespace spray

SceneDefinition sprayScene() {
    return defineScene<spray::SprayScene, spray::Settings>(
        {.id = "spray",
         .title = "Projection spray",
         .summary = "Spray or stamp any model, and take the painted model away.",
         .howItWorks =
             "A spray is a spotlight whose light stays. The model is split into UV islands and laid flat in an "
             "atlas; drawn there, each fragment is a texel that knows its place on the model, and takes "
             "paint by cone, cookie, facing, distance and the nozzle's depth map. The views build it up "
             "one step at a time.",
         .controls = "Drag on the model to paint, and beside it to turn the camera. Drop an image to stamp it. In the "
                     "light views, drag the rings.",
         .camera = Camera{.target = {0.0f, 0.92f, 0.0f}, .yaw = 8.0f, .pitch = 9.0f, .distance = 4.1f},
         .post = PostLook{.bloom = 0.2f},
         .exports = {{".glb", "The painted model, in one file"},
                     {".obj", "The painted model, with its .mtl and .png"},
                     {".png", "The texture alone, which cannot be reopened"}}});
}

} // namespace fxlab
