#include "gl/buffer_texture.hpp"
#include "gl/framebuffer.hpp"
#include "gl/program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/gl.hpp"
#include "support/gl_stand_in.hpp"

namespace fxlab::test {
namespace {

GLbitfield issuedBits = 0;

/// Starts with nothing left to wait for, and tells which barriers some calls issue.
class Barriers : public Gl {
public:
    Barriers() {
        buffer.bindStorage(0);
        target.framebuffer.bind();
        writer.use();
    }

    template <class Calls>
    static GLbitfield issuedBy(const Calls& calls) {
        const GlStandIn watcher(glMemoryBarrier, [](GLbitfield bits) { issuedBits |= bits; });
        issuedBits = 0;
        calls();
        return issuedBits;
    }

    std::string shader(const std::string& name, const std::string& text) const {
        return folder.write(name, "#version 450 core\n" + text).string();
    }

    gl::Program fragmentsOf(const std::string& declaration, const std::string& color) const {
        return gl::Program::fullScreen(
            shader("use.frag", declaration + "\nout vec4 color;\nvoid main() { color = vec4(" + color + "); }\n"));
    }

    TempFolder folder;
    gl::Buffer buffer{"written", 64};
    gl::Target target{"canvas", {}};
    gl::Program writer = gl::Program::compute("gl/number_threads.comp").set("count", 0U);
};

} // namespace

TEST_CASE_METHOD(Barriers, "each use of a buffer that a shader wrote issues its own barrier, once", "[gl]") {
    writer.dispatch(1);
    const auto needs = [](GLbitfield bits, const auto& use) {
        CHECK(issuedBy(use) == bits);
        CHECK(issuedBy(use) == 0);
    };
    const gl::Program plain = fragmentsOf("", "1");
    SECTION("none, in a draw that uses no buffer") {
        needs(0, [&] { plain.drawFullScreen(); });
    }
    SECTION("a read-back") {
        needs(GL_BUFFER_UPDATE_BARRIER_BIT, [&] { buffer.read<unsigned>(); });
    }
    SECTION("an upload") {
        needs(GL_BUFFER_UPDATE_BARRIER_BIT, [&] { buffer.uploadValue(1U); });
    }
    SECTION("a clear") {
        needs(GL_BUFFER_UPDATE_BARRIER_BIT, [&] { buffer.fill(); });
    }
    SECTION("another dispatch") {
        CHECK(issuedBy([&] { writer.dispatch(1); }) == GL_SHADER_STORAGE_BARRIER_BIT);
    }
    SECTION("an indirect dispatch") {
        CHECK(issuedBy([&] { writer.dispatchIndirect(buffer); }) ==
              (GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT));
    }
    SECTION("an indirect draw") {
        needs(GL_COMMAND_BARRIER_BIT, [&] { plain.draw({.indirect = &buffer}); });
    }
    SECTION("vertices and indices") {
        const gl::VertexArray vertices("vertices", {{&buffer}}, &buffer);
        writer.dispatch(1);
        needs(GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT | GL_ELEMENT_ARRAY_BARRIER_BIT,
              [&] { plain.draw({.vertices = &vertices, .count = 3}); });
    }
    SECTION("a call that the engine does not wrap") {
        const GLbitfield bits = issuedBy([&] { glCopyNamedBufferSubData(buffer.id(), buffer.id(), 0, 32, 32); });
        CHECK((bits & GL_BUFFER_UPDATE_BARRIER_BIT) != 0);
    }
}

TEST_CASE_METHOD(Barriers, "a shader's own reads of a written buffer get their barriers", "[gl]") {
    const gl::BufferTexture texels("texels", buffer, 1);
    texels.bind(0);
    buffer.bindUniform(5);
    writer.dispatch(1);
    const gl::Program reader = fragmentsOf(
        "layout(binding = 0) uniform usamplerBuffer texels;\nlayout(std140, binding = 5) uniform Block { vec4 add; };",
        "vec4(texelFetch(texels, 0)) + add");
    CHECK(issuedBy([&] { reader.drawFullScreen(); }) == (GL_TEXTURE_FETCH_BARRIER_BIT | GL_UNIFORM_BARRIER_BIT));
}

TEST_CASE_METHOD(Barriers, "a dispatch waits for an earlier draw that may read what it overwrites", "[gl]") {
    writer.dispatch(1);
    writer.use();
    fragmentsOf("", "1").drawFullScreen();
    CHECK(issuedBy([&] { writer.dispatch(1); }) == GL_SHADER_STORAGE_BARRIER_BIT);
}

TEST_CASE_METHOD(Barriers, "a fragment shader's stores are guarded through every type of image", "[gl]") {
    const auto [shape, place] = GENERATE(table<std::string, std::string>({{"1D", "0"},
                                                                          {"2D", "ivec2(0)"},
                                                                          {"3D", "ivec3(0)"},
                                                                          {"2DRect", "ivec2(0)"},
                                                                          {"Cube", "ivec3(0)"},
                                                                          {"Buffer", "0"},
                                                                          {"1DArray", "ivec2(0)"},
                                                                          {"2DArray", "ivec3(0)"},
                                                                          {"CubeArray", "ivec3(0)"}}));
    const std::string kind = GENERATE("", "i", "u");
    CAPTURE(kind, shape);
    const gl::Program storer = gl::Program::fullScreen(
        shader("store.frag", "layout(binding = 7) writeonly uniform " + kind + "image" + shape + " image;\n" +
                                 "void main() { imageStore(image, " + place + ", " + kind + "vec4(1)); }\n"));
    storer.drawFullScreen();
    const bool inBuffer = shape == "Buffer";
    CHECK(issuedBy([&] { buffer.read<unsigned>(); }) == (inBuffer ? GL_BUFFER_UPDATE_BARRIER_BIT : 0));
    CHECK(issuedBy([&] { target.texture.read<float>(); }) == (inBuffer ? 0 : GL_TEXTURE_UPDATE_BARRIER_BIT));
    CHECK(issuedBy([&] { target.framebuffer.clearColor({}); }) == (inBuffer ? 0 : GL_FRAMEBUFFER_BARRIER_BIT));
    const gl::Program sampler = fragmentsOf("layout(binding = 7) uniform sampler3D field;", "texture(field, vec3(0))");
    CHECK(issuedBy([&] { sampler.drawFullScreen(); }) == (inBuffer ? 0 : GL_TEXTURE_FETCH_BARRIER_BIT));
}

} // namespace fxlab::test
