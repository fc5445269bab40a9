#include "gl/draw.hpp"

#include "gl/detail/drawing.hpp"

namespace fxlab::gl {

void submit(const Draw& draw) {
    detail::barrierBefore(detail::anyBufferUse | detail::anyTextureUse); // the program in use could be any
    detail::issueDraw(draw);
    detail::noteShadersRan({});
}

} // namespace fxlab::gl
