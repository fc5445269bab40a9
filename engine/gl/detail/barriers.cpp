#include "gl/detail/barriers.hpp"

#include <algorithm>
#include <array>

namespace fxlab::gl::detail {
namespace {

/// The uses that cannot yet see everything that shaders have written.
Uses staleUses;
/// The kinds of store that could overtake the reads of an earlier draw or dispatch.
GLbitfield unorderedStores = 0;

GLbitfield staleAmong(Uses uses) {
    return (uses.buffers & staleUses.buffers) | (uses.textures & staleUses.textures);
}

void issueBarrier(GLbitfield bits) {
    if (bits == 0)
        return;
    glMemoryBarrier(bits);
    staleUses.buffers &= ~bits;
    staleUses.textures &= ~bits;
    unorderedStores &= ~bits;
}

/// Consecutive GL constants, both ends included.
struct TypeRange {
    GLenum first;
    GLenum last;

    bool holds(GLenum type) const { return type >= first && type <= last; }
};

constexpr TypeRange imageTypes{GL_IMAGE_1D, GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY};
constexpr auto samplerTypes = std::to_array<TypeRange>({
    {GL_SAMPLER_1D, GL_SAMPLER_2D_RECT_SHADOW},
    {GL_SAMPLER_1D_ARRAY, GL_SAMPLER_CUBE_SHADOW},
    {GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_BUFFER},
    {GL_SAMPLER_CUBE_MAP_ARRAY, GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY},
    {GL_SAMPLER_2D_MULTISAMPLE, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY},
});
constexpr auto bufferBackedTypes =
    std::to_array<GLenum>({GL_SAMPLER_BUFFER, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER, GL_IMAGE_BUFFER,
                           GL_INT_IMAGE_BUFFER, GL_UNSIGNED_INT_IMAGE_BUFFER, GL_UNSIGNED_INT_ATOMIC_COUNTER});

} // namespace

ShaderUses usesOfUniform(GLenum type) {
    const bool inBuffer = std::ranges::find(bufferBackedTypes, type) != bufferBackedTypes.end();
    const auto use = [&](GLbitfield bit) { return inBuffer ? Uses{.buffers = bit} : Uses{.textures = bit}; };
    if (imageTypes.holds(type))
        return {use(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT), use(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT)};
    if (type == GL_UNSIGNED_INT_ATOMIC_COUNTER)
        return {use(GL_ATOMIC_COUNTER_BARRIER_BIT), use(GL_ATOMIC_COUNTER_BARRIER_BIT)};
    if (std::ranges::any_of(samplerTypes, [&](TypeRange range) { return range.holds(type); }))
        return {.all = use(GL_TEXTURE_FETCH_BARRIER_BIT)};
    return {};
}

void barrierBefore(Uses uses) {
    issueBarrier(staleAmong(uses));
}

void barrierBefore(const ShaderUses& shaders, Uses more) {
    issueBarrier(staleAmong(shaders.all | more) |
                 (unorderedStores & (shaders.stores.buffers | shaders.stores.textures)));
}

void noteShadersRan(const ShaderUses& shaders) {
    if (shaders.stores.buffers != 0)
        staleUses = staleUses | anyBufferUse;
    if (shaders.stores.textures != 0)
        staleUses = staleUses | anyTextureUse;
    unorderedStores =
        GL_SHADER_STORAGE_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_ATOMIC_COUNTER_BARRIER_BIT;
}

} // namespace fxlab::gl::detail
