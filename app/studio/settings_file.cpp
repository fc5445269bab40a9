#include "studio/settings_file.hpp"

#include "core/files.hpp"
#include "core/system.hpp"
#include "core/text.hpp"
#include "studio/settings_json.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <thread>

namespace fxlab::studio {
namespace {

constexpr std::array<std::string_view, 3> fileKindNames{"model", "image", "preset"};

std::filesystem::path settingsPath() {
    return settingsFolder() / "settings.json";
}

/// Keeps other windows from saving between this one's read and its write. A window that has been stopped while it
/// holds the lock must not freeze the others, so they wait for two seconds at most.
class SettingsLock {
public:
    SettingsLock() : folder_(open(settingsFolder().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
        for (int tries = 0; tries < 200 && flock(folder_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK; ++tries)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    ~SettingsLock() { close(folder_); }
    SettingsLock(const SettingsLock&) = delete;
    SettingsLock& operator=(const SettingsLock&) = delete;

private:
    int folder_;
};

enum class Original { Remove, Keep };

void setAside(std::string_view cause, Original original) {
    std::filesystem::path aside;
    std::error_code failed;
    for (int number = 1; aside.empty() || std::filesystem::exists(aside, failed); ++number)
        aside = settingsFolder() / fmt::format("settings.damaged-{}.json", number);
    if (original == Original::Keep)
        std::filesystem::copy_file(settingsPath(), aside, failed);
    else
        std::filesystem::rename(settingsPath(), aside, failed);
    warn(fmt::format("{} is damaged ({}). {} {} set aside as {}.", settingsPath().string(), cause,
                     original == Original::Keep ? "The rest of it is in use, and a copy" : "It",
                     failed ? "could not be" : "is", aside.filename().string()));
}

std::optional<SettingsJson> readSettings(Misfits& misfits) {
    std::error_code missing;
    if (!std::filesystem::exists(settingsPath(), missing))
        return std::nullopt;
    try {
        return parseSettings(readFile(settingsPath(), std::size_t{16} << 20U), misfits);
    } catch (const Error& failure) {
        setAside(failure.what(), Original::Remove);
        misfits = {};
        return std::nullopt;
    }
}

/// JSON holds only UTF-8, so a name in an old code page goes as a URI.
std::string pathToJson(const std::string& path) {
    return decodeText(path) == path ? path : std::string(fileScheme) + percentEncoded(path);
}

std::string pathFromJson(const SettingsJson& json) {
    const auto text = json.get<std::string>();
    return text.starts_with(fileScheme) ? percentDecoded(text.substr(fileScheme.size())) : text;
}

template <class Enum, class Names>
Enum enumFromJson(const SettingsJson& json, const Names& names, std::string_view what) {
    const auto found = std::ranges::find(names, json.get<std::string>());
    if (found == names.end())
        throw Error("there is no {} called {}", what, json.dump());
    return static_cast<Enum>(found - names.begin());
}

SettingsJson preferencesToJson(const Preferences& preferences) {
    return {{"scene", preferences.scene},
            {"quality", preferences.quality ? nameOf(*preferences.quality) : "auto"},
            {"window", {preferences.windowSize.x, preferences.windowSize.y}},
            {"adapt_resolution", preferences.adaptResolution},
            {"folder", pathToJson(preferences.folder)},
            {"model", nullptr},
            {"recent", SettingsJson::array()},
            {"scenes", SettingsJson::object()}};
}

Preferences preferencesFromJson(const SettingsJson& json, Misfits& misfits) {
    Preferences preferences;
    misfits.attempt("scene", [&] { json["scene"].get_to(preferences.scene); });
    misfits.attempt("quality", [&] {
        if (json["quality"] != "auto")
            preferences.quality = enumFromJson<Quality>(json["quality"], qualityNames, "quality");
    });
    misfits.attempt("window", [&] {
        const glm::dvec2 size(json["window"].at(0).get<double>(), json["window"].at(1).get<double>());
        preferences.windowSize = glm::clamp(size, glm::dvec2(320, 240), glm::dvec2(outputSideLimit));
    });
    misfits.attempt("adapt_resolution", [&] { json["adapt_resolution"].get_to(preferences.adaptResolution); });
    misfits.attempt("folder", [&] { preferences.folder = pathFromJson(json["folder"]); });
    return preferences;
}

/// Only what differs from the defaults.
SettingsJson sceneToJson(Desk& desk) {
    Preset changed;
    tryOut(desk.setup(), [&](Setup& setup) {
        desk.absentFiles.restore(setup);
        changed = setup.capture(Extent::Changed);
    });
    if (changed.camera == desk.info().camera)
        changed.camera.reset();
    if (changed.seed == 0U)
        changed.seed.reset();
    SettingsJson json = SettingsJson::parse(formatPreset(changed));
    json.erase("format");
    json.erase("scene");
    if (changed.params.empty())
        json.erase("params");
    if (!desk.preset.empty())
        json["preset"] = desk.preset;
    return json;
}

/// Each value goes through the reader of presets on its own, so that a bad one does not cost the rest.
void restoreScene(const SettingsJson& json, Desk& desk, Misfits& misfits) {
    const std::string& id = desk.info().id;
    const auto restoreValue = [&](const std::string& field, const SettingsJson& value) {
        misfits.attempt(id, [&] {
            const SettingsJson preset{{"scene", id}, {field, value}};
            desk.setup().apply(parsePreset(preset.dump(), id, desk.setup().camera));
        });
    };
    for (const auto& field : json.items()) {
        if (field.key() == "preset") {
            misfits.attempt(id, [&] { field.value().get_to(desk.preset); });
        } else if (field.value().is_object()) {
            for (const auto& value : field.value().items())
                restoreValue(field.key(), SettingsJson::object({{value.key(), value.value()}}));
        } else {
            restoreValue(field.key(), field.value());
        }
    }
}

UserModel modelFromJson(const SettingsJson& json, const Studio& studio, Misfits& misfits) {
    UserModel model{pathFromJson(json.at("file"))};
    for (const std::shared_ptr<Desk>& desk : studio.desks()) {
        for (const ParamSlot& slot : desk->setup().params.slots()) {
            if (!slot.spec.ofModel)
                continue;
            const std::string& key = slot.spec.key;
            model.options[key] = slot.spec.format(desk->setup().defaultOf(slot));
            if (json.contains(key))
                misfits.attempt("model", [&] {
                    model.options[key] = slot.spec.format(slot.spec.parse(json[key].get<std::string>()));
                });
        }
    }
    return model;
}

std::vector<std::string> modelKeysOf(const Studio& studio) {
    std::vector<std::string> keys;
    for (const std::shared_ptr<Desk>& desk : studio.desks()) {
        for (const ParamSlot& slot : desk->setup().params.slots()) {
            if (concernsModel(slot.spec) && std::ranges::count(keys, slot.spec.key) == 0)
                keys.push_back(slot.spec.key);
        }
    }
    return keys;
}

} // namespace

struct SettingsFile::State {
    SettingsJson known = preferencesToJson({}); ///< What this window last read or saved, without the others' changes.
    Misfits misfits;
};

SettingsFile::SettingsFile() : state_(std::make_unique<State>()) {
    if (const auto saved = readSettings(state_->misfits))
        state_->known.update(*saved);
    preferences = preferencesFromJson(state_->known, state_->misfits);
}

SettingsFile::~SettingsFile() = default;

void SettingsFile::restore(Studio& studio) {
    const SettingsJson& json = state_->known;
    Misfits& misfits = state_->misfits;
    for (const auto& scene : json["scenes"].items())
        misfits.attempt("scenes", [&] { restoreScene(scene.value(), *studio.desk(scene.key()), misfits); });
    if (!json["model"].is_null())
        misfits.attempt("model", [&] { studio.userModel = modelFromJson(json["model"], studio, misfits); });
    for (const SettingsJson& file : json["recent"]) {
        misfits.attempt("recent", [&] {
            if (studio.recentFiles.size() < recentFileLimit)
                studio.recentFiles.push_back({pathFromJson(file.at("file")),
                                              enumFromJson<FileKind>(file.at("kind"), fileKindNames, "kind of file")});
        });
    }
    if (!misfits.first().empty())
        setAside(misfits.first(), Original::Keep);
}

void SettingsFile::save(const Studio& studio) {
    SettingsJson mine = preferencesToJson(preferences);
    for (const std::shared_ptr<Desk>& desk : studio.desks()) {
        if (SettingsJson scene = sceneToJson(*desk); !scene.empty())
            mine["scenes"][desk->info().id] = std::move(scene);
    }
    if (studio.userModel) {
        mine["model"] = studio.userModel->options;
        mine["model"]["file"] = pathToJson(studio.userModel->file);
    }
    for (const RecentFile& file : studio.recentFiles)
        mine["recent"].push_back(
            {{"file", pathToJson(file.path)}, {"kind", fileKindNames.at(static_cast<std::size_t>(file.kind))}});

    std::error_code reportedByWriting;
    std::filesystem::create_directories(settingsFolder(), reportedByWriting);
    const SettingsLock lock;
    Misfits reportedAtStart;
    SettingsJson shared = preferencesToJson({});
    shared.update(readSettings(reportedAtStart).value_or(mine));
    mergeSettings(shared, state_->known, mine, modelKeysOf(studio));
    writeFile(settingsPath(), formatSettings(std::move(shared)));
    state_->known = std::move(mine);
}

} // namespace fxlab::studio
