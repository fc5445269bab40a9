#include "engine/io/model/importing.hpp"
#include "io/model_import.hpp"
#include "io/png.hpp"
#include "support/catch.hpp"
#include "support/forms.hpp"
#include "support/program.hpp"

namespace fxlab::test {

TEST_CASE_METHOD(Importing, "A truncated file is refused", "[import]") {
    for (const auto& [name, bytes] :
         {Form{"text.ply", boxPly()}, Form{"binary.ply", boxBinaryPly(std::endian::little)}, Form{"text.stl", boxStl()},
          Form{"binary.stl", boxBinaryStl("solid")}, Form{"box.gltf", boxGltf()}, Form{"box.dae", boxCollada()},
          Form{"box.fbx", boxFbx()}, Form{"binary.fbx", binaryFbx(boxFbx(), 7400)}}) {
        for (const std::size_t percent : {5, 30, 60, 96}) {
            INFO(percent << "% of " << name);
            CHECK_THAT(refusal(name, bytes.substr(0, bytes.size() * percent / 100)), contains("truncated"));
        }
    }
    // OBJ has no counts and no end mark, so only an end among the vertices or within a line shows.
    CHECK_THAT(refusal("box.obj", boxObj().substr(0, 12)), contains("truncated"));
    CHECK_THAT(refusal("box.obj", boxObj().substr(0, boxObj().size() - 3)), contains("truncated"));
}

TEST_CASE_METHOD(Importing, "An empty file or one of another kind is refused as that", "[import]") {
    for (const std::string& extension : modelExtensions()) {
        CHECK_THAT(refusal("file" + extension, ""), contains("empty"));
        CHECK_THAT(refusal("file" + extension, encodePng(swatch())), contains("a PNG image"));
        CHECK_THAT(refusal("file" + extension, "<!DOCTYPE html>\n<p>Not found"), contains("a web page"));
    }
    CHECK_THAT(refusal("box.obj", boxStl()), contains("an .stl file"));
    CHECK_THAT(refusal("old.fbx", replaced(boxFbx(), "7400", "6100")), contains("FBX 6"));
    CHECK_THAT(refusal("box.max", boxObj()), contains(".obj .gltf .glb .fbx .ply .stl .dae"));
    CHECK_THROWS_WITH(import(folder / "gone.obj"), contains("gone.obj: No such file"));
    std::filesystem::create_directory(folder / "folder.obj");
    CHECK_THROWS_WITH(import(folder / "folder.obj"), contains("folder.obj: Is a directory"));
}

TEST_CASE_METHOD(Importing, "A point cloud is refused", "[import]") {
    CHECK_THAT(refusal("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\n"), contains("point cloud"));
    CHECK_THAT(refusal("a.ply", replaced(boxPly(), "face 12", "face 0")), contains("point cloud"));
    CHECK_THAT(refusal("a.gltf", replaced(boxGltf(), "\"indices\": 1", "\"mode\": 0")), contains("point cloud"));
}

TEST_CASE_METHOD(Importing, "Coordinates that are not numbers are refused", "[import]") {
    for (const auto& [name, text] : {Form{"box.obj", boxObj()}, Form{"box.ply", boxPly()}, Form{"box.stl", boxStl()},
                                     Form{"box.dae", boxCollada()}, Form{"box.fbx", boxFbx()}}) {
        for (const char* number : {"nan", "inf", "1e99"}) {
            INFO(number << " in " << name);
            CHECK_THAT(refusal(name, replaced(text, "1.5", number)), contains("NaN or infinite"));
        }
    }
    CHECK_THAT(refusal("a.obj", replaced(boxObj(), "1.5", "-1.#IND")), contains("line 5: the coordinate"));
    const std::string nan = bytesOf(std::vector{std::nanf("")});
    CHECK_THAT(refusal("a.stl", replaced(boxBinaryStl(""), bytesOf(std::vector{1.5f}), nan)), contains("NaN"));
}

TEST_CASE_METHOD(Importing, "A face that names a missing vertex is refused", "[import]") {
    CHECK_THAT(refusal("a.obj", boxObj() + "f 1 2 9\n"), contains("line 21: a face uses vertex 9"));
    CHECK_THAT(refusal("a.ply", replaced(boxPly(), "3 1 7 3", "3 1 7 8")), contains("uses vertex 8"));
    CHECK_THAT(refusal("a.gltf", replaced(boxGltf(), "\"count\": 8", "\"count\": 7")), contains("not there"));
}

TEST_CASE_METHOD(Importing, "A model past a limit is refused from its counts", "[import]") {
    CHECK_THAT(refusal("a.ply", replaced(boxPly(), "face 12", "face 4000000000")), contains("limit of 10000000"));
    CHECK_THAT(refusal("a.stl", boxBinaryStl("").replace(80, 4, "\xff\xff\xff\x7f")), contains("limit of 10000000"));
    CHECK_THAT(refusal("a.gltf", replaced(boxGltf(), "\"count\": 8", "\"count\": 8e9")), contains("limit"));
    CHECK_THAT(refusal("a.obj", replaced(boxObj(), "1.5", "1e30")), contains("limit of 1e+18"));
    CHECK_THAT(refusal("a.obj", "v 1 1 1\nf 1 1 1\n"), contains("no size"));

    const std::filesystem::path sparse = folder.write("huge.obj", "");
    std::filesystem::resize_file(sparse, std::uintmax_t{3} << 30U);
    CHECK_THROWS_WITH(import(sparse), contains("bytes, past the limit"));
}

TEST_CASE_METHOD(Importing, "A model past the driver's limit is refused with that limit", "[import]") {
    Progress progress;
    for (const auto& [name, text] : {Form{"box.obj", boxObj()}, Form{"box.ply", boxPly()}, Form{"box.stl", boxStl()},
                                     Form{"box.gltf", boxGltf()}, Form{"box.fbx", boxFbx()}}) {
        const std::filesystem::path path = folder.write(name, text);
        CHECK_NOTHROW(importModel(path, progress, 24));
        CHECK_THROWS_WITH(importModel(path, progress, 23),
                          contains(name + ": it has 24 vertices, past this driver's limit of 23"));
        CHECK_THROWS_WITH(importModel(path, progress, 5), contains("past this driver's limit"));
    }
    // The header alone decides, since nothing after it is there.
    const std::string header = boxPly().substr(0, boxPly().find("0 0 0"));
    CHECK_THROWS_WITH(importModel(folder.write("head.ply", header), progress, 7), contains("8 vertices, past"));
}

TEST_CASE_METHOD(Importing, "A cancelled import stops", "[import]") {
    Progress progress;
    progress.cancel();
    CHECK_THROWS_AS(importModel(folder.write("box.obj", boxObj()), progress), Cancelled);
}

TEST_CASE_METHOD(Importing, "The program names a bad model, writes nothing and exits with 1", "[import]") {
    const std::string model = folder.write("cut.ply", boxPly().substr(0, 60)).string();
    const ProcessResult result = runFxlab({"render", "showcase", "--model", model, "-o", (folder / "a.png").string()});
    CHECK(result.status == 1);
    CHECK_THAT(result.errors, contains(model + ": the file is truncated inside its header"));
    CHECK_FALSE(std::filesystem::exists(folder / "a.png"));
}

} // namespace fxlab::test
