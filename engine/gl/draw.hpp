#pragma once

#include "gl/vertex_array.hpp"

namespace fxlab::gl {

enum class Depth {
    Off,
    Test,  ///< Hidden by nearer things, and hides nothing.
    Write, ///< Tested and written.
    Force, ///< Written whatever is there.
};

enum class Blend {
    Off,
    Over, ///< Premultiplied alpha.
    Add,
    Multiply,
};

enum class Cull { Off, Back, Front };

/// What shows where a draw's triangles lie in the same plane as others.
enum class Ties {
    Unsettled, ///< Rounding decides, pixel by pixel.
    Loses,     ///< The others: these triangles are moved slightly back in depth.
};

enum class Primitive : GLenum {
    Points = GL_POINTS,
    Lines = GL_LINES,
    LineStrip = GL_LINE_STRIP,
    Triangles = GL_TRIANGLES,
    TriangleStrip = GL_TRIANGLE_STRIP,
    TriangleFan = GL_TRIANGLE_FAN,
};

/// One draw call with all of its state, so that nothing depends on what was drawn before.
struct Draw {
    Primitive primitive = Primitive::Triangles;
    const VertexArray* vertices = nullptr; ///< None, for a shader that works from gl_VertexID.
    std::size_t first = 0;
    std::size_t count = 0; ///< Of vertices, or of indices if `vertices` has them.
    std::size_t instances = 1;
    /// If set, the three counts above come from GL's indirect draw command in this buffer.
    const Buffer* indirect = nullptr;
    std::size_t indirectOffset = 0;
    Depth depth = Depth::Off;
    Blend blend = Blend::Off;
    Cull cull = Cull::Off;
    Ties ties = Ties::Unsettled;
    /// If set, a list of points, lines or triangles with one instance is sent this many primitives at a time, since
    /// the system resets a GPU that spends seconds on one call. gl_PrimitiveID starts again in each batch.
    std::size_t batch = 0;
};

/// Sets the state and draws with the program in use. Program::draw is the way in.
void submit(const Draw& draw);

} // namespace fxlab::gl
