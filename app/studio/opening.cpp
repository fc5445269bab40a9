#include "studio/opening.hpp"

#include "core/files.hpp"
#include "io/model_import.hpp"
#include "io/png.hpp"
#include "studio/presets.hpp"

#include <algorithm>

namespace fxlab::studio {
namespace {

bool hasExtensionOf(const std::filesystem::path& path, FileKind kind) {
    return std::ranges::count(extensionsOf(kind), extensionOf(path)) > 0;
}

/// The current desk if it has this parameter, or else the first that has it in plain view.
const std::shared_ptr<Desk>& deskThatTakes(const Studio& studio, std::string_view key) {
    const std::shared_ptr<Desk>& own = studio.desk(studio.current()->info().id); // not the tour's spare one
    if (own->setup().params.find(key) != nullptr)
        return own;
    const auto found = std::ranges::find_if(studio.desks(), [&](const std::shared_ptr<Desk>& desk) {
        const ParamSlot* slot = desk->setup().params.find(key);
        return slot != nullptr && slot->spec.conditions.empty();
    });
    if (found == studio.desks().end())
        throw Error("no scene takes this {}", key);
    return *found;
}

} // namespace

std::vector<std::string> extensionsOf(FileKind kind) {
    switch (kind) {
    case FileKind::Model: return {modelExtensions().begin(), modelExtensions().end()};
    case FileKind::Picture: return {".png", ".jpg", ".jpeg", ".webp", ".tif", ".tiff", ".bmp", ".tga", ".hdr", ".exr"};
    case FileKind::Preset: break;
    }
    return {".json", ".png"};
}

void openFile(Studio& studio, const std::filesystem::path& path, FileKind kind) {
    const std::filesystem::path file = std::filesystem::absolute(path);
    if (kind == FileKind::Preset) {
        Request request = presetRequest(studio.desk(readPresetFile(file).scene),
                                        PresetFile{file.stem().string(), file, PresetOwner::User});
        request.opens = {file.string(), kind};
        studio.request(std::move(request));
        return;
    }
    const std::string_view key = kind == FileKind::Model ? "model" : "image";
    const auto edit = [&](Setup& setup) { setup.setFile(setup.params.at(key), file.string()); };
    // The same name again may be a file that has been saved since, or whose textures have.
    studio.models().forget(file.string());
    const std::shared_ptr<Desk>& desk = deskThatTakes(studio, key);
    const bool again =
        desk->setup().params.at(key).value == Value(file.string()) && (kind == FileKind::Model || !desk->unsavedWork());
    studio.request({.desk = desk,
                    .edit = edit,
                    .restart = again ? Restart::Always : Restart::IfNeeded,
                    .opens = RecentFile{file.string(), kind}});
}

void openDrop(Studio& studio, std::span<const std::filesystem::path> paths) {
    const auto model =
        std::ranges::find_if(paths, [](const auto& path) { return hasExtensionOf(path, FileKind::Model); });
    const std::filesystem::path& path = model != paths.end() ? *model : paths.front();
    if (extensionOf(path) == ".json" || (extensionOf(path) == ".png" && presetInPng(readFile(path))))
        openFile(studio, path, FileKind::Preset);
    else // what is not an image goes to the reader of models, which says best what is wrong with it
        openFile(studio, path, hasExtensionOf(path, FileKind::Picture) ? FileKind::Picture : FileKind::Model);
}

} // namespace fxlab::studio
