#include "fx/reflect/pyramid.hpp"

#include <algorithm>

namespace fxlab::reflect {
namespace {

void drawCorner(const gl::Program& program, const gl::Target& target, glm::ivec2 size) {
    target.framebuffer.bind();
    glViewport(0, 0, size.x, size.y);
    program.drawFullScreen();
}

} // namespace

void DepthPyramid::build(Screen& screen, const GBuffer& buffer) {
    const Settings& settings = screen.settings();
    const bool classic = settings.method == Method::Classic;
    baseSize_ = screen.tracedSize();
    const int mostLevels = gl::mipCount(baseSize_ - 1) + 1; // down to one cell
    topLevel_ = std::clamp(classic ? settings.mips : settings.levels, 1, mostLevels) - 1;

    const GLenum format = classic ? GL_R32F : GL_RG32F;
    const glm::ivec2 atlasSize = rowSpan() + rowStart() + sizeOf(1) * (1 - along());
    atlas_.ensure("depth pyramid", {atlasSize, format, gl::Filter::Nearest});
    scratch_.ensure("depth pyramid level", {sizeOf(1), format, gl::Filter::Nearest});

    drawCorner(screen.reader(buffer, "pyramid_base").set("thickness", settings.thickness), atlas_, baseSize_);
    const gl::Program& reduce = screen.program("pyramid_reduce");
    describeTo(reduce);
    atlas_.texture.bind(3);
    for (int level = 1; level <= topLevel_; ++level) {
        const glm::ivec2 size = sizeOf(level);
        const glm::ivec2 corner = cornerOf(level);
        drawCorner(reduce.set("finerLevel", level - 1), scratch_, size);
        glCopyImageSubData(scratch_.texture.id(), GL_TEXTURE_2D, 0, 0, 0, 0, atlas_.texture.id(), GL_TEXTURE_2D, 0,
                           corner.x, corner.y, 0, size.x, size.y, 1);
    }
}

void DepthPyramid::describeTo(const gl::Program& program) const {
    program.set("baseSize", baseSize_).set("topLevel", topLevel_).set("levelRow", glm::ivec4(rowStart(), rowSpan()));
}

glm::ivec2 DepthPyramid::cornerOf(int level) const {
    return level == 0 ? glm::ivec2(0) : rowStart() + rowSpan() - (rowSpan() >> (level - 1));
}

} // namespace fxlab::reflect
