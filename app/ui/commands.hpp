#pragma once

#include "ui/app.hpp"

namespace fxlab::ui {

enum class Menu { Scenes, File, Edit, View, Play, Help };

struct Shortcut {
    int key = 0; ///< GLFW's code, or 0 for none.
    int modifiers = 0;
    const char* name = "";
};

/// Declared once, for its menu, its key and the help overlay.
struct MenuCommand {
    Menu menu;
    const char* label;
    Shortcut shortcut;
    void (*run)(App&);               ///< Null for the submenu of recent files.
    bool (*enabled)(App&) = nullptr; ///< Always, if null.
    bool (*checked)(App&) = nullptr;
};

std::span<const MenuCommand> menuCommands();

/// Runs the command that has this key, unless the user is typing or a dialog is open.
void handleKey(App& app, const KeyEvent& event);

} // namespace fxlab::ui
