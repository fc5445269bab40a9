#pragma once

#include "core/image.hpp"
#include "geometry/mesh.hpp"

#include <filesystem>

namespace fxlab {

/// Writes a mesh as `path`, and beside it its material and its texture under the same name with .mtl and .png.
/// Where either would replace an input, or a file that is not from such an export, both get a number: art-2.png. None
/// of the three replaces a file until all are written. `origin` is added to every position.
void writeTexturedObj(const std::filesystem::path& path, const Mesh& mesh, const Image& texture,
                      glm::dvec3 origin = {});

} // namespace fxlab
