#pragma once

#include "core/image.hpp"
#include "gl/object.hpp"

namespace fxlab::gl {

enum class Filter {
    Nearest,
    Linear,
    Mipmap, ///< Trilinear.
};

enum class Wrap { Clamp, Repeat };

enum class Access : GLenum { Read = GL_READ_ONLY, Write = GL_WRITE_ONLY, ReadWrite = GL_READ_WRITE };

struct TextureSpec {
    glm::ivec2 size{1};
    GLenum format = GL_RGBA8; ///< A sized internal format; texture.cpp lists those known.
    Filter filter = Filter::Linear;
    Wrap wrap = Wrap::Clamp;
    int levels = 1;
};

/// The number of levels in a full mip chain.
int mipCount(glm::ivec2 size);

/// A 2D texture of fixed size. It starts as zeros.
class Texture {
public:
    Texture() = default;
    Texture(std::string_view label, const TextureSpec& spec);

    /// An sRGB picture with mipmaps, which samples as linear light.
    static Texture fromImage(std::string_view label, const Image& image, Wrap wrap = Wrap::Repeat);

    /// For GL calls that this class does not wrap. Ask anew for each, as asking makes what shaders wrote visible.
    GLuint id() const;
    glm::ivec2 size(int level = 0) const;
    GLenum format() const { return spec_.format; }
    int levels() const { return spec_.levels; }

    /// Pixel is glm::u8vec4, glm::vec4, float, std::uint8_t or (for integer formats) std::uint32_t.
    template <class Pixel>
    void upload(const Raster<Pixel>& picture, glm::ivec2 corner = {0, 0}, int level = 0);
    void clear();
    void generateMipmaps();

    void bind(int unit) const { bindLevels(unit, 0, spec_.levels - 1); }
    /// Shows shaders these levels alone, the first as level 0, so that another level can be drawn to.
    void bindLevels(int unit, int first, int last) const;
    void bindImage(int unit, Access access, int level = 0) const;

    /// Waits for the GPU: for exports and tests, never for a frame. Pixel is as for upload().
    template <class Pixel>
    Raster<Pixel> read(int level = 0) const;

private:
    void exposeLevels(int first, int last) const;

    Object object_;
    TextureSpec spec_{.size = {0, 0}};
};

} // namespace fxlab::gl
