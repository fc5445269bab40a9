// What every scene must stand from a driver and from the shape of the output.

#include "gl/device.hpp"
#include "scenes/list.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"
#include "support/gl_stand_in.hpp"
#include "support/pictures.hpp"
#include "support/scene_run.hpp"

namespace fxlab::test {

TEST_CASE_METHOD(Gl, "every scene draws at the longest and the smallest sizes", "[every-scene]") {
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            SceneRun run(scene.info.id);
            run.step();
            for (const glm::ivec2 size : {glm::ivec2(8192, 1), glm::ivec2(1, 8192), glm::ivec2(1, 1)}) {
                CAPTURE(size.x, size.y);
                CHECK(run.runner().draw(size, 2.0f).texture.size() == size);
                CHECK(isFinite(run.light()));
            }
        }
    }
}

TEST_CASE_METHOD(Gl, "every scene runs and exports, or refuses in words, when read-backs are empty", "[every-scene]") {
    const GlStandIn buffers(glGetNamedBufferSubData, [](GLuint, GLintptr, GLsizeiptr, void*) {});
    const GlStandIn textures(glGetTextureImage, [](GLuint, GLint, GLenum, GLenum, GLsizei, void*) {});
    const WarningSink quiet([](const std::string&) {});
    for (const SceneDefinition& scene : sceneList()) {
        DYNAMIC_SECTION(scene.info.id) {
            SceneRun run(scene.info.id);
            CHECK_NOTHROW(run.step(2).picture());
            CHECK_NOTHROW(run.drag({0.5f, 0.5f}, {0.6f, 0.5f}, 1));
            for (const ExportFormat& format : scene.info.exports) {
                try {
                    run.exported(format.extension);
                } catch (const Error& refusal) {
                    SUCCEED(refusal.what());
                }
            }
        }
    }
}

} // namespace fxlab::test
