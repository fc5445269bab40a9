#pragma once

#include "core/image.hpp"

#include <bit>
#include <string>

// One box, from (0, 0, 0) to (1.5, 1, 0.5), in every format.
namespace fxlab::test {

std::string boxObj();
std::string boxPly();
std::string boxBinaryPly(std::endian order);
std::string boxStl();
std::string boxBinaryStl(std::string_view title);
std::string boxCollada();
/// `objects` and `connections` join the box, which is model 2 with geometry 1.
std::string boxFbx(std::string_view objects = {}, std::string_view connections = {});
/// The same records as a binary file of this version, with deflated arrays.
std::string binaryFbx(std::string_view text, unsigned version);
/// Accessor 0 holds its corners and 1 its triangles. The buffer is in the text.
std::string boxGltf();

template <class Value>
std::string bytesOf(const std::vector<Value>& values) {
    return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)};
}

std::string dataUri(std::string_view bytes);

/// A small image with no two pixels alike.
Image swatch();

} // namespace fxlab::test
