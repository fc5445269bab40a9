#pragma once

#include "gl/detail/barriers.hpp"
#include "gl/draw.hpp"

#include <glm/vec2.hpp>

namespace fxlab::gl::detail {

/// What a draw uses apart from its shaders: vertices, indices, an indirect command and the framebuffer.
Uses usesOf(const Draw& draw);

/// Sets the state and draws, with no barrier.
void issueDraw(const Draw& draw);
/// The same, a band of rows at a time if the target is very large.
void issueDrawInBands(const Draw& draw);
/// Call it when a framebuffer is bound.
void noteTargetSize(glm::ivec2 size);

} // namespace fxlab::gl::detail
