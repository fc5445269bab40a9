#pragma once

#include "io/model/prepared.hpp"

#include <nlohmann/json.hpp>

namespace fxlab::model {

/// The JSON of a glTF 2.0 or GLB file, with its buffers. It takes the loose forms that tinygltf refuses, and reads
/// the numbers of accessors, which tinygltf leaves to its caller.
class GltfDocument {
public:
    using Json = nlohmann::json;

    GltfDocument(std::string_view bytes, const Companions& companions);

    /// A top-level array, such as "nodes"; an empty one if the file has none.
    Json& list(const char* name);
    const Json& item(const char* list, const Json& index) const;

    std::string_view viewBytes(const Json& index) const;
    /// The numbers of an accessor, whatever their type and stride, and with its sparse values in place.
    template <class Number>
    std::vector<Number> numbers(const Json& index) const;
    /// Throws if an accessor reaches past its data.
    void checkExtent(const Json& accessor) const;

    /// Adds a buffer view of these bytes, and gives its index.
    std::size_t addView(std::string_view bytes);
    /// Adds an accessor of floats, and gives its index.
    std::size_t addAccessor(std::string_view type, std::span<const float> values);

    Json json;
    std::vector<std::string> buffers; ///< The last holds what addView() adds.
};

/// How many numbers make one element of an accessor of this type.
std::size_t componentCount(std::string_view type);

/// The bytes of a `data:` URI; nothing for any other.
std::optional<std::string> embeddedBytes(std::string_view uri);

/// Replaces meshopt's buffer views and Draco's primitives with plain ones.
void decompressGltf(GltfDocument& document);

/// The animations. Every node must have a name of its own.
std::vector<NamedClip> readGltfClips(GltfDocument& document);

} // namespace fxlab::model
