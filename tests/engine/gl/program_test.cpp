#include "core/files.hpp"
#include "gl/device.hpp"
#include "gl/framebuffer.hpp"
#include "gl/program.hpp"
#include "gl/shader_library.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/forms.hpp"
#include "support/gl.hpp"

#include <numeric>

namespace fxlab::test {
namespace {

float drawnValue(const gl::Program& program) {
    const gl::Target target("value", {.format = GL_R32F});
    target.framebuffer.bind();
    program.drawFullScreen();
    return target.texture.read<float>().at(0, 0);
}

constexpr std::string_view valueShader =
    "#version 450 core\nout float result;\nvoid main() {\n#include \"{}\"\n    result = value;\n}\n";

/// A fragment shader in `folder` that draws the `value` declared by the include `part`.
gl::Program programIncluding(const TempFolder& folder, const std::string& part) {
    std::string text(valueShader);
    text.replace(text.find("{}"), 2, (folder / part).string());
    return gl::Program::fullScreen(folder.write("main.frag", text).string(), {{"UNUSED", 1}});
}

} // namespace

TEST_CASE_METHOD(Gl, "a dispatch past 65535 groups runs each thread once", "[gl]") {
    constexpr unsigned count = 140'001;
    const gl::Buffer slots("slots", count * sizeof(unsigned));
    slots.bindStorage(0);
    gl::Program::compute("gl/number_threads.comp").set("count", count).dispatch(count);
    std::vector<unsigned> expected(count);
    std::iota(expected.begin(), expected.end(), 1U);
    CHECK((slots.read<unsigned>() == expected));
}

TEST_CASE_METHOD(Gl, "a shader compiles however its editor saved it", "[gl]") {
    const TempFolder folder;
    for (const Form& form : savedForms("// A comment.\nfloat value = 2.5;\n")) {
        INFO(form.name);
        folder.write(form.name, form.bytes);
        CHECK(drawnValue(programIncluding(folder, form.name)) == 2.5f);
    }
}

TEST_CASE_METHOD(Gl, "a shader error names the true file and line", "[gl]") {
    const TempFolder folder;
    SECTION("in an include") {
        folder.write("part.glsl", "// one\r\n// two\r\nfloat value = nonsense;\r\n");
        CHECK_THROWS_WITH(programIncluding(folder, "part.glsl").use(), contains("part.glsl:3: "));
    }
    SECTION("after an include") {
        folder.write("part.glsl", "// one\n// two\n// and no value\n");
        CHECK_THROWS_WITH(programIncluding(folder, "part.glsl").use(), contains("main.frag:5: "));
    }
    SECTION("for a missing include") {
        CHECK_THROWS_WITH(programIncluding(folder, "gone.glsl").use(), contains("main.frag:4: "));
    }
}

TEST_CASE_METHOD(Gl, "a saved include reloads, and a broken one leaves the last good program", "[gl]") {
    const TempFolder folder;
    gl::ShaderLibrary& library = gl::device().shaders();
    const auto part = folder.write("part.glsl", "float value = 1.0;");
    const gl::Program program = programIncluding(folder, "part.glsl");
    CHECK(drawnValue(program) == 1.0f);
    CHECK_FALSE(library.reloadChanged());

    writeFile(part, "float value = 2.0;");
    CHECK(library.reloadChanged());
    CHECK(drawnValue(program) == 2.0f);

    writeFile(part, "\nfloat value = ;");
    CHECK(library.reloadChanged());
    REQUIRE(library.errors().size() == 1);
    CHECK_THAT(library.errors().front(), contains("part.glsl:2: "));
    CHECK(drawnValue(program) == 2.0f);

    std::filesystem::remove(part); // some editors rename the old file away first
    library.reloadChanged();
    writeFile(part, "float value = 3.0;");
    CHECK(library.reloadChanged());
    CHECK(library.errors().empty());
    CHECK(drawnValue(program) == 3.0f);
}

TEST_CASE_METHOD(Gl, "sampling the texture being drawn to is reported", "[gl]") {
    const TempFolder folder;
    const auto file = folder.write("loop.frag", "#version 450 core\nlayout(binding = 3) uniform sampler2D source;\n"
                                                "out vec4 color;\nvoid main() { color = texture(source, vec2(0)); }");
    const gl::Program program = gl::Program::fullScreen(file.string());
    const gl::Target target("canvas", {.size = {4, 4}, .levels = 2});
    target.framebuffer.bind();
    target.texture.bindLevels(3, 1, 1);
    program.drawFullScreen();
    CHECK(gl::device().takeErrors().empty());
    target.texture.bind(3);
    program.drawFullScreen();
    CHECK_THROWS_WITH(gl::device().throwErrors(), contains("samples \"canvas\" while drawing to it"));
}

TEST_CASE_METHOD(Gl, "driver errors, misspelt uniforms and requests past the limits are reported", "[gl]") {
    glEnable(GL_RGBA8);
    CHECK(gl::device().takeErrors().size() == 1);
    gl::Program::compute("gl/number_threads.comp").set("cuont", 1U);
    CHECK_THROWS_WITH(gl::device().throwErrors(), contains("no uniform called cuont"));
    gl::Program::compute("gl/number_threads.comp").set("coun", 1U);
    CHECK_THROWS_WITH(gl::device().throwErrors(), contains("no uniform called coun"));
    CHECK_THROWS_WITH(gl::Buffer("vast", gl::memoryLimit + 1), contains("limit"));
    CHECK_THROWS_WITH(gl::Texture("wide", {.size = {1 << 20, 1}}), contains("limit"));
}

TEST_CASE_METHOD(Gl, "a reloaded shader that drops a uniform is one warning", "[gl]") {
    const TempFolder folder;
    const auto file = folder.write("level.frag", "#version 450 core\nuniform float level;\nout float result;\n"
                                                 "void main() { result = level; }\n");
    const gl::Program program = gl::Program::fullScreen(file.string());
    CHECK(drawnValue(program.set("level", 2.0f)) == 2.0f);
    std::vector<std::string> warnings;
    const WarningSink sink([&](const std::string& message) { warnings.push_back(message); });
    for (const float value : {3.0f, 40.0f}) {
        writeFile(file, fmt::format("#version 450 core\nout float result;\nvoid main() {{ result = {}; }}\n", value));
        CHECK(gl::device().shaders().reloadChanged());
        CHECK(drawnValue(program.set("level", 2.0f)) == value);
    }
    REQUIRE(warnings.size() == 1);
    CHECK_THAT(warnings.front(), contains("no uniform called level"));
}

} // namespace fxlab::test
