#include "fx/flow/arrows.hpp"
#include "fx/flow/exports.hpp"
#include "scene/definition.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/shared/flow_world.hpp"

namespace fxlab {
namespace {

enum class CurlMethod { Classic, Fast };
enum class CurlView { Particles, Arrows, Both };

/// The count at which `density` and the sizes are just what they say.
constexpr int usualParticles = 600'000;

const FlowDefaults curlDefaults{
    .turbulence = {.speed = 0.42f, .frequency = 0.45f, .octaves = 2, .roughness = 0.4f, .evolution = 0.1f},
    .force = {6.0f, 0.0f, 0.0f},
    .source = {.emitter = {.center = {-2.6f, 1.3f, 0.0f}, .radius = 0.42f, .scatter = 0.002f}, .life = 10.0f},
    .sphere = {{-0.7f, 1.3f, 0.0f}, 0.42f, 0.45f}};

struct CurlSettings {
    Params& params;
    Param<CurlMethod> method =
        params
            .choice("method", CurlMethod::Fast, {"classic", "fast"},
                    "Classic takes central differences and draws with a geometry shader; fast takes analytic "
                    "gradients and rasterises in a compute shader.")
            .affects(Effect::Cost)
            .group("Particles");
    Param<int> count = params.integer("count", usualParticles, {1, flow::particleLimit}, "How many are alive at once.")
                           .logarithmic()
                           .slow()
                           .lowerQualities(160'000, 300'000);
    Param<CurlView> view = params.choice("view", CurlView::Particles, {"particles", "arrows", "both"},
                                         "Arrows show the field, on a slice that faces the camera.");
    Param<int> arrowRows = params.integer("arrow_rows", 30, {8, 90}, "Arrows across the image's shorter side.")
                               .when(view.isAnyOf({CurlView::Arrows, CurlView::Both}));
    Condition drawn = view.isAnyOf({CurlView::Particles, CurlView::Both});
    EmitterSettings emitter{params,
                            params
                                .choice("emitter", EmitterKind::Ring, {"point", "sphere", "ring", "model"},
                                        "Where particles spawn. Model is the surface of the model, as it moves.")
                                .rebuilds()
                                .group("Emitter"),
                            curlDefaults.source, "life"};
    FieldSettings field{params, curlDefaults};
    ColorSettings colors{params, {Color{0xffc46b}, Color{0xff3d6e}, Color{0x3f6bff}}};
    Param<float> variety =
        params.number("color_variety", 0.15f, {0, 1}, "Shifts the colours by where each particle spawned.").when(drawn);
    Param<float> brightness =
        params.number("brightness", 1.4f, {0.1, 10}, "Multiplies the colours.").logarithmic().when(drawn);
    Param<float> glow =
        params.number("glow", 0.6f, {0, 1}, "From smoke that hides to light that only adds.").when(drawn);
    Param<float> density = params.number("density", 0.6f, {0.005, 4}, "How thick the cloud is, whatever the count.")
                               .logarithmic()
                               .when(drawn);
    Param<float> sizeYoung =
        params.number("size_young", 0.004f, {0.0005, 0.04}, "A particle's diameter when it spawns.")
            .logarithmic()
            .when(drawn);
    Param<float> sizeOld =
        params.number("size_old", 0.005f, {0.0005, 0.04}, "Its diameter at death.").logarithmic().when(drawn);
    Param<float> sheen =
        params.number("sheen", 0.4f, {0, 1}, "Shades by the direction of travel, to show folds.").when(drawn);
    Param<float> sparks =
        params.number("sparks", 0.0f, {0, 0.05}, "The fraction that are large and dense.").when(drawn);
    Param<int> fieldResolution =
        params.integer("field_resolution", 32, {2, 128}, "Samples along each side of the .fga cube.").group("Export");
    Param<float> fieldSize =
        params.number("field_size", 4.0f, {0.01, 100}, "The side of the .fga cube, which is about the origin.")
            .logarithmic();
    StageSettings stage{params, {.sky = Color{0x05060e}, .horizon = Color{0x12142c}, .floor = Color{0x2c2f52}}};
};

class CurlScene final : public Scene {
public:
    CurlScene(const SceneContext& context, const CurlSettings& settings)
        : settings_(settings), world_(context, settings.emitter, settings.field),
          particles_(settings.count(), world_.field(), world_.source()) {}

    void prepare() override {
        world_.prepare();
        if (particles_.count() != settings_.count())
            particles_ = flow::Particles(settings_.count(), world_.field(), world_.source());
    }

    void update(const Step& step) override {
        world_.update(step);
        particles_.step(world_.field(), world_.source(), Step::seconds, derivatives());
    }

    const GpuModel* modelToFrame() const override { return world_.model() ? &*world_.model() : nullptr; }

    void draw(Frame& frame) override {
        world_.drawStage(frame, settings_.stage());
        if (settings_.view() != CurlView::Arrows)
            particles_.draw(frame, look(), fast() ? flow::SpriteMethod::Compute : flow::SpriteMethod::GeometryShader);
        if (settings_.view() != CurlView::Particles)
            arrows_.draw(frame, world_.field(), world_.focus(), settings_.arrowRows(), settings_.colors());
    }

    Handled pointer(const Pointer& pointer) override { return world_.pointer(pointer); }

    void exportTo(const ExportRequest& request) override {
        if (request.extension == ".ply")
            flow::exportParticles(request.path, particles_, look(), world_.source().life);
        else
            flow::exportField(request.path, world_.field().noiseAlone(), settings_.fieldResolution(),
                              settings_.fieldSize(), derivatives());
    }

    std::vector<Fact> facts() override {
        const float births = static_cast<float>(particles_.count()) / world_.source().life;
        return {{"Births a second", fmt::format("{:.0f}", births)},
                {"Noise samples a particle", std::to_string((fast() ? 3 : 18) * settings_.field.octaves())}};
    }

private:
    bool fast() const { return settings_.method() == CurlMethod::Fast; }

    flow::Derivatives derivatives() const {
        return fast() ? flow::Derivatives::Analytic : flow::Derivatives::CentralDifferences;
    }

    flow::ParticleLook look() const {
        // Fewer particles are denser, so that the cloud keeps its weight; a handful grow too, so that they show.
        const float scarcity = static_cast<float>(usualParticles) / static_cast<float>(particles_.count());
        const float growth = std::clamp(std::cbrt(scarcity / 8.0f), 1.0f, 6.0f);
        return {.colors = settings_.colors(),
                .sizes = growth * glm::vec2(settings_.sizeYoung(), settings_.sizeOld()),
                .density = settings_.density() * std::min(scarcity, 8.0f),
                .brightness = settings_.brightness(),
                .glow = settings_.glow(),
                .variety = settings_.variety(),
                .sheen = settings_.sheen(),
                .sparks = settings_.sparks()};
    }

    const CurlSettings& settings_;
    FlowWorld world_;
    flow::Particles particles_;
    flow::Arrows arrows_;
};

} // namespace

SceneDefinition curlScene() {
    return defineScene<CurlScene, CurlSettings>(
        {.id = "curl",
         .title = "Curl noise",
         .summary = "Up to four million particles ride a flow made from the curl of noise.",
         .howItWorks = "Three simplex noises make a vector potential, and its curl is a velocity with no sources or "
                       "sinks, so smoke folds and stretches but never clumps. Ramping the potential down towards the "
                       "ball makes the flow slide round it. Each particle adds its light to the pixels that it covers.",
         .controls = "Move the mouse to stir the flow. Drag the ball.",
         .camera = Camera{.target = {-0.55f, 1.2f, 0.0f}, .yaw = 26.0f, .pitch = 6.0f, .distance = 4.9f},
         .post = PostLook{.bloom = 0.35f, .antialias = false}, // it smears single particles
         .exports = {{".ply", "The particles, as a point cloud"}, {".fga", "The noise field, for Unreal Engine"}}});
}

} // namespace fxlab
