#include "terminal.hpp"

#include <unistd.h>

namespace fxlab::test {

TEST_CASE_METHOD(Terminal, "a folder without permission is named as the cause", "[cli]") {
    namespace fs = std::filesystem;
    folder.write("locked/a.obj", tetrahedron);
    folder.write("locked/a.json", R"({"scene": "noise"})");
    folder.write("locked/a.png", encodePng(Image({2, 2})));
    folder.write("uses.json", R"({"scene": "noise", "params": {"view": "solid", "model": "locked/a.obj"}})");
    fs::create_directory(folder / "read-only");
    const std::array locked{"locked", "shaders/lib", "fxlab/presets/noise"};
    for (const char* name : locked) {
        fs::create_directories(folder / name);
        fs::permissions(folder / name, fs::perms::none);
    }
    fs::permissions(folder / "read-only", fs::perms(0555));

    for (const auto& [line, place] : {std::pair("render noise -o a.png --model locked/a.obj", "locked"),
                                      {"render noise -o a.png --preset locked/a.json", "locked"},
                                      {"render noise -o a.png --preset uses.json", "locked"},
                                      {"render noise -o a.png --preset mine", "presets/noise"},
                                      {"render noise -o a.png --shaders locked", "locked"},
                                      {"render noise -o a.png --shaders locked/inner", "locked"},
                                      {"render noise -o a.png --shaders shaders", "shaders/lib"},
                                      {"render image-effects -o a.png --image locked/a.png", "locked"},
                                      {"render noise -o locked/inner/a.png", "folder locked"},
                                      {"export noise -o read-only/a.pfm", "folder read-only"},
                                      {"shaders locked/copy", "locked"},
                                      {"shaders read-only/copy", "folder read-only"}}) {
        INFO(line);
        Command call = command(line);
        call.environment.push_back({"XDG_CONFIG_HOME", folder.path().string()});
        if (geteuid() == 0) { // permissions bind root only without these capabilities
            call.arguments.insert(call.arguments.begin(), {"--bounding-set=-dac_override,-dac_read_search",
                                                           "--inh-caps=-all", call.program.string()});
            call.program = "setpriv";
        }
        CHECK_THAT(refusal(call, 1), contains("Permission denied") && contains(place) && !contains("filesystem"));
    }
    for (const char* name : locked)
        fs::permissions(folder / name, fs::perms::owner_all);
}

} // namespace fxlab::test
