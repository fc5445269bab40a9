#include "terminal.hpp"

namespace fxlab::test {

TEST_CASE_METHOD(Terminal, "an output never replaces an input, under any name", "[cli]") {
    folder.write("a.obj", tetrahedron);
    folder.write("settings.svg", R"({"scene": "gasket"})");
    folder.write("photo.json", R"({"scene": "image-effects", "params": {"image": "photo_2.png"}})");
    folder.write("photo_2.png", encodePng(Image({4, 4}, {200, 40, 90, 255}), R"({"scene": "noise"})"));
    std::filesystem::create_directory_symlink(".", folder / "here");
    std::filesystem::create_symlink("a.obj", folder / "soft.obj");
    std::filesystem::create_symlink("a.obj", folder / "soft.gif");
    std::filesystem::create_hard_link(folder / "a.obj", folder / "hard.obj");
    const std::set<std::string> names = files();

    const auto [line, input] = GENERATE(table<std::string, std::string>({
        {"export voxelizer --model a.obj -o a.obj", "a.obj"},
        {"export voxelizer --set model=./a.obj -o here/here/a.obj", "a.obj"},
        {"export voxelizer --model a.obj -o soft.obj", "a.obj"},
        {"export voxelizer --model soft.obj -o a.obj", "soft.obj"},
        {"export softbody --model a.obj -o hard.obj", "a.obj"},
        {"render voxelizer --model a.obj -o soft.gif", "a.obj"},
        {"export image-effects --image photo_2.png -o photo_2.png", "photo_2.png"},
        {"render image-effects --preset photo.json -o photo_2.png", "photo_2.png"},
        {"render image-effects --image photo_2.png -o photo_%d.png", "photo_2.png"},
        {"render noise --preset photo_2.png -o photo_2.png", "photo_2.png"},
        {"export gasket --preset settings.svg -o settings.svg", "settings.svg"},
    }));
    INFO(line);
    const std::string before = bytesOf(input);
    CHECK_THAT(refusal(command(line + " --frames 3 --size 8x8 --quality low"), 1),
               contains("would replace the input") && contains(input));
    CHECK((bytesOf(input) == before));
    CHECK(files() == names);
}

TEST_CASE_METHOD(Terminal, "an export's texture gets another name than an input", "[cli]") {
    const std::string spray = "export spray --model cube --quality low --set atlas_size=256 -o art.obj ";
    run(spray);
    const std::string texture = bytesOf("art.png");
    run(spray + "--image art.png --set demo=false");
    CHECK((bytesOf("art.png") == texture));
    CHECK_THAT(bytesOf("art.obj"), contains("art-2.mtl"));
    CHECK((bytesOf("art-2.png") != texture));
}

TEST_CASE_METHOD(Terminal, "a PNG does not name the home folder, and still finds its model there", "[cli]") {
    const std::string model = GENERATE("models/a b.obj", "models/caf\xe9.obj");
    folder.write("disk/ada-lovelace/" + model, tetrahedron);
    std::filesystem::create_directory_symlink("disk", folder / "home");
    const auto atHome = [&](const std::string& line, const std::vector<std::string>& more) {
        Command call = command(line + " --size 24x16 --frames 1 --quality low", more);
        call.environment.push_back({"HOME", (folder / "home/ada-lovelace/").string()});
        const ProcessResult result = runProcess(call);
        INFO(result.errors);
        REQUIRE(result.status == 0);
    };
    atHome("render noise -o first.png", {"--model", "home/ada-lovelace/" + model});
    atHome("export noise -o data.png", {"--model", "disk/ada-lovelace/" + model});
    for (const std::string png : {"first.png", "data.png"}) {
        CHECK_THAT(presetIn(png).dump(), contains("~/models/") && !contains("ada-lovelace"));
        atHome("render noise -o again.png", {"--preset", png});
        CHECK((bytesOf("again.png") == bytesOf("first.png")));
    }
}

TEST_CASE_METHOD(Terminal, "whole numbers may have a decimal point or an exponent", "[cli]") {
    run(quickRender, {"--seed", "70", "--frames", "2", "--set", "octaves=3", "--set", "tile=true", "-o", "plain.png"});
    run(quickRender, {"--seed", "7e1", "--frames", "2.0", "--set", "octaves=3.", "--set", "tile=1.0", "--size",
                      "48.0x3.2e1", "-o", "typed.png"});
    CHECK((bytesOf("typed.png") == bytesOf("plain.png")));
}

} // namespace fxlab::test
