#include "scene/runner.hpp"

#include "core/files.hpp"
#include "gl/device.hpp"
#include "io/model_cache.hpp"

#include <algorithm>

namespace fxlab {

float renderScale(Quality quality) {
    return quality == Quality::Low ? 0.75f : 1.0f;
}

int defaultSupersampling(Quality quality, glm::ivec2 size) {
    return quality == Quality::High && area(size) <= area({1920, 1080}) ? 2 : 1;
}

Quality automaticQuality() {
    return gl::device().isSoftware() ? Quality::Low : Quality::High;
}

void requireExport(const SceneInfo& info, const std::filesystem::path& path) {
    std::vector<std::string> extensions(info.exports.size());
    std::ranges::transform(info.exports, extensions.begin(), &ExportFormat::extension);
    const std::string extension = extensionOf(path);
    if (extensions.empty())
        throw UsageError("{}: the scene {} has no exports; `fxlab render` makes images of it", path.string(), info.id);
    if (std::ranges::find(extensions, extension) == extensions.end())
        throw UsageError("{}: the scene {} exports no \"{}\"; {}", path.string(), info.id, extension,
                         suggestName(extension, extensions));
}

Runner::Runner(Setup& setup, ModelCache& models, Host host)
    : setup_(setup), models_(models), host_(host), filter_(setup.makeFilter()) {
    restart();
}

bool Runner::needsRestart() const {
    return builtSeed_ != setup_.seed || builtQuality_ != setup_.quality() ||
           std::ranges::any_of(setup_.params.slots(), [&](const ParamSlot& slot) {
               return slot.spec.rebuilds && slot.value != builtValues_[slot.index];
           });
}

void Runner::restart() {
    scene_ = setup_.makeScene({setup_.quality(), setup_.seed, host_, models_});
    envelope_.reset();
    // Presets that choose a built-in model have set their camera for it.
    if (const GpuModel* subject = scene_->modelToFrame();
        subject != nullptr && setup_.info().camera &&
        !isBuiltinModel(std::get<std::string>(setup_.params.at("model").value)))
        envelope_.emplace(*subject, setup_.params);
    step_ = {};
    grip_ = Grip::None;
    builtValues_ = setup_.params.values();
    builtSeed_ = setup_.seed;
    builtQuality_ = setup_.quality();
}

Resolution Runner::resolution() const {
    return scene_->resolution().value_or(setup_.info().resolution);
}

void Runner::step() {
    scene_->prepare();
    ++step_.index;
    scene_->update(step_);
}

View Runner::viewFor(glm::ivec2 size) const {
    Camera camera = setup_.cameraAt(time());
    if (envelope_)
        camera.distance *=
            envelope_->stepBack(*setup_.info().camera, glm::vec2(size) / static_cast<float>(std::min(size.x, size.y)));
    return View::fromCamera(camera, size);
}

const gl::Target& Runner::draw(glm::ivec2 size, float scale) {
    scene_->prepare();
    if (resolution() == Resolution::Full)
        scale = std::max(scale, 1.0f);
    const glm::ivec2 sceneSize = glm::max(glm::ivec2(glm::round(glm::vec2(size) * scale)), 1);
    picture_.ensure("picture", {size});
    gbuffer_.begin(sceneSize);

    // The projection takes the output's shape, which rounding the scene's size would change a little.
    View view = viewFor(size);
    view.size = sceneSize;
    const std::optional<PostLook> look = setup_.post();
    Frame frame{
        view, gbuffer_, viewUniforms_, canvas_, setup_.quality(), time(), scale, look ? Finish::Filmic : Finish::Plain};
    canvas_.begin(size, view);
    viewUniforms_.bind(view);
    if (filter_)
        filter_->beforeScene(frame);
    gbuffer_.colorAndDepth().bind();
    scene_->draw(frame);
    if (filter_)
        filter_->afterScene(frame);

    post_.apply(frame, look.value_or(PostLook{}), picture_.framebuffer);
    picture_.framebuffer.bind();
    canvas_.render();
    return picture_;
}

void Runner::pointer(Pointer event, glm::vec2 pixel, glm::ivec2 size) {
    const glm::vec2 fraction = pixel / glm::vec2(size);
    event.canvasSize = Canvas::pointsIn(size);
    event.position = fraction * event.canvasSize;
    event.movement = lastPointer_ ? event.position - lastPointer_->position : glm::vec2(0.0f);
    event.view = viewFor(size);
    event.ray = event.view.rayThrough(fraction);
    lastPointer_ = event.phase == Pointer::Phase::Leave ? std::nullopt : std::optional(event);
    route(event);
}

void Runner::letGo() {
    if (grip_ == Grip::None || !lastPointer_)
        return;
    lastPointer_->phase = Pointer::Phase::Release;
    route(*lastPointer_);
}

void Runner::route(const Pointer& event) {
    using Phase = Pointer::Phase;
    scene_->prepare();
    const bool held = event.phase == Phase::Drag || event.phase == Phase::Release;
    if (filter_ && (!held || grip_ == Grip::Filter) && filter_->pointer(event) == Handled::Yes) {
        if (event.phase == Phase::Press)
            grip_ = Grip::Filter;
        else if (event.phase == Phase::Release)
            grip_ = Grip::None;
        return;
    }
    const Handled handled = !held || grip_ == Grip::Scene ? scene_->pointer(event) : Handled::No;
    if (event.phase == Phase::Press)
        grip_ = handled == Handled::Yes ? Grip::Scene : Grip::Camera;
    else if (event.phase == Phase::Release)
        grip_ = Grip::None;
    else if (held ? grip_ == Grip::Camera : handled == Handled::No)
        moveCamera(event);
}

void Runner::moveCamera(const Pointer& event) {
    if (!setup_.usesCamera())
        return;
    const glm::vec2 drag = event.movement / Canvas::shortSide;
    if (event.phase == Pointer::Phase::Scroll) {
        setup_.camera.zoom(event.scroll);
    } else if (event.phase == Pointer::Phase::Drag && (event.shift || event.button == Pointer::Button::Middle)) {
        Camera seen = setup_.cameraAt(time());
        seen.pan(drag);
        setup_.camera.target = seen.target;
    } else if (event.phase == Pointer::Phase::Drag) {
        setup_.camera.orbit(drag);
    }
}

void Runner::exportTo(const std::filesystem::path& path, glm::ivec2 size) {
    requireExport(setup_.info(), path);
    const ProtectedInputs inputs(setup_.inputFiles());
    requireNotInput(path);
    scene_->prepare();
    const auto render = [&] {
        return draw(size, static_cast<float>(defaultSupersampling(setup_.quality(), size))).texture.read<glm::u8vec4>();
    };
    Preset preset = setup_.capture();
    // A command repeats its steps, and so its orbit. A picture dropped on the window starts from what it shows.
    if (host_ == Host::Window && preset.camera)
        preset.camera = setup_.cameraAt(time()).clamped();
    scene_->exportTo({path, extensionOf(path), size, formatPreset(preset), render});
}

} // namespace fxlab
