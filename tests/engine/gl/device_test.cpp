#include "core/system.hpp"
#include "gl/device.hpp"
#include "gl/framebuffer.hpp"
#include "gl/program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/gl.hpp"
#include "support/gl_stand_in.hpp"
#include "support/program.hpp"

#include <algorithm>
#include <thread>

namespace fxlab::test {
namespace {

ProcessResult renderNoise(const TempFolder& folder, const std::vector<EnvironmentChange>& environment,
                          const std::vector<std::string>& more = {}) {
    Command call = fxlabCommand({"render", "noise", "--set", "view=single", "--size", "16x16", "--frames", "1", "-o",
                                 (folder / "out.png").string()});
    call.arguments.insert(call.arguments.end(), more.begin(), more.end());
    call.environment.insert(call.environment.end(), environment.begin(), environment.end());
    return runProcess(call);
}

std::ptrdiff_t linesIn(const std::string& text) {
    return std::ranges::count(text, '\n');
}

} // namespace

TEST_CASE_METHOD(Gl, "errors are reported without synchronous output, from any thread", "[gl]") {
    gl::Device& device = gl::device();
    CHECK(glIsEnabled(GL_DEBUG_OUTPUT_SYNCHRONOUS) == GL_TRUE);
    device.setDebugging(false);
    CHECK(glIsEnabled(GL_DEBUG_OUTPUT_SYNCHRONOUS) == GL_FALSE);
    glDisable(GL_DEBUG_OUTPUT); // as a driver that keeps its messages for debug contexts
    glEnable(GL_RGBA8);
    CHECK_THROWS_WITH(device.throwErrors(), contains("0x0500"));
    glEnable(GL_DEBUG_OUTPUT);
    device.setDebugging(true);

    std::size_t taken = 0;
    {
        const std::jthread driver([&] {
            for (int i = 0; i < 10; ++i)
                device.reportError("late");
        });
        taken += device.takeErrors().size();
    }
    CHECK(taken + device.takeErrors().size() == 10);
}

TEST_CASE_METHOD(Gl, "after a reset, read-backs and the check for errors say so", "[gl]") {
    {
        const gl::Buffer buffer("values", 16);
        const gl::Texture texture("values", {});
        static GLenum status = GL_NO_ERROR;
        const GlStandIn reset(glGetGraphicsResetStatus, [] { return std::exchange(status, GL_NO_ERROR); });
        CHECK_NOTHROW(buffer.read<float>());
        status = GL_GUILTY_CONTEXT_RESET;
        CHECK_THROWS_AS(buffer.read<float>(), gl::DeviceLost);
        CHECK_THROWS_AS(texture.read<float>(), gl::DeviceLost);
        gl::device().reportError("a consequence");
        CHECK_THROWS_WITH(gl::device().throwErrors(), contains("the GPU was reset"));
    }
    closeGl();
    const Gl afresh;
}

TEST_CASE_METHOD(Gl, "a buffer is padded with zeros to 16 bytes, and so is its binding", "[gl]") {
    const gl::Buffer buffer("values", std::vector<unsigned>(5, 7U));
    buffer.bindStorage(0);
    GLint64 bound = 0;
    glGetInteger64i_v(GL_SHADER_STORAGE_BUFFER_SIZE, 0, &bound);
    CHECK(bound == 32);
    CHECK(buffer.bytes() == 20);
    CHECK(buffer.read<unsigned>(8) == std::vector<unsigned>{7, 7, 7, 7, 7, 0, 0, 0});
}

TEST_CASE_METHOD(Gl, "a pass over a very large target is drawn in bands that cover each pixel once", "[gl]") {
    const TempFolder folder;
    const auto file = folder.write("add.frag", "#version 450 core\nout float sum;\nvoid main() { sum = 0.2; }\n");
    const gl::Target target("large", {{4096, 2100}, GL_R8});
    target.framebuffer.bind();
    static int submissions = 0;
    const GlStandIn counter(glFlush, [] { ++submissions; });
    gl::Program::fullScreen(file.string()).drawFullScreen(gl::Blend::Add);
    CHECK(std::exchange(submissions, 0) == 2);
    CHECK(std::ranges::count(target.texture.read<std::uint8_t>().pixels, 51) == 4096 * 2100);
}

TEST_CASE_METHOD(Gl, "a draw in batches draws each primitive once", "[gl]") {
    const TempFolder folder;
    const auto vertex = folder.write("row.vert", "#version 450 core\nvoid main() { gl_PointSize = 1.0;\n"
                                                 "gl_Position = vec4((gl_VertexID + 0.5) / 4.0 - 1.0, 0, 0, 1); }\n");
    const auto fragment = folder.write("one.frag", "#version 450 core\nout float sum;\nvoid main() { sum = 1.0; }\n");
    const gl::Target target("row", {{8, 1}, GL_R32F});
    target.framebuffer.bind();
    gl::Program::graphics({vertex.string(), fragment.string()})
        .draw({.primitive = gl::Primitive::Points, .first = 1, .count = 5, .blend = gl::Blend::Add, .batch = 2});
    CHECK(target.texture.read<float>().pixels == std::vector<float>{0, 1, 1, 1, 1, 1, 0, 0});
}

TEST_CASE_METHOD(Gl, "a headless run says in one line that the CPU draws, unless that was asked for", "[gl]") {
    const TempFolder folder;
    const bool noGpu = gl::device().isSoftware() && !environment("LIBGL_ALWAYS_SOFTWARE");
    const ProcessResult plain = renderNoise(folder, {});
    CHECK(plain.status == 0);
    CHECK(plain.output.empty());
    CHECK(linesIn(plain.errors) == (noGpu ? 1 : 0));
    CHECK((plain.errors.find("the CPU does the drawing") != std::string::npos) == noGpu);
    CHECK(renderNoise(folder, {{"LIBGL_ALWAYS_SOFTWARE", "1"}}).errors.empty());
    CHECK(linesIn(renderNoise(folder, {}, {"--set", "nonsense=1"}).errors) == 1);
}

TEST_CASE("an edited shader that drops a uniform is one warning in a render", "[gl]") {
    const TempFolder folder;
    std::filesystem::create_directories(folder / "shaders/scenes/noise");
    folder.write("shaders/scenes/noise/paint.frag",
                 "#version 450 core\nout vec4 color;\nvoid main() { color = vec4(1); }\n");
    const ProcessResult result =
        renderNoise(folder, {{"LIBGL_ALWAYS_SOFTWARE", "1"}, {"FXLAB_GL_DEBUG", GENERATE("0", "1")}},
                    {"--shaders", (folder / "shaders").string()});
    CHECK(result.status == 0);
    const std::string first = result.errors.substr(0, result.errors.find('\n') + 1);
    CHECK_THAT(first, contains("warning: scenes/noise/paint.frag has no uniform called"));
    CHECK(result.errors.rfind(first) == 0);
}

} // namespace fxlab::test
