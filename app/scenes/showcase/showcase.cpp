#include "core/watch.hpp"
#include "fx/packing/inlay.hpp"
#include "fx/reflect/floor_mirror.hpp"
#include "fx/trails/limbs.hpp"
#include "fx/trails/ribbons.hpp"
#include "fx/voxel/particles.hpp"
#include "scene/definition.hpp"
#include "scenes/showcase/showcase_settings.hpp"

namespace fxlab {
namespace {

class Showcase final : public Scene {
public:
    Showcase(const SceneContext& context, const ShowcaseSettings& settings)
        : settings_(settings), seed_(context.seed),
          figure_(settings.model.load(context), {settings.resolution()}, settings.blocks.faces()),
          cubes_(settings.count(), seed_, figure_, shedding()), limbs_(figure_.model()),
          trails_(settings.strands(), ShowcaseSettings::trailNodes) {
        growTrails();
    }

    void prepare() override {
        figure_.configure({settings_.resolution()}, settings_.blocks.faces());
        if (cubes_.count() != settings_.count())
            cubes_ = voxel::Particles(settings_.count(), seed_, figure_, shedding());
        if (trails_.count() != settings_.strands() || trails_.recording().life != settings_.trailLife())
            growTrails();
        if (const packing::Look look = settings_.inlayLook(); inlaid_.changed({look.style, look.palette, look.metal}))
            inlay_ = packing::makeInlay(look);
    }

    void update(const Step& step) override {
        figure_.update(step.time());
        cubes_.step(figure_, shedding(), Step::seconds);
        trails_.follow(limbs_.at(step.time(), settings_.limbs()), tether(), air());
    }

    const GpuModel* modelToFrame() const override { return &figure_.model(); }

    void draw(Frame& frame) override {
        figure_.update(frame.time);
        stage_.setInlay({settings_.gasket() ? &inlay_ : nullptr, settings_.inlayRadius(), settings_.inlayGlow()});
        stage_.draw(frame, settings_.stage(), [&](DrawPass pass) { drawSolids(pass, frame.quality); });
        if (settings_.reflections()) {
            const reflect::MirrorLook look{settings_.polish(), settings_.roughness(),
                                           byQuality(frame.quality, 0.5f, 0.6f, 0.75f)};
            mirror_.draw(frame, look, [&](Frame& below) {
                drawSolids(DrawPass::Color, Quality::Low);
                drawTrails(below);
            });
        }
        drawTrails(frame);
    }

private:
    /// The one field that carries the cubes and fans out the trails.
    flow::Field air() const {
        const flow::Turbulence eddies{
            .speed = settings_.turbulence(), .frequency = settings_.frequency(), .evolution = 0.2f, .seed = seed_};
        return {.turbulence = eddies,
                .wind = settings_.wind(),
                .swirl = settings_.swirl(),
                .floorReach = 0.3f,
                .drift = eddies.evolution * figure_.time()};
    }

    voxel::Shedding shedding() const {
        return {.life = settings_.life(), .burst = settings_.burst(), .gravity = 0.0f, .drag = 4.0f, .flow = air()};
    }

    trails::Tether tether() const { return {settings_.spread(), settings_.lag(), settings_.drift(), seed_}; }

    void growTrails() {
        trails_ = trails::Trails(settings_.strands(), ShowcaseSettings::trailNodes, {.life = settings_.trailLife()});
        const auto leadersAt = [this](double seconds) { return limbs_.at(seconds, settings_.limbs()); };
        trails_.replay(figure_.time(), leadersAt, tether(), air());
    }

    void drawSolids(DrawPass pass, Quality quality) const {
        if (settings_.voxels())
            figure_.draw(pass, quality, settings_.blocks.look());
        else
            figure_.model().draw(pass, {.smoothness = settings_.blocks.smoothness()});
        if (settings_.particles())
            cubes_.draw(pass, quality, settings_.cubeLook());
    }

    void drawTrails(const Frame& frame) {
        if (settings_.trails())
            ribbons_.draw(frame, trails_, settings_.ribbonLook());
    }

    const ShowcaseSettings& settings_;
    std::uint32_t seed_;
    voxel::Figure figure_;
    voxel::Particles cubes_;
    trails::Limbs limbs_;
    trails::Trails trails_;
    trails::Ribbons ribbons_;
    Watch<std::tuple<packing::Style, decltype(packing::Look::palette), Color>> inlaid_;
    gl::Texture inlay_;
    Stage stage_;
    reflect::FloorMirror mirror_;
};

} // namespace

SceneDefinition showcaseScene() {
    return defineScene<Showcase, ShowcaseSettings>(
        {.id = "showcase",
         .title = "Showcase",
         .summary = "A voxel dancer sheds cubes into a flow and draws with light, over a polished gasket.",
         .howItWorks = "Each step the model is skinned and voxelized, and its outer cells give off cubes that curl "
                       "noise carries away. Trails follow its hands. The floor is inlaid with an Apollonian gasket, "
                       "and reflects it all by drawing it again from below. Drop in an animated model of your own.",
         .camera = Camera{.target = {0.2f, 0.84f, 0.0f}, .yaw = -6.0f, .pitch = 9.0f, .distance = 4.35f},
         .orbitSpeed = 3.0f,
         .post = PostLook{.bloom = 0.5f}});
}

} // namespace fxlab
