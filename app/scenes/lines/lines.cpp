#include "fx/lines/export.hpp"
#include "scene/definition.hpp"
#include "scenes/lines/settings.hpp"

namespace fxlab {
namespace {

constexpr glm::vec3 shapeCenter(0.0f, 1.2f, 0.0f);

class LinesScene final : public Scene {
public:
    LinesScene(const SceneContext& context, const LinesSettings& settings) : settings_(settings), seed_(context.seed) {}

    void update(const Step& /*step*/) override { elapsed_ += settings_.speed() * Step::seconds; }

    void draw(Frame& frame) override {
        const float brightness = settings_.brightness();
        const lines::Pen pen{.width = settings_.width() * frame.pixelScale,
                             .colors = {brightness * settings_.colorLow().linear(),
                                        brightness * settings_.colorMiddle().linear(),
                                        brightness * settings_.colorHigh().linear()},
                             .hazeDistance = settings_.visibility()};
        if (settings_.shape() == LineShape::Sphere)
            stage_.draw(frame, settings_.stage(), [&](DrawPass) { renderer_.draw(sphere(), pen); });
        else
            stage_.drawEmpty(frame, settings_.stage());

        const gl::Pass pass("lines");
        switch (settings_.shape()) {
        case LineShape::Wave: renderer_.draw(wave(), pen); break;
        case LineShape::Polygon: renderer_.draw(polygon(), pen); break;
        case LineShape::Sphere:
            if (settings_.cageLevel() > 0)
                renderer_.draw(cage(), pen);
            break;
        case LineShape::Field:
            frame.target.surfaces().bind();
            renderer_.draw(field(settings_.shortestEdge() * frame.pixelScale), pen);
            break;
        }
    }

    void exportTo(const ExportRequest& request) override {
        switch (settings_.shape()) {
        case LineShape::Wave: lines::exportSegments(request.path, renderer_.segments(wave())); break;
        case LineShape::Polygon: lines::exportSegments(request.path, renderer_.segments(polygon())); break;
        case LineShape::Sphere: lines::exportTriangles(request.path, renderer_.triangles(sphere())); break;
        case LineShape::Field: lines::exportTriangles(request.path, renderer_.triangles(field(0.0f))); break;
        }
    }

    std::vector<Fact> facts() override {
        const auto amplified = [](int points, int triangles) {
            return std::vector<Fact>{{"Vertices in", std::to_string(points)},
                                     {"Triangles out, at most", std::to_string(triangles)}};
        };
        const int copies = settings_.copies();
        const int perSphere = 8 * settings_.level() * settings_.level();
        const int cagePoints = settings_.cageLevel() * settings_.cageLevel();
        switch (settings_.shape()) {
        case LineShape::Wave: return amplified(copies * settings_.vertices(), 2 * copies * (settings_.vertices() - 1));
        case LineShape::Polygon: return amplified(copies, 2 * copies * settings_.sides());
        case LineShape::Sphere: return amplified(1 + cagePoints, perSphere + 24 * cagePoints);
        case LineShape::Field: break;
        }
        return amplified(settings_.count(), settings_.count() * perSphere);
    }

private:
    /// Within one turn, so that a float holds it exactly after days.
    float angleAt(double radiansPerSecond) const {
        return static_cast<float>(std::fmod(radiansPerSecond * elapsed_, 2.0 * std::numbers::pi));
    }

    lines::Wave wave() const {
        return {.vertices = settings_.vertices(),
                .copies = settings_.copies(),
                .center = shapeCenter,
                .length = 5.0f,
                .amplitude = settings_.amplitude(),
                .depth = settings_.depth(),
                .cycles = settings_.cycles(),
                .phase = angleAt(1.0),
                .twist = glm::radians(settings_.twist())};
    }

    lines::Polygon polygon() const {
        return {.sides = settings_.sides(),
                .copies = settings_.copies(),
                .center = shapeCenter,
                .radius = 1.1f,
                .depth = settings_.depth(),
                .phase = angleAt(0.25),
                .twist = glm::radians(settings_.twist())};
    }

    lines::Sphere sphere() const {
        return {.level = settings_.level(), .center = shapeCenter, .radius = 0.82f, .turn = angleAt(0.3)};
    }

    lines::Cage cage() const {
        return {{.level = settings_.cageLevel(), .center = shapeCenter, .radius = 1.15f, .turn = angleAt(-0.15)}};
    }

    lines::SphereField field(float shortestEdge) const {
        const float spacing = settings_.radius() * std::sqrt(pi / static_cast<float>(settings_.count()));
        return {.count = settings_.count(),
                .level = settings_.level(),
                .altitude = shapeCenter.y,
                .spacing = std::min(spacing, 1.0f),
                .swell = settings_.amplitude(),
                .frequency = settings_.frequency(),
                .drift = 0.12 * elapsed_,
                .seed = seed_,
                .shortestEdge = shortestEdge};
    }

    const LinesSettings& settings_;
    std::uint32_t seed_;
    double elapsed_ = 0.0; ///< Seconds, at the speed of each step.
    Stage stage_;
    lines::Renderer renderer_;
};

} // namespace

SceneDefinition linesScene() {
    return defineScene<LinesScene, LinesSettings>(
        {.id = "lines",
         .title = "Geometry-shader lines",
         .summary = "Waves, polygons and a sea of spheres, made on the GPU from nothing but vertex numbers.",
         .howItWorks =
             "No vertex buffer is bound. A vertex shader turns each index into a point, and a geometry shader "
             "grows that into a polygon, or into an octahedron subdivided along great circles. Each line "
             "is clipped at the near plane and widened into a quad, and a pixel's distance from its middle "
             "gives the soft edge.",
         .camera = Camera{.target = {0.0f, 1.0f, 0.0f}, .yaw = 20.0f, .pitch = 24.0f, .distance = 5.0f},
         .orbitSpeed = 2.0f,
         .post = PostLook{.bloom = 0.5f, .antialias = false},
         .resolution = Resolution::Full,
         .exports = {{".obj", "What the geometry shader emits: polylines, or a mesh of the spheres"}}});
}

} // namespace fxlab
