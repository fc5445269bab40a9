#include "studio/player.hpp"

#include "gl/device.hpp"
#include "io/png.hpp"

#include <algorithm>

namespace fxlab::studio {
namespace {

/// What the scene may take of a frame: 20 a second without a GPU and 60 with one, less the interface's share.
double sceneBudgetMilliseconds() {
    return gl::device().isSoftware() ? 45.0 : 14.0;
}

} // namespace

Player::Player(Studio& studio) : studio_(studio) {
    gl::device().profiler().setMode(gl::device().isSoftware() ? gl::Profiler::Mode::Clock
                                                              : gl::Profiler::Mode::Queries);
}

Player::~Player() {
    gl::device().profiler().setMode(gl::Profiler::Mode::Off);
}

const gl::Target* Player::advance(double seconds, glm::ivec2 size, Scaling scaling, Gesture gesture) {
    size_ = glm::clamp(size, 1, outputSideLimit);
    const int due = paused ? (std::exchange(stepWanted_, false) ? 1 : 0) : clock_.advance(seconds, speed);
    const gl::Target* picture = nullptr;
    studio_.runFrame(gesture, [&](Runner& runner) {
        const gl::Pass pass(wholeScenePass);
        if (!film_)
            takeSteps(runner, due);
        const gl::Target& drawn = film_ ? drawFilm(runner, due) : drawLive(runner, scaling);
        gl::device().throwErrors();
        picture = &drawn;
    });
    gl::Profiler& profiler = gl::device().profiler();
    profiler.endFrame();
    costs_.add(1000.0 * seconds, profiler.times(), *studio_.current());
    if (const auto cost = wholeSceneCost(profiler.times()); cost && adaptive_ && !film_ && !paused)
        adaptive_->add(*cost);
    return picture;
}

/// Steps that are slow would make the frame slow, and so make more steps due. The simulation slows down instead.
void Player::takeSteps(Runner& runner, int due) {
    constexpr const char* stepPass = "one step";
    const double budget = 0.2 * sceneBudgetMilliseconds() * std::max(speed, 1.0);
    // The profiler is asked, since on a GPU a step returns long before it is done.
    const auto step = std::ranges::find(costs_.passes(), stepPass, &gl::PassTime::name);
    const double affordable = step != costs_.passes().end() ? std::ceil(budget / step->milliseconds) : due;
    const auto taken = static_cast<int>(std::min<double>(due, affordable));
    if (taken > 0) {
        const gl::Pass pass(stepPass);
        runner.step();
    }
    for (int more = 1; more < taken; ++more)
        runner.step();
    if (due > 0)
        pace_ = glm::mix(pace_, static_cast<double>(taken) / due, 0.1);
}

const gl::Target& Player::drawLive(Runner& runner, Scaling scaling) {
    const bool full = runner.resolution() == Resolution::Full;
    scale_ = full ? 1.0f : renderScale(runner.setup().quality());
    const bool sameScene = std::exchange(adaptedScene_, &runner.scene()) == &runner.scene();
    if (scaling == Scaling::Fixed || full)
        adaptive_.reset();
    else if (!adaptive_ || !sameScene)
        adaptive_.emplace(scale_, sceneBudgetMilliseconds());
    if (adaptive_)
        scale_ = adaptive_->scale();
    // The post chain works at the picture's size, so far down the ladder that shrinks too.
    const float shrink = std::min(scale_ / 0.5f, 1.0f);
    return runner.draw(glm::max(glm::ivec2(glm::vec2(size_) * shrink), 1), scale_ / shrink);
}

/// A film gets every picture, at even steps, however long they take.
const gl::Target& Player::drawFilm(Runner& runner, int due) {
    constexpr int stepsPerPicture = stepsPerSecond / filmRate;
    for (; due > 0 && film_->stepsSincePicture < stepsPerPicture; --due, ++film_->stepsSincePicture)
        runner.step();
    const gl::Target& picture = runner.draw(film_->size);
    if (film_->stepsSincePicture == stepsPerPicture) {
        film_->stepsSincePicture = 0;
        ++film_->pictures;
        if (!studio_.notices().attempt([&] { film_->writer.add(picture.texture.read<glm::u8vec4>()); }))
            film_.reset();
    }
    return picture;
}

void Player::stepOnce() {
    paused = true;
    stepWanted_ = true;
}

void Player::screenshot(const std::filesystem::path& path) {
    Desk& desk = *studio_.current();
    if (desk.runner() == nullptr)
        throw Error("{}: there is no image to save", path.string());
    const auto scale = static_cast<float>(defaultSupersampling(desk.setup().quality(), size_));
    writePng(path, desk.runner()->draw(size_, scale).texture.read<glm::u8vec4>(),
             formatPreset(desk.captureAsSeen(Extent::All)));
    studio_.notices().post(Tone::News, "Saved " + path.string());
}

void Player::startRecording(const std::filesystem::path& path) {
    film_.emplace(path, size_);
}

void Player::stopRecording() {
    if (film_ && film_->pictures > 0 && studio_.notices().attempt([&] { film_->writer.finish(); }))
        studio_.notices().post(Tone::News, "Saved " + film_->path.string());
    film_.reset();
}

std::optional<double> Player::recordedSeconds() const {
    return film_ ? std::optional(static_cast<double>(film_->pictures) / filmRate) : std::nullopt;
}

} // namespace fxlab::studio
