#include "gl/texture.hpp"

#include "core/error.hpp"
#include "gl/detail/barriers.hpp"
#include "gl/device.hpp"
#include "gl/hazards.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace fxlab::gl {
namespace {

enum class Texels { Color, Integer, Depth };

struct FormatFacts {
    GLenum format;
    std::size_t bytes;
    Texels texels = Texels::Color;
};

const FormatFacts& factsOf(GLenum format) {
    static constexpr auto known = std::to_array<FormatFacts>({
        {GL_R8, 1},
        {GL_RG8, 2},
        {GL_RGBA8, 4},
        {GL_SRGB8_ALPHA8, 4},
        {GL_RGB10_A2, 4},
        {GL_R11F_G11F_B10F, 4},
        {GL_R16, 2},
        {GL_RG16, 4},
        {GL_RGBA16, 8},
        {GL_R16F, 2},
        {GL_RG16F, 4},
        {GL_RGBA16F, 8},
        {GL_R32F, 4},
        {GL_RG32F, 8},
        {GL_RGBA32F, 16},
        {GL_R8UI, 1, Texels::Integer},
        {GL_R32UI, 4, Texels::Integer},
        {GL_R32I, 4, Texels::Integer},
        {GL_RG32UI, 8, Texels::Integer},
        {GL_RGBA32UI, 16, Texels::Integer},
        {GL_DEPTH_COMPONENT16, 2, Texels::Depth},
        {GL_DEPTH_COMPONENT24, 4, Texels::Depth},
        {GL_DEPTH_COMPONENT32F, 4, Texels::Depth},
    });
    const auto* found = std::ranges::find(known, format, &FormatFacts::format);
    if (found == known.end())
        throw Error("texture format {:#x} is not one that the engine knows", format);
    return *found;
}

/// The pixel format of a transfer with one or four channels.
GLenum transferFormat(GLenum format, int channels) {
    switch (factsOf(format).texels) {
    case Texels::Depth: return GL_DEPTH_COMPONENT;
    case Texels::Integer: return channels == 1 ? GL_RED_INTEGER : GL_RGBA_INTEGER;
    case Texels::Color: break;
    }
    return channels == 1 ? GL_RED : GL_RGBA;
}

template <class Pixel>
constexpr int channelCount = std::is_arithmetic_v<Pixel> ? 1 : 4;

template <class Pixel>
constexpr GLenum channelType = sizeof(Pixel) == channelCount<Pixel>   ? GL_UNSIGNED_BYTE
                               : std::is_same_v<Pixel, std::uint32_t> ? GL_UNSIGNED_INT
                                                                      : GL_FLOAT;

void setSampling(GLuint texture, const TextureSpec& spec) {
    // An integer texture with a linear filter is incomplete, and reads as zero even through texelFetch.
    const bool nearest = spec.filter == Filter::Nearest || factsOf(spec.format).texels == Texels::Integer;
    GLint minify = nearest ? GL_NEAREST : GL_LINEAR;
    if (spec.levels > 1)
        minify = nearest ? GL_NEAREST_MIPMAP_NEAREST
                         : (spec.filter == Filter::Mipmap ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
    glTextureParameteri(texture, GL_TEXTURE_MIN_FILTER, minify);
    glTextureParameteri(texture, GL_TEXTURE_MAG_FILTER, nearest ? GL_NEAREST : GL_LINEAR);
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
        glTextureParameteri(texture, axis, spec.wrap == Wrap::Repeat ? GL_REPEAT : GL_CLAMP_TO_EDGE);
}

} // namespace

int mipCount(glm::ivec2 size) {
    return static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(size.x, size.y))));
}

Texture::Texture(std::string_view label, const TextureSpec& spec) : spec_(spec) {
    const int limit = device().limits().textureSize;
    if (spec.size.x > limit || spec.size.y > limit)
        throw Error("{} is {}x{}, past this driver's limit of {} pixels a side", label, spec.size.x, spec.size.y,
                    limit);
    std::size_t bytes = 0;
    for (int level = 0; level < spec.levels; ++level)
        bytes += area(size(level)) * factsOf(spec.format).bytes;
    requireMemory(label, bytes);

    GLuint name = 0;
    glCreateTextures(GL_TEXTURE_2D, 1, &name);
    object_ = Object(Kind::Texture, name, label, bytes);
    glTextureStorage2D(name, spec.levels, spec.format, spec.size.x, spec.size.y);
    throwIfOutOfMemory(label);
    setSampling(name, spec);
    clear();
}

Texture Texture::fromImage(std::string_view label, const Image& image, Wrap wrap) {
    Texture texture(label, {image.size, GL_SRGB8_ALPHA8, Filter::Mipmap, wrap, mipCount(image.size)});
    texture.upload(image);
    texture.generateMipmaps();
    return texture;
}

GLuint Texture::id() const {
    detail::barrierBefore(detail::anyTextureUse);
    return object_.id();
}

glm::ivec2 Texture::size(int level) const {
    return spec_.size.x == 0 ? spec_.size : glm::max(spec_.size >> level, 1);
}

void Texture::clear() {
    detail::barrierBefore(detail::textureTransfer);
    for (int level = 0; level < spec_.levels; ++level)
        glClearTexImage(object_.id(), level, transferFormat(spec_.format, 4), GL_UNSIGNED_INT, nullptr);
}

void Texture::generateMipmaps() {
    exposeLevels(0, spec_.levels - 1);
    glGenerateTextureMipmap(id());
}

void Texture::bindLevels(int unit, int first, int last) const {
    exposeLevels(first, last);
    glBindTextureUnit(unit, object_.id());
    hazards::noteSampled(unit, {object_.id(), first, last});
}

void Texture::bindImage(int unit, Access access, int level) const {
    exposeLevels(0, spec_.levels - 1);
    glBindImageTexture(unit, object_.id(), level, GL_FALSE, 0, static_cast<GLenum>(access), spec_.format);
}

void Texture::exposeLevels(int first, int last) const {
    if (spec_.levels == 1)
        return;
    glTextureParameteri(object_.id(), GL_TEXTURE_BASE_LEVEL, first);
    glTextureParameteri(object_.id(), GL_TEXTURE_MAX_LEVEL, last);
}

template <class Pixel>
void Texture::upload(const Raster<Pixel>& picture, glm::ivec2 corner, int level) {
    detail::barrierBefore(detail::textureTransfer);
    glTextureSubImage2D(object_.id(), level, corner.x, corner.y, picture.size.x, picture.size.y,
                        transferFormat(spec_.format, channelCount<Pixel>), channelType<Pixel>, picture.pixels.data());
}

template <class Pixel>
Raster<Pixel> Texture::read(int level) const {
    countReadback();
    detail::barrierBefore(detail::textureTransfer);
    Raster<Pixel> picture(size(level));
    glGetTextureImage(object_.id(), level, transferFormat(spec_.format, channelCount<Pixel>), channelType<Pixel>,
                      static_cast<GLsizei>(picture.pixels.size() * sizeof(Pixel)), picture.pixels.data());
    device().throwIfLost();
    return picture;
}

template void Texture::upload(const Raster<glm::u8vec4>&, glm::ivec2, int);
template void Texture::upload(const Raster<glm::vec4>&, glm::ivec2, int);
template void Texture::upload(const Raster<float>&, glm::ivec2, int);
template void Texture::upload(const Raster<std::uint8_t>&, glm::ivec2, int);
template void Texture::upload(const Raster<std::uint32_t>&, glm::ivec2, int);
template Raster<glm::u8vec4> Texture::read(int) const;
template Raster<glm::vec4> Texture::read(int) const;
template Raster<float> Texture::read(int) const;
template Raster<std::uint8_t> Texture::read(int) const;
template Raster<std::uint32_t> Texture::read(int) const;

} // namespace fxlab::gl
