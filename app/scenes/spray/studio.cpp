#include "scenes/spray/studio.hpp"

#include "io/model_cache.hpp"

namespace fxlab::spray {
namespace {

Image stampOf(DecodedPicture picture) {
    if (const FloatImage* light = std::get_if<FloatImage>(&picture))
        return toImage(*light);
    return std::get<Image>(std::move(picture));
}

} // namespace

Studio::Studio(const SceneContext& context, const Settings& settings, const Model& original,
               std::shared_ptr<const paint::Unwrapped> unwrapped, std::optional<std::size_t> clip)
    : settings_(settings), host_(context.host), pictures_(context.models.pictures()),
      artwork_(original, std::move(unwrapped), clip), nozzle_(artwork_.coat(), artwork_.model()),
      demonstration_(settings, artwork_, nozzle_, context), hand_(settings, artwork_, nozzle_, context) {
    prepare();
    if (demonstration_.running() && original.textures.empty())
        demonstration_.catchUp(settings.headStart());
}

SurfaceProgram Studio::paintedProgram(Show show) {
    return SurfaceProgram({"scenes/spray/painted.vert", "scenes/spray/painted.frag"},
                          {{"SHOW", static_cast<int>(show)}});
}

void Studio::prepare() {
    const bool stamps = settings_.tool() == Tool::Stamp;
    nozzle_.brush.angle = stamps ? settings_.stampAngle() : settings_.angle();
    nozzle_.brush.turn = settings_.turn();
    nozzle_.brush.flow = settings_.flow();
    nozzle_.brush.grain = settings_.grain();
    nozzle_.brush.medium = settings_.tool() == Tool::Eraser ? paint::Medium::Eraser : paint::Medium::Paint;
    nozzle_.cookie.setShape(settings_.cookie(), settings_.hardness());
    if (!stamps || settings_.image().empty()) {
        nozzle_.cookie.removePicture();
        cookiePicture_.forget();
    } else if (cookiePicture_.changed(settings_.image())) {
        loadCookiePicture();
    }
    if (settings_.clear.take())
        artwork_.clear();
}

void Studio::loadCookiePicture() {
    // A refusal would take the window back to another tool, whose panel has no way to choose a different picture.
    if (std::error_code missing; host_ == Host::Window && !std::filesystem::exists(settings_.image(), missing)) {
        warn(fmt::format("{} has gone, so the stamp has no image", settings_.image()));
        settings_.image.set("");
        return;
    }
    nozzle_.cookie.setPicture(stampOf(pictures_.take(settings_.image())));
}

void Studio::update() {
    hand_.step();
    demonstration_.step();
}

void Studio::draw(Frame& frame, Stage& stage) {
    hand_.flush();
    demonstration_.flush();
    const bool flat = settings_.view() == Lesson::Unwrap;
    const bool stamps = settings_.tool() == Tool::Stamp;
    const bool demonstrates = demonstration_.running() && !flat;
    const std::optional<paint::Aim> held = hand_.aim();
    const paint::Aim aim = held.value_or(demonstration_.aim());

    Show show = held ? Show::Outline : Show::Paint;
    if (flat) {
        show = Show::Layout;
    } else if (stamps && (held || demonstrates)) {
        show = Show::Stamp;
        nozzle_.look(aim);
    }
    stage.draw(frame, settings_.stage(), [&](DrawPass pass) {
        drawModel(pass, show, aim);
        if (demonstrates)
            can_.draw(pass, demonstration_.aim());
    });
    if (demonstrates && !stamps && demonstration_.started())
        can_.drawMist(frame, nozzle_, demonstration_.aim());
}

void Studio::drawModel(DrawPass pass, Show show, const paint::Aim& aim) const {
    const gl::Program& program = programs_.at(static_cast<std::size_t>(show)).in(pass);
    if (pass == DrawPass::Color) {
        if (show == Show::Stamp)
            nozzle_.bind(program, aim);
        if (show == Show::Outline)
            SpotLight{aim.position, aim.target, nozzle_.brush.angle}.setUniforms(program);
        artwork_.coat().texture().bind(0);
        program.set("gloss", settings_.gloss());
    }
    artwork_.model().setPlacementUniforms(program);
    program.set("morph", settings_.morph()).draw(artwork_.model().drawCall());
}

} // namespace fxlab::spray
