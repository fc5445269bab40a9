#pragma once

#include "gl/hazards.hpp"
#include "gl/texture.hpp"

#include <initializer_list>

namespace fxlab::gl {

struct Attachment {
    const Texture* texture = nullptr;
    int level = 0;
};

/// Textures to draw into. They must outlive it, but may be moved.
class Framebuffer {
public:
    Framebuffer() = default;
    Framebuffer(std::string_view label, std::initializer_list<Attachment> colors, Attachment depth = {});

    /// For GL calls that this class does not wrap. Ask anew for each, as asking makes what shaders wrote visible.
    GLuint id() const;
    glm::ivec2 size() const { return size_; }

    /// Directs draws here, with the viewport over all of it.
    void bind() const;
    void clearColor(glm::vec4 color, int attachment = 0) const;
    void clearDepth(float depth = 1.0f) const;

private:
    Object object_;
    glm::ivec2 size_{0};
    std::vector<hazards::Levels> targets_;
};

/// Directs draws to the window.
void bindWindow(glm::ivec2 size);

/// One colour texture and the framebuffer that draws into it: what a full-screen pass needs.
class Target {
public:
    Target() = default;
    Target(std::string_view label, const TextureSpec& spec) : texture(label, spec), framebuffer(label, {{&texture}}) {}

    /// Makes it anew if the size or format differs, and otherwise keeps it and its contents.
    void ensure(std::string_view label, const TextureSpec& spec);

    Texture texture;
    Framebuffer framebuffer;
};

} // namespace fxlab::gl
