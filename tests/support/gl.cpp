#include "support/gl.hpp"

#include "gl/headless.hpp"
#include "gl/object.hpp"
#include "gl/shader_library.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace fxlab::test {
namespace {

std::optional<gl::HeadlessContext> sharedContext;

} // namespace

Gl::Gl() {
    if (!sharedContext) {
        sharedContext.emplace();
        gl::device().setDebugging(true);
        gl::device().shaders().addFolder(projectFolder() / "tests/shaders");
    }
    objectsBefore_ = gl::usage().objects;
}

Gl::~Gl() { // NOLINT(bugprone-exception-escape): CHECK reports and does not throw
    for (const std::string& error : gl::device().takeErrors())
        FAIL_CHECK(error);
    CHECK(gl::usage().objects == objectsBefore_);
}

void closeGl() {
    sharedContext.reset();
}

} // namespace fxlab::test
