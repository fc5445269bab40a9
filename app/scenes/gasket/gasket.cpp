#include "fx/packing/discs.hpp"
#include "fx/packing/spheres.hpp"
#include "scene/definition.hpp"
#include "scenes/gasket/explorer.hpp"
#include "scenes/gasket/overlay.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace fxlab::gasket {
namespace {

/// The classic method takes about half a second for this many, which is as long as a frame can wait.
constexpr std::size_t mostClassicOnScreen = 25'000;

class GasketScene final : public Scene {
public:
    GasketScene(const SceneContext& context, const Settings& settings)
        : settings_(settings), explorer_(context, settings) {}

    void prepare() override { explorer_.prepare(); }

    void update(const Step& /*step*/) override {
        explorer_.update();
        growthTime_ =
            settings_.growth() == Growth::Animated ? growthTime_ + settings_.growthSpeed() * Step::seconds : 0.0;
    }

    void draw(Frame& frame) override {
        if (settings_.view() == ViewKind::Flat)
            drawFlat(frame);
        else
            drawSpheres(frame);
    }

    Handled pointer(const Pointer& pointer) override {
        const bool hovers = pointer.phase != Pointer::Phase::Leave && pointer.phase != Pointer::Phase::Drag;
        hover_ = hovers ? std::optional(pointer.position / pointer.canvasSize) : std::nullopt;
        return settings_.view() == ViewKind::Flat ? explorer_.pointer(pointer) : Handled::No;
    }

    void exportTo(const ExportRequest& request) override {
        const packing::Sheet sheet =
            packing::collectSheet(explorer_.start(), settings_.maxCurvature(), settings_.method());
        if (request.extension == ".csv")
            packing::writeCsv(request.path, sheet);
        else
            packing::writeSvg(request.path, sheet, settings_.look(),
                              labelled() ? packing::Labels::Curvatures : packing::Labels::None);
    }

    std::vector<Fact> facts() override {
        std::vector<Fact> facts{
            {"Circles", fmt::format("{}{}", packing_.members().size(), packing_.complete() ? "" : " (the limit)")}};
        if (settings_.start() == StartKind::Integral)
            facts.push_back({"Root", fmt::format("{}", fmt::join(explorer_.root(), ", "))});
        if (settings_.view() == ViewKind::Flat)
            facts.push_back({"Zoom", fmt::format("{:.3g}", explorer_.zoom())});
        if (settings_.method() == packing::Method::Classic && !usesClassic(explorer_.start()))
            facts.push_back({"Method", "fast (no enclosure)"});
        return facts;
    }

private:
    bool labelled() const { return settings_.start() == StartKind::Integral && settings_.labels(); }

    bool usesClassic(const packing::Start& start) const {
        return settings_.method() == packing::Method::Classic && start.circles[0].curvature < 0.0;
    }

    void generate(const packing::Start& start, const packing::Selection& inView) {
        const gl::Pass pass("generate");
        if (usesClassic(start))
            packing_.generateClassic(start, {.maxCurvature = settings_.maxCurvature(), .limit = mostClassicOnScreen});
        else if (settings_.method() == packing::Method::Classic || settings_.detail() == Detail::MaxCurvature)
            packing_.generate(start, packing::wholeSelection(start, settings_.maxCurvature()));
        else
            packing_.generate(start, inView);
    }

    /// The look, with a member chosen if it has grown enough to be seen.
    packing::Look look(std::optional<std::size_t> hovered) const {
        packing::Look look = settings_.look();
        if (settings_.growth() == Growth::Held) {
            look.grown = settings_.generation();
        } else if (settings_.growth() == Growth::Animated) {
            // Up and down again. Late generations are specks in the cusps, so they pass ever more quickly.
            const double time = std::abs(std::remainder(growthTime_ + 1.5, 20.0));
            look.grown = static_cast<float>(time + std::pow(time / 5.0, 6.0));
        }
        if (hovered && look.sizeOf(packing_.members()[*hovered]) == 1.0f)
            look.chosen = hovered;
        return look;
    }

    void drawFlat(Frame& frame) {
        const packing::Start start = explorer_.start();
        const packing::Viewport viewport = explorer_.viewport(frame.target.size());
        generate(start, viewport.selection(frame.pixelScale));
        const packing::Look shown = look(memberUnderPointer(viewport));
        {
            const gl::Pass pass("circles");
            frame.target.surfaces().clearDepth();
            if (frame.target.hasNormals())
                frame.target.surfaces().clearColor({0.5f, 0.5f, 0.5f, 0.0f}, 1);
            discs_.draw(frame.target.colorOnly(), packing_, viewport, shown);
        }
        drawEcho(start, viewport, shown, frame.pixelScale);
        drawOverlay(frame.canvas, shown);
    }

    std::optional<std::size_t> memberUnderPointer(const packing::Viewport& viewport) const {
        if (!hover_)
            return std::nullopt;
        const glm::dvec2 pixel = fromCanvas(glm::dvec2(*hover_) * viewport.size, viewport.size);
        return packing_.memberAt(viewport.center - packing_.origin() + pixel / viewport.pixelsPerUnit());
    }

    void drawEcho(const packing::Start& start, const packing::Viewport& viewport, const packing::Look& shown,
                  float pixelScale) {
        // It fades as the enclosing circle opens out into a line.
        const auto closure = static_cast<float>(-start.circles[0].curvature * start.extent);
        const float strength = settings_.echo() * glm::smoothstep(0.0f, 0.6f, closure);
        if (strength <= 0.0f)
            return;
        const gl::Pass pass("echo");
        echo_.generate(packing::mirrored(start), viewport.selection(3.0 * pixelScale));
        discs_.drawEcho(echo_, viewport, shown, strength);
    }

    void drawOverlay(Canvas& canvas, const packing::Look& shown) const {
        const packing::Viewport viewport = explorer_.viewport(canvas.size());
        if (labelled())
            drawLabels(canvas, packing_, viewport, shown);
        if (shown.chosen) {
            drawFamily(canvas, packing_, viewport, *shown.chosen);
            drawCaption(canvas, packing_, *shown.chosen);
        }
        const auto handles = explorer_.handles(canvas.size());
        // Handles would cover labels, so there they wait for the pointer to come close.
        const auto invites = [&](glm::vec2 handle) {
            return hover_ && (!labelled() || glm::distance(handle, *hover_ * canvas.size()) < 40.0f);
        };
        if (handles && (settings_.start() == StartKind::ByHand || std::ranges::any_of(*handles, invites)))
            drawHandles(canvas, *handles);
    }

    void drawSpheres(Frame& frame) {
        const packing::Start start = explorer_.start();
        const packing::Hanging hanging{.tilt = settings_.tilt()};
        generate(start, hanging.selection(start.extent, frame.view, frame.pixelScale));
        const packing::Look shown =
            look(hover_ ? hanging.memberAlong(frame.view.rayThrough(*hover_), packing_) : std::nullopt);
        spheres_.draw(frame, packing_, hanging, shown, settings_.stage());
        if (shown.chosen)
            drawCaption(frame.canvas, packing_, *shown.chosen);
    }

    const Settings& settings_;
    Explorer explorer_;
    double growthTime_ = 0.0;
    std::optional<glm::vec2> hover_; ///< From (0, 0) at the top left to (1, 1).
    packing::Packing packing_;
    packing::Packing echo_;
    packing::Discs discs_;
    packing::Spheres spheres_;
};

} // namespace
} // namespace fxlab::gasket

namespace fxlab {

SceneDefinition gasketScene() {
    return defineScene<gasket::GasketScene, gasket::Settings>(
        {.id = "gasket",
         .title = "Apollonian gasket",
         .summary = "Circles fill the gaps between circles, down to a zoom of ten billion.",
         .howItWorks =
             "Two circles touch any three that touch each other. By Descartes' theorem their curvatures add "
             "up to twice the sum of the three, and so do their curvatures times their centres. Each gap is "
             "therefore filled with a few additions, and only the gaps in view are filled, afresh each frame.",
         .controls = "Scroll to zoom toward the mouse, and drag to pan. Drag a handle to move one of the first three "
                     "circles. Point at a circle to see its parents.",
         .camera = Camera{.target = {0.0f, 1.0f, 0.0f}, .yaw = 18.0f, .pitch = 14.0f, .distance = 3.7f},
         .post = PostLook{.bloom = 0.2f, .antialias = false},
         .resolution = Resolution::Full,
         .exports = {{".svg", "The circles up to max_curvature, as a drawing"},
                     {".csv", "The same as a table: x, y, radius, curvature"}}});
}

} // namespace fxlab
