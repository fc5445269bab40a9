#include "engine/io/model/importing.hpp"
#include "io/png.hpp"
#include "support/catch.hpp"
#include "support/meshes.hpp"

#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <meshoptimizer.h>
#include <nlohmann/json.hpp>

namespace fxlab::test {
namespace {

/// The box as glTF, to add to.
struct GltfBox : Importing {
    nlohmann::json gltf = nlohmann::json::parse(boxGltf());

    template <class Number = float>
    std::size_t accessor(std::string_view type, const std::vector<Number>& numbers) {
        const std::string bytes = bytesOf(numbers);
        const std::size_t width = type == "SCALAR" ? 1 : type == "MAT4" ? 16 : type.back() - '0';
        gltf["buffers"].push_back({{"byteLength", bytes.size()}, {"uri", dataUri(bytes)}});
        gltf["bufferViews"].push_back({{"buffer", gltf["buffers"].size() - 1}, {"byteLength", bytes.size()}});
        gltf["accessors"].push_back({{"bufferView", gltf["bufferViews"].size() - 1},
                                     {"componentType", std::is_same_v<Number, float> ? 5126 : 5121},
                                     {"type", type},
                                     {"count", numbers.size() / width}});
        return gltf["accessors"].size() - 1;
    }

    /// Adds a clip with keys at 0 and 2.5 seconds.
    void animate(int node, std::string_view path, std::size_t values, std::string_view interpolation = "LINEAR") {
        nlohmann::json clip{{"name", interpolation}};
        clip["samplers"][0] = {
            {"input", accessor("SCALAR", {0, 2.5f})}, {"output", values}, {"interpolation", interpolation}};
        clip["channels"][0] = {{"sampler", 0}, {"target", {{"node", node}, {"path", path}}}};
        gltf["animations"].push_back(clip);
    }

    nlohmann::json& primitive() { return gltf["meshes"][0]["primitives"][0]; }
    Model read() { return import("box.gltf", gltf.dump()); }
};

float distanceOfBounds(const Mesh& mesh, glm::vec3 low, glm::vec3 high) {
    const Bounds bounds = boundsOf(mesh.positions);
    return glm::distance(bounds.low, low) + glm::distance(bounds.high, high);
}

} // namespace

TEST_CASE_METHOD(GltfBox, "Nested and mirrored nodes place a mesh outside out", "[import]") {
    gltf["nodes"] = R"([{"translation": [10, 0, 0], "rotation": [0, 0, 0.70710678, 0.70710678], "children": [1, 2]},
                        {"mesh": 0}, {"mesh": 0, "scale": [-2, 1, 1], "translation": [-1, 0, 0]}])"_json;
    const Model model = read();
    CHECK(model.rig.nodes.empty());
    CHECK(distanceOfBounds(model.mesh, {9, -4, 0}, {10, 1.5f, 0.5f}) < 1e-5f);
    CHECK(signedVolume(model.mesh) == Approx(0.75 + 1.5));
    CHECK(shareFacingTheirNormals(model.mesh) == 1.0);
}

TEST_CASE_METHOD(GltfBox, "Clips have names of their own, their length and their kind of key", "[import]") {
    gltf["nodes"][0]["scale"] = {2, 2, 2};
    animate(0, "translation", accessor("VEC3", {0, 0, 0, 8, 0, 0}));
    animate(0, "translation", accessor("VEC3", {0, 0, 0, 8, 0, 0}), "STEP");
    animate(0, "translation", accessor("VEC3", {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0}), "CUBICSPLINE");
    gltf["animations"][2]["name"] = "STEP";
    const Model model = read();
    REQUIRE(model.rig.clips.size() == 3);
    CHECK(model.rig.clips[2].name == "STEP 3");
    CHECK(model.rig.clips[1].name == "STEP");
    CHECK(model.rig.clips[1].seconds == 2.5);
    const std::vector atAQuarter{2.0f, 0.0f, 1.25f};
    for (std::size_t clip = 0; clip < atAQuarter.size(); ++clip) {
        const float x = atAQuarter[clip];
        CHECK(distanceOfBounds(meshAt(model, clip, 0.625), {x, 0, 0}, {x + 3, 2, 1}) < 1e-5f);
    }
}

TEST_CASE_METHOD(GltfBox, "A skin follows its joints, whatever their names, and not its own node", "[import]") {
    gltf["scenes"][0]["nodes"] = {0, 1};
    gltf["nodes"] = R"([{"mesh": 0, "skin": 0, "translation": [100, 0, 0]}, {"name": "bone", "children": [2]},
                        {"name": "bone", "translation": [1, 0, 0]}])"_json;
    const glm::mat4 unbind(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1);
    std::vector<float> matrices{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    matrices.insert(matrices.end(), &unbind[0].x, &unbind[0].x + 16);
    gltf["skins"][0] = {{"joints", {1, 2}}, {"inverseBindMatrices", accessor("MAT4", matrices)}};
    std::vector<std::uint8_t> joints;
    std::vector<std::uint8_t> weights;
    for (int corner = 0; corner < 8; ++corner) {
        const std::uint8_t outer = corner < 4 ? 0 : 204;
        joints.insert(joints.end(), {0, 1, 0, 0});
        weights.insert(weights.end(), {static_cast<std::uint8_t>(255 - outer), outer, 0, 0});
    }
    primitive()["attributes"]["JOINTS_0"] = accessor("VEC4", joints);
    primitive()["attributes"]["WEIGHTS_0"] = accessor("VEC4", weights);
    gltf["accessors"].back()["normalized"] = true;
    animate(2, "translation", accessor("VEC3", {1, 0, 0, 6, 0, 0}));
    const Model model = read();
    CHECK(distanceOfBounds(meshAt(model, std::nullopt, 0.0), {0, 0, 0}, {1.5f, 1, 0.5f}) < 1e-5f);
    CHECK(distanceOfBounds(meshAt(model, 0, 1.0), {0, 0, 0}, {1.5f + 0.8f * 2.0f, 1, 0.5f}) < 1e-5f);
}

TEST_CASE_METHOD(GltfBox, "A sparse morph target moves one corner, at rest and in a clip", "[import]") {
    const auto viewOf = [&](std::size_t index) { return gltf["accessors"][index]["bufferView"]; };
    nlohmann::json offsets = R"({"componentType": 5126, "type": "VEC3", "count": 8, "sparse": {"count": 1}})"_json;
    offsets["sparse"]["indices"] = {{"bufferView", viewOf(accessor<std::uint8_t>("SCALAR", {7}))},
                                    {"componentType", 5121}};
    offsets["sparse"]["values"]["bufferView"] = viewOf(accessor("VEC3", {0, 4, 0}));
    primitive()["targets"][0]["POSITION"] = gltf["accessors"].size();
    gltf["accessors"].push_back(offsets);
    gltf["meshes"][0]["weights"] = {0.25};
    CHECK(distanceOfBounds(read().mesh, {0, 0, 0}, {1.5f, 2, 0.5f}) < 1e-5f);
    animate(0, "weights", accessor("SCALAR", {0, 1}));
    CHECK(distanceOfBounds(meshAt(read(), 0, 1.25), {0, 0, 0}, {1.5f, 3, 0.5f}) < 1e-5f);
}

TEST_CASE_METHOD(GltfBox, "A glTF material gives its colour, its texture and its UV transform", "[import]") {
    folder.write("my swatch.png", encodePng(swatch()));
    gltf.update(R"({"images": [{"uri": "my%20swatch.png"}], "textures": [{"source": 0}], "materials": [
        {"pbrMetallicRoughness": {"baseColorFactor": [0.5, 0.25, 1, 1], "baseColorTexture": {"index": 0, "texCoord": 1,
            "extensions": {"KHR_texture_transform": {"offset": [0.25, 0], "scale": [1, 0.5]}}}}}]})"_json);
    primitive()["material"] = 0;
    primitive()["attributes"]["TEXCOORD_0"] = accessor("VEC2", std::vector(16, 0.0f));
    primitive()["attributes"]["TEXCOORD_1"] = accessor("VEC2", std::vector(16, 0.25f));
    const Model model = read();
    CHECK(model.parts.at(0).baseColor == glm::vec4(0.5f, 0.25f, 1, 1));
    CHECK(model.parts.at(0).sides == Sides::Front);
    CHECK(model.textures == std::vector{swatch()});
    CHECK(model.mesh.uvs[0] == glm::vec2(0.5f, 1.0f - 0.125f));
}

TEST_CASE_METHOD(GltfBox, "A vertex with more than four joints keeps the heaviest, with a warning", "[import]") {
    gltf["nodes"] = R"([{"mesh": 0, "skin": 0}, {}, {}, {}, {}, {"translation": [9, 0, 0]}])"_json;
    gltf["skins"][0]["joints"] = {1, 2, 3, 4, 5};
    const auto forAll = [](std::vector<float> four) {
        for (std::size_t i = 0; i < 28; ++i)
            four.push_back(four[i]);
        return four;
    };
    primitive()["attributes"].update({{"JOINTS_0", accessor("VEC4", forAll({0, 1, 2, 3}))},
                                      {"WEIGHTS_0", accessor("VEC4", forAll({0.1f, 0.1f, 0.1f, 0.1f}))},
                                      {"JOINTS_1", accessor("VEC4", forAll({4, 0, 0, 0}))},
                                      {"WEIGHTS_1", accessor("VEC4", forAll({0.6f, 0, 0, 0}))}});
    CHECK(boundsOf(read().mesh.positions).low.x == Approx(6.0));
    CHECK_THAT(warnings, contains("more than four joints") && contains("10%"));
}

TEST_CASE_METHOD(GltfBox, "meshopt compression gives the same box", "[import]") {
    const Mesh box = read().mesh;
    meshopt_encodeVertexVersion(0);
    std::vector<glm::uvec3> filtered(box.positions.size());
    std::ranges::transform(box.positions, filtered.begin(), [](glm::vec3 position) {
        return glm::uvec3(2.0f * position) | 0xff000000U; // a mantissa, under the exponent -1
    });
    std::array<std::vector<unsigned char>, 2> packed{std::vector<unsigned char>(4096),
                                                     std::vector<unsigned char>(4096)};
    packed[0].resize(meshopt_encodeVertexBuffer(packed[0].data(), 4096, filtered.data(), 24, 12));
    packed[1].resize(meshopt_encodeIndexBuffer(packed[1].data(), 4096, &box.triangles[0].x, 36));
    gltf["accessors"][0]["count"] = 24;
    gltf["buffers"][0] = R"({"byteLength": 432, "extensions": {"EXT_meshopt_compression": {"fallback": true}}})"_json;
    std::array packings{
        R"({"buffer": 1, "byteStride": 12, "count": 24, "mode": "ATTRIBUTES", "filter": "EXPONENTIAL"})"_json,
        R"({"buffer": 2, "byteStride": 4, "count": 36, "mode": "TRIANGLES"})"_json};
    for (std::size_t i = 0; i < 2; ++i) {
        gltf["buffers"].push_back({{"byteLength", packed[i].size()}, {"uri", dataUri(bytesOf(packed[i]))}});
        packings[i]["byteLength"] = packed[i].size();
        gltf["bufferViews"][i]["extensions"]["EXT_meshopt_compression"] = packings[i];
    }
    gltf["extensionsRequired"] = {"EXT_meshopt_compression"};
    checkIsBox(read());
    gltf["bufferViews"][0]["extensions"]["EXT_meshopt_compression"]["byteLength"] = 20;
    CHECK_THAT(refusal("box.gltf", gltf.dump()), contains("meshopt data is corrupt"));
}

TEST_CASE_METHOD(GltfBox, "Draco compression gives the same box", "[import]") {
    const Mesh box = read().mesh;
    draco::TriangleSoupMeshBuilder builder;
    builder.Start(12);
    const int position = builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32);
    for (draco::FaceIndex face(0); face < 12; ++face) {
        const glm::uvec3 at = box.triangles[face.value()];
        builder.SetAttributeValuesForFace(position, face, &box.positions[at.x], &box.positions[at.y],
                                          &box.positions[at.z]);
    }
    draco::EncoderBuffer packed;
    REQUIRE(draco::Encoder().EncodeMeshToBuffer(*builder.Finalize(), &packed).ok());
    gltf["buffers"][0] = {{"byteLength", packed.size()}, {"uri", dataUri({packed.data(), packed.size()})}};
    gltf["bufferViews"] = {{{"buffer", 0}, {"byteLength", packed.size()}}};
    for (nlohmann::json& each : gltf["accessors"])
        each.erase("bufferView");
    primitive()["extensions"]["KHR_draco_mesh_compression"] =
        R"({"bufferView": 0, "attributes": {"POSITION": 0}})"_json;
    checkIsBox(read());
}

TEST_CASE_METHOD(GltfBox, "A glTF file with a missing buffer or a loop of nodes is refused", "[import]") {
    gltf["nodes"] = R"([{"children": [1]}, {"mesh": 0, "children": [0]}])"_json;
    CHECK_THAT(refusal("loop.gltf", gltf.dump()), contains("corrupt"));
    gltf["buffers"][0]["uri"] = "gone.bin";
    CHECK_THAT(refusal("box.gltf", gltf.dump()), contains("\"gone.bin\" is missing"));
}

} // namespace fxlab::test
