#pragma once

#include <filesystem>
#include <optional>
#include <string>

// What the engine asks of the operating system, apart from files and child processes.
namespace fxlab {

std::filesystem::path executablePath();

/// The value of an environment variable, if it is set and not empty.
std::optional<std::string> environment(const char* name);

bool errorsGoToTerminal();

/// The folder that holds `shaders` and `assets`: share/fxlab beside the program, or beside its folder.
std::filesystem::path dataFolder();

/// With `~` in place of the user's home folder, if this is an absolute path inside it.
std::string abbreviateHome(const std::string& path);
/// With the user's home folder in place of a leading `~/`.
std::string expandHome(const std::string& path);

/// $XDG_CONFIG_HOME/fxlab. It may not exist yet.
std::filesystem::path settingsFolder();

} // namespace fxlab
