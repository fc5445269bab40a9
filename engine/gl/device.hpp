#pragma once

#include "core/error.hpp"

#include <glad/gl.h>

#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace fxlab::gl {

class Profiler;
class ShaderLibrary;
class VertexArray;

struct Limits {
    std::size_t storageBlockBytes = 0;
    std::size_t bufferTexels = 0;
    int textureSize = 0;
};

/// The GPU was reset or removed. Every GL object is gone, and the context cannot be used again.
class DeviceLost : public Error {
public:
    using Error::Error;
};

/// What belongs to the current OpenGL context: its limits, its errors, its programs and its profiler.
/// There is one at a time, reached through device(), and every GL object must be gone before it is.
class Device {
public:
    /// Loads OpenGL 4.5 from the current context, or throws an Error that says what to do.
    explicit Device(GLADloadfunc loader);
    ~Device();
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;

    const std::string& renderer() const { return renderer_; }
    /// Whether the CPU does the drawing.
    bool isSoftware() const { return software_; }
    const Limits& limits() const { return limits_; }

    ShaderLibrary& shaders() { return *shaders_; }
    Profiler& profiler() { return *profiler_; }
    const VertexArray& noVertices() const { return *noVertices_; }

    /// While debugging, the driver reports each error within the call that caused it, which is slower, and a uniform
    /// that an unedited shader lacks is an error instead of a warning. It starts on if FXLAB_GL_DEBUG is set.
    bool debugging() const { return debugging_; }
    void setDebugging(bool debugging);

    /// Safe from any thread.
    void reportError(std::string message);
    /// The errors of the driver, and the hazards that the engine found, since the last call.
    std::vector<std::string> takeErrors();
    /// Throws DeviceLost after a reset, and otherwise the first of takeErrors(), if there is one.
    void throwErrors();
    /// Throws DeviceLost at every call after a reset. Only a context made with reset notification can tell.
    void throwIfLost();

private:
    std::string renderer_;
    bool software_ = false;
    Limits limits_;
    bool debugging_ = false;
    GLenum resetStatus_ = GL_NO_ERROR;
    std::mutex errorsMutex_;
    std::vector<std::string> errors_;
    std::unique_ptr<ShaderLibrary> shaders_;
    std::unique_ptr<Profiler> profiler_;
    std::unique_ptr<VertexArray> noVertices_;
};

Device& device();

/// Whether the driver with this GL_RENDERER string draws on the CPU.
bool isSoftwareRenderer(std::string_view renderer);

/// Call it after allocating the thing called `label`.
void throwIfOutOfMemory(std::string_view label);

/// What to do about a missing or old OpenGL driver.
inline constexpr std::string_view driverAdvice =
    "update the graphics driver, or install Mesa (libgl1-mesa-dri and libegl-mesa0 on Debian) and set "
    "LIBGL_ALWAYS_SOFTWARE=1 to draw on the CPU";

} // namespace fxlab::gl
