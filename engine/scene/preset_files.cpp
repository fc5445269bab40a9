#include "scene/preset_files.hpp"

#include "core/files.hpp"
#include "core/system.hpp"
#include "io/model_cache.hpp"
#include "io/png.hpp"

#include <algorithm>
#include <mutex>
#include <set>

namespace fxlab {
namespace {

struct PresetListing {
    std::vector<PresetFile> presets;
    std::string failure; ///< Why a folder that may hold more could not be read.

    void add(const std::filesystem::path& folder, PresetOwner owner) {
        const auto first = static_cast<std::ptrdiff_t>(presets.size());
        std::error_code error;
        for (std::filesystem::directory_iterator file(folder, error), end; file != end; file.increment(error)) {
            if (extensionOf(file->path()) == ".json")
                presets.push_back({file->path().stem().string(), file->path(), owner});
        }
        if (error && error != std::errc::no_such_file_or_directory && error != std::errc::not_a_directory)
            failure = fmt::format("cannot read the presets in the folder {}: {}", folder.string(), error.message());
        std::ranges::sort(presets.begin() + first, presets.end(), {}, &PresetFile::name);
    }
};

PresetListing readPresetFolders(std::string_view scene) {
    PresetListing listing;
    listing.add(dataFolder() / "assets/presets" / scene, PresetOwner::Program);
    listing.add(settingsFolder() / "presets" / scene, PresetOwner::User);
    return listing;
}

/// The window lists presets again and again.
void warnOnce(const std::string& message) {
    static std::mutex mutex;
    static std::set<std::string> given;
    const std::scoped_lock lock(mutex);
    if (given.insert(message).second)
        warn(message);
}

std::filesystem::path findPreset(std::string_view scene, const std::string& nameOrPath) {
    const PresetListing listing = readPresetFolders(scene);
    std::vector<std::string> names;
    for (const PresetFile& preset : listing.presets) {
        if (preset.name == nameOrPath)
            return preset.path;
        names.push_back(preset.name);
    }
    std::error_code missing;
    if (nameOrPath.find_first_of("./") != std::string::npos || std::filesystem::exists(nameOrPath, missing))
        return nameOrPath;
    if (!listing.failure.empty())
        throw Error("cannot look for the preset \"{}\": {}", nameOrPath, listing.failure);
    throw UsageError("{} has no preset \"{}\"; {}", scene, nameOrPath, suggestName(nameOrPath, names));
}

bool isBehindLockedFolder(const std::filesystem::path& path) {
    std::error_code error;
    return !std::filesystem::exists(path, error) && error == std::errc::permission_denied;
}

/// A model or image that lies beside the preset is found wherever the two are moved together.
void resolveFiles(Preset& preset, Params& params, const std::filesystem::path& folder) {
    for (PresetValue& value : preset.params) {
        const ParamSlot* slot = params.find(value.key);
        if (slot == nullptr || !slot->spec.isFile() || value.text.empty() || isBuiltinModel(value.text))
            continue;
        const auto exists = [](const std::filesystem::path& path) {
            std::error_code missing;
            return std::filesystem::exists(path, missing);
        };
        const std::filesystem::path named = std::get<std::string>(slot->spec.parse(value.text));
        if (!exists(folder / named) && !exists(named) && exists(folder / named.filename()))
            value.text = (folder / named.filename()).string();
        else if (exists(folder / named) || (!exists(named) && isBehindLockedFolder(folder / named)))
            value.text = (folder / named).string();
    }
}

} // namespace

std::vector<PresetFile> listPresets(std::string_view scene) {
    PresetListing listing = readPresetFolders(scene);
    if (!listing.failure.empty())
        warnOnce(listing.failure);
    return std::move(listing.presets);
}

Preset readPresetFile(const std::filesystem::path& path, const Camera& camera) {
    if (extensionOf(path) != ".png")
        return parsePreset(readFile(path, std::size_t{16} << 20U), path.string(), camera);
    const std::optional<std::string> text = presetInPng(readFile(path));
    if (!text)
        throw Error("{}: the image carries no fxlab preset", path.string());
    return parsePreset(*text, path.string(), camera);
}

void applyPreset(Setup& setup, const std::string& nameOrPath) {
    const std::filesystem::path path = findPreset(setup.info().id, nameOrPath);
    Preset preset = readPresetFile(path, setup.camera);
    if (preset.scene != setup.info().id)
        throw UsageError("{}: it is a preset for the scene {}, not {}", path.string(), preset.scene, setup.info().id);
    resolveFiles(preset, setup.params, path.parent_path());
    try {
        setup.apply(preset);
    } catch (const UsageError& failure) {
        throw Error("{}: {}", path.string(), failure.what());
    }
    setup.presetFile = path;
}

std::filesystem::path userPresetPath(std::string_view scene, const std::string& name) {
    constexpr std::size_t lengthLimit = 100;
    if (name.empty() || name.starts_with('.') || name.find('/') != std::string::npos || name.size() > lengthLimit)
        throw UsageError("a preset's name has 1 to {} letters, no slash, and no dot at its start", lengthLimit);
    for (const PresetFile& preset : listPresets(scene)) {
        if (preset.name == name && preset.owner == PresetOwner::Program)
            throw UsageError("\"{}\" is the name of a built-in preset; choose another", name);
    }
    return settingsFolder() / "presets" / scene / (name + ".json");
}

} // namespace fxlab
