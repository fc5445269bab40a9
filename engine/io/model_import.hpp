#pragma once

#include "core/progress.hpp"
#include "geometry/model.hpp"

#include <filesystem>

namespace fxlab {

/// The extensions of the model files that are read, in lower case with their dots.
std::span<const std::string> modelExtensions();

/// For a caller that can use any model within the importer's own limits.
inline constexpr std::size_t anyVertexCount = std::size_t{1} << 32U;

/// Reads a model file in a child process (core/worker.hpp). Throws an Error that names the file and the cause, or
/// Cancelled. A missing material or texture is a warning. Safe on any thread.
/// A model with more than `mostVertices`, which is the driver's limit, is refused as soon as that is known.
Model importModel(const std::filesystem::path& path, Progress& progress, std::size_t mostVertices = anyVertexCount);

} // namespace fxlab
