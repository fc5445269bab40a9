#include "studio/desk.hpp"

#include <algorithm>

namespace fxlab::studio {

Desk::Desk(const SceneDefinition& definition, Quality quality, ModelCache& models)
    : setup_(definition, quality), models_(models), working_(setup_), recorded_(setup_) {}

std::optional<std::string> Desk::unsavedWork() {
    return document() != nullptr ? document()->unsavedWork() : std::nullopt;
}

Preset Desk::captureAsSeen(Extent extent) {
    Preset seen = setup_.capture(extent);
    if (seen.camera && runner_)
        seen.camera = setup_.cameraAt(runner_->time()).clamped();
    return seen;
}

bool Desk::rebuildsFor(const Change& change, Restart restart) const {
    return !runner_ || restart == Restart::Always || change.rebuilds(setup_.params);
}

void Desk::apply(const Change& change, Restart restart) {
    const Snapshot before(setup_);
    const bool opening = !runner_;
    const bool rebuilding = rebuildsFor(change, restart);
    change.applyTo(setup_);
    try {
        if (opening)
            runner_.emplace(setup_, models_, Host::Window);
        else if (rebuilding)
            runner_->restart();
    } catch (...) {
        before.restore(setup_);
        throw;
    }
    if (rebuilding) {
        history.forgetDocumentEdits();
        recordedDocumentEdits_ = 0;
        hadUnsavedWork_ = false;
    }
    if (opening)
        working_.take(setup_);
    recorded_.take(setup_);
    shownOrbitAngle_ = orbitAngle();
    ++revision_;
}

std::optional<Change> Desk::takeRebuildingEdit() {
    if (!runner_ || !runner_->needsRestart())
        return std::nullopt;
    working_.camera = setup_.camera;
    Change change{working_, Snapshot(setup_)};
    working_.restore(setup_);
    return change;
}

void Desk::leave() {
    if (document() != nullptr)
        runner_->letGo();
    if (document() == nullptr || (document()->editCount() == 0 && !unsavedWork()))
        close();
}

void Desk::close() {
    runner_.reset();
    hasDrawn_ = false;
    hadUnsavedWork_ = false;
    history.forgetDocumentEdits();
}

float Desk::orbitAngle() const {
    return runner_ ? setup_.cameraAt(runner_->time()).yaw - setup_.camera.yaw : 0.0f;
}

void Desk::beforeFrame() {
    edited_ = !recorded_.matches(setup_);
    buttonPressed_ = std::ranges::any_of(setup_.params.actions(), &ActionSlot::pressed);
    // The orbit's angle is its speed times the time, so a new speed alone would make the camera jump.
    if (edited_)
        setup_.camera.yaw += shownOrbitAngle_ - orbitAngle();
}

void Desk::afterFrame(Gesture gesture) {
    // What a scene does to its own parameters in a frame is an edit only if a button asked for it.
    edited_ |= buttonPressed_ && !recorded_.matches(setup_);
    revision_ += edited_ || working_.camera != setup_.camera ? 1 : 0;
    hasDrawn_ = true;
    hadUnsavedWork_ = holdsWork();
    working_.take(setup_);
    shownOrbitAngle_ = orbitAngle();
    for (; document() != nullptr && recordedDocumentEdits_ < document()->editCount(); ++recordedDocumentEdits_)
        history.add(DocumentEdit{});
    if (gesture == Gesture::Held)
        return;
    if (edited_) {
        recorded_.camera = setup_.camera; // looking round is not an edit
        history.add(Change{recorded_, working_});
    }
    recorded_.take(setup_);
}

bool Desk::revert() {
    const bool different = !working_.matches(setup_);
    working_.restore(setup_);
    if (runner_ && runner_->needsRestart())
        close();
    return different;
}

} // namespace fxlab::studio
