#pragma once

#include "scene/preset_files.hpp"
#include "studio/studio.hpp"

// Presets as the window uses them.
namespace fxlab::studio {

/// Starts the scene again from a preset, or from its defaults. The user's own model and image stay unless the preset
/// is the user's too. Work such as paint stays unless the preset names another model: the scene then runs on, and
/// keeps the values that only a restart could change.
Request presetRequest(const std::shared_ptr<Desk>& desk, const std::optional<PresetFile>& preset);
void choosePreset(Studio& studio, const std::shared_ptr<Desk>& desk, const std::optional<PresetFile>& preset);

/// Whether choosing the preset would change a parameter or the seed. Moving the camera is not a change.
bool differsFromPreset(Desk& desk, const std::optional<PresetFile>& preset);

/// Saves what is on screen under this name, in place of any preset of the user's that has it.
void saveUserPreset(Desk& desk, const std::string& name);
/// Refuses a name that is taken.
void renameUserPreset(Desk& desk, const std::string& name, const std::string& newName);
void deleteUserPreset(Desk& desk, const std::string& name);

/// The command line, quoted for a POSIX shell, that opens what is on screen.
std::string commandLineFor(Desk& desk);

} // namespace fxlab::studio
