#include "fx/voxel/particles.hpp"
#include "scene/definition.hpp"
#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/shared/block_settings.hpp"

namespace fxlab {
namespace {

/// The count at which `size` is just what it says.
constexpr int usualCubes = 150'000;

struct VoxelParticleSettings {
    Params& params;
    ModelSettings model{params, "dancer", {}, ModelSettings::Use::Compute};
    Param<int> resolution =
        params.integer("resolution", 128, {8, 256}, "Cells along the longest side of the model's motion.")
            .logarithmic()
            .lowerQualities(88, 112);
    Param<bool> showFigure = params.toggle("show_figure", true, "Draws the filled cells as well as the particles.");
    Param<int> count = params.integer("count", usualCubes, {1, voxel::particleLimit}, "How many are alive at once.")
                           .logarithmic()
                           .slow()
                           .lowerQualities(20'000, 50'000)
                           .group("Particles");
    Param<float> life = params.number("life", 2.4f, {0.1, 8}, "From when a particle spawns until it has shrunk away.")
                            .unit("s")
                            .logarithmic();
    Param<float> wake =
        params.number("wake", 0.8f, {0, 1}, "Moves spawning from all over the figure to behind what moves.");
    Param<float> size = params
                            .number("size", 0.015f, {0.003, 0.08},
                                    "The side of the largest cubes when they spawn. Fewer are drawn larger.")
                            .logarithmic();
    Param<float> tumble = params.number("tumble", 1.5f, {0, 6}, "The most turns that a cube makes in its life.");
    Param<Color> fadeColor = params.color("fade_color", Color{0x4060ff}, "The colour that particles turn as they age.");
    Param<float> fade = params.number("fade", 0.55f, {0, 1}, "How far they turn to it.");
    Param<float> particleGlow = params.number("particle_glow", 0.3f, {0, 4}, "Light of their own, which dies away.");
    Param<float> sparks = params.number("sparks", 0.02f, {0, 0.3}, "The fraction that shine.");
    Param<float> burst =
        params.number("burst", 0.1f, {0, 3}, "The speed at which they leave the figure.").unit("m/s").group("Forces");
    Param<float> gravity =
        params.number("gravity", 0.15f, {-10, 10}, "Pulls them down; negative lifts them.").unit("m/s²");
    Param<float> drag =
        params.number("drag", 2.5f, {0, 12}, "How quickly they take the velocity of the air.").unit("/s");
    Param<glm::vec3> wind =
        params.vector("wind", glm::vec3(1.0f, 0.12f, -0.8f), {-4, 4}, "The steady part of the air's velocity.")
            .unit("m/s");
    Param<float> turbulence =
        params.number("turbulence", 0.65f, {0, 3}, "The speed of the eddies, which are curl noise.").unit("m/s");
    Param<float> frequency = params.number("frequency", 0.7f, {0.2, 6}, "Eddies to a metre.").logarithmic();
    Param<float> swirl = params.number("swirl", 0.0f, {-4, 4}, "The air's speed around the figure.").unit("m/s");
    Param<float> bounce =
        params.number("bounce", 0.3f, {0, 1}, "The fraction of its speed that a cube keeps when it bounces.");
    BlockSettings blocks{params, {}, {.glow = 0.2f}};
    StageSettings stage{params};
};

class VoxelParticleScene final : public Scene {
public:
    VoxelParticleScene(const SceneContext& context, const VoxelParticleSettings& settings)
        : settings_(settings), seed_(context.seed),
          figure_(settings.model.load(context), {settings.resolution()}, settings.blocks.faces()),
          particles_(settings.count(), seed_, figure_, shedding()) {}

    void prepare() override {
        figure_.configure({settings_.resolution()}, settings_.blocks.faces());
        if (particles_.count() != settings_.count())
            particles_ = voxel::Particles(settings_.count(), seed_, figure_, shedding());
    }

    void update(const Step& step) override {
        figure_.forgetCells();
        figure_.update(step.time());
        particles_.step(figure_, shedding(), Step::seconds);
    }

    const GpuModel* modelToFrame() const override { return &figure_.model(); }

    void draw(Frame& frame) override {
        figure_.update(frame.time);
        stage_.draw(frame, settings_.stage(), [&](DrawPass pass) {
            if (settings_.showFigure())
                figure_.draw(pass, frame.quality, settings_.blocks.look());
            particles_.draw(pass, frame.quality, look());
        });
    }

    std::vector<Fact> facts() override {
        const glm::ivec3 grid = figure_.voxels().grid.size;
        return {{"Grid", fmt::format("{} × {} × {}", grid.x, grid.y, grid.z)},
                {"Births a second", fmt::format("{:.0f}", static_cast<float>(particles_.count()) / settings_.life())}};
    }

private:
    voxel::Shedding shedding() const {
        const flow::Turbulence eddies{
            .speed = settings_.turbulence(), .frequency = settings_.frequency(), .evolution = 0.25f, .seed = seed_};
        return {.life = settings_.life(),
                .wake = settings_.wake(),
                .burst = settings_.burst(),
                .gravity = settings_.gravity(),
                .drag = settings_.drag(),
                .bounce = settings_.bounce(),
                .wind = settings_.wind(),
                .flow = flow::Field{.turbulence = eddies,
                                    .swirl = settings_.swirl(),
                                    .floorReach = 0.3f,
                                    .drift = eddies.evolution * figure_.time()}};
    }

    voxel::ParticleLook look() const {
        // The cloud keeps its volume as the count changes.
        const float growth = std::min(std::cbrt(usualCubes / static_cast<float>(particles_.count())), 2.5f);
        return {.size = growth * settings_.size(),
                .tumble = tau * settings_.tumble(),
                .fadeColor = settings_.fadeColor(),
                .fade = settings_.fade(),
                .glow = settings_.particleGlow(),
                .sparks = settings_.sparks(),
                .smoothness = settings_.blocks.smoothness(),
                .metallic = settings_.blocks.metallic()};
    }

    const VoxelParticleSettings& settings_;
    std::uint32_t seed_;
    voxel::Figure figure_;
    voxel::Particles particles_;
    Stage stage_;
};

} // namespace

SceneDefinition voxelParticlesScene() {
    return defineScene<VoxelParticleScene, VoxelParticleSettings>(
        {.id = "voxel-particles",
         .title = "Voxel particles",
         .summary = "A dancer is voxelized every frame, and sheds a wake of tumbling cubes.",
         .howItWorks = "Compute shaders skin the model, voxelize it and list its outer cells, with nothing read back. "
                       "Particles spawn in those cells, mostly where a limb has just left, and take their colours. "
                       "Then they drift, tumble and shrink under gravity and the drag of the air.",
         .camera = Camera{.target = {0.5f, 1.0f, 0.0f}, .yaw = 10.0f, .pitch = 8.0f, .distance = 3.9f},
         .post = PostLook{.bloom = 0.35f}});
}

} // namespace fxlab
