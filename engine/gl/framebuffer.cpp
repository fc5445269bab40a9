#include "gl/framebuffer.hpp"

#include "core/error.hpp"
#include "gl/detail/barriers.hpp"
#include "gl/detail/drawing.hpp"
#include "gl/device.hpp"

#include <array>

namespace fxlab::gl {

Framebuffer::Framebuffer(std::string_view label, std::initializer_list<Attachment> colors, Attachment depth) {
    GLuint name = 0;
    glCreateFramebuffers(1, &name);
    object_ = Object(Kind::Framebuffer, name, label);

    const auto attach = [&](GLenum point, Attachment attachment) {
        glNamedFramebufferTexture(name, point, attachment.texture->id(), attachment.level);
        size_ = attachment.texture->size(attachment.level);
        targets_.push_back({attachment.texture->id(), attachment.level, attachment.level});
    };
    std::array<GLenum, 8> points{};
    GLsizei count = 0;
    for (const Attachment& color : colors) {
        points.at(count) = GL_COLOR_ATTACHMENT0 + count;
        attach(points.at(count++), color);
    }
    glNamedFramebufferDrawBuffers(name, count, points.data());
    if (depth.texture != nullptr)
        attach(GL_DEPTH_ATTACHMENT, depth);
    if (glCheckNamedFramebufferStatus(name, GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        device().throwIfLost();
        throw Error("the driver cannot draw to the textures of {}", label);
    }
}

GLuint Framebuffer::id() const {
    detail::barrierBefore(detail::framebufferUse);
    return object_.id();
}

void Framebuffer::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, object_.id());
    glViewport(0, 0, size_.x, size_.y);
    detail::noteTargetSize(size_);
    hazards::noteTargets(targets_);
}

void Framebuffer::clearColor(glm::vec4 color, int attachment) const {
    glClearNamedFramebufferfv(id(), GL_COLOR, attachment, &color.r);
}

void Framebuffer::clearDepth(float depth) const {
    glDepthMask(GL_TRUE);
    glClearNamedFramebufferfv(id(), GL_DEPTH, 0, &depth);
}

void bindWindow(glm::ivec2 size) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, size.x, size.y);
    detail::noteTargetSize(size);
    hazards::noteTargets({});
}

void Target::ensure(std::string_view label, const TextureSpec& spec) {
    if (texture.size() == spec.size && texture.format() == spec.format && texture.levels() == spec.levels)
        return;
    *this = Target(); // frees the old memory first
    *this = Target(label, spec);
}

} // namespace fxlab::gl
