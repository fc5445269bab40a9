#include "core/system.hpp"

#include "core/error.hpp"

#include <array>
#include <cstdlib>
#include <pwd.h>
#include <unistd.h>

namespace fxlab {
namespace {

/// With no slash at its end, or empty if the user has none.
std::filesystem::path homeFolder() {
    std::filesystem::path home = environment("HOME").value_or("");
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 4096> strings{};
    if (home.empty() && getpwuid_r(geteuid(), &entry, strings.data(), strings.size(), &found) == 0 && found != nullptr)
        home = entry.pw_dir;
    return home.is_absolute() ? (home / "").lexically_normal().parent_path() : std::filesystem::path();
}

} // namespace

std::filesystem::path executablePath() {
    return std::filesystem::read_symlink("/proc/self/exe");
}

std::optional<std::string> environment(const char* name) {
    const char* value = std::getenv(name);
    if (value == nullptr || *value == '\0')
        return std::nullopt;
    return value;
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

std::filesystem::path dataFolder() {
    const std::filesystem::path program = executablePath().parent_path();
    for (const std::filesystem::path& prefix : {program, program.parent_path()}) {
        if (std::filesystem::is_directory(prefix / "share/fxlab/shaders"))
            return prefix / "share/fxlab";
    }
    throw Error("cannot find share/fxlab/shaders in {} or the folder above it; keep the program with its files",
                program.string());
}

std::string abbreviateHome(const std::string& path) {
    const std::filesystem::path home = homeFolder();
    const std::filesystem::path file = path;
    if (home.empty() || !file.is_absolute())
        return path;
    // Folders are also compared by identity, since the home folder is often reached through a link.
    std::error_code ignored;
    for (std::filesystem::path folder = file.parent_path(); folder.has_relative_path(); folder = folder.parent_path()) {
        if (folder == home || std::filesystem::equivalent(folder, home, ignored))
            return "~/" + file.lexically_relative(folder).string();
    }
    return path;
}

std::string expandHome(const std::string& path) {
    const std::filesystem::path home = path.starts_with("~/") ? homeFolder() : std::filesystem::path();
    return home.empty() ? path : home.string() + path.substr(1);
}

std::filesystem::path settingsFolder() {
    if (const auto base = environment("XDG_CONFIG_HOME"))
        return std::filesystem::path(*base) / "fxlab";
    return std::filesystem::path(environment("HOME").value_or(".")) / ".config/fxlab";
}

} // namespace fxlab
