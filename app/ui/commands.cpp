#include "ui/commands.hpp"

#include "ui/actions.hpp"
#include "ui/glfw.hpp"
#include "ui/help.hpp"

#include <imgui.h>

#include <random>

namespace fxlab::ui {
namespace {

using studio::FileKind;

constexpr int ctrl = GLFW_MOD_CONTROL;
constexpr int shift = GLFW_MOD_SHIFT;

void resetCamera(App& app) {
    app.desk().setup().camera = app.desk().info().camera.value_or(Camera{});
}

void newSeed(App& app) {
    app.studio.edit([](Setup& setup) { setup.seed = std::random_device()() % 1'000'000; });
}

void toggleInterface(App& app) {
    app.interfaceHidden = !app.interfaceHidden;
    if (app.interfaceHidden)
        app.studio.notices().post(studio::Tone::News, "Press H to bring the interface back.");
}

void changeSpeed(App& app, double factor) {
    app.player.speed = std::clamp(app.player.speed * factor, studio::Player::speeds.min, studio::Player::speeds.max);
}

// clang-format off
constexpr auto commandTable = std::to_array<MenuCommand>({
    {Menu::Scenes, "Next scene", {GLFW_KEY_PAGE_DOWN, 0, "Page Down"}, [](App& app) { moveOn(app, 1); }},
    {Menu::Scenes, "Previous scene", {GLFW_KEY_PAGE_UP, 0, "Page Up"}, [](App& app) { moveOn(app, -1); }},
    {Menu::Scenes, "Tour of the presets", {GLFW_KEY_T, 0, "T"}, toggleTour},

    {Menu::File, "Open a model…", {GLFW_KEY_O, ctrl, "Ctrl+O"}, [](App& app) { askToOpen(app, FileKind::Model); }},
    {Menu::File, "Open an image…", {GLFW_KEY_I, ctrl, "Ctrl+I"}, [](App& app) { askToOpen(app, FileKind::Picture); }},
    {Menu::File, "Open a preset…", {}, [](App& app) { askToOpen(app, FileKind::Preset); }},
    {Menu::File, "Open a recent file", {}, nullptr, [](App& app) { return !app.studio.recentFiles.empty(); }},
    {Menu::File, "Close the model", {}, [](App& app) { app.studio.closeModel(); },
     [](App& app) { return app.studio.userModel || studio::UserModel::of(app.desk().setup()); }},
    {Menu::File, "Save as a preset…", {GLFW_KEY_S, ctrl, "Ctrl+S"}, askToSavePreset},
    {Menu::File, "Export…", {GLFW_KEY_E, ctrl, "Ctrl+E"}, [](App& app) { askToExport(app, app.studio.current()); },
     [](App& app) { return !app.desk().info().exports.empty(); }},
    {Menu::File, "Screenshot", {GLFW_KEY_F12, 0, "F12"}, saveScreenshot},
    {Menu::File, "Record a video…", {GLFW_KEY_F9, 0, "F9"}, toggleRecording, nullptr,
     [](App& app) { return app.player.recordedSeconds().has_value(); }},
    {Menu::File, "Quit", {GLFW_KEY_Q, ctrl, "Ctrl+Q"}, [](App& app) { app.studio.quit(); }},

    {Menu::Edit, "Undo", {GLFW_KEY_Z, ctrl, "Ctrl+Z"}, [](App& app) { app.studio.undo(); },
     [](App& app) { return app.desk().history.toUndo() != nullptr; }},
    {Menu::Edit, "Redo", {GLFW_KEY_Y, ctrl, "Ctrl+Y"}, [](App& app) { app.studio.redo(); },
     [](App& app) { return app.desk().history.toRedo() != nullptr; }},
    {Menu::Edit, "Copy as command", {GLFW_KEY_C, ctrl, "Ctrl+C"}, copyAsCommand},
    {Menu::Edit, "Search the parameters", {GLFW_KEY_F, ctrl, "Ctrl+F"}, [](App& app) { app.searchWanted = true; }},
    {Menu::Edit, "New seed", {GLFW_KEY_N, 0, "N"}, newSeed},
    {Menu::Edit, "Reset everything in this scene", {}, [](App& app) { app.studio.edit(&Setup::reset); }},

    {Menu::View, "Reset the camera", {GLFW_KEY_HOME, 0, "Home"}, resetCamera,
     [](App& app) { return app.desk().setup().usesCamera(); }},
    {Menu::View, "Hide the interface", {GLFW_KEY_H, 0, "H"}, toggleInterface},
    {Menu::View, "Full screen", {GLFW_KEY_F11, 0, "F11"}, [](App& app) { app.platform.toggleFullScreen(); }, nullptr,
     [](App& app) { return app.platform.fullScreen(); }},
    {Menu::View, "Adapt the resolution", {},
     [](App& app) { app.preferences.adaptResolution = !app.preferences.adaptResolution; }, nullptr,
     [](App& app) { return app.preferences.adaptResolution; }},

    {Menu::Play, "Pause", {GLFW_KEY_SPACE, 0, "Space"}, [](App& app) { app.player.paused = !app.player.paused; },
     nullptr, [](App& app) { return app.player.paused; }},
    {Menu::Play, "One step", {GLFW_KEY_RIGHT, 0, "Right"}, [](App& app) { app.player.stepOnce(); }},
    {Menu::Play, "Faster", {GLFW_KEY_UP, 0, "Up"}, [](App& app) { changeSpeed(app, 2.0); }},
    {Menu::Play, "Slower", {GLFW_KEY_DOWN, 0, "Down"}, [](App& app) { changeSpeed(app, 0.5); }},
    {Menu::Play, "Restart", {GLFW_KEY_R, 0, "R"}, [](App& app) { app.studio.restart(); }},

    {Menu::Help, "Keys and mouse", {GLFW_KEY_F1, 0, "F1"}, [](App& app) { app.dialogs.open(makeHelp(app)); }},
});
// clang-format on

/// GLFW's codes are places on a US keyboard. A shortcut belongs to the letter that is printed on the key.
Shortcut shortcutOf(const KeyEvent& event) {
    const char* printed = glfwGetKeyName(event.key, event.scancode);
    const bool letter = printed != nullptr && printed[0] >= 'a' && printed[0] <= 'z';
    const int key = letter ? GLFW_KEY_A + (printed[0] - 'a') : event.key;
    const int modifiers = event.modifiers & (ctrl | shift | GLFW_MOD_ALT | GLFW_MOD_SUPER);
    if (key == GLFW_KEY_Z && modifiers == (ctrl | shift)) // the other custom for redo
        return {GLFW_KEY_Y, ctrl};
    return {key, modifiers};
}

/// Leaves one thing, the innermost first.
void escape(App& app) {
    app.escapePressed = true;
    if (app.dialogs.isOpen() || app.studio.hasRequest()) {
        app.dialogs.close();
        if (!app.tour)
            app.studio.cancel();
    } else if (app.tour) {
        toggleTour(app);
    } else if (app.interfaceHidden) {
        app.interfaceHidden = false;
    } else if (app.platform.fullScreen() && !ImGui::GetIO().WantTextInput) {
        app.platform.toggleFullScreen();
    }
}

} // namespace

std::span<const MenuCommand> menuCommands() {
    return commandTable;
}

void handleKey(App& app, const KeyEvent& event) {
    const Shortcut pressed = shortcutOf(event);
    const bool repeats = pressed.key == GLFW_KEY_RIGHT || pressed.key == GLFW_KEY_Z || pressed.key == GLFW_KEY_Y;
    if (event.action == GLFW_REPEAT && !repeats)
        return;
    if (pressed.key == GLFW_KEY_ESCAPE) {
        escape(app);
        return;
    }
    const bool quits = pressed.key == GLFW_KEY_Q && pressed.modifiers == ctrl;
    if (quits)
        app.dialogs.close();
    else if (app.dialogs.isOpen() || ImGui::GetIO().WantTextInput)
        return;
    for (const MenuCommand& command : commandTable) {
        const bool matches = command.shortcut.key != 0 && command.shortcut.key == pressed.key &&
                             command.shortcut.modifiers == pressed.modifiers;
        if (matches && (command.enabled == nullptr || command.enabled(app)))
            app.attempt([&] { command.run(app); });
    }
}

} // namespace fxlab::ui
