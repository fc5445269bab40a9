// The same box, as people's tools save it.
#include "core/text.hpp"
#include "engine/io/model/importing.hpp"
#include "io/model_cache.hpp"
#include "support/catch.hpp"
#include "support/forms.hpp"
#include "support/meshes.hpp"

#include <algorithm>

namespace fxlab::test {
namespace {

/// What the formats made of lines and words can all meet.
std::vector<Form> typedForms(const std::string& text) {
    std::string upper = text;
    std::ranges::transform(text, upper.begin(), [](unsigned char letter) { return std::toupper(letter); });
    return {{"indented", "  " + replaced(text, "\n", "\n \t")},
            {"tabs and trailing spaces", replaced(replaced(text, " ", "\t "), "\n", "  \n")},
            {"blank lines", "\n" + replaced(text, "\n", "\n\n")},
            {"comments in Windows-1252", replaced(text, "\n", " # caf\xe9\n")},
            {"continued lines", replaced(text, " 1", " \\\n 1")},
            {"decimal commas", replaced(text, ".5", ",5")},
            {"other numerals", replaced(replaced(text, "1.5", "+15E-001"), "0.5", ".50")},
            {"no-break spaces", replaced(text, " ", "\u00a0")},
            {"upper case", upper},
            {"a zero and then a line end", text + '\0' + '\n'},
            {"no last line end", std::string(trimmed(text))}};
}

} // namespace

TEST_CASE_METHOD(Importing, "Every text format is read in every encoding", "[import]") {
    for (const auto& [name, text] :
         {Form{"box.obj", boxObj()}, Form{"box.ply", boxPly()}, Form{"box.stl", boxStl()}, Form{"box.gltf", boxGltf()},
          Form{"box.dae", boxCollada()}, Form{"box.fbx", boxFbx()}}) {
        INFO(name);
        checkIsBox(import(name, text));
        for (const Form& form : savedForms(text)) {
            INFO(form.name);
            checkIsBox(import(name, form.bytes));
            CHECK(warnings.empty());
        }
    }
}

TEST_CASE_METHOD(Importing, "OBJ, PLY and STL are read however they are typed", "[import]") {
    for (const auto& [name, text] : {Form{"box.obj", boxObj()}, Form{"box.ply", boxPly()}, Form{"box.stl", boxStl()}}) {
        for (const Form& form : typedForms(text)) {
            INFO(name << ", " << form.name);
            checkIsBox(import(name, form.bytes));
        }
    }
}

TEST_CASE_METHOD(Importing, "Decimal commas in Collada are read", "[import]") {
    checkIsBox(import("box.dae", replaced(replaced(boxCollada(), ".5", ",5"), "\"0.01\"", "\"0,01\"")));
}

TEST_CASE_METHOD(Importing, "Collada's numbers may have space round them", "[import]") {
    const std::string red =
        R"(<library_effects><effect id="e"><profile_COMMON><technique sid="t"><lambert><diffuse><color>
 1 0 0 1 </color></diffuse></lambert></technique></profile_COMMON></effect></library_effects>
<library_materials><material id="m"><instance_effect url="#e"/></material></library_materials><library_geometries>)";
    std::string text = replaced(replaced(boxCollada(), "<library_geometries>", red), ">0 0 0<", "> 0 0 0 <");
    const Model model = import("box.dae", replaced(text, "<triangles ", "<triangles material=\"m\" "));
    checkIsBox(model);
    CHECK(model.parts.at(0).baseColor == glm::vec4(1, 0, 0, 1));
}

TEST_CASE_METHOD(Importing, "An OFF file is read", "[import]") {
    checkIsBox(import("box.off", "OFF\n8 12 0\n" + boxPly().substr(boxPly().find("0 0 0"))));
}

TEST_CASE_METHOD(Importing, "Whole numbers in glTF may have a decimal point", "[import]") {
    checkIsBox(import("box.gltf", replaced(replaced(boxGltf(), ": 0", ": 0.0"), ": 36", ": 3.6e1")));
}

TEST_CASE_METHOD(Importing, "Binary PLY and STL are read with any byte order, title or padding", "[import]") {
    const std::string stl = boxBinaryStl("solid box");
    for (const auto& [name, bytes] :
         {Form{"little.ply", boxBinaryPly(std::endian::little)}, Form{"big.ply", boxBinaryPly(std::endian::big)},
          Form{"windows.ply", replaced(boxBinaryPly(std::endian::little), "\n", "\r\n")},
          Form{"mixed.ply", replaced(boxBinaryPly(std::endian::little), "end_header", "end_header\r")},
          Form{"padded.ply", boxBinaryPly(std::endian::big) + "\r\n"}, Form{"solid.stl", stl},
          Form{"padded.stl", stl + "\r\n"}, Form{"uncounted.stl", std::string(stl).replace(80, 1, 1, '\0')}}) {
        INFO(name);
        checkIsBox(import(name, bytes));
    }
}

TEST_CASE_METHOD(Importing, "A model's name may have spaces, any letters and any case", "[import]") {
    const Model model = import("-my boîte 箱 $x.OBJ", boxObj());
    checkIsBox(model);
    CHECK(model.name == "-my boîte 箱 $x");
}

TEST_CASE_METHOD(Importing, "A concave polygon with relative indices keeps its outline", "[import]") {
    const Model model = import("ell.obj", "v 2 1 3\nv 1 1 3\nv 1 2 3\nv 0 2 3\nv 0 0 3\nv 2 0 3\n"
                                          "l 1 2\nf -6 -5 -4 -3 -2 -1\n");
    CHECK(model.mesh.triangles.size() == 4);
    CHECK(std::ranges::count(model.mesh.normals, glm::vec3(0, 0, 1)) == 6); // no triangle is folded back
    CHECK(signedVolume(model.mesh) == Approx(3.0));
}

TEST_CASE_METHOD(Importing, "A tiny model is not welded shut", "[import]") {
    const Model model = import("tiny.obj", replaced(replaced(boxObj(), "1.5", "1.5e-7"), "0.5", "0.5e-7"));
    CHECK(eulerCharacteristic(model.mesh) == 2);
    CHECK(signedVolume(model.mesh) * 1e14 == Approx(0.75));
}

TEST_CASE_METHOD(Importing, "The cache keeps a model until its file changes", "[import]") {
    ModelCache cache;
    const std::filesystem::path path = folder.write("box.obj", boxObj());
    const auto first = cache.load(path.string());
    CHECK(cache.load(path.string()) == first);
    const auto written = std::filesystem::last_write_time(path);
    folder.write("box.obj", replaced(boxObj(), "1.5", "3"));
    std::filesystem::last_write_time(path, written + std::chrono::seconds(1));
    CHECK(signedVolume(cache.load(path.string())->mesh) == Approx(1.5));
}

} // namespace fxlab::test
