#include "io/csv.hpp"
#include "render/canvas.hpp"
#include "scene/definition.hpp"
#include "scenes/shape_matching/cards.hpp"
#include "scenes/shape_matching/marks.hpp"
#include "scenes/shape_matching/point_edits.hpp"

namespace fxlab {
namespace matching {
namespace {

// In seconds.
constexpr double patience = 5.0; // from the last touch until the scene goes on by itself
constexpr double alignmentTime = 4.0;
constexpr double restTime = 3.0;
constexpr double fadeTime = 0.3;

class MatchingScene final : public Scene {
public:
    MatchingScene(const SceneContext& context, const Settings& settings)
        : settings_(settings),
          subject_(settings.space() == Space::Plane ? makePageSubject(settings) : makeModelSubject(context, settings)),
          pair_(settings, *subject_, context.seed) {}

    void prepare() override {
        if (settings_.resetPoints.take()) {
            pair_.resetPoints();
            edits_.record();
        }
        if (!settings_.demo())
            demoTime_ = 0.0;
        pair_.solve(demoTime_);
    }

    void update(const Step& /*step*/) override {
        idleTime_ = handling_.holding() ? 0.0 : idleTime_ + Step::seconds;
        if (idleTime_ >= patience) {
            demoTime_ += Step::seconds;
            loopTime_ = std::fmod(loopTime_ + Step::seconds, alignmentTime + restTime);
        }
    }

    void draw(Frame& frame) override {
        const float progress =
            settings_.animate() ? static_cast<float>(std::min(loopTime_ / alignmentTime, 1.0)) : settings_.progress();
        const double toJump = std::min(loopTime_, alignmentTime + restTime - loopTime_);
        const float opacity = settings_.animate() ? static_cast<float>(std::min(toJump / fadeTime, 1.0)) : 1.0f;
        const Lens lens = subject_->lens(frame.view, frame.canvas.size());
        subject_->draw(frame, pair_, {pair_.alignment(progress), opacity});
        Marks{frame.canvas, settings_, pair_, lens, handling_.focus()}.draw();
        if (settings_.showMatrices())
            drawCards(frame.canvas, pair_, progress);
    }

    Handled pointer(const Pointer& pointer) override {
        const Handled handled = handling_.pointer(pointer, *subject_, pair_);
        if (pointer.phase == Pointer::Phase::Release)
            edits_.record();
        if (handling_.holding()) {
            idleTime_ = 0.0;
            loopTime_ = alignmentTime;
        }
        return handled;
    }

    void exportTo(const ExportRequest& request) override {
        CsvWriter table(request.path, {"point", "source_x", "source_y", "source_z", "target_x", "target_y", "target_z",
                                       "fitted_x", "fitted_y", "fitted_z"});
        for (std::size_t i = 0; i < pair_.source.points.size(); ++i) {
            const glm::dvec3 source = pair_.source.points[i];
            const glm::dvec3 target = pair_.target.points[i];
            const glm::dvec3 fitted = pair_.fit().apply(source);
            table.addRow({static_cast<double>(i + 1), source.x, source.y, source.z, target.x, target.y, target.z,
                          fitted.x, fitted.y, fitted.z});
        }
        table.commit();
    }

    std::vector<Fact> facts() override {
        const shape::Fit<3>& fit = pair_.fit();
        return {{"Angle", fmt::format("{:.2f}°", glm::degrees(fit.angle))},
                {"Scale", fmt::format("{:.4f}", fit.scale)},
                {"Error", fmt::format("{:.4f}", fit.error)}};
    }

    Document* document() override { return &edits_; }

private:
    const Settings& settings_;
    std::unique_ptr<Subject> subject_;
    Pair pair_;
    PointEdits edits_{pair_};
    Handling handling_;
    double idleTime_ = patience;
    double demoTime_ = 0.0;
    double loopTime_ = 0.2 * alignmentTime;
};

} // namespace
} // namespace matching

SceneDefinition shapeMatchingScene() {
    return defineScene<matching::MatchingScene, matching::Settings>(
        {.id = "shape-matching",
         .title = "Shape matching",
         .summary = "The rotation and translation that best lay one figure on another, worked out as you drag.",
         .howItWorks = "The best shift takes centroid to centroid. The covariance H of the centred points is a turn, a "
                       "stretch and another turn, and leaving out the stretch gives the best rotation. A mirror shows "
                       "as a negative stretch, so it is left out too.",
         .controls = "Drag a point or a figure. Turn a figure by its round handle, or with the right button.",
         .camera = matching::usualCamera,
         .post = PostLook{.bloom = 0.0f},
         .exports = {{".csv", "The source, target and fitted points"}}});
}

} // namespace fxlab
