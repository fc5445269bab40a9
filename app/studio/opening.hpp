#pragma once

#include "studio/studio.hpp"

// What it means to open a file in the window.
namespace fxlab::studio {

/// In lower case, with their dots.
std::vector<std::string> extensionsOf(FileKind kind);

/// A model or an image goes to the current scene, which turns to a view that shows it. If that scene takes none, it
/// goes to the first that does. A preset, or a PNG that carries one, opens its own scene.
void openFile(Studio& studio, const std::filesystem::path& path, FileKind kind);

/// Opens one of the files of a drop. A model comes first, since the others may be its materials and textures.
void openDrop(Studio& studio, std::span<const std::filesystem::path> paths);

} // namespace fxlab::studio
