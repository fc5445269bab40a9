#include "studio/presets.hpp"

#include "core/files.hpp"

#include <algorithm>

namespace fxlab::studio {
namespace {

bool namesOtherModel(const PresetFile& preset, Setup& applied, const Snapshot& before) {
    const ParamSlot* model = applied.params.find("model");
    if (model == nullptr || model->value == before.values[model->index])
        return false;
    const std::vector<PresetValue> named = readPresetFile(preset.path).params;
    if (std::ranges::count(named, "model", &PresetValue::key) == 0)
        return false;
    std::error_code notFiles;
    return !std::filesystem::equivalent(std::get<std::string>(model->value),
                                        std::get<std::string>(before.values[model->index]), notFiles);
}

void applyChosenPreset(Desk& desk, const std::optional<PresetFile>& preset) {
    Setup& setup = desk.setup();
    const Snapshot before(setup);
    const bool keepsFiles = !preset || preset->owner == PresetOwner::Program;
    const bool keepsModel = keepsFiles && UserModel::of(setup);
    setup.reset();
    if (preset)
        applyPreset(setup, preset->path.string());
    const bool keepsWork = desk.holdsWork() && (keepsModel || !preset || !namesOtherModel(*preset, setup, before));
    for (ParamSlot& slot : setup.params.slots()) {
        const Value& old = before.values[slot.index];
        if ((keepsFiles && isUserFile(slot.spec, old)) || (keepsModel && slot.spec.ofModel) ||
            (keepsWork && slot.spec.rebuilds))
            slot.value = old;
    }
    if (keepsWork)
        setup.seed = before.seed;
}

std::string shellWord(const std::string& word) {
    constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:";
    if (!word.empty() && word.find_first_not_of(plain) == std::string::npos)
        return word;
    std::string quoted = "'";
    for (const char letter : word)
        quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
    return quoted + '\'';
}

} // namespace

Request presetRequest(const std::shared_ptr<Desk>& desk, const std::optional<PresetFile>& preset) {
    return {desk, [desk, preset](Setup&) { applyChosenPreset(*desk, preset); },
            desk->holdsWork() ? Restart::IfNeeded : Restart::Always, Origin::User, preset ? preset->name : ""};
}

void choosePreset(Studio& studio, const std::shared_ptr<Desk>& desk, const std::optional<PresetFile>& preset) {
    studio.request(presetRequest(desk, preset));
}

bool differsFromPreset(Desk& desk, const std::optional<PresetFile>& preset) {
    const WarningSink shownWhenChosen([](const std::string&) {});
    try {
        const Change change = tryOut(desk.setup(), [&](Setup&) { applyChosenPreset(desk, preset); });
        return change.from.values != change.to.values || change.from.seed != change.to.seed;
    } catch (const Error&) {
        return true; // its file has been damaged or removed
    }
}

void saveUserPreset(Desk& desk, const std::string& name) {
    const std::filesystem::path path = userPresetPath(desk.info().id, name);
    std::error_code reportedByWriting;
    std::filesystem::create_directories(path.parent_path(), reportedByWriting);
    // Every value is written, so that the preset looks the same after a release has changed a default.
    writeFile(path, formatPreset(desk.captureAsSeen(Extent::All)));
    desk.preset = name;
}

void renameUserPreset(Desk& desk, const std::string& name, const std::string& newName) {
    const std::filesystem::path target = userPresetPath(desk.info().id, newName);
    if (newName != name && std::filesystem::exists(target))
        throw UsageError("there is already a preset called \"{}\"", newName);
    std::filesystem::rename(userPresetPath(desk.info().id, name), target);
    if (desk.preset == name)
        desk.preset = newName;
}

void deleteUserPreset(Desk& desk, const std::string& name) {
    std::filesystem::remove(userPresetPath(desk.info().id, name));
    if (desk.preset == name)
        desk.preset.clear();
}

std::string commandLineFor(Desk& desk) {
    const Preset seen = desk.captureAsSeen(Extent::Changed);
    // Any option but the quality makes the window start from the defaults, so the seed is always given.
    std::string line =
        fmt::format("fxlab {} --quality {} --seed {}", seen.scene, nameOf(desk.setup().quality()), desk.setup().seed);
    for (const PresetValue& value : seen.params)
        line += " --set " + shellWord(value.key + '=' + value.text);
    if (const auto& camera = seen.camera; camera && camera != desk.info().camera)
        line += fmt::format(" --camera={},{},{},{},{},{},{}", camera->target.x, camera->target.y, camera->target.z,
                            camera->yaw, camera->pitch, camera->distance, camera->fov);
    return line;
}

} // namespace fxlab::studio
