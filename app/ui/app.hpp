#pragma once

#include "studio/player.hpp"
#include "studio/settings_file.hpp"
#include "studio/tour.hpp"
#include "ui/dialog.hpp"
#include "ui/platform.hpp"

namespace fxlab::ui {

/// What the menus, the panel and the keys act on.
struct App {
    Platform& platform;
    studio::Preferences& preferences;
    studio::Studio& studio;
    studio::Player player{studio};
    std::optional<studio::Tour> tour;
    DialogHost dialogs;
    bool interfaceHidden = false;
    bool escapePressed = false; ///< In this frame.
    bool searchWanted = false;  ///< Until the panel has given its search box the keyboard.
    std::vector<std::string> shaderErrors;

    studio::Desk& desk() { return *studio.current(); }
    /// Runs `work`, and shows what it throws as a notice.
    template <class Work>
    void attempt(const Work& work) {
        studio.notices().attempt(work);
    }
};

/// A part of the window, in Dear ImGui's units.
struct Region {
    glm::vec2 corner{0.0f};
    glm::vec2 size{0.0f};
};

} // namespace fxlab::ui
