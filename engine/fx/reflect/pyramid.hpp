#pragma once

#include "fx/reflect/screen.hpp"
#include "gl/framebuffer.hpp"

namespace fxlab::reflect {

/// Depth at ever coarser resolutions, laid out as shaders/fx/reflect/pyramid.glsl describes.
class DepthPyramid {
public:
    /// Of averages for the classic method, and otherwise of the nearest and farthest depth in each cell.
    void build(Screen& screen, const GBuffer& buffer);

    const gl::Texture& texture() const { return atlas_.texture; }
    /// Sets the uniforms of pyramid.glsl.
    void describeTo(const gl::Program& program) const;

private:
    glm::ivec2 sizeOf(int level) const { return divideUp(baseSize_, glm::ivec2(1 << level)); }
    glm::ivec2 cornerOf(int level) const;
    /// 1 on the longer axis of level 0, along which the other levels are lined up, and 0 on the other.
    glm::ivec2 along() const { return baseSize_.x >= baseSize_.y ? glm::ivec2(1, 0) : glm::ivec2(0, 1); }
    glm::ivec2 rowStart() const { return baseSize_ * (1 - along()); }
    glm::ivec2 rowSpan() const { return sizeOf(topLevel_) * along() << topLevel_; }

    glm::ivec2 baseSize_{0};
    int topLevel_ = 0;
    gl::Target atlas_;
    gl::Target scratch_; ///< A level is drawn here and copied, as a pass may not read the texture that it draws to.
};

} // namespace fxlab::reflect
