// EXT_meshopt_compression and KHR_draco_mesh_compression.
#include "io/model/gltf_document.hpp"

#include <draco/compression/decode.h>
#include <meshoptimizer.h>

namespace fxlab::model {
namespace {

std::string decodeMeshopt(const GltfDocument& document, const GltfDocument::Json& packing) {
    const std::string& buffer = document.buffers.at(packing.at("buffer").get<std::size_t>());
    const auto offset = packing.value("byteOffset", std::size_t{0});
    const auto length = packing.at("byteLength").get<std::size_t>();
    const auto count = packing.at("count").get<std::size_t>();
    const auto stride = packing.at("byteStride").get<std::size_t>();
    const std::string mode = packing.at("mode");
    const std::string filter = packing.value("filter", "NONE");
    Limit{vertexLimit.most, "elements in one buffer view"}.check(count);
    // The library takes these rules of the extension for granted.
    const bool fitsMode = mode == "ATTRIBUTES" ? stride % 4 == 0 && stride > 0 && stride <= 256
                                               : (stride == 2 || stride == 4) && (mode == "INDICES" || count % 3 == 0);
    const bool fitsFilter = filter == "NONE" || (filter == "OCTAHEDRAL" && (stride == 4 || stride == 8)) ||
                            (filter == "QUATERNION" && stride == 8) || (filter == "EXPONENTIAL" && stride % 4 == 0);
    if (!fitsMode || !fitsFilter || offset > buffer.size() || length > buffer.size() - offset)
        throw Error("its meshopt data is truncated or corrupt, or uses a filter that is not read");
    byteLimit.check(count * stride);

    std::string bytes(count * stride, '\0');
    const auto* packed = reinterpret_cast<const unsigned char*>(buffer.data()) + offset;
    const int failure = mode == "ATTRIBUTES" ? meshopt_decodeVertexBuffer(bytes.data(), count, stride, packed, length)
                        : mode == "INDICES"  ? meshopt_decodeIndexSequence(bytes.data(), count, stride, packed, length)
                                             : meshopt_decodeIndexBuffer(bytes.data(), count, stride, packed, length);
    if (failure != 0)
        throw Error("its meshopt data is corrupt, or newer than this system's meshoptimizer library");
    if (filter == "OCTAHEDRAL")
        meshopt_decodeFilterOct(bytes.data(), count, stride);
    else if (filter == "QUATERNION")
        meshopt_decodeFilterQuat(bytes.data(), count, stride);
    else if (filter == "EXPONENTIAL")
        meshopt_decodeFilterExp(bytes.data(), count, stride);
    return bytes;
}

void decodeDraco(GltfDocument& document, const GltfDocument::Json& packing, GltfDocument::Json& primitive) {
    const std::string_view packed = document.viewBytes(packing.at("bufferView"));
    draco::DecoderBuffer input;
    input.Init(packed.data(), packed.size());
    draco::Mesh mesh;
    if (const draco::Status status = draco::Decoder().DecodeBufferToGeometry(&input, &mesh); !status.ok())
        throw Error("its Draco data is truncated or corrupt ({:.100})", status.error_msg());
    for (const auto& [name, id] : packing.at("attributes").items()) {
        GltfDocument::Json& index = primitive.at("attributes").at(name);
        const GltfDocument::Json accessor = document.item("accessors", index);
        const std::string type = accessor.at("type");
        const int found = mesh.GetAttributeIdByUniqueId(id.get<std::uint32_t>());
        if (found < 0)
            throw Error("it is corrupt: its Draco data has no {:.40}", name);
        draco::PointAttribute& attribute = *mesh.attribute(found);
        attribute.set_normalized(accessor.value("normalized", false));
        const std::size_t width = componentCount(type);
        std::vector<float> values(width * mesh.num_points());
        for (draco::PointIndex point(0); point < mesh.num_points(); ++point)
            attribute.ConvertValue(attribute.mapped_index(point), static_cast<std::int8_t>(width),
                                   &values[width * point.value()]);
        index = document.addAccessor(type, values);
    }
    std::vector<std::uint32_t> corners;
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face) {
        for (const draco::PointIndex& point : mesh.face(face))
            corners.push_back(point.value());
    }
    const std::size_t view = document.addView({reinterpret_cast<const char*>(corners.data()), 4 * corners.size()});
    constexpr int uint32Type = 5125;
    primitive["indices"] = document.list("accessors").size();
    primitive.erase("mode");
    document.list("accessors")
        .push_back(
            {{"bufferView", view}, {"componentType", uint32Type}, {"type", "SCALAR"}, {"count", corners.size()}});
}

} // namespace

void decompressGltf(GltfDocument& document) {
    using Json = GltfDocument::Json;
    for (std::size_t view = 0, count = document.list("bufferViews").size(); view < count; ++view) {
        const Json extensions = document.list("bufferViews")[view].value("extensions", Json::object());
        for (const auto& [name, packing] : extensions.items()) {
            if (!name.ends_with("_meshopt_compression"))
                continue;
            const std::size_t plain = document.addView(decodeMeshopt(document, packing));
            document.list("bufferViews")[view].update(document.list("bufferViews")[plain]);
        }
    }
    for (Json& mesh : document.list("meshes")) {
        for (Json& primitive : mesh.at("primitives")) {
            const Json packing = primitive.value("/extensions/KHR_draco_mesh_compression"_json_pointer, Json());
            if (packing.is_object())
                decodeDraco(document, packing, primitive);
            primitive.erase("extensions");
        }
    }
}

} // namespace fxlab::model
