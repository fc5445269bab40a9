#include "gl/detail/drawing.hpp"

#include "gl/device.hpp"

#include <algorithm>

namespace fxlab::gl::detail {
namespace {

/// A pass over this many pixels is short on any GPU, with the longest loops that the shaders have.
constexpr int bandPixels = 3840 * 2160;

glm::ivec2 targetSize{1};

void setEnabled(GLenum capability, bool enabled) {
    if (enabled)
        glEnable(capability);
    else
        glDisable(capability);
}

void applyState(const Draw& draw) {
    setEnabled(GL_DEPTH_TEST, draw.depth != Depth::Off);
    glDepthFunc(draw.depth == Depth::Force ? GL_ALWAYS : GL_LEQUAL);
    glDepthMask(draw.depth == Depth::Test ? GL_FALSE : GL_TRUE);

    setEnabled(GL_POLYGON_OFFSET_FILL, draw.ties == Ties::Loses);
    // Snapping vertices to 1/256 of a pixel moves the depth by that much of its slope, and rounding adds a few steps.
    if (draw.ties == Ties::Loses)
        glPolygonOffset(1.0f / 32.0f, 8.0f);

    setEnabled(GL_CULL_FACE, draw.cull != Cull::Off);
    glCullFace(draw.cull == Cull::Front ? GL_FRONT : GL_BACK);

    setEnabled(GL_BLEND, draw.blend != Blend::Off);
    if (draw.blend == Blend::Multiply)
        glBlendFunc(GL_ZERO, GL_SRC_COLOR);
    else
        glBlendFunc(GL_ONE, draw.blend == Blend::Over ? GL_ONE_MINUS_SRC_ALPHA : GL_ONE);
}

const void* asOffset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes);
}

/// How many vertices go into one call. Strips and fans cannot be split, and instances must keep their order.
std::size_t verticesInACall(const Draw& draw) {
    if (draw.batch == 0 || draw.instances != 1)
        return draw.count;
    switch (draw.primitive) {
    case Primitive::Points: return draw.batch;
    case Primitive::Lines: return 2 * draw.batch;
    case Primitive::Triangles: return 3 * draw.batch;
    default: return draw.count;
    }
}

} // namespace

Uses usesOf(const Draw& draw) {
    Uses uses = framebufferUse;
    if (draw.vertices != nullptr)
        uses.buffers |= GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT;
    if (draw.vertices != nullptr && draw.vertices->indexed())
        uses.buffers |= GL_ELEMENT_ARRAY_BARRIER_BIT;
    if (draw.indirect != nullptr)
        uses.buffers |= GL_COMMAND_BARRIER_BIT;
    return uses;
}

void issueDraw(const Draw& draw) {
    applyState(draw);
    const VertexArray& vertices = draw.vertices != nullptr ? *draw.vertices : device().noVertices();
    glBindVertexArray(vertices.id());
    const auto mode = static_cast<GLenum>(draw.primitive);
    setEnabled(GL_PRIMITIVE_RESTART_FIXED_INDEX, vertices.indexed() && draw.primitive != Primitive::Triangles);
    if (draw.indirect != nullptr) {
        draw.indirect->bindCommands(GL_DRAW_INDIRECT_BUFFER);
        if (vertices.indexed())
            glDrawElementsIndirect(mode, GL_UNSIGNED_INT, asOffset(draw.indirectOffset));
        else
            glDrawArraysIndirect(mode, asOffset(draw.indirectOffset));
        return;
    }
    const auto instances = static_cast<GLsizei>(draw.instances);
    const std::size_t most = verticesInACall(draw);
    for (std::size_t done = 0; done < draw.count; done += most) {
        if (done > 0)
            glFlush();
        const std::size_t first = draw.first + done;
        const auto count = static_cast<GLsizei>(std::min(most, draw.count - done));
        if (vertices.indexed())
            glDrawElementsInstanced(mode, count, GL_UNSIGNED_INT, asOffset(first * sizeof(GLuint)), instances);
        else
            glDrawArraysInstanced(mode, static_cast<GLint>(first), count, instances);
    }
}

void issueDrawInBands(const Draw& draw) {
    const int rows = bandPixels / std::max(targetSize.x, 1);
    if (rows >= targetSize.y) {
        issueDraw(draw);
        return;
    }
    glEnable(GL_SCISSOR_TEST);
    for (int row = 0; row < targetSize.y; row += rows) {
        glScissor(0, row, targetSize.x, rows);
        issueDraw(draw);
        glFlush();
    }
    glDisable(GL_SCISSOR_TEST);
}

void noteTargetSize(glm::ivec2 size) {
    targetSize = size;
}

} // namespace fxlab::gl::detail
