// Writes a few good files for each fuzzer to start from, into a folder of its name under the folder given.
#include "core/files.hpp"
#include "engine/io/model/fbx_scene.hpp"
#include "engine/io/model/samples.hpp"
#include "io/model/prepared.hpp"
#include "io/png.hpp"
#include "support/forms.hpp"

#include <stb_image_write.h>

namespace fxlab::test {
namespace {

using namespace std::string_literals;

constexpr std::string_view richObj = "mtllib a.mtl\nv 0 0 0 1 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 1\nvt 0 1\nvn 0 0 1\n"
                                     "usemtl red\nf 1/1/1 2/1/1 3//1 -1/-1\n";
constexpr std::string_view richPly =
    "ply\nformat ascii 1.0\ncomment TextureFile a.png\nelement vertex 3\nproperty float x\nproperty double y\n"
    "property short nx\nelement face 1\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord\n"
    "property uchar red\nelement tristrips 1\nproperty list int int vertex_indices\nend_header\n"
    "0 0 1\n1 0 1\n0 1 1\n3 0 1 2 6 0 0 1 0 0 1 255\n5 0 1 2 0 -1\n";
constexpr std::string_view richGltfNodes = R"("nodes": [{"mesh": 0, "skin": 0, "weights": [1], "children": [1]}, {}],
"skins": [{"joints": [1], "inverseBindMatrices": 0}], "textures": [{"source": 0}], "images": [{"bufferView": 0}],
"materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}],
"animations": [{"samplers": [{"input": 1, "output": 1, "interpolation": "STEP"}],
"channels": [{"sampler": 0, "target": {"node": 0, "path": "weights"}}]}])";
constexpr std::string_view sparseAccessor = R"("count": 8, "sparse": {"count": 1, "values": {"bufferView": 0},
"indices": {"bufferView": 1, "componentType": 5121}})";
constexpr std::string_view richPreset = R"({"format": 1, "scene": "curl", "seed": 3, /* a comment */
"params": {"a": 1.5, "b": [1, 2], "c": "#ff8800", "d": true}, "camera": {"yaw": 10, "target": [0, 1, 0]}})";

std::vector<std::string> modelSeeds() {
    using enum model::Format;
    const auto as = [](model::Format format, std::string_view bytes) {
        return static_cast<char>(format) + std::string(bytes);
    };
    const std::string gltf =
        replaced(replaced(boxGltf(), R"("nodes": [{"mesh": 0}])", richGltfNodes), R"("count": 8)", sparseAccessor);
    FbxScene scene;
    const int bone = scene.node(0, property("InheritType", 2) + property("Lcl Scaling", 2, 2, 2));
    scene.skin(scene.node(bone, property("InheritType", 0)));
    scene.animate(bone, "Lcl Rotation", curve({0, 90, 30}, 0x2000108) + "Post-Extrapolation: {\nType: M\n}\n");
    scene.animate(scene.shapes("50,100", {"0,2,0", "4,0,0"}), "DeformPercent", curve({0, 100}), scene.layer());
    scene.animate(FbxScene::box, "Visibility", curve({0, 1}, 2));
    const std::string rigged = scene.text();
    const std::string glb = "glTF" + bytesOf<unsigned>({2, 20 + unsigned(gltf.size()), unsigned(gltf.size())}) + "JSON";
    return {as(Obj, boxObj()),
            as(Obj, richObj),
            as(Ply, richPly),
            as(Ply, boxBinaryPly(std::endian::big)),
            as(Stl, boxStl()),
            as(Stl, boxBinaryStl("COLOR=")),
            as(Gltf, gltf),
            as(Gltf, glb + gltf),
            as(Fbx, boxFbx()),
            as(Fbx, rigged),
            as(Fbx, binaryFbx(rigged, 7400)),
            as(Collada, boxCollada()),
            "\6newmtl red\nKd 1 0 0\nmap_Kd -s 1 2 -clamp on \"a b.png\"\n"};
}

std::vector<std::string> pictureSeeds() {
    const Image image = swatch();
    std::vector<std::string> files(4);
    const auto append = [](void* file, void* data, int size) {
        static_cast<std::string*>(file)->append(static_cast<const char*>(data), size);
    };
    stbi_write_jpg_to_func(append, &files[0], image.size.x, image.size.y, 4, image.pixels.data(), 90);
    stbi_write_bmp_to_func(append, &files[1], image.size.x, image.size.y, 4, image.pixels.data());
    stbi_write_tga_to_func(append, &files[2], image.size.x, image.size.y, 4, image.pixels.data());
    stbi_write_hdr_to_func(append, &files[3], 8, 1, 3, std::vector(24, 0.5f).data());
    const std::string turned = "II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\6\0\0\0\0\0\0\0"s;
    files[0].insert(2, "\xff\xe1\0\x22"s + "Exif\0\0"s + turned);
    files.push_back(encodePng(image, richPreset).insert(33, "\0\0\0\x1a"s + "eXIf" + turned + "none"));
    const std::string runs = std::string(files[1]).replace(28, 6, "\x08\0\1\0\0\0"s);
    files.push_back(runs + "\2\1\0\3\1\2\3\0\0\2\1\1\0\1"s);
    return files;
}

std::vector<std::string> textSeeds(std::string_view text) {
    std::vector<std::string> files;
    for (const Form& form : savedForms(text))
        files.push_back(form.bytes);
    return files;
}

void writeSeeds(const std::filesystem::path& folder, const std::vector<std::string>& files) {
    std::filesystem::create_directories(folder);
    for (std::size_t i = 0; i < files.size(); ++i)
        writeFile(folder / fmt::format("seed-{}", i), files[i]);
}

} // namespace
} // namespace fxlab::test

int main(int argc, char** argv) {
    using namespace fxlab::test;
    const std::filesystem::path folder = argc > 1 ? argv[1] : ".";
    writeSeeds(folder / "model", modelSeeds());
    writeSeeds(folder / "picture", pictureSeeds());
    writeSeeds(folder / "preset", textSeeds(richPreset));
    writeSeeds(folder / "text", textSeeds(richObj));
}
