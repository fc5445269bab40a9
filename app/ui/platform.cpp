#include "ui/platform.hpp"

#include "core/param_spec.hpp"
#include "core/system.hpp"
#include "ui/glfw.hpp"

namespace fxlab::ui {
namespace {

/// The name of the desktop file, by which the desktop finds the window's icon.
constexpr const char* appId = "fxlab";

std::string lastGlfwError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason was given";
}

GLFWwindow* createWindow(glm::ivec2 size, SizeUnit unit) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, unit == SizeUnit::Unscaled ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, appId);
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, appId);
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, appId);
#endif
    // Only a debug context must report errors, and only a robust one a reset. A driver may refuse either.
    for (const int debug : {GLFW_TRUE, GLFW_FALSE}) {
        for (const int robustness : {GLFW_LOSE_CONTEXT_ON_RESET, GLFW_NO_ROBUSTNESS}) {
            glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, debug);
            glfwWindowHint(GLFW_CONTEXT_ROBUSTNESS, robustness);
            if (GLFWwindow* window = glfwCreateWindow(size.x, size.y, "fxlab", nullptr, nullptr))
                return window;
        }
    }
    throw Error("cannot open a window with OpenGL 4.5 ({}); {}", lastGlfwError(), gl::driverAdvice);
}

bool runsOnWayland() {
#ifdef GLFW_PLATFORM_WAYLAND
    return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
    return std::string_view(glfwGetVersionString()).find("Wayland") != std::string_view::npos;
#endif
}

std::optional<float> scaleFromEnvironment() {
    const auto text = environment("FXLAB_SCALE");
    const ParamSpec scale{.key = "FXLAB_SCALE", .range = Range{0.5, 4.0}};
    return text ? std::optional(static_cast<float>(std::get<double>(scale.parse(*text)))) : std::nullopt;
}

GLFWmonitor* monitorAt(glm::ivec2 point) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (GLFWmonitor* monitor : std::span(monitors, count)) {
        glm::ivec2 corner(0);
        glfwGetMonitorPos(monitor, &corner.x, &corner.y);
        const GLFWvidmode* mode = glfwGetVideoMode(monitor);
        const glm::ivec2 within = point - corner;
        if (mode != nullptr && within.x >= 0 && within.y >= 0 && within.x < mode->width && within.y < mode->height)
            return monitor;
    }
    return glfwGetPrimaryMonitor();
}

Platform& platformOf(GLFWwindow* window) {
    return *static_cast<Platform*>(glfwGetWindowUserPointer(window));
}

} // namespace

Platform::Library::Library() {
#ifdef GLFW_PLATFORM_X11
    // GLFW 3.4 tries Wayland first, whose library prints an error where there is no Wayland session.
    if (environment("DISPLAY") && !environment("WAYLAND_DISPLAY"))
        glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
    if (glfwInit() == GLFW_FALSE)
        throw Error("there is no display to open a window on ({}); start fxlab from a desktop or set DISPLAY, or "
                    "use `fxlab render`, which needs none",
                    lastGlfwError());
}

Platform::Library::~Library() {
    glfwTerminate();
}

Platform::Platform(glm::ivec2 size, SizeUnit unit)
    : window_(nullptr, glfwDestroyWindow), scaleOverride_(scaleFromEnvironment()) {
    if (scaleOverride_ && std::exchange(unit, SizeUnit::Pixels) == SizeUnit::Unscaled)
        size = glm::vec2(size) * *scaleOverride_;
    window_.reset(createWindow(size, unit));
    glfwMakeContextCurrent(handle());
    // Wayland does not say that a window is hidden, and a swap that waits for the screen would wait until it shows.
    glfwSwapInterval(runsOnWayland() ? 0 : 1);
    device_.emplace(glfwGetProcAddress);

    glfwSetWindowUserPointer(handle(), this);
    glfwSetWindowCloseCallback(handle(), [](GLFWwindow* window) { platformOf(window).events.closeRequested = true; });
    glfwSetDropCallback(handle(), [](GLFWwindow* window, int count, const char** paths) {
        platformOf(window).events.dropped.assign(paths, paths + count);
    });
    listenToMouse();
}

void Platform::listenToMouse() {
    using Phase = Pointer::Phase;
    glfwSetCursorPosCallback(handle(), [](GLFWwindow* window, double x, double y) {
        Platform& self = platformOf(window);
        self.mouse_ = glm::vec2(x, y) * self.pixelsPerUnit();
        self.events.mouse.push_back({.phase = Phase::Hover, .pixel = self.mouse_});
    });
    glfwSetMouseButtonCallback(handle(), [](GLFWwindow* window, int button, int action, int /*modifiers*/) {
        Platform& self = platformOf(window);
        if (button <= GLFW_MOUSE_BUTTON_MIDDLE) // the two number their buttons alike
            self.events.mouse.push_back({action == GLFW_PRESS ? Phase::Press : Phase::Release,
                                         static_cast<Pointer::Button>(button), self.mouse_});
    });
    glfwSetScrollCallback(handle(), [](GLFWwindow* window, double /*x*/, double y) {
        Platform& self = platformOf(window);
        self.events.mouse.push_back({.phase = Phase::Scroll, .pixel = self.mouse_, .scroll = static_cast<float>(y)});
    });
    glfwSetCursorEnterCallback(handle(), [](GLFWwindow* window, int entered) {
        Platform& self = platformOf(window);
        if (entered == GLFW_FALSE)
            self.events.mouse.push_back({.phase = Phase::Leave, .pixel = self.mouse_});
    });
}

void Platform::takeKeyboard() {
    glfwSetKeyCallback(handle(), [](GLFWwindow* window, int key, int scancode, int action, int modifiers) {
        platformOf(window).events.keys.push_back({key, scancode, action, modifiers});
    });
    glfwSetCharCallback(handle(), [](GLFWwindow* window, unsigned letter) {
        platformOf(window).events.keys.push_back({.letter = letter});
    });
}

void Platform::poll(double seconds) {
    if (seconds > 0.0 && events.keys.empty())
        glfwWaitEventsTimeout(seconds);
    else
        glfwPollEvents();
}

void Platform::present() {
    glfwSwapBuffers(handle());
}

double Platform::shortestFrame() const {
    // Without a GPU nothing may wait for the screen, and frames between steps would only warm the room.
    if (gl::device().isSoftware() || hidden())
        return Step::seconds;
    if (!runsOnWayland())
        return 0.0;
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    int rate = stepsPerSecond;
    for (GLFWmonitor* monitor : std::span(monitors, count)) {
        if (const GLFWvidmode* mode = glfwGetVideoMode(monitor))
            rate = std::max(rate, mode->refreshRate);
    }
    return 1.0 / rate;
}

bool Platform::contextLost() {
    // The status is given only until the reset is over, but each call after it fails.
    return glGetGraphicsResetStatus() != GL_NO_ERROR || glGetError() == GL_CONTEXT_LOST;
}

glm::ivec2 Platform::pixelSize() const {
    glm::ivec2 size(0);
    glfwGetFramebufferSize(handle(), &size.x, &size.y);
    return size;
}

float Platform::pixelsPerUnit() const {
    int width = 0;
    glfwGetWindowSize(handle(), &width, nullptr);
    // Rounded, because a resize can come between the two questions.
    return std::max(
        1.0f, std::round(4.0f * static_cast<float>(pixelSize().x) / static_cast<float>(std::max(width, 1))) / 4.0f);
}

float Platform::contentScale() const {
    float scale = 1.0f;
    glfwGetWindowContentScale(handle(), &scale, nullptr);
    return scaleOverride_.value_or(glm::clamp(scale, 0.5f, 4.0f));
}

bool Platform::hidden() const {
    return glfwGetWindowAttrib(handle(), GLFW_ICONIFIED) == GLFW_TRUE ||
           glfwGetWindowAttrib(handle(), GLFW_VISIBLE) == GLFW_FALSE || area(pixelSize()) == 0;
}

bool Platform::shiftHeld() const {
    return glfwGetKey(handle(), GLFW_KEY_LEFT_SHIFT) == GLFW_PRESS ||
           glfwGetKey(handle(), GLFW_KEY_RIGHT_SHIFT) == GLFW_PRESS;
}

bool Platform::fullScreen() const {
    return glfwGetWindowMonitor(handle()) != nullptr;
}

void Platform::reveal() {
    if (hidden())
        glfwRestoreWindow(handle());
}

void Platform::toggleFullScreen() {
    if (fullScreen()) {
        glfwSetWindowMonitor(handle(), nullptr, windowedCorner_.x, windowedCorner_.y, windowedSize_.x, windowedSize_.y,
                             GLFW_DONT_CARE);
        return;
    }
    glfwGetWindowPos(handle(), &windowedCorner_.x, &windowedCorner_.y);
    glfwGetWindowSize(handle(), &windowedSize_.x, &windowedSize_.y);
    GLFWmonitor* monitor = monitorAt(windowedCorner_ + windowedSize_ / 2);
    if (const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr)
        glfwSetWindowMonitor(handle(), monitor, 0, 0, mode->width, mode->height, GLFW_DONT_CARE);
}

void Platform::setTitle(const std::string& title) {
    glfwSetWindowTitle(handle(), title.c_str());
}

void Platform::setClipboard(const std::string& text) {
    glfwSetClipboardString(handle(), text.c_str());
}

} // namespace fxlab::ui
