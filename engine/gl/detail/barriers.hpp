#pragma once

#include <glad/gl.h>

// OpenGL does not order a shader's stores with later uses of that memory unless a barrier names the kind of use.
// Draws and dispatches note here what they may have written, and each later use issues its own bit, once.
namespace fxlab::gl::detail {

/// Ways of using buffers and textures, as the bits of glMemoryBarrier.
struct Uses {
    GLbitfield buffers = 0;
    GLbitfield textures = 0;

    Uses operator|(Uses other) const { return {buffers | other.buffers, textures | other.textures}; }
};

inline constexpr Uses anyBufferUse{
    .buffers = GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT | GL_ELEMENT_ARRAY_BARRIER_BIT | GL_UNIFORM_BARRIER_BIT |
               GL_TEXTURE_FETCH_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_COMMAND_BARRIER_BIT |
               GL_PIXEL_BUFFER_BARRIER_BIT | GL_BUFFER_UPDATE_BARRIER_BIT | GL_TRANSFORM_FEEDBACK_BARRIER_BIT |
               GL_ATOMIC_COUNTER_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT | GL_QUERY_BUFFER_BARRIER_BIT};
inline constexpr Uses anyTextureUse{.textures = GL_TEXTURE_FETCH_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT |
                                                GL_TEXTURE_UPDATE_BARRIER_BIT | GL_FRAMEBUFFER_BARRIER_BIT};
inline constexpr Uses bufferTransfer{.buffers = GL_BUFFER_UPDATE_BARRIER_BIT};
inline constexpr Uses textureTransfer{.textures = GL_TEXTURE_UPDATE_BARRIER_BIT};
inline constexpr Uses framebufferUse{.textures = GL_FRAMEBUFFER_BARRIER_BIT};

/// How a program's shaders reach memory.
struct ShaderUses {
    Uses all;
    Uses stores; ///< Those of `all` through which they can write.
};

/// The uses of a uniform of this GLSL type: none unless it is a sampler, an image or an atomic counter.
ShaderUses usesOfUniform(GLenum type);

/// Makes what shaders have written visible to these uses. It issues nothing if they can see it already.
void barrierBefore(Uses uses);
/// The same for a draw or dispatch that also has the fixed-function uses `more`. Its stores wait for earlier reads.
void barrierBefore(const ShaderUses& shaders, Uses more);
/// Call it after each draw or dispatch.
void noteShadersRan(const ShaderUses& shaders);

} // namespace fxlab::gl::detail
