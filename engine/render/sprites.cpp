#include "render/sprites.hpp"

#include "gl/device.hpp"
#include "gl/profiler.hpp"

#include <algorithm>

namespace fxlab {
namespace {

/// The texture unit and the storage binding of the shaders render/sprite_*.
constexpr int spriteBinding = 7;
constexpr int sumsUnit = 8;

constexpr std::size_t quadsInABatch = 1U << 16U;

void resolveBand(const Frame& frame, const gl::Program& program, glm::ivec2 band) {
    const gl::Pass pass("sprite resolve");
    frame.target.colorAndDepth().bind();
    program.set("band", band).draw({.primitive = gl::Primitive::TriangleStrip, .count = 4, .blend = gl::Blend::Over});
}

} // namespace

gl::Program Sprites::quadProgram(std::string vertexFile) {
    return gl::Program::graphics({std::move(vertexFile), "render/sprite_quad.geom", "render/sprite_quad.frag"});
}

gl::Program Sprites::resolveProgram(bool atomicSums) {
    return gl::Program::graphics({"render/sprite_band.vert", "render/sprite_resolve.frag"},
                                 {{"ATOMIC_SUMS", atomicSums}});
}

void Sprites::rasterize(const Frame& frame, const gl::Program& program, std::size_t threads) {
    const glm::ivec2 size = frame.target.size();
    const std::size_t rowBytes = size.x * sizeof(glm::uvec4);
    const std::size_t mostRows = std::min(bandBytes / rowBytes, gl::device().limits().bufferTexels / size.x);
    const auto rows = static_cast<int>(std::clamp<std::size_t>(mostRows, 1, size.y));
    if (atomicSums_.bytes() != rows * rowBytes) {
        atomicSums_ = gl::Buffer("sprite sums", rows * rowBytes);
        atomicSumTexels_ = gl::BufferTexture("sprite sums", atomicSums_, 4);
    }
    atomicSums_.bindStorage(spriteBinding);
    frame.target.depth().bind(spriteBinding);
    atomicSumTexels_.bind(sumsUnit);
    const double pixelBudget = overdrawLimit * static_cast<double>(std::max(area(size), area({1920, 1080})));
    program.set("pixelAllowance", static_cast<float>(pixelBudget / static_cast<double>(threads)));
    for (int row = 0; row < size.y; row += rows) {
        const glm::ivec2 band(row, std::min(row + rows, size.y));
        {
            const gl::Pass pass("sprites");
            frame.target.colorOnly().bind(); // the depth is read
            atomicSums_.fill();
            program.set("band", band).dispatch(threads);
        }
        resolveBand(frame, resolveAtomic_, band);
    }
}

void Sprites::drawQuads(const Frame& frame, const gl::Program& program, const gl::VertexArray& vertices,
                        std::size_t count) {
    // A half float would drop a faint sprite that lands on a bright sum.
    blendedSums_.ensure("sprite sums", {frame.target.size(), GL_RGBA32F, gl::Filter::Nearest});
    {
        const gl::Pass pass("sprites");
        blendedSums_.framebuffer.bind();
        blendedSums_.framebuffer.clearColor(glm::vec4(0.0f));
        frame.target.depth().bind(spriteBinding);
        program.draw({.primitive = gl::Primitive::Points,
                      .vertices = &vertices,
                      .count = count,
                      .blend = gl::Blend::Add,
                      .batch = quadsInABatch});
    }
    blendedSums_.texture.bind(sumsUnit);
    resolveBand(frame, resolveBlended_, {0, frame.target.size().y});
}

} // namespace fxlab
