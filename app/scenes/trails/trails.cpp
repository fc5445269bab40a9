#include "fx/trails/limbs.hpp"
#include "fx/trails/ribbons.hpp"
#include "scene/definition.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/shared/flow_world.hpp"

namespace fxlab {
namespace {

enum class TrailsMethod { Classic, Fast };

/// The count at which the widths are just what they say.
constexpr int usualTrails = 10'000;

const FlowDefaults trailsDefaults{.turbulence = {.speed = 0.14f, .frequency = 0.55f, .octaves = 1, .evolution = 0.03f},
                                  .force = {2.2f, 0.0f, 0.0f},
                                  .source = {.emitter = {.center = {-1.9f, 1.4f, 0.0f}, .radius = 0.3f}, .life = 19.0f},
                                  .sphere = {{-0.3f, 1.3f, 0.0f}, 0.36f, 0.4f}};

struct TrailsSettings {
    Params& params;
    Param<TrailsMethod> method =
        params
            .choice("method", TrailsMethod::Fast, {"classic", "fast"},
                    "Classic makes a quad of every node in a geometry shader; fast draws only the nodes that show.")
            .affects(Effect::Cost)
            .group("Trails");
    Param<float> tolerance =
        params.number("tolerance", 0.7f, {0.05, 8}, "How far a trail may be drawn from its true path.")
            .unit("px")
            .logarithmic()
            .when(method.is(TrailsMethod::Fast));
    Param<float> thinning = params
                                .number("thinning", 0.3f, {0, 1},
                                        "Where a crowd of trails is fainter than this, fewer are drawn, each stronger.")
                                .when(method.is(TrailsMethod::Fast));
    Param<int> count = params.integer("count", usualTrails, {1, trails::trailLimit}, "How many trails there are.")
                           .logarithmic()
                           .slow()
                           .lowerQualities(900, 4000);
    Param<int> nodes = params.integer("nodes", 600, {2, trails::nodeLimit}, "The nodes in each trail's ring.").slow();
    Param<float> life =
        params.number("life", 10.0f, {0.1, 20}, "How long a node takes to fade away.").unit("s").logarithmic();
    Param<float> minDistance =
        params.number("min_distance", 0.0005f, {0.0001, 0.5}, "A node is added only this far from the last.")
            .logarithmic();
    EmitterSettings emitter{
        params,
        params
            .choice("emitter", EmitterKind::Ring, {"point", "sphere", "ring", "model", "pointer", "joints"},
                    "Trails ride the flow from a shape or the model's surface, or follow the mouse or the model's "
                    "hands, feet and head.")
            .rebuilds()
            .group("Emitter"),
        trailsDefaults.source, "ride_time"};
    Param<float> lag = params.number("lag", 0.08f, {0, 1}, "How far the loosest trails fall behind what they follow.")
                           .unit("s")
                           .group("Following")
                           .when(emitter.kind.isAnyOf({EmitterKind::Pointer, EmitterKind::Joints}));
    Param<float> drift = params.number("drift", 0.0f, {0, 1}, "Lets the flow carry every node, at a cost for each.")
                             .when(emitter.kind.isAnyOf({EmitterKind::Pointer, EmitterKind::Joints}));
    Param<int> joints = params.integer("joints", 4, {1, 8}, "How many joints are followed: hands, then feet and head.")
                            .when(emitter.kind.is(EmitterKind::Joints));
    FieldSettings field{params, trailsDefaults};
    ColorSettings colors{params, {Color{0x50f8d0}, Color{0x1068f0}, Color{0x9020d8}}};
    Param<float> variety = params.number("color_variety", 0.33f, {0, 1}, "Shifts each trail along the colours.");
    Param<float> brightness = params.number("brightness", 1.0f, {0.1, 10}, "Multiplies the colours.").logarithmic();
    Param<float> glow = params.number("glow", 0.4f, {0, 1}, "From paint that hides to light that only adds.");
    Param<float> opacity = params.number("opacity", 0.3f, {0.01, 1}, "The opacity when new.").logarithmic();
    Param<float> widthYoung = params
                                  .number("width_young", 0.0013f, {0.0001, 0.03},
                                          "The width at the head, for 10,000 trails; fewer are wider.")
                                  .logarithmic();
    Param<float> widthOld = params.number("width_old", 0.0005f, {0.0001, 0.03}, "The width at the tail.").logarithmic();
    Param<float> sheen = params.number("sheen", 0.7f, {0, 1}, "A highlight like that of hair.");
    StageSettings stage{params, {.sky = Color{0x03070c}, .horizon = Color{0x0b1c2a}, .floor = Color{0x20394a}}};
};

/// Where the trails go while the pointer is away: a slow knot.
glm::vec3 idlePointer(double seconds) {
    return glm::dvec3(1.45 * std::sin(1.5 * seconds), 1.3 + 0.8 * std::sin(2.4 * seconds + 0.6),
                      0.7 * std::cos(1.9 * seconds));
}

class TrailsScene final : public Scene {
public:
    TrailsScene(const SceneContext& context, const TrailsSettings& settings)
        : settings_(settings), world_(context, settings.emitter, settings.field), seed_(context.seed),
          trails_(settings.count(), settings.nodes()) {
        if (const auto& model = world_.model(); model && settings.emitter.kind() == EmitterKind::Joints)
            limbs_.emplace(*model);
        fill();
    }

    void prepare() override {
        world_.prepare();
        trails_.setRecording(recording());
        if (trails_.count() != settings_.count() || trails_.nodes() != settings_.nodes()) {
            trails_ = trails::Trails(settings_.count(), settings_.nodes());
            fill();
        }
    }

    void update(const Step& step) override {
        time_ = step.time();
        world_.update(step);
        if (follows())
            trails_.follow(leadersAt(time_), tether(), world_.field());
        else
            trails_.ride(world_.field(), world_.source());
    }

    const GpuModel* modelToFrame() const override { return world_.model() ? &*world_.model() : nullptr; }

    void draw(Frame& frame) override {
        world_.drawStage(frame, settings_.stage());
        if (settings_.method() == TrailsMethod::Fast)
            ribbons_.draw(frame, trails_, look(), detail());
        else
            ribbons_.drawEveryNode(frame, trails_, look());
    }

    Handled pointer(const Pointer& pointer) override {
        const bool wasOver = world_.pointed().has_value();
        const Handled handled = world_.pointer(pointer);
        if (settings_.emitter.kind() == EmitterKind::Pointer && wasOver != world_.pointed().has_value())
            trails_.cut();
        return handled;
    }

    void exportTo(const ExportRequest& request) override { trails::exportTrails(request.path, trails_); }

    std::vector<Fact> facts() override { return {{"Nodes", std::to_string(trails_.count() * trails_.nodes())}}; }

private:
    bool follows() const { return settings_.emitter.kind() == EmitterKind::Pointer || limbs_.has_value(); }

    trails::Recording recording() const { return {settings_.life(), settings_.minDistance()}; }

    /// Replays the last lifetime, so that the trails start at full length.
    void fill() {
        trails_.setRecording(recording());
        const auto leaders = [this](double seconds) { return leadersAt(seconds); };
        if (follows())
            trails_.replay(time_, leaders, tether(), world_.field());
        else
            trails_.ride(world_.field(), world_.source(), trails_.lifeSteps());
    }

    trails::Tether tether() const { return {settings_.emitter.scatter(), settings_.lag(), settings_.drift(), seed_}; }

    std::span<const glm::vec3> leadersAt(double seconds) {
        if (limbs_)
            return limbs_->at(seconds, settings_.joints());
        pointerLeader_ = world_.pointed().value_or(idlePointer(seconds));
        return {&pointerLeader_, 1};
    }

    trails::Detail detail() const {
        // One of a few would be missed.
        const float crowding = std::min(static_cast<float>(trails_.count()) / usualTrails, 1.0f);
        return {settings_.tolerance(), crowding * settings_.thinning()};
    }

    trails::RibbonLook look() const {
        const float scarcity = static_cast<float>(usualTrails) / static_cast<float>(trails_.count());
        const float widening = std::min(std::pow(scarcity, 0.85f), 12.0f);
        return {.colors = settings_.colors(),
                .widths = widening * glm::vec2(settings_.widthYoung(), settings_.widthOld()),
                .opacity = settings_.opacity(),
                .brightness = settings_.brightness(),
                .glow = settings_.glow(),
                .variety = settings_.variety(),
                .sheen = settings_.sheen()};
    }

    const TrailsSettings& settings_;
    FlowWorld world_;
    std::uint32_t seed_;
    trails::Trails trails_;
    trails::Ribbons ribbons_;
    double time_ = 0.0;
    std::optional<trails::Limbs> limbs_;
    glm::vec3 pointerLeader_{0.0f};
};

} // namespace

SceneDefinition trailsScene() {
    return defineScene<TrailsScene, TrailsSettings>(
        {.id = "trails",
         .title = "Trails",
         .summary = "Thousands of fading ribbons trace a flow, the mouse or a dancer.",
         .howItWorks = "Each emitter writes its position and the time into a ring of nodes on the GPU, whenever it has "
                       "moved far enough. The nodes become a ribbon that faces the camera and changes colour, opacity "
                       "and width with age. The fast method keeps only the nodes that bend a trail on screen.",
         .controls = "Move the mouse to stir the flow, or to lead the trails. Drag the ball.",
         .camera = Camera{.target = {-0.25f, 1.25f, 0.0f}, .yaw = 20.0f, .pitch = 6.0f, .distance = 4.4f},
         .post = PostLook{.bloom = 0.3f, .antialias = false}, // ribbons smooth their own edges
         .exports = {{".obj", "The trails, as polylines"}}});
}

} // namespace fxlab
