#include "support/full_disk.hpp"
#include "terminal.hpp"

#include <csignal>
#include <unistd.h>

namespace fxlab::test {

TEST_CASE_METHOD(Terminal, "a wrong call ends with status 2, naming the mistake and the nearest name or the limit",
                 "[cli]") {
    const auto [line, mistake, advice] = GENERATE(table<std::string, std::string, std::string>({
        {"list crul", "crul", "did you mean \"curl\""},
        {"crul", "crul", "did you mean \"curl\""},
        {"rendr curl -o a.png", "rendr", "did you mean \"render\""},
        {"rendr -o a.png curl", "rendr", "did you mean \"render\""},
        {"lst", "lst", "did you mean \"list\""},
        {"--size 8x8 render noise -o a.png", "render", "before any option"},
        {"noise -o a.png", "-o", "fxlab render"},
        {"render -o a.png", "SCENE", "--help"},
        {"render noise", "--output", "--help"},
        {"render noise -o", "--output", "--help"},
        {"render noise curl -o a.png", "curl", "too many"},
        {"render noise --sise 8x8 -o a.png", "--sise", "did you mean \"--size\""},
        {"render noise --sise=8x8 -o a.png", "--sise", "did you mean \"--size\""},
        {"render noise --audio a.wav -o a.png", "--audio", "--audio; the choices are"},
        {"render noise -o a.jpg", "a.jpg", ".png"},
        {"render noise --size 640 -o a.png", "--size", "1280x720"},
        {"render noise --size 0x8 -o a.png", "--size", "limit"},
        {"render noise --size 100000x100000 -o a.png", "--size", "limit"},
        {"render noise --size 8192x8 --supersample 4 -o a.png", "--supersample", "limit"},
        {"render noise --frames -1 -o a.png", "--frames", "limit"},
        {"render noise --frames 1.5 -o a.png", "--frames", "whole number"},
        {"render noise --seed 4294967296 -o a.png", "--seed", "limit"},
        {"render noise --fps 0 -o a.mp4", "--fps", "limit"},
        {"render noise --quality hihg -o a.png", "hihg", "did you mean \"high\""},
        {"render noise --camera 1,2 -o a.png", "--camera", "seven numbers"},
        {"render noise --camera 0,0,0,0,120,4,35 -o a.png", "--camera", "limit"},
        {"render noise --preset iland -o a.png", "iland", "did you mean \"islands\""},
        {"render noise --set octaves -o a.png", "octaves", "KEY=VALUE"},
        {"render noise --set octave=2 -o a.png", "octave", "did you mean \"octaves\""},
        {"render noise --set octaves=99 -o a.png", "octaves", "limit"},
        {"render noise --set kind=simplx -o a.png", "kind", "did you mean \"simplex\""},
        {"export noise -o a.pmf", "a.pmf", ".pfm"},
        {"export lines --quality low --set count=20000 --set level=5 -o a.obj", "triangles", "limit"},
        {"bench noise --json --set octaves=x", "octaves", "not a number"},
        {"bench noise --set octaves=x", "octaves", "not a number"},
    }));
    INFO(line);
    CHECK_THAT(refusal(command(line), 2), contains(mistake) && contains(advice));
    CHECK(files().empty());
}

TEST_CASE_METHOD(Terminal, "a file that cannot be read ends with status 1 and its name, and harms no output", "[cli]") {
    folder.write("cut.json", R"({"scene": "noise", "par)");
    folder.write("wrong.json", R"({"scene": "noise", "params": {"octaves": 99}})");
    folder.write("empty.obj", "");
    folder.write("out.png", "before");
    for (const auto& [option, file] : {std::pair("--preset", "absent.json"),
                                       {"--preset", "cut.json"},
                                       {"--preset", "wrong.json"},
                                       {"--preset", "out.png"},
                                       {"--model", "absent.obj"},
                                       {"--model", "empty.obj"},
                                       {"--shaders", "absent"}})
        CHECK_THAT(refusal(command(quickRender, {option, file, "--set", "view=solid", "-o", "out.png"}), 1),
                   contains(file));
    CHECK(bytesOf("out.png") == "before");
    CHECK(files().size() == 4);
}

TEST_CASE_METHOD(Terminal, "a place that cannot be written is found before the work", "[cli]") {
    folder.write("file", "");
    std::filesystem::create_directory(folder / "locked");
    std::filesystem::permissions(folder / "locked", std::filesystem::perms::owner_write,
                                 std::filesystem::perm_options::remove);
    for (const std::string place : {"absent/", "file/", "locked/"}) {
        if (place == "locked/" && geteuid() == 0)
            continue; // nothing is locked to root
        for (const std::string line :
             {"render curl -o %.png", "render curl -o %%d.png", "render curl -o %.gif", "export curl -o %.ply"}) {
            const std::string call = std::string(line).replace(line.find('%'), 1, place + "out");
            CHECK_THAT(refusal(command(call + " --frames 10000000 --quality low --size 8x8"), 1),
                       contains("cannot write " + place + "out"));
        }
    }
}

TEST_CASE_METHOD(Terminal, "a full disk leaves the old file as it was", "[cli]") {
    folder.write("out.pfm", "before");
    const Command call = command("export noise --size 1024x1024 --set octaves=1 -o out.pfm");
    const ProcessResult result = [&] {
        const FullDisk disk(std::size_t{1} << 21U);
        return runProcess(call);
    }();
    CHECK(result.status == 1);
    CHECK_THAT(result.errors, contains("out.pfm"));
    CHECK(bytesOf("out.pfm") == "before");
    CHECK(files().size() == 1);
}

TEST_CASE_METHOD(Terminal, "a missing ffmpeg is explained", "[cli]") {
    Command call = command(quickRender, {"-o", GENERATE("out.mp4", "out.gif")});
    call.environment.push_back({"PATH", folder.path().string()});
    CHECK_THAT(refusal(call, 1), contains("ffmpeg") && contains("install"));
    CHECK(files().empty());
}

TEST_CASE_METHOD(Terminal, "an ffmpeg that succeeds without making a video leaves the old one", "[cli]") {
    const std::string video = GENERATE("out.mp4", "out.gif");
    const std::string written = GENERATE("", "GIF89a", R"(\0\0\0\10moov\0\0\0\10mdat)");
    folder.write(video, "before");
    const auto ffmpeg = folder.write("bin/ffmpeg", "#!/bin/sh\ncat >/dev/null\nprintf '" + written + "'\n");
    std::filesystem::permissions(ffmpeg, std::filesystem::perms::owner_all);
    Command call = command(quickRender, {"--frames", "2", "-o", video});
    call.environment.push_back({"PATH", (folder / "bin").string() + ":/usr/bin:/bin"});
    CHECK_THAT(refusal(call, 1), contains(video) && contains(written.empty() ? "empty" : "no frames"));
    CHECK(bytesOf(video) == "before");
    CHECK(files().size() == 2);
}

TEST_CASE_METHOD(Terminal, "a driver without OpenGL 4.5 is explained, and list needs none", "[cli]") {
    if (run("bench noise --size 8x8 --frames 1 --quality low").find("llvmpipe") == std::string::npos)
        SKIP_TEST("only Mesa can be told to offer less");
    const auto onOldDriver = [](Command call) {
        call.environment.push_back({"MESA_GL_VERSION_OVERRIDE", "3.3"});
        return runProcess(call);
    };
    const ProcessResult result = onOldDriver(command(quickRender, {"-o", "out.png"}));
    CHECK(result.status == 1);
    CHECK_THAT(result.errors, contains("OpenGL 4.5"));
    CHECK(onOldDriver(command("list noise")).status == 0);
}

TEST_CASE_METHOD(Terminal, "an interrupt leaves the old film as it was, and nothing beside it", "[cli]") {
    const std::string film = GENERATE("out.mp4", "out.gif");
    // A shell starts background jobs with SIGINT ignored, and their children inherit that.
    const auto inherited = std::signal(SIGINT, SIG_DFL);
    folder.write(film, "before");
    Process rendering(command(quickRender, {"--frames", "10000000", "-o", film}));
    std::signal(SIGINT, inherited);
    while (files().size() == 1)
        REQUIRE(!rendering.waitFor(std::chrono::milliseconds(20)));
    rendering.waitFor(std::chrono::milliseconds(300));
    rendering.signal(SIGINT);
    CHECK(rendering.finish().status == 128 + SIGINT);
    CHECK(bytesOf(film) == "before");
    CHECK(files().size() == 1);
}

} // namespace fxlab::test
