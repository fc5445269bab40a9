#include "cli/subcommands.hpp"
#include "core/files.hpp"
#include "core/progress_line.hpp"
#include "gl/headless.hpp"
#include "io/model_cache.hpp"
#include "scene/runner.hpp"
#include "scenes/list.hpp"

namespace fxlab::cli {

void runExport(const Options& options) {
    const SceneDefinition& scene = findScene(options.scene.value());
    requireExport(scene.info, options.output);
    const gl::HeadlessContext context;
    Setup setup(scene, chooseQuality(options, Quality::High));
    configure(setup, options);
    const ProtectedInputs inputs(setup.inputFiles());
    requireWritable(options.output);
    ModelCache models;
    Runner runner(setup, models, Host::Headless);
    requireNotInput(options.output); // a model's companions are known once it is read
    const int steps = options.frames.value_or(1);
    ProgressLine progress;
    for (int step = 0; step < steps; ++step) {
        progress.show("Simulating", static_cast<float>(step) / static_cast<float>(steps));
        runner.step();
    }
    gl::device().throwErrors();
    runner.exportTo(options.output, options.size.value_or(defaultSize));
    gl::device().throwErrors();
}

} // namespace fxlab::cli
