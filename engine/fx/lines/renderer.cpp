#include "fx/lines/renderer.hpp"

#include "core/error.hpp"
#include "fx/noise/simplex.hpp"
#include "render/view.hpp"

namespace fxlab::lines {
namespace {

constexpr int wholeFaceLevel = 6; // as in fx/lines/sphere.geom
constexpr std::size_t spheresInABatch = 1024;

gl::Program shapeProgram(const std::string& vertex, const std::string& geometry, const std::string& fragment,
                         std::vector<gl::Define> defines = {}) {
    const std::string folder = "fx/lines/";
    return gl::Program({.files = {folder + vertex, folder + geometry, folder + fragment},
                        .defines = std::move(defines),
                        .captured = {"worldPoint"}});
}

const gl::Program& setSphere(const gl::Program& program, const Sphere& sphere) {
    return program.set("level", withinLimit(sphere.level, 1, levelLimit, "levels"))
        .set("center", sphere.center)
        .set("radius", sphere.radius)
        .set("turn", sphere.turn)
        .set("tint", sphere.tint);
}

gl::Draw strokeCall(gl::Primitive primitive, int count, int instances = 1) {
    return {.primitive = primitive,
            .count = static_cast<std::size_t>(count),
            .instances = static_cast<std::size_t>(instances),
            .depth = gl::Depth::Test,
            .blend = gl::Blend::Over};
}

gl::Draw solidCall(int count) {
    return {.primitive = gl::Primitive::Points,
            .count = static_cast<std::size_t>(count),
            .depth = gl::Depth::Write,
            .cull = gl::Cull::Back,
            .batch = spheresInABatch};
}

} // namespace

Renderer::SpherePrograms::SpherePrograms(const std::string& vertexFile)
    : wholeFaces(shapeProgram(vertexFile, "sphere.geom", "sphere.frag", {{"SPLIT", false}})),
      splitFaces(shapeProgram(vertexFile, "sphere.geom", "sphere.frag", {{"SPLIT", true}})) {}

const gl::Program& Renderer::SpherePrograms::at(int level) const {
    return level <= wholeFaceLevel ? wholeFaces : splitFaces;
}

Renderer::Renderer()
    : wave_(shapeProgram("wave.vert", "wave.geom", "stroke.frag")),
      polygon_(shapeProgram("index.vert", "polygon.geom", "stroke.frag")),
      cage_(shapeProgram("index.vert", "cage.geom", "stroke.frag")), sphere_("sphere.vert"),
      field_("sphere_field.vert") {}

Renderer::Job Renderer::prepare(const Wave& wave) const {
    wave_.set("vertices", wave.vertices)
        .set("copies", wave.copies)
        .set("center", wave.center)
        .set("size", glm::vec3(wave.length, wave.amplitude, wave.depth))
        .set("cycles", wave.cycles)
        .set("phase", wave.phase)
        .set("twist", wave.twist);
    return {wave_, strokeCall(gl::Primitive::LineStrip, wave.vertices, wave.copies)};
}

Renderer::Job Renderer::prepare(const Polygon& polygon) const {
    polygon_.set("sides", withinLimit(polygon.sides, 2, sideLimit, "sides"))
        .set("copies", polygon.copies)
        .set("center", polygon.center)
        .set("radius", polygon.radius)
        .set("depth", polygon.depth)
        .set("phase", polygon.phase)
        .set("twist", polygon.twist);
    return {polygon_, strokeCall(gl::Primitive::Points, polygon.copies)};
}

Renderer::Job Renderer::prepare(const Cage& cage) const {
    return {setSphere(cage_, cage.sphere), strokeCall(gl::Primitive::Points, cage.sphere.level * cage.sphere.level)};
}

Renderer::Job Renderer::prepare(const Sphere& sphere) const {
    return {setSphere(sphere_.at(sphere.level), sphere).set("tintByHeight", 0.5f), solidCall(1)};
}

Renderer::Job Renderer::prepare(const SphereField& field) const {
    const noise::Anchor anchor = noise::simplexAnchor({0.0, 0.0, field.drift, 0.0}, 3);
    const gl::Program& program = field_.at(field.level);
    program.set("level", withinLimit(field.level, 1, levelLimit, "levels"))
        .set("altitude", field.altitude)
        .set("spacing", field.spacing)
        .set("swell", field.swell)
        .set("frequency", field.frequency)
        .set("seed", field.seed)
        .set("noiseCell", anchor.cell)
        .set("noiseRemainder", glm::vec4(anchor.remainder))
        .set("shortestEdge", field.shortestEdge)
        .set("tintByHeight", 0.06f);
    return {program, solidCall(field.count)};
}

const gl::Program& Renderer::setPen(const gl::Program& program, const Pen& pen) {
    return program.set("penWidth", pen.width)
        .setArray<glm::vec3>("penColors", pen.colors)
        .set("hazeDistance", pen.hazeDistance);
}

std::vector<Triangle> Renderer::capture(const Job& job) {
    ViewUniforms fromAfar; // so that the near plane cuts nothing
    fromAfar.bind(View::orthographic(glm::vec3(0.0f), {0.0f, 0.0f, 1.0f}, 1e4f, {1, 1}));
    return captureTriangles(setPen(job.program, {}), job.call);
}

std::vector<Segment> Renderer::middlesOf(const std::vector<Triangle>& strokes) {
    // The first triangle of each quad has two corners at the start and then one at the end.
    std::vector<Segment> segments;
    for (std::size_t index = 0; index < strokes.size(); index += 2)
        segments.push_back({strokes[index][0], strokes[index][2]});
    return segments;
}

} // namespace fxlab::lines
