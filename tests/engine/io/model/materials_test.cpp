#include "core/files.hpp"
#include "core/random.hpp"
#include "engine/io/model/importing.hpp"
#include "geometry/builtin.hpp"
#include "io/glb.hpp"
#include "io/png.hpp"
#include "io/textured_obj.hpp"
#include "support/catch.hpp"
#include "support/forms.hpp"

namespace fxlab::test {
namespace {

constexpr std::string_view twoMaterials = "mtllib My Paints.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0.25 0.5\n"
                                          "usemtl red paint\nf 1 2 3\nusemtl wood\nf 3/1 2/1 1/1\n";
constexpr std::string_view twoPaints = "newmtl red paint\nKd 0.5 0.25 0\n"
                                       "newmtl wood\nKd 0 0 0\nmap_Kd -s 2 1 1 -clamp on C:\\art\\Oak Grain.PNG\n";

} // namespace

TEST_CASE_METHOD(Importing, "Materials and textures are found under the names that other systems gave", "[import]") {
    std::filesystem::create_directory(folder / "Textures");
    folder.write("Textures/oak grain.png", encodePng(swatch()));
    for (const Form& form : savedForms(twoPaints)) {
        INFO(form.name);
        folder.write("my paints.MTL", form.bytes);
        const Model model = import("two.obj", twoMaterials);
        CHECK(warnings.empty());
        REQUIRE(model.parts.size() == 2);
        CHECK(model.parts[0].baseColor == glm::vec4(0.5f, 0.25f, 0.0f, 1.0f));
        CHECK(model.parts[1].baseColor == glm::vec4(1.0f));
        CHECK(model.parts[1].texture == 0U);
        CHECK(model.textures == std::vector{swatch()});
        CHECK(model.mesh.uvs.back() == glm::vec2(0.5f, 0.5f));
    }
}

TEST_CASE_METHOD(Importing, "No output replaces a model, its materials or its textures", "[import]") {
    folder.write("My Paints.mtl", twoPaints);
    folder.write("Oak Grain.PNG", encodePng(swatch()));
    import("two.obj", twoMaterials);
    for (const char* name : {"two.obj", "My Paints.mtl", "Oak Grain.PNG"})
        CHECK_THROWS_WITH(writeFile(folder / name, "lost"), contains("input"));
    CHECK(import(folder / "two.obj").textures == std::vector{swatch()});
}

TEST_CASE_METHOD(Importing, "Materials that differ only in a number after # stay apart", "[import]") {
    folder.write("Part #1.mtl", "newmtl Material #25\nKd 1 0 0\nnewmtl Material #26 # blue\nKd 0 0 1\n");
    const Model model =
        import("a.obj", "mtllib Part #1.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl Material #25 #red\nf 1 2 3\n"
                        "usemtl Material #26\nf 3 2 1\n");
    CHECK(warnings.empty());
    REQUIRE(model.parts.size() == 2);
    CHECK(model.parts[0].baseColor == glm::vec4(1, 0, 0, 1));
    CHECK(model.parts[1].baseColor == glm::vec4(0, 0, 1, 1));
}

TEST_CASE_METHOD(Importing, "A scan in map coordinates keeps its shape, and goes back to its place", "[import]") {
    const std::string ply =
        "ply\nformat ascii 1.0\ncomment from C:\\scans\\\nelement vertex 3\nproperty double x\nproperty double y\n"
        "property double z\nelement face 1\nproperty list uchar int vertex_index\nend_header\n"
        "500000.1 5400000.1 100\n500000.7 5400000.1 100\n500000.1 5400000.3 100\n3 0 1 2\n";
    const std::string obj = "v 500000.1 5400000.1 100\nv 500000.7 5400000.1 100\nv 500000.1 5400000.3 100\nf 1 2 3\n";
    for (const auto& [name, text] : {Form{"a.ply", ply}, Form{"a.obj", obj}}) {
        INFO(name);
        const Model model = import(name, text);
        const std::filesystem::path written = folder / (name + "-out.obj");
        writeTexturedObj(written, model.mesh, swatch(), model.origin);
        for (const Model& read : {model, import(written)}) {
            const Bounds bounds = boundsOf(read.mesh.positions);
            CHECK(glm::distance(bounds.size(), {0.6f, 0.2f, 0.0f}) < 1e-6f);
            CHECK(glm::distance(read.origin + glm::dvec3(bounds.low), {500000.1, 5400000.1, 100.0}) < 1e-6);
        }
    }
}

TEST_CASE_METHOD(Importing, "A missing library or a missing or damaged texture is only a warning", "[import]") {
    CHECK(import("two.obj", twoMaterials).mesh.triangles.size() == 2);
    CHECK_THAT(warnings, contains("two.obj: its material library \"My Paints.mtl\" is missing"));

    folder.write("My Paints.mtl", twoPaints);
    CHECK(import("two.obj", twoMaterials).parts.at(1).baseColor == glm::vec4(1.0f));
    CHECK_THAT(warnings, contains("Oak Grain.PNG\" is missing"));

    folder.write("Oak Grain.PNG", encodePng(swatch()).substr(0, 50));
    CHECK(import("two.obj", twoMaterials).textures.empty());
    CHECK_THAT(warnings, contains("truncated"));
}

TEST_CASE_METHOD(Importing, "Vertex colours are sRGB in OBJ and PLY, from 0 to 1 or to 255", "[import]") {
    constexpr std::string_view plyOf = "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
                                       "property float z\nproperty {0} red\nproperty {0} green\nproperty {0} blue\n"
                                       "element face 1\nproperty list uchar int vertex_index\nend_header\n"
                                       "0 0 0 255 102 0\n1 0 0 0 0 0\n0 1 0 0 0 0\n3 0 1 2\n";
    const std::string ply = fmt::format(plyOf, "uchar");
    const std::string floats = fmt::format(plyOf, "float");
    for (const auto& [name, text] :
         {Form{"a.ply", ply}, Form{"b.ply", floats}, Form{"a.obj", "v 0 0 0 1 0.4 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"},
          Form{"b.obj", "v 0 0 0 255 102 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"}}) {
        INFO(name);
        CHECK(glm::distance(import(name, text).mesh.colors[0], {1.0f, 0.132868f, 0.0f, 1.0f}) < 1e-5f);
    }
}

TEST_CASE_METHOD(Importing, "ZBrush's polypaint gives each vertex its colour", "[import]") {
    const Mesh mesh =
        import("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\n# The following MRGB block contains ZBrush Vertex Color\n"
                        "#MRGB ffff00000000ff00\n#MRGB ff000066\nf 1 2 3\n")
            .mesh;
    CHECK(mesh.colors[0] == glm::vec4(1, 0, 0, 1));
    CHECK(mesh.colors[1] == glm::vec4(0, 1, 0, 1));
    CHECK(mesh.colors[2].b == Approx(0.132868));
}

TEST_CASE_METHOD(Importing, "STL facet colours are read in both of their layouts", "[import]") {
    const auto firstColor = [&](std::string_view title, std::uint16_t bits) {
        return import("a.stl", boxBinaryStl(title).replace(84 + 48, 2, bytesOf(std::vector{bits}))).mesh.colors[0];
    };
    CHECK(firstColor("VisCAM", 0x801f) == glm::vec4(0, 0, 1, 1));
    CHECK(firstColor("plain", 0x001f) == glm::vec4(1.0f));
    CHECK(firstColor("COLOR=\xff\xff\xff\xff", 0x001f) == glm::vec4(1, 0, 0, 1));
    CHECK(firstColor("COLOR=\xff\xff\xff\xff", 0x801f) == glm::vec4(1.0f));
}

TEST_CASE_METHOD(Importing, "PLY faces with undeclared values get a warning and no false colours", "[import]") {
    const std::string colored =
        replaced(boxPly(), "end_header", "property uchar red\nproperty uchar green\nproperty uchar blue\nend_header");
    const auto withFaceValues = [&](std::string_view values) {
        std::string text = colored;
        for (std::size_t at = text.find("\n3 "); at != std::string::npos; at = text.find("\n3 ", at + 1))
            text.insert(text.find('\n', at + 1), values);
        return import("a.ply", text);
    };
    CHECK(withFaceValues(" 255 0 0").mesh.colors[0] == glm::vec4(1, 0, 0, 1));
    CHECK(warnings.empty());
    const Model model = withFaceValues(" 6 0 0 1 0 0 1");
    checkIsBox(model);
    CHECK(model.mesh.colors[0] == glm::vec4(1.0f));
    CHECK_THAT(warnings, contains("faces hold more values than its header declares"));
}

TEST_CASE_METHOD(Importing, "A painted model comes back from .obj and .glb with its UVs and texture", "[import]") {
    Mesh mesh = builtinModel("torus").mesh;
    Random random(4);
    for (glm::vec2& uv : mesh.uvs)
        uv = {random.uniform() * random.uniform(), random.uniform()}; // 1 - v is exact, as glTF needs
    writeTexturedObj(folder / "painted é.obj", mesh, swatch());
    writeGlb(folder / "painted é.glb", "painted", mesh, swatch());
    for (const char* name : {"painted é.obj", "painted é.glb"}) {
        INFO(name);
        const Model model = import(folder / name);
        CHECK(model.textures == std::vector{swatch()});
        CHECK(model.parts.at(0).baseColor == glm::vec4(1.0f));
        CHECK(model.mesh.positions.size() == mesh.positions.size());
        REQUIRE(model.mesh.triangles.size() == mesh.triangles.size());
        std::size_t changed = 0;
        for (std::size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
            for (int i = 0; i < 3; ++i) {
                const std::uint32_t before = mesh.triangles[triangle][i];
                const std::uint32_t after = model.mesh.triangles[triangle][i];
                changed += model.mesh.uvs[after] != mesh.uvs[before] ? 1 : 0;
                changed += model.mesh.positions[after] != mesh.positions[before] ? 1 : 0;
            }
        }
        CHECK(changed == 0);
    }
}

} // namespace fxlab::test
