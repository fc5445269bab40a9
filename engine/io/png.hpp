#pragma once

#include "core/image.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace fxlab {

/// The bytes of a PNG file. If `preset` is not empty it is stored in a text chunk with the keyword "fxlab", with
/// `~` in place of the home folder in its paths.
std::string encodePng(const Image& image, std::string_view preset = {});
void writePng(const std::filesystem::path& path, const Image& image, std::string_view preset = {});

/// What follows `start` in the first chunk whose type and data begin with it, if these bytes are a PNG file that has
/// one.
std::optional<std::string_view> findPngChunk(std::string_view bytes, std::string_view start);

/// The preset that encodePng stored, if these bytes are a PNG file that has one.
std::optional<std::string> presetInPng(std::string_view bytes);

} // namespace fxlab
