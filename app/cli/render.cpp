#include "cli/subcommands.hpp"
#include "core/progress_line.hpp"
#include "gl/headless.hpp"
#include "io/frame_pattern.hpp"
#include "io/model_cache.hpp"
#include "io/png.hpp"
#include "io/video.hpp"
#include "scene/runner.hpp"
#include "scenes/list.hpp"

namespace fxlab::cli {
namespace {

/// Steps a scene, and draws it when asked. While it lives, no output can replace its inputs.
class Rendering {
public:
    explicit Rendering(const Options& options)
        : setup_(findScene(options.scene.value()), chooseQuality(options, Quality::High)),
          size_(options.size.value_or(defaultSize)), scale_(scaleFor(options)) {
        configure(setup_, options);
        inputs_.emplace(setup_.inputFiles());
    }

    /// Builds the scene. The first output is checked before that, and again once the model's companions are known.
    void start(const std::filesystem::path& output) {
        requireWritable(output);
        runner_.emplace(setup_, models_, Host::Headless);
        requireNotInput(output);
    }

    std::string preset() const { return formatPreset(setup_.capture()); }

    Image imageAfter(std::int64_t steps, std::int64_t lastStep) {
        Runner& runner = runner_.value();
        for (; stepsTaken_ < steps; ++stepsTaken_) {
            progress_.show("Rendering", static_cast<float>(stepsTaken_) / static_cast<float>(lastStep));
            runner.step();
        }
        Image image = runner.draw(size_, scale_).texture.read<glm::u8vec4>();
        gl::device().throwErrors();
        return image;
    }

private:
    float scaleFor(const Options& options) const {
        const int factor = options.supersample.value_or(defaultSupersampling(setup_.quality(), size_));
        if (factor * std::max(size_.x, size_.y) > renderSideLimit)
            throw UsageError("--supersample: {} times {}x{} is past the limit of {} pixels a side", factor, size_.x,
                             size_.y, renderSideLimit);
        return options.supersample || factor > 1 ? static_cast<float>(factor) : renderScale(setup_.quality());
    }

    gl::HeadlessContext context_;
    Setup setup_;
    glm::ivec2 size_;
    float scale_;
    std::optional<ProtectedInputs> inputs_;
    ModelCache models_;
    std::optional<Runner> runner_;
    std::int64_t stepsTaken_ = 0;
    ProgressLine progress_;
};

/// Frames at even times through the run, so that a video has true speed at any rate.
struct FrameSchedule {
    std::int64_t steps;
    std::int64_t fps;

    std::int64_t frames() const { return divideUp<std::int64_t>(steps * fps, stepsPerSecond); }
    /// Frames are numbered from 1.
    std::int64_t stepOf(std::int64_t frame) const { return std::min(divideUp(frame * stepsPerSecond, fps), steps); }
};

FrameSchedule scheduleOf(const Options& options) {
    return {options.frames.value_or(4 * stepsPerSecond), options.fps.value_or(stepsPerSecond)};
}

void renderVideo(Rendering& rendering, const Options& options) {
    // A GIF cannot play at 60 fps. To keep every frame it plays a little slowly, unless --fps is given.
    const int everyStep = extensionOf(options.output) == ".gif" ? 50 : stepsPerSecond;
    VideoWriter video(options.output, options.size.value_or(defaultSize), options.fps.value_or(everyStep));
    rendering.start(options.output);
    const FrameSchedule schedule = scheduleOf(options);
    for (std::int64_t frame = 1; frame <= schedule.frames(); ++frame)
        video.add(rendering.imageAfter(schedule.stepOf(frame), schedule.steps));
    video.finish();
}

void renderSequence(Rendering& rendering, const Options& options, const FramePattern& pattern) {
    rendering.start(pattern.path(1));
    const FrameSchedule schedule = scheduleOf(options);
    constexpr std::int64_t mostCheckedAhead = 100'000; // any later frame is still checked when it is written
    for (std::int64_t frame = 1; frame <= std::min(schedule.frames(), mostCheckedAhead); ++frame)
        requireNotInput(pattern.path(frame));
    for (std::int64_t frame = 1; frame <= schedule.frames(); ++frame) {
        const Image image = rendering.imageAfter(schedule.stepOf(frame), schedule.steps);
        writePng(pattern.path(frame), image, rendering.preset());
    }
}

void renderStill(Rendering& rendering, const Options& options) {
    if (options.fps)
        warn("--fps is ignored: a still has one frame");
    rendering.start(options.output);
    const int steps = options.frames.value_or(stepsPerSecond);
    const Image image = rendering.imageAfter(steps, steps);
    writePng(options.output, image, rendering.preset());
}

} // namespace

void runRender(const Options& options) {
    const std::filesystem::path& output = options.output;
    if (!isVideoFile(output) && extensionOf(output) != ".png")
        throw UsageError("{}: render writes .png, .mp4 or .gif", output.string());
    Rendering rendering(options);
    if (isVideoFile(output))
        renderVideo(rendering, options);
    else if (const auto pattern = FramePattern::in(output))
        renderSequence(rendering, options, *pattern);
    else
        renderStill(rendering, options);
}

} // namespace fxlab::cli
