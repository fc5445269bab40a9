#pragma once

#include "gl/device.hpp"
#include "scene/scene.hpp"

#include <deque>

struct GLFWwindow;

namespace fxlab::ui {

/// As GLFW reports it. A typed letter has `letter`, and nothing else.
struct KeyEvent {
    int key = 0;
    int scancode = 0;
    int action = 0;
    int modifiers = 0;
    unsigned letter = 0;
};

/// Movement is a Hover, whether or not a button is down.
struct MouseEvent {
    Pointer::Phase phase = Pointer::Phase::Hover;
    Pointer::Button button = Pointer::Button::Left;
    glm::vec2 pixel{0.0f}; ///< In the framebuffer, from its top left.
    float scroll = 0.0f;
};

/// Whoever handles an event removes it.
struct Events {
    std::deque<KeyEvent> keys;
    std::vector<MouseEvent> mouse;
    std::vector<std::filesystem::path> dropped;
    bool closeRequested = false;
};

enum class SizeUnit { Pixels, Unscaled };

/// The GLFW window, its OpenGL context, and what the user does to it.
class Platform {
public:
    /// Throws an Error that says what is missing and what to do.
    Platform(glm::ivec2 size, SizeUnit unit);
    Platform(const Platform&) = delete;
    Platform& operator=(const Platform&) = delete;

    GLFWwindow* handle() const { return window_.get(); }
    /// Takes the keyboard, from Dear ImGui too, so that its events queue up in `events`.
    void takeKeyboard();

    /// Fills `events`. If there are none it waits for one, this long at most.
    void poll(double seconds = 0.0);
    void present();
    /// The seconds to leave between frames. It is 0 where present() waits for the screen.
    double shortestFrame() const;
    /// Whether the driver has reset the GPU, after which nothing can be drawn or read back.
    static bool contextLost();

    glm::ivec2 pixelSize() const;
    /// Framebuffer pixels per unit of the window's coordinates: 1 on X11, and the HiDPI factor on Wayland.
    float pixelsPerUnit() const;
    /// The HiDPI factor, or $FXLAB_SCALE.
    float contentScale() const;
    bool hidden() const;
    /// Brings back a minimised window.
    void reveal();
    bool shiftHeld() const;

    bool fullScreen() const;
    void toggleFullScreen();
    void setTitle(const std::string& title);
    void setClipboard(const std::string& text);

    Events events;

private:
    struct Library {
        Library();
        ~Library();
        Library(const Library&) = delete;
        Library& operator=(const Library&) = delete;
    };

    void listenToMouse();

    Library library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> window_;
    std::optional<gl::Device> device_;
    std::optional<float> scaleOverride_;
    glm::vec2 mouse_{0.0f};
    glm::ivec2 windowedCorner_{0};
    glm::ivec2 windowedSize_{0};
};

} // namespace fxlab::ui
