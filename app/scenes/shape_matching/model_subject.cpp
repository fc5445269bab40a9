#include "render/canvas.hpp"
#include "scene/framing.hpp"
#include "scenes/shape_matching/cards.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>

namespace fxlab::matching {
namespace {

/// How far into its clip the target starts, while the source stays at the beginning.
constexpr double headStart = 0.2;
constexpr double playbackSpeed = 0.5;
/// The width, in points, for which the camera is set.
constexpr float usualRoom = 900.0f;
/// How far out the figures stand at their default positions, with the drift of the demonstration.
constexpr std::array outermostFeet{glm::vec3(-1.25f, 0.0f, -0.3f), glm::vec3(1.25f, 0.0f, 0.47f)};

/// Vertices of triangles, each as far as can be from those before it. The first is the highest.
std::vector<std::uint32_t> spreadVertices(const Mesh& mesh, int count) {
    std::vector<float> distances(mesh.positions.size(), -1.0f);
    const Bounds bounds = boundsOf(mesh.positions);
    for (const glm::uvec3& triangle : mesh.triangles)
        for (const std::uint32_t vertex : {triangle.x, triangle.y, triangle.z})
            distances[vertex] = 2.0f * bounds.longestSide() + mesh.positions[vertex].y - bounds.low.y;
    std::vector<std::uint32_t> chosen(count);
    for (std::uint32_t& farthest : chosen) {
        farthest = static_cast<std::uint32_t>(std::ranges::max_element(distances) - distances.begin());
        for (std::size_t vertex = 0; vertex < distances.size(); ++vertex)
            distances[vertex] =
                std::min(distances[vertex], glm::distance(mesh.positions[vertex], mesh.positions[farthest]));
    }
    return chosen;
}

class ModelSubject final : public Subject {
public:
    ModelSubject(const SceneContext& context, const Settings& settings)
        : settings_(settings), source_(settings.model.load(context)), target_(source_.sharedModel(), source_.clip()),
          vertices_(spreadVertices(posedMesh(source_.model(), source_.pose()), settings.points())) {}

    std::size_t pointCount() const override { return vertices_.size(); }
    Ground ground() const override { return {{1, 0, 0}, {0, 0, -1}, {0.0f, -0.8f}}; }
    Lens lens(const View& view, glm::vec2 canvasSize) const override {
        return Lens::ofView(besideCards(view, canvasSize), canvasSize);
    }

    /// Tipped about its middle, and lifted so that its box stays above the floor.
    glm::mat4 targetStance(glm::vec3 scale) const override {
        const glm::vec3 half = 0.5f * target_.placement().scale * target_.bounds().size();
        glm::mat4 stance =
            glm::scale(glm::rotate(glm::mat4(1.0f), glm::radians(settings_.targetTilt()), {0, 0, 1}), scale);
        stance[3].y = glm::dot(glm::abs(glm::vec3(glm::transpose(stance)[1])), half);
        return glm::translate(stance, {0.0f, -half.y, 0.0f});
    }

    void pose(double seconds, std::span<glm::vec3> source, std::span<glm::vec3> target) override {
        target_.setTime(headStart + playbackSpeed * seconds);
        const auto place = [](const GpuModel& model, std::uint32_t vertex) {
            return model.placement().toStage(posedPosition(model.model(), model.pose(), vertex));
        };
        for (std::size_t i = 0; i < vertices_.size(); ++i) {
            source[i] = place(source_, vertices_[i]);
            target[i] = place(target_, vertices_[i]);
        }
    }

    void draw(Frame& frame, const Pair& pair, const Ghost& ghost) override {
        frame.view = besideCards(frame.view, frame.canvas.size());
        stage_.draw(frame, settings_.stage(), [&](DrawPass pass) {
            source_.draw(pass, paint(settings_.sourceColor(), pair.source));
            glFrontFace(settings_.mirror() ? GL_CW : GL_CCW);
            target_.draw(pass, paint(settings_.targetColor(), pair.target));
            glFrontFace(GL_CCW);
        });
        const gl::Pass pass("ghost");
        gl::Draw call = source_.drawCall();
        call.depth = gl::Depth::Off;
        call.blend = gl::Blend::Add;
        call.cull = gl::Cull::Back;
        source_.setPlacementUniforms(ghost_, ghost.motion * pair.source.toWorld);
        ghost_.set("tint", 2.5f * ghost.opacity * settings_.sourceColor().linear()).draw(call);
    }

private:
    /// Steps aside, and back if need be, so that both figures show whole in the room that the cards leave.
    View besideCards(View view, glm::vec2 canvasSize) const {
        const glm::vec2 room = settings_.showMatrices() ? roomBesideCards(canvasSize) : canvasSize;
        const float distance = glm::distance(view.eye, {0.0f, 1.0f, 0.0f});
        float factor = std::max(usualRoom / room.x, 1.0f);
        for (const glm::vec3 foot : outermostFeet)
            factor = std::max(factor, envelope_.stepBack(usualCamera, room / Canvas::shortSide, foot));
        const float farther = distance * factor;
        const glm::vec2 aside =
            farther * (1.0f - room / canvasSize) / glm::vec2(view.viewToClip[0].x, -view.viewToClip[1].y);
        view.worldToView = glm::translate(glm::mat4(1.0f), {-aside, distance - farther}) * view.worldToView;
        view.eye = glm::inverse(view.worldToView)[3];
        return view;
    }

    static Material paint(Color color, const Figure& figure) {
        return {.tint = 0.75f * color.linear(), .ownColors = 0.0f, .smoothness = 0.6f, .transform = figure.toWorld};
    }

    const Settings& settings_;
    GpuModel source_;
    GpuModel target_;
    ModelEnvelope envelope_{source_, settings_.params};
    std::vector<std::uint32_t> vertices_;
    Stage stage_;
    gl::Program ghost_ = gl::Program::graphics({"render/model.vert", "render/ghost.frag"});
};

} // namespace

std::unique_ptr<Subject> makeModelSubject(const SceneContext& context, const Settings& settings) {
    return std::make_unique<ModelSubject>(context, settings);
}

} // namespace fxlab::matching
