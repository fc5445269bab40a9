#include "cli/subcommands.hpp"
#include "core/files.hpp"
#include "core/interrupt.hpp"
#include "core/system.hpp"
#include "core/text.hpp"
#include "scenes/list.hpp"
#include "ui/window.hpp"

#include <cstdio>
#include <cstdlib>

namespace fxlab::cli {
namespace {

void openWindow(const Options& options) {
    ui::Launch launch{.scene = options.scene,
                      .size = options.size,
                      .frames = options.frames,
                      .screen = options.fullscreen ? ui::Screen::Full : ui::Screen::Windowed,
                      .preset = options.preset.value_or("")};
    if (options.quality)
        launch.quality = [&] { return chooseQuality(options, Quality::High); };
    if (options.preset || options.model || options.image || options.seed || options.camera || !options.settings.empty())
        launch.configure = [&](Setup& setup) { configure(setup, options); };
    if (launch.scene) { // a wrong call is refused before a window opens
        const WarningSink repeatedLater([](const std::string&) {});
        Setup trial(findScene(*launch.scene), Quality::High);
        configure(trial, options);
    }
    const ui::FrameTimes times = ui::runWindow(launch);
    if (options.json)
        fmt::print(R"({{"frame_ms": {{"median": {}, "p95": {}}}}}{})", times.median, times.p95, '\n');
}

void run(const Options& options) {
    if (options.shaders)
        setenv("FXLAB_SHADERS", options.shaders->c_str(), 1);
    // A shader that could not be read would be passed over for the built-in one without a word.
    const bool draws = options.subcommand != Subcommand::List && options.subcommand != Subcommand::Shaders;
    if (const auto folder = environment("FXLAB_SHADERS"); folder && draws)
        requireReadableFolder(*folder);
    switch (options.subcommand) {
    case Subcommand::Window: openWindow(options); break;
    case Subcommand::List: runList(options); break;
    case Subcommand::Render: runRender(options); break;
    case Subcommand::Export: runExport(options); break;
    case Subcommand::Bench: runBench(options); break;
    case Subcommand::Shaders: runShaders(options); break;
    }
    if (std::fflush(stdout) != 0)
        throw Error("cannot write to standard output");
}

int fail(int status, const char* cause) {
    std::fprintf(stderr, "fxlab: %s\n", printable(cause).c_str());
    return status;
}

} // namespace
} // namespace fxlab::cli

int main(int argc, char** argv) {
    using namespace fxlab;
    try {
        removeUnfinishedFilesOnInterrupt();
        if (const auto options = cli::parseOptions({argv + 1, argv + argc}))
            cli::run(*options);
        return 0;
    } catch (const UsageError& failure) {
        return cli::fail(2, failure.what());
    } catch (const std::bad_alloc&) {
        return cli::fail(1, "the work is past the limit of this machine's memory");
    } catch (const std::filesystem::filesystem_error& failure) {
        return cli::fail(1, (failure.path1().string() + ": " + failure.code().message()).c_str());
    } catch (const std::exception& failure) {
        return cli::fail(1, failure.what());
    }
}
