#include "gl/program.hpp"

#include "core/error.hpp"
#include "gl/detail/drawing.hpp"
#include "gl/device.hpp"
#include "gl/hazards.hpp"
#include "gl/linked_program.hpp"
#include "gl/shader_library.hpp"

#include <glm/ext/vector_float1.hpp>
#include <glm/mat2x2.hpp>

#include <array>

namespace fxlab::gl {
namespace {

/// The least that the specification allows a driver, along each axis.
constexpr unsigned groupLimit = 65535;

/// Runs a draw or dispatch of `program`, after the barrier that its shaders and its other uses of memory need.
template <class Calls>
void runProgram(LinkedProgram& program, detail::Uses more, const Calls& calls) {
    glUseProgram(program.id());
    detail::barrierBefore(program.interface().uses, more);
    calls();
    detail::noteShadersRan(program.interface().uses);
}

void runDraw(LinkedProgram& program, const Draw& call, void (&issue)(const Draw&)) {
    hazards::checkFeedback(program.name(), program.interface().samplerUnits);
    runProgram(program, detail::usesOf(call), [&] { issue(call); });
}

template <class Value>
void setUniform(GLuint program, GLint location, GLsizei count, const Value* values) {
    if constexpr (std::is_arithmetic_v<Value>) {
        setUniform(program, location, count, reinterpret_cast<const glm::vec<1, Value>*>(values));
    } else if constexpr (requires { typename Value::col_type; }) {
        const std::array setters{glProgramUniformMatrix2fv, glProgramUniformMatrix3fv, glProgramUniformMatrix4fv};
        setters[Value::length() - 2](program, location, count, GL_FALSE, &(*values)[0].x);
    } else if constexpr (std::is_same_v<typename Value::value_type, float>) {
        const std::array setters{glProgramUniform1fv, glProgramUniform2fv, glProgramUniform3fv, glProgramUniform4fv};
        setters[Value::length() - 1](program, location, count, &values->x);
    } else if constexpr (std::is_same_v<typename Value::value_type, int>) {
        const std::array setters{glProgramUniform1iv, glProgramUniform2iv, glProgramUniform3iv, glProgramUniform4iv};
        setters[Value::length() - 1](program, location, count, &values->x);
    } else {
        const std::array setters{glProgramUniform1uiv, glProgramUniform2uiv, glProgramUniform3uiv,
                                 glProgramUniform4uiv};
        setters[Value::length() - 1](program, location, count, &values->x);
    }
}

} // namespace

Program::Program(const ProgramSpec& spec) : linked_(device().shaders().find(spec)) {}

Program Program::compute(std::string file, std::vector<Define> defines) {
    return Program({{std::move(file)}, std::move(defines)});
}

Program Program::graphics(std::vector<std::string> files, std::vector<Define> defines) {
    return Program({std::move(files), std::move(defines)});
}

Program Program::fullScreen(std::string fragmentFile, std::vector<Define> defines) {
    return Program({{"lib/full_screen.vert", std::move(fragmentFile)}, std::move(defines)});
}

template <class Value>
const Program& Program::setArray(std::string_view name, std::span<const Value> values) const {
    const GLint location = linked_->location(name);
    if (location >= 0 && !values.empty())
        setUniform(linked_->id(), location, static_cast<GLsizei>(values.size()), values.data());
    return *this;
}

template const Program& Program::setArray(std::string_view, std::span<const float>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::vec2>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::vec3>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::vec4>) const;
template const Program& Program::setArray(std::string_view, std::span<const int>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::ivec2>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::ivec3>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::ivec4>) const;
template const Program& Program::setArray(std::string_view, std::span<const unsigned>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::uvec2>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::uvec3>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::uvec4>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::mat2>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::mat3>) const;
template const Program& Program::setArray(std::string_view, std::span<const glm::mat4>) const;

void Program::use() const {
    glUseProgram(linked_->id());
    detail::barrierBefore(detail::anyBufferUse | detail::anyTextureUse);
}

void Program::dispatch(std::size_t threads) const {
    if (threads == 0)
        return;
    const glm::uvec3 size = linked_->interface().groupSize;
    const auto groups = static_cast<unsigned>(divideUp<std::size_t>(threads, std::size_t{size.x} * size.y * size.z));
    const unsigned rows = divideUp(groups, groupLimit);
    dispatchGroups({divideUp(groups, rows), rows, 1});
}

void Program::dispatch(glm::ivec3 threads) const {
    dispatchGroups(divideUp(glm::uvec3(threads), linked_->interface().groupSize));
}

void Program::dispatchGroups(glm::uvec3 groups) const {
    if (groups.x > groupLimit || groups.y > groupLimit || groups.z > groupLimit)
        throw Error("{} is dispatched past the limit of {} groups along an axis", linked_->name(), groupLimit);
    runProgram(*linked_, {}, [&] { glDispatchCompute(groups.x, groups.y, groups.z); });
}

void Program::dispatchIndirect(const Buffer& groups, std::size_t byteOffset) const {
    groups.bindCommands(GL_DISPATCH_INDIRECT_BUFFER);
    runProgram(*linked_, {.buffers = GL_COMMAND_BARRIER_BIT},
               [&] { glDispatchComputeIndirect(static_cast<GLintptr>(byteOffset)); });
}

void Program::draw(const Draw& call) const {
    runDraw(*linked_, call, detail::issueDraw);
}

void Program::drawFullScreen(Blend blend, Depth depth) const {
    runDraw(*linked_, {.count = 3, .depth = depth, .blend = blend}, detail::issueDrawInBands);
}

} // namespace fxlab::gl
