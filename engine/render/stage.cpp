#include "render/stage.hpp"

namespace fxlab {
namespace {

/// The std140 twin of the block in lib/stage.glsl.
struct StageBlock {
    glm::mat4 worldToShadow;
    glm::vec3 toKey;
    float shadowTexel;
    glm::vec3 keyLight;
    int shadowTaps;
    glm::vec3 toFill;
    float radius;
    glm::vec3 fillLight;
    float floorSmoothness;
    glm::vec4 toRim;
    glm::vec4 rimLight;
    glm::vec4 sky;
    glm::vec4 horizon;
    glm::vec4 floor;
};

enum StageUnit { InlayUnit = 13, FloorShadowUnit = 14, ShadowUnit = 15 };

constexpr std::size_t floorSides = 8; // as in render/floor.vert

View keyView(const StageLook& look, int pixels) {
    return View::orthographic({0.0f, look.radius / 3.0f, 0.0f}, directionFrom(look.keyAzimuth, look.keyElevation),
                              look.radius, glm::ivec2(pixels));
}

} // namespace

Stage::Stage() : uniforms_("stage uniforms", sizeof(StageBlock)) {}

Stage::FloorPrograms Stage::floorPrograms(bool shadowed) {
    const std::vector<std::string> files{"render/floor.vert", "render/floor.frag"};
    return {gl::Program::graphics(files, {{"SHADOWED", shadowed}, {"INLAY", 0}}),
            gl::Program::graphics(files, {{"SHADOWED", shadowed}, {"INLAY", 1}})};
}

void Stage::beginShadow(const Frame& frame, const StageLook& look) {
    shadow_.begin(keyView(look, byQuality(frame.quality, 256, 1024, 2048)));
    const glm::ivec2 maskSize(byQuality(frame.quality, 128, 256, 384));
    floorShadow_.ensure("floor shadow", {maskSize});
    floorShadowHalfway_.ensure("floor shadow, half blurred", {maskSize});
    shadowed_ = true;
    setLights(look, frame.quality);
}

void Stage::setLights(const StageLook& look, Quality quality) {
    const auto padded = [](glm::vec3 vector) { return glm::vec4(vector, 0.0f); };
    uniforms_.uploadValue(StageBlock{
        .worldToShadow = shadow_.worldToMap(),
        .toKey = directionFrom(look.keyAzimuth, look.keyElevation),
        .shadowTexel = 2.0f * look.radius / static_cast<float>(shadow_.depth().size().x),
        .keyLight = look.key.linear() * look.keyPower,
        .shadowTaps = quality == Quality::High ? 4 : 1,
        .toFill = directionFrom(look.keyAzimuth + 100.0f, 35.0f),
        .radius = look.radius,
        .fillLight = look.fill.linear(),
        .floorSmoothness = look.floorSmoothness,
        .toRim = padded(directionFrom(look.keyAzimuth + 200.0f, 20.0f)),
        .rimLight = padded(look.rim.linear()),
        .sky = padded(look.sky.linear()),
        .horizon = padded(look.horizon.linear()),
        .floor = padded(look.floor.linear()),
    });
    uniforms_.bindUniform(1);
}

void Stage::endShadow() {
    // The floor is behind every caster, so its shadow is a picture that can be blurred once and read with one tap.
    floorShadow_.framebuffer.bind();
    shadow_.depth().bind(0);
    const glm::mat4 mapToWorld = glm::inverse(shadow_.worldToMap());
    coverage_.set("mapToHeight", glm::transpose(mapToWorld)[1]).drawFullScreen();

    floorShadowHalfway_.framebuffer.bind();
    floorShadow_.texture.bind(0);
    blur_.set("axis", glm::vec2(1.0f, 0.0f)).drawFullScreen();
    floorShadow_.framebuffer.bind();
    floorShadowHalfway_.texture.bind(0);
    blur_.set("axis", glm::vec2(0.0f, 1.0f)).drawFullScreen();
}

void Stage::beginSurfaces(Frame& frame) {
    frame.viewUniforms.bind(frame.view);
    frame.target.surfaces().bind();
    frame.target.surfaces().clearDepth();
    uniforms_.bindUniform(1);
    shadow_.depth().bind(ShadowUnit);
    floorShadow_.texture.bind(FloorShadowUnit);
}

void Stage::drawBackdrop(Frame& frame) {
    const gl::Pass pass("stage");
    frame.target.surfaces().bind();
    const FloorPrograms& floor = shadowed_ ? shadowedFloor_ : litFloor_;
    const auto polygon = [](gl::Primitive primitive, std::size_t count) {
        return gl::Draw{.primitive = primitive,
                        .count = count,
                        .depth = gl::Depth::Write,
                        .cull = gl::Cull::Back,
                        .ties = gl::Ties::Loses}; // to a flat model that lies on it
    };
    const float inlayRadius = inlay_.texture != nullptr ? inlay_.radius : 0.0f;
    floor.plain.set("inlayRadius", inlayRadius).draw(polygon(gl::Primitive::TriangleStrip, 2 * (floorSides + 1)));
    if (inlay_.texture != nullptr) {
        inlay_.texture->bind(InlayUnit);
        floor.inlaid.set("inlayRadius", inlayRadius)
            .set("inlayGlow", inlay_.glow)
            .draw(polygon(gl::Primitive::TriangleFan, floorSides));
    }
    sky_.drawFullScreen(gl::Blend::Off, gl::Depth::Test);
    frame.target.colorAndDepth().bind();
}

void Stage::drawEmpty(Frame& frame, const StageLook& look) {
    shadow_.begin(keyView(look, 1));
    floorShadow_.ensure("floor shadow", {glm::ivec2(1)});
    shadowed_ = false;
    setLights(look, Quality::Low);
    beginSurfaces(frame);
    drawBackdrop(frame);
}

} // namespace fxlab
