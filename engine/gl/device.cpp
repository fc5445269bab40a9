#include "gl/device.hpp"

#include "core/error.hpp"
#include "gl/detail/switches.hpp"
#include "gl/profiler.hpp"
#include "gl/shader_library.hpp"
#include "gl/vertex_array.hpp"

#include <algorithm>
#include <array>

#ifdef __SANITIZE_ADDRESS__
// Keeps the driver loaded. What Mesa's globals hold would otherwise look like leaks at exit, in code without a name.
extern "C" int dlclose(void* /*library*/) noexcept {
    return 0;
}
#endif

namespace fxlab::gl {
namespace {

Device* currentDevice = nullptr;

void GLAD_API_PTR onDebugMessage(GLenum source, GLenum type, GLuint /*id*/, GLenum /*severity*/, GLsizei /*length*/,
                                 const GLchar* message, const void* owner) {
    // Compile errors are thrown instead, with their true file and line.
    const bool mistake = type == GL_DEBUG_TYPE_ERROR || type == GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR;
    if (mistake && source != GL_DEBUG_SOURCE_SHADER_COMPILER)
        static_cast<Device*>(const_cast<void*>(owner))->reportError(message);
}

std::string describeFlag(GLenum flag) {
    return fmt::format("code {:#06x}; FXLAB_GL_DEBUG=1 may tell more", flag);
}

Limits queryLimits() {
    Limits limits;
    GLint64 blockBytes = 0;
    glGetInteger64v(GL_MAX_SHADER_STORAGE_BLOCK_SIZE, &blockBytes);
    limits.storageBlockBytes = static_cast<std::size_t>(blockBytes);
    GLint texels = 0;
    glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &texels);
    limits.bufferTexels = static_cast<std::size_t>(texels);
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &limits.textureSize);
    return limits;
}

} // namespace

Device::Device(GLADloadfunc loader) {
    const int version = gladLoadGL(loader);
    if (version < GLAD_MAKE_VERSION(4, 5))
        throw Error("OpenGL 4.5 is needed and the driver offers {}.{}; {}", GLAD_VERSION_MAJOR(version),
                    GLAD_VERSION_MINOR(version), driverAdvice);
    renderer_ = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    software_ = isSoftwareRenderer(renderer_);
    limits_ = queryLimits();

    glEnable(GL_DEBUG_OUTPUT);
    setDebugging(detail::isSwitchedOn("FXLAB_GL_DEBUG"));
    glEnable(GL_PROGRAM_POINT_SIZE);
    glDisable(GL_DITHER); // on by default, and lets a driver round a colour either way by its place
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);

    shaders_ = std::make_unique<ShaderLibrary>();
    profiler_ = std::make_unique<Profiler>();
    noVertices_ = std::make_unique<VertexArray>("no vertices", std::initializer_list<Attribute>{});
    glDebugMessageCallback(onDebugMessage, this);
    currentDevice = this;
}

Device::~Device() {
    noVertices_.reset();
    for (const std::string& label : liveLabels())
        warn("the GL object \"" + label + "\" is still alive at exit");
    glDebugMessageCallback(nullptr, nullptr);
    glFinish(); // the driver's own thread may still be reporting
    currentDevice = nullptr;
}

void Device::setDebugging(bool debugging) {
    debugging_ = debugging;
    (debugging ? glEnable : glDisable)(GL_DEBUG_OUTPUT_SYNCHRONOUS);
}

void Device::reportError(std::string message) {
    constexpr std::size_t mostKept = 16;
    const std::scoped_lock lock(errorsMutex_);
    if (errors_.size() < mostKept)
        errors_.push_back(std::move(message));
}

std::vector<std::string> Device::takeErrors() {
    // The flag catches an error whose message is late, or which the driver gives only to a debug context.
    const GLenum flag = glGetError();
    const std::scoped_lock lock(errorsMutex_);
    if (flag != GL_NO_ERROR && errors_.empty())
        errors_.push_back(describeFlag(flag));
    return std::exchange(errors_, {});
}

void Device::throwErrors() {
    const std::vector<std::string> errors = takeErrors();
    throwIfLost();
    if (!errors.empty())
        throw Error("OpenGL error: {}", errors.front());
}

void Device::throwIfLost() {
    if (resetStatus_ == GL_NO_ERROR) // the driver stops saying so once it has recovered
        resetStatus_ = glGetGraphicsResetStatus();
    if (resetStatus_ == GL_INNOCENT_CONTEXT_RESET)
        throw DeviceLost("the GPU was reset because of another program; start fxlab again");
    if (resetStatus_ != GL_NO_ERROR)
        throw DeviceLost("the GPU was reset, most likely because a frame took too long; start fxlab again with a lower "
                         "quality, size or count");
}

bool isSoftwareRenderer(std::string_view renderer) {
    return std::ranges::any_of(std::array{"llvmpipe", "softpipe", "SwiftShader", "Basic Render"},
                               [&](const char* name) { return renderer.find(name) != std::string_view::npos; });
}

Device& device() {
    if (currentDevice == nullptr)
        throw Error("OpenGL is used before there is a context");
    return *currentDevice;
}

void throwIfOutOfMemory(std::string_view label) {
    const GLenum flag = glGetError();
    if (flag == GL_NO_ERROR)
        return;
    device().throwIfLost();
    if (flag != GL_OUT_OF_MEMORY) {
        device().reportError(describeFlag(flag)); // reading the flag has cleared it
        return;
    }
    device().takeErrors();
    throw Error("the driver has reached its limit of memory and cannot hold {}", label);
}

} // namespace fxlab::gl
