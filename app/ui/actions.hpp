#pragma once

#include "studio/opening.hpp"
#include "ui/app.hpp"

// Things that the user sets off, which need a dialog or the desktop.
namespace fxlab::ui {

void openChosenFile(App& app, const std::filesystem::path& path, studio::FileKind kind);
void askToOpen(App& app, studio::FileKind kind);
/// Does nothing for a scene without exports.
void askToExport(App& app, const std::shared_ptr<studio::Desk>& desk);
void askToSavePreset(App& app);
void askToRenamePreset(App& app, const std::string& name);
void askToDeletePreset(App& app, const std::string& name);
/// Offers to export the work, to lose it, or to think again.
void askAboutUnsavedWork(App& app, const studio::Question& question);
/// Copies the shaders to a folder, and runs from there.
void askToCopyShaders(App& app);

void saveScreenshot(App& app);
void toggleRecording(App& app);
void copyAsCommand(App& app);
void toggleTour(App& app);
/// Goes through the scenes, or through the stops of a tour.
void moveOn(App& app, int places);

} // namespace fxlab::ui
