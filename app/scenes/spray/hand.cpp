#include "scenes/spray/hand.hpp"

#include "fx/paint/pick.hpp"

namespace fxlab::spray {
namespace {

/// A frame longer than this was a stall, not a slow stroke.
constexpr double longestFrame = 0.5;

} // namespace

Hand::Hand(const Settings& settings, Artwork& artwork, paint::Nozzle& nozzle, const SceneContext& context)
    : settings_(settings), artwork_(artwork), nozzle_(nozzle), host_(context.host), grainSeed_(context.seed) {}

std::optional<paint::Aim> Hand::aim() const {
    if (!ray_)
        return std::nullopt;
    // On the pointer's ray, so that what is under the pointer is what the nozzle sees; never behind the camera.
    const float distance = settings_.distance() * artwork_.radius();
    const float start = std::max(glm::dot(artwork_.middle() - ray_->origin, ray_->direction) - distance, 0.0f);
    return paint::Aim{ray_->at(start), ray_->at(start + distance), settings_.brushColorAt(sprayedSeconds_)};
}

Handled Hand::pointer(const Pointer& pointer) {
    using Phase = Pointer::Phase;
    if (pointer.phase != Phase::Leave)
        ray_ = pointer.ray;
    else if (!held_)
        ray_.reset();

    if (pointer.phase == Phase::Press) {
        release();
        if (pointer.button == Pointer::Button::Left && !pointer.shift && press() == Handled::Yes)
            return Handled::Yes;
        ray_.reset(); // the camera takes the drag
    } else if (pointer.phase == Phase::Release) {
        release();
    } else if (pointer.phase == Phase::Drag && spraying()) {
        path_.push_back(*aim());
    }
    return held_ && pointer.phase != Phase::Scroll ? Handled::Yes : Handled::No;
}

Handled Hand::press() {
    const std::optional<paint::Side> side = paint::sideAimedAt(artwork_.model(), *aim(), nozzle_.brush.angle);
    if (!side)
        return Handled::No;
    nozzle_.brush.side = *side;
    nozzle_.brush.grainSeed = --grainSeed_;
    artwork_.beginEdit();
    held_ = true;
    pressedAt_ = sprayedSeconds_;
    flushed_ = Clock::now();
    if (settings_.tool() != Tool::Stamp)
        path_.push_back(*aim());
    return Handled::Yes;
}

void Hand::release() {
    if (!std::exchange(held_, false))
        return;
    if (spraying()) {
        // A click, or a last move, that took no time still leaves its mark.
        if (owedSeconds_ == 0.0 && (path_.size() > 1 || sprayedSeconds_ == pressedAt_))
            owedSeconds_ = Step::seconds;
        flush();
        path_.clear();
    } else {
        artwork_.beginEdit();
        nozzle_.stamp(*aim());
        sprayedSeconds_ += 0.25 * settings_.cycleTime();
    }
    artwork_.endEdit();
}

void Hand::step() {
    if (spraying() && host_ == Host::Headless)
        owedSeconds_ += Step::seconds;
}

void Hand::flush() {
    if (!spraying())
        return;
    // In the window paint goes by the real clock, so that it flows while the scene is paused, slowed or lagging.
    if (host_ == Host::Window) {
        const Clock::time_point last = std::exchange(flushed_, Clock::now());
        owedSeconds_ += std::min(std::chrono::duration<double>(flushed_ - last).count(), longestFrame);
    }
    if (owedSeconds_ == 0.0)
        return;
    if (path_.size() == 1)
        path_.push_back(path_.front());
    for (std::size_t i = 0; i < path_.size(); ++i)
        path_[i].color = settings_.brushColorAt(sprayedSeconds_ + owedSeconds_ * static_cast<double>(i) /
                                                                      static_cast<double>(path_.size() - 1));
    artwork_.beginEdit(); // again, in case an undo or an export has ended it
    nozzle_.spray(path_, static_cast<float>(owedSeconds_));
    sprayedSeconds_ += std::exchange(owedSeconds_, 0.0);
    path_.erase(path_.begin(), path_.end() - 1);
}

} // namespace fxlab::spray
