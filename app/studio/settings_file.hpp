#pragma once

#include "studio/studio.hpp"

namespace fxlab::studio {

/// What the user has chosen for the window as a whole.
struct Preferences {
    std::string scene;
    std::optional<Quality> quality;   ///< None for automatic.
    glm::ivec2 windowSize{1280, 720}; ///< Before any HiDPI scaling.
    bool adaptResolution = true;
    std::string folder; ///< Where the file picker was last.

    bool operator==(const Preferences&) const = default;
};

/// settings.json, by which the window reopens as it was left. Several windows can use it at once.
class SettingsFile {
public:
    /// Reads the file, if there is one. One that cannot be used at all is set aside with a warning.
    SettingsFile();
    ~SettingsFile();
    SettingsFile(const SettingsFile&) = delete;
    SettingsFile& operator=(const SettingsFile&) = delete;

    /// Gives the studio its scenes' settings, the user's model and the recent files. A bad value costs only itself,
    /// and a copy of the file is then set aside with a warning.
    void restore(Studio& studio);
    /// Writes what has changed here since the last save, and keeps what other windows have written.
    void save(const Studio& studio);

    Preferences preferences;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace fxlab::studio
