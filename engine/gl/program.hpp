#pragma once

#include "core/color.hpp"
#include "gl/draw.hpp"
#include "gl/shader_source.hpp"

#include <memory>

namespace fxlab::gl {

class LinkedProgram;

struct ProgramSpec {
    std::vector<std::string> files; ///< Under shaders/. The extension gives the stage: .vert, .geom, .frag or .comp.
    std::vector<Define> defines;
    std::vector<std::string> captured; ///< Outputs for transform feedback, interleaved.
};

/// A shader program. It is compiled when first used, shared by all who name the same files and defines, and reloaded
/// when they change on disk. So set every uniform before each use, and declare samplers with `layout(binding = n)`.
class Program {
public:
    Program() = default;
    explicit Program(const ProgramSpec& spec);

    static Program compute(std::string file, std::vector<Define> defines = {});
    static Program graphics(std::vector<std::string> files, std::vector<Define> defines = {});
    /// A fragment shader over the whole target. It may take `in vec2 uv`.
    static Program fullScreen(std::string fragmentFile, std::vector<Define> defines = {});

    /// Value is float, int, unsigned, bool, a glm vector or square matrix, a Color (as linear vec3) or an enum (as
    /// int).
    template <class Value>
    const Program& set(std::string_view name, const Value& value) const {
        if constexpr (std::is_enum_v<Value> || std::is_same_v<Value, bool>)
            return set(name, static_cast<int>(value));
        else if constexpr (std::is_same_v<Value, Color>)
            return set(name, value.linear());
        else
            return setArray(name, std::span<const Value>(&value, 1));
    }
    template <class Value>
    const Program& setArray(std::string_view name, std::span<const Value> values) const;

    // Callers need no memory barriers: earlier draws have read what a dispatch overwrites, and whatever comes next
    // sees its results. Each use of the results issues the barrier that it needs.

    /// At least `threads` invocations, numbered by threadIndex() of lib/compute.glsl. The shader ignores the excess.
    void dispatch(std::size_t threads) const;
    /// At least this many invocations along each axis of gl_GlobalInvocationID.
    void dispatch(glm::ivec2 threads) const { dispatch(glm::ivec3(threads, 1)); }
    void dispatch(glm::ivec3 threads) const;
    /// With three group counts from a buffer. The shader that wrote them keeps each within 65,535.
    void dispatchIndirect(const Buffer& groups, std::size_t byteOffset = 0) const;

    /// Draws into the bound framebuffer. A fragment shader that can write buffers or images is ordered likewise.
    void draw(const Draw& call) const;
    /// A very large target is drawn in bands, so that no one call keeps the GPU for long.
    void drawFullScreen(Blend blend = Blend::Off, Depth depth = Depth::Off) const;

    /// Makes the program current and what shaders wrote visible, for GL calls that this class does not wrap.
    void use() const;

private:
    void dispatchGroups(glm::uvec3 groups) const;

    std::shared_ptr<LinkedProgram> linked_;
};

} // namespace fxlab::gl
