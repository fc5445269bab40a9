#include "io/pfm.hpp"
#include "io/png.hpp"
#include "scene/definition.hpp"
#include "scene/framing.hpp"
#include "scenes/noise/flat_views.hpp"
#include "scenes/noise/settings.hpp"
#include "scenes/noise/terrain.hpp"

#include <algorithm>
#include <glm/ext/matrix_transform.hpp>

namespace fxlab {
namespace {

/// Black to white over the field's range, with no gamma, as height maps and masks are read.
Image greyImage(const Raster<float>& values, const noise::Field& field) {
    const float lowest = noise::isSigned(field) ? -1.0f : 0.0f;
    Image image(values.size);
    std::ranges::transform(values.pixels, image.pixels.begin(), [&](float value) {
        const auto level = std::lround(255.0f * std::clamp((value - lowest) / (1.0f - lowest), 0.0f, 1.0f));
        return glm::u8vec4(level, level, level, 255);
    });
    return image;
}

constexpr Camera terrainCamera{.target = {0.0f, 0.15f, 0.0f}, .yaw = 35.0f, .pitch = 26.0f, .distance = 5.6f};
/// As close as a preset comes to the model.
constexpr Camera modelCamera{.target = {0.0f, 1.0f, 0.0f}, .pitch = 10.0f, .distance = 4.0f};

/// The scene's camera aims at the floor, where the terrain is. This raises it towards the model's middle, by less
/// the higher it is aimed already, and steps back from a bulky model.
View framingModel(View view, const ModelEnvelope& model) {
    const glm::vec3 aim = view.eye + view.forward() * glm::dot(terrainCamera.target - view.eye, view.forward());
    const float lowness = glm::clamp((0.95f - aim.y) / (0.95f - terrainCamera.target.y), 0.0f, 1.0f);
    const glm::vec3 lift(0.0f, 0.3f * model.height() * lowness, 0.0f);
    view.worldToView = glm::translate(view.worldToView, -lift);
    view.eye += lift;
    return steppedBack(view, aim + lift, model.stepBack(modelCamera, roomOf(view)));
}

class NoiseScene final : public Scene {
public:
    NoiseScene(const SceneContext& context, const NoiseSettings& settings)
        : settings_(settings), seed_(context.seed), flat_(context.quality), terrain_(context.quality),
          model_(settings.model.load(context)) {}

    void update(const Step& step) override {
        seconds_ = step.time();
        travelled_ += double{settings_.speed()} / stepsPerSecond;
    }

    void draw(Frame& frame) override {
        const NoiseSubject shown = subject(dimensionsShown());
        switch (settings_.view()) {
        case NoiseView::Single: flat_.single(Sheet(frame), shown, settings_.contours()); break;
        case NoiseView::Grid: flat_.grid(Sheet(frame), shown, {offsetIn(2), offsetIn(3), offsetIn(4)}); break;
        case NoiseView::Lattice: flat_.lattice(Sheet(frame), shown); break;
        case NoiseView::Fades: flat_.fades(Sheet(frame), shown); break;
        case NoiseView::Hashes: flat_.hashes(Sheet(frame), shown); break;
        case NoiseView::Spectrum: flat_.spectrum(Sheet(frame), shown); break;
        case NoiseView::Solid: drawSolid(frame, shown); break;
        case NoiseView::Terrain: terrain_.draw(frame, stage_, settings_.stage(), shown, settings_.seaLevel()); break;
        }
    }

    Handled pointer(const Pointer& pointer) override {
        if (settings_.view() == NoiseView::Solid || settings_.view() == NoiseView::Terrain)
            return Handled::No;
        // Drags and zooms keep the noise that is under the pointer there.
        const auto inHeights = [&](glm::vec2 points) {
            return glm::dvec4(points.x, -points.y, 0.0, 0.0) / double{pointer.canvasSize.y};
        };
        const double before = frequency();
        if (pointer.phase == Pointer::Phase::Drag) {
            settings_.offset.set(settings_.offset() - before * inHeights(pointer.movement));
        } else if (pointer.phase == Pointer::Phase::Scroll) {
            settings_.frequency.set(settings_.frequency() * std::exp2(-0.2 * pointer.scroll));
            const glm::vec2 fromCorner = pointer.position - glm::vec2(0.0f, pointer.canvasSize.y);
            settings_.offset.set(settings_.offset() + (before - frequency()) * inHeights(fromCorner));
        }
        return Handled::Yes;
    }

    void exportTo(const ExportRequest& request) override {
        const noise::Field field = subject(settings_.dimensions()).field;
        const Raster<float> values =
            noise::Slice().read(field, static_cast<float>(frequency() / request.size.y), request.size);
        if (request.extension == ".pfm")
            writePfm(request.path, values);
        else
            writePng(request.path, greyImage(values, field), request.preset);
    }

private:
    double frequency() const {
        return settings_.tile() ? std::max(std::round(settings_.frequency()), 1.0) : settings_.frequency();
    }

    int dimensionsShown() const {
        const NoiseView view = settings_.view();
        const bool planar = view == NoiseView::Lattice || view == NoiseView::Fades || view == NoiseView::Hashes;
        return planar ? 2 : settings_.dimensions();
    }

    glm::dvec4 offsetIn(int dimensions) const {
        // Without a loop it is the distance that counts, so that moving the speed's slider makes no jump.
        return settings_.offset() + (settings_.loop() > 0.0
                                         ? noise::drift(dimensions, settings_.speed(), seconds_, settings_.loop())
                                         : noise::drift(dimensions, 1.0, travelled_, 0.0));
    }

    NoiseSubject subject(int dimensions) const {
        NoiseSubject subject{.field = {.kind = settings_.kind(),
                                       .dimensions = dimensions,
                                       .seed = seed_,
                                       .offset = offsetIn(dimensions),
                                       .sum = settings_.sum(),
                                       .octaves = settings_.octaves(),
                                       .lacunarity = settings_.lacunarity(),
                                       .gain = settings_.gain(),
                                       .warp = settings_.warp(),
                                       .period = settings_.tile() ? static_cast<int>(frequency()) : 0},
                             .frequency = static_cast<float>(frequency()),
                             .contrast = settings_.contrast(),
                             .relief = settings_.relief()};
        std::ranges::transform(settings_.colors, subject.colors.begin(),
                               [](const Param<Color>& color) { return color().linear(); });
        return subject;
    }

    void drawSolid(Frame& frame, const NoiseSubject& shown) {
        model_.setTime(frame.time);
        frame.view = framingModel(frame.view, envelope_);
        stage_.draw(frame, settings_.stage(), [&](DrawPass pass) {
            if (pass == DrawPass::Shadow) {
                model_.draw(pass);
                return;
            }
            const noise::Spread spread = noise::spreadOf(shown.field);
            const gl::Program& program = shown.setPalette(solid_.of(shown.field));
            model_.setPlacementUniforms(program);
            program.set("mean", static_cast<float>(spread.mean)).set("deviation", static_cast<float>(spread.deviation));
            program.set("frequency", shown.frequency).set("veins", settings_.veins()).draw(model_.drawCall());
        });
    }

    const NoiseSettings& settings_;
    std::uint32_t seed_;
    double seconds_ = 0.0;
    double travelled_ = 0.0; ///< In cells.

    FlatNoiseViews flat_;
    Stage stage_;
    NoiseTerrain terrain_;
    GpuModel model_;
    ModelEnvelope envelope_{model_, settings_.params};
    noise::FieldProgram solid_{{"render/model.vert", "scenes/noise/solid.frag"}};
};

} // namespace

SceneDefinition noiseScene() {
    return defineScene<NoiseScene, NoiseSettings>(
        {.id = "noise",
         .title = "Noise",
         .summary = "Seven kinds of noise in two to four dimensions, as maps, diagrams, marble and land.",
         .howItWorks = "A hash gives each point of a lattice a random height or slope, and blending between them makes "
                       "a function that is random from afar and smooth up close. Adding finer and fainter copies "
                       "gives it the roughness of nature. Each noise also gives its exact gradient, which is what "
                       "lights the hills.",
         .controls = "In the flat views, drag to move through the noise and scroll to zoom.",
         .camera = terrainCamera,
         .orbitSpeed = 3.0f,
         .post = PostLook{.bloom = 0.15f},
         .exports = {{".png", "The noise in grey, black to white over its range"},
                     {".pfm", "The raw values, as one channel of floats"}}});
}

} // namespace fxlab
