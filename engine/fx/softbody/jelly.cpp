#include "fx/softbody/jelly.hpp"

#include "fx/voxel/shell.hpp"
#include "fx/voxel/voxelizer.hpp"
#include "gl/profiler.hpp"

#include <algorithm>

namespace fxlab::softbody {
namespace {

/// A body with less volume than a ball of this radius is taken for a sheet.
constexpr float sheetRadius = 0.02f;

double signedVolume(const Mesh& mesh) {
    double volume = 0.0;
    for (const glm::uvec3& corners : mesh.triangles)
        volume += glm::dot(mesh.positions[corners.x], glm::cross(mesh.positions[corners.y], mesh.positions[corners.z]));
    return volume / 6.0;
}

/// Only a closed mesh that faces outwards can do without its back faces.
gl::Cull cullFor(const Mesh& mesh) {
    return voxel::topologyOf(mesh) == voxel::Topology::Closed && signedVolume(mesh) > 0.0 ? gl::Cull::Back
                                                                                          : gl::Cull::Off;
}

/// The share of a small ball round each vertex that is solid: a half on a flat side, less on an edge or a thin part,
/// and more in a groove. It says how much light can get through there.
std::vector<glm::vec4> colorsAndBulk(const Mesh& mesh) {
    constexpr int resolution = 64;
    constexpr float radius = 9.0f; // in cells
    constexpr int samples = 128;
    const voxel::UploadedMesh uploaded(mesh);
    const voxel::Shell shell = voxel::shellOf(mesh);
    voxel::Voxelizer voxelizer(VoxelGrid::fit(boundsOf(mesh.positions), resolution), voxel::Fill::Solid,
                               shell.topology);
    voxelizer.voxelize(voxel::UploadedShell(shell).triangles(*uploaded.triangles().vertices));
    const Voxels voxels = voxelizer.voxels().read();

    // A golden spiral over the sphere, at radii that fill the ball evenly.
    std::array<glm::vec3, samples> offsets{};
    for (int i = 0; i < samples; ++i) {
        const float count = static_cast<float>(i) + 0.5f;
        const float height = 2.0f * count / samples - 1.0f;
        const glm::vec2 level =
            std::sqrt(1.0f - height * height) * glm::vec2(std::cos(2.39996f * count), std::sin(2.39996f * count));
        offsets[i] = radius * std::cbrt(glm::fract(0.754878f * count)) * glm::vec3(level.x, height, level.y);
    }
    std::vector<glm::vec4> colors = mesh.colors;
    for (std::size_t vertex = 0; vertex < colors.size(); ++vertex) {
        const glm::vec3 center = voxels.grid.toGrid(mesh.positions[vertex]);
        const auto solid = [&](glm::vec3 offset) { return voxels.filled(glm::floor(center + offset)); };
        colors[vertex].a = static_cast<float>(std::ranges::count_if(offsets, solid)) / samples;
    }
    return colors;
}

Color flavorOf(const JellyLook& look, std::size_t body) {
    return look.flavors[body % look.flavors.size()];
}

} // namespace

Jelly::Jelly(const Model& model, const Solver& solver, const Skin& skin)
    : parts_(model.parts), whole_{.triangleCount = static_cast<std::uint32_t>(model.mesh.triangles.size())},
      cull_(cullFor(model.mesh)),
      radius_(static_cast<float>(std::cbrt(std::abs(signedVolume(model.mesh)) * 0.75 / pi))),
      indices_("jelly indices", model.mesh.triangles), uvs_("jelly uvs", model.mesh.uvs),
      colors_("jelly colours", colorsAndBulk(model.mesh)),
      centers_("jelly centres",
               {{.buffer = &solver.motions(), .components = 3, .stride = motionBytes, .rate = gl::Rate::PerInstance}}) {
    for (const Image& image : model.textures)
        textures_.push_back(gl::Texture::fromImage("jelly texture", image));
    for (std::uint32_t body = 0; body < skin.bodyCount(); ++body) {
        const gl::Buffer* vertices = &skin.vertices(body);
        bodies_.push_back(gl::VertexArray("jelly",
                                          {{vertices, 4, sizeof(SkinVertex), offsetof(SkinVertex, position)},
                                           {vertices, 3, sizeof(SkinVertex), offsetof(SkinVertex, normal)},
                                           {&uvs_, 2, sizeof(glm::vec2)},
                                           {&colors_, 4, sizeof(glm::vec4)}},
                                          &indices_));
    }
}

gl::Draw Jelly::drawCall(std::size_t body, const Part& part) const {
    return {.vertices = &bodies_[body],
            .first = std::size_t{3} * part.firstTriangle,
            .count = std::size_t{3} * part.triangleCount,
            .depth = gl::Depth::Write,
            .cull = cull_};
}

void Jelly::drawFarWalls(glm::ivec2 size, const JellyLook& look) {
    const gl::Pass pass("far walls");
    if (size != farTarget_.size()) {
        farWalls_ = gl::Texture("jelly far walls", {size, GL_RGBA16F});
        farDepth_ = gl::Texture("jelly far depth", {size, GL_DEPTH_COMPONENT32F, gl::Filter::Nearest});
        farTarget_ = gl::Framebuffer("jelly far walls", {{&farWalls_}}, {&farDepth_});
    }
    farTarget_.bind();
    // A sheet has no far wall, and is lit evenly from behind.
    const bool sheet = radius_ < sheetRadius;
    farTarget_.clearColor(glm::vec4(glm::vec3(sheet ? 0.1f : 0.0f), 0.0f));
    if (sheet || look.translucency == 0.0f)
        return;
    farTarget_.clearDepth();
    for (std::size_t body = 0; body < bodies_.size(); ++body) {
        gl::Draw call = drawCall(body, whole_);
        call.cull = gl::Cull::Front;
        farWall_.draw(call);
    }
}

void Jelly::drawShadows() const {
    for (std::size_t body = 0; body < bodies_.size(); ++body)
        plain_.in(DrawPass::Shadow).draw(drawCall(body, whole_));
}

void Jelly::draw(Frame& frame, const JellyLook& look) {
    drawFarWalls(divideUp(frame.view.size, glm::ivec2(2)), look);
    frame.target.surfaces().bind();
    if (look.coloring == Coloring::Model) {
        for (const Part& part : parts_)
            drawPart(part, look);
    } else {
        drawPart(whole_, look);
    }
}

void Jelly::drawPart(const Part& part, const JellyLook& look) const {
    const gl::Program& program = (part.texture ? textured_ : plain_).in(DrawPass::Color);
    if (part.texture)
        textures_[*part.texture].bind(0);
    farWalls_.bind(1);
    program.set("radius", std::max(radius_, sheetRadius));
    program.set("coloring", look.coloring).set("translucency", look.translucency).set("gloss", look.gloss);
    for (std::size_t body = 0; body < bodies_.size(); ++body) {
        const bool own = look.coloring == Coloring::Model;
        program.set("baseColor", own ? glm::vec3(part.baseColor) : flavorOf(look, body).linear());
        program.draw(drawCall(body, part));
    }
}

void Jelly::drawCaustics(const JellyLook& look) const {
    if (look.coloring != Coloring::Flavors || look.translucency == 0.0f)
        return;
    const gl::Pass pass("caustics");
    std::array<glm::vec3, 4> colors{};
    std::ranges::transform(look.flavors, colors.begin(), [&](Color each) { return look.translucency * each.linear(); });
    caustic_.setArray<glm::vec3>("flavors", colors).set("radius", radius_);
    caustic_.draw({.primitive = gl::Primitive::TriangleFan,
                   .vertices = &centers_,
                   .count = 8,
                   .instances = bodies_.size(),
                   .depth = gl::Depth::Test,
                   .blend = gl::Blend::Add});
}

void Jelly::drawGhosts(const JellyLook& look) const {
    ghost_.set("tint", glm::vec3(1.0f));
    for (std::size_t body = 0; body < bodies_.size(); ++body) {
        gl::Draw call = drawCall(body, whole_);
        call.depth = gl::Depth::Test;
        call.blend = gl::Blend::Add;
        ghost_.set("coloring", look.coloring).set("baseColor", flavorOf(look, body)).draw(call);
    }
}

} // namespace fxlab::softbody
