#include "gl/headless.hpp"

#include "core/error.hpp"
#include "core/system.hpp"
#include "gl/detail/switches.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <array>
#include <cstdio>
#include <exception>
#include <utility>

namespace fxlab::gl {
namespace {

/// Mesa's surfaceless platform, which picks a GPU or falls back to the CPU, and then each device of any driver.
std::vector<EGLDisplay> candidateDisplays() {
    std::vector<EGLDisplay> displays{eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)};
    const auto queryDevices = reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    std::array<EGLDeviceEXT, 32> devices{};
    EGLint count = 0;
    if (queryDevices != nullptr && queryDevices(devices.size(), devices.data(), &count) == EGL_TRUE) {
        for (EGLint i = 0; i < count; ++i)
            displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices.at(i), nullptr));
    }
    return displays;
}

EGLContext createContext(EGLDisplay display, EGLint onReset) {
    // clang-format off
    const std::array<EGLint, 11> attributes{
        EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5,
        EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
        EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE,
        EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, onReset, EGL_NONE};
    // clang-format on
    return eglCreateContext(display, nullptr, nullptr, attributes.data());
}

/// Makes a context current, one that reports resets if the driver can. Null if the display offers none.
EGLContext openContext(EGLDisplay display) {
    if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE)
        return nullptr;
    eglBindAPI(EGL_OPENGL_API);
    EGLContext context = createContext(display, EGL_LOSE_CONTEXT_ON_RESET);
    if (context == nullptr)
        context = createContext(display, EGL_NO_RESET_NOTIFICATION);
    if (context != nullptr && eglMakeCurrent(display, nullptr, nullptr, context) == EGL_TRUE)
        return context;
    eglTerminate(display);
    return nullptr;
}

void closeContext(EGLDisplay display, EGLContext context) {
    eglMakeCurrent(display, nullptr, nullptr, nullptr);
    eglDestroyContext(display, context);
    eglTerminate(display);
}

bool currentContextIsSoftware() {
    const auto getString = reinterpret_cast<PFNGLGETSTRINGPROC>(eglGetProcAddress("glGetString"));
    return isSoftwareRenderer(reinterpret_cast<const char*>(getString(GL_RENDERER)));
}

} // namespace

HeadlessContext::HeadlessContext() {
    const bool softwareWanted = detail::isSwitchedOn("LIBGL_ALWAYS_SOFTWARE");
    // The first context that opens is kept until one of the wanted kind turns up.
    for (EGLDisplay display : candidateDisplays()) {
        EGLContext context = display == display_ ? nullptr : openContext(display);
        if (context == nullptr)
            continue;
        const bool wanted = currentContextIsSoftware() == softwareWanted;
        if (context_ != nullptr && !wanted) {
            closeContext(display, context);
            continue;
        }
        if (context_ != nullptr)
            closeContext(display_, context_);
        display_ = display;
        context_ = context;
        if (wanted)
            break;
    }
    if (context_ == nullptr || eglMakeCurrent(display_, nullptr, nullptr, context_) == EGL_FALSE)
        throw Error("no driver offers OpenGL 4.5 through EGL; {}", driverAdvice);
    device_.emplace(eglGetProcAddress);

    if (device_->isSoftware() && !softwareWanted)
        note_ = fmt::format("fxlab: note: no GPU offers OpenGL 4.5 here, so the CPU does the drawing, with {}\n",
                            device_->renderer());
    if (errorsGoToTerminal())
        std::fputs(std::exchange(note_, {}).c_str(), stderr);
}

HeadlessContext::~HeadlessContext() {
    if (std::uncaught_exceptions() == 0)
        std::fputs(note_.c_str(), stderr);
    device_.reset();
    closeContext(display_, context_);
}

} // namespace fxlab::gl
