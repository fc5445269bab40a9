#include "ui/actions.hpp"

#include "core/system.hpp"
#include "gl/shader_library.hpp"
#include "studio/presets.hpp"
#include "ui/file_picker.hpp"
#include "ui/widgets.hpp"

#include <fmt/chrono.h>

#include <algorithm>

namespace fxlab::ui {
namespace {

using studio::Tone;

/// Shows for as long as the studio has the question. Closing it in any other way is a Cancel.
class UnsavedWorkDialog : public Dialog {
public:
    UnsavedWorkDialog(App& app, studio::Question question) : app_(app), question_(std::move(question)) {}

    Outcome show() override {
        text("Not exported yet", titleText);
        paragraph(Line("This would throw away {} in {}.", question_.work, question_.desk->info().title));
        ImGui::Spacing();
        const bool exporting = button("Export first…", Lit::Yes);
        ImGui::SameLine();
        const bool discarding = button("Throw it away");
        ImGui::SameLine();
        const bool cancelling = button("Cancel");
        if (exporting)
            askToExport(app_, question_.desk);
        else if (discarding)
            app_.studio.consent();
        else if (cancelling)
            app_.studio.cancel();
        return exporting || discarding || cancelling ? Outcome::Closed : Outcome::Open;
    }

private:
    App& app_;
    studio::Question question_;
};

std::filesystem::path screenshotPath(const SceneInfo& info) {
    std::error_code missing;
    std::filesystem::path folder = std::filesystem::path(environment("HOME").value_or("")) / "Pictures";
    if (!std::filesystem::is_directory(folder, missing))
        folder = std::filesystem::current_path();
    const std::string stem = fmt::format("fxlab-{}-{:%Y%m%d-%H%M%S}", info.id, fmt::localtime(std::time(nullptr)));
    std::filesystem::path path = folder / (stem + ".png");
    for (int number = 2; std::filesystem::exists(path, missing); ++number)
        path = folder / fmt::format("{}-{}.png", stem, number);
    return path;
}

} // namespace

void openChosenFile(App& app, const std::filesystem::path& path, studio::FileKind kind) {
    studio::openFile(app.studio, path, kind);
    app.tour.reset();
}

void askToOpen(App& app, studio::FileKind kind) {
    constexpr std::array titles{"Open a model", "Open an image", "Open a preset, or a PNG that has one"};
    FileRequest request{.title = titles.at(static_cast<std::size_t>(kind)),
                        .accept = [&app, kind](const auto& path) { openChosenFile(app, path, kind); }};
    for (std::string& extension : studio::extensionsOf(kind))
        request.formats.push_back({std::move(extension)});
    app.dialogs.open(pickFile(std::move(request), app.preferences.folder));
}

void askToExport(App& app, const std::shared_ptr<studio::Desk>& desk) {
    if (desk->info().exports.empty())
        return;
    const auto accept = [&app, desk](const std::filesystem::path& path) {
        if (desk->runner() == nullptr)
            throw Error("{}: the scene is not running", path.string());
        desk->runner()->exportTo(path, app.player.size());
        app.studio.notices().post(Tone::News, "Saved " + path.string());
    };
    app.dialogs.open(pickFile({"Export", desk->info().exports, desk->info().id, accept}, app.preferences.folder));
}

void askToSavePreset(App& app) {
    const std::shared_ptr<studio::Desk> desk = app.studio.current();
    std::vector<std::string> taken;
    for (const PresetFile& preset : listPresets(desk->info().id)) {
        if (preset.owner == PresetOwner::User)
            taken.push_back(preset.name);
    }
    const auto isTaken = [taken](const std::string& name) { return std::ranges::count(taken, name) > 0; };
    app.dialogs.open(askName({"Save as a preset", isTaken(desk->preset) ? desk->preset : "", "Save",
                              [desk](const std::string& name) { studio::saveUserPreset(*desk, name); }, isTaken}));
}

void askToRenamePreset(App& app, const std::string& name) {
    app.dialogs.open(askName({"Rename the preset", name, "Rename", [desk = app.studio.current(), name](const auto& to) {
                                  studio::renameUserPreset(*desk, name, to);
                              }}));
}

void askToDeletePreset(App& app, const std::string& name) {
    app.dialogs.open(askToConfirm({"Delete the preset?", fmt::format("\"{}\" will be gone for good.", name), "Delete",
                                   [desk = app.studio.current(), name] { studio::deleteUserPreset(*desk, name); }}));
}

void askAboutUnsavedWork(App& app, const studio::Question& question) {
    app.dialogs.open(std::make_unique<UnsavedWorkDialog>(app, question));
}

void askToCopyShaders(App& app) {
    const auto accept = [&app](const std::string& typed) {
        const std::filesystem::path folder = std::filesystem::absolute(typed);
        const gl::ShaderCopy copy = gl::copyShippedShaders(folder);
        gl::device().shaders().addFolder(folder);
        app.studio.notices().post(
            Tone::News, fmt::format("Copied {} shaders and kept {} that were there. They are in use now; next time, "
                                    "start with --shaders {}",
                                    copy.copied, copy.kept, folder.string()));
    };
    const std::filesystem::path home = environment("HOME").value_or(".");
    app.dialogs.open(askName({"Copy the shaders to a folder", (home / "fxlab-shaders").string(), "Copy", accept}));
}

void saveScreenshot(App& app) {
    app.player.screenshot(screenshotPath(app.desk().info()));
}

void toggleRecording(App& app) {
    if (app.player.recordedSeconds()) {
        app.player.stopRecording();
        return;
    }
    app.dialogs.open(pickFile({"Record a video",
                               {{".mp4", "H.264, 30 fps"}, {".gif", "256 colours, looping"}},
                               app.desk().info().id,
                               [&app](const auto& path) { app.player.startRecording(path); }},
                              app.preferences.folder));
}

void copyAsCommand(App& app) {
    app.platform.setClipboard(studio::commandLineFor(app.desk()));
    app.studio.notices().post(Tone::News, "The command is on the clipboard.");
}

void toggleTour(App& app) {
    if (app.tour) {
        app.tour->end();
        app.tour.reset();
    } else {
        app.player.paused = false;
        app.tour.emplace(app.studio);
    }
}

void moveOn(App& app, int places) {
    if (app.tour)
        app.tour->skip(places);
    else
        app.studio.openNeighbour(places);
}

} // namespace fxlab::ui
