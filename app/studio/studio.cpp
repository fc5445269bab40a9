#include "studio/studio.hpp"

#include "gl/device.hpp"

#include <algorithm>

namespace fxlab::studio {
namespace {

void forgetFiles(Setup& setup) {
    for (ParamSlot& slot : setup.params.slots()) {
        if (slot.spec.isFile() || slot.spec.ofModel)
            slot.value = setup.defaultOf(slot);
    }
}

/// The image that a scene will read once the change is applied: a new one, or one that it is always built with.
std::optional<std::string> pictureNeeded(const Params& params, const Change& change, bool rebuilds) {
    for (const ParamSlot& slot : params.slots()) {
        if (slot.spec.type != ParamType::PictureFile)
            continue;
        const Value& file = change.to.values[slot.index];
        const bool read = file != change.from.values[slot.index] || (rebuilds && slot.spec.rebuilds);
        if (read && !std::get<std::string>(file).empty())
            return std::get<std::string>(file);
    }
    return std::nullopt;
}

void record(History& history, Origin origin, const Change& change) {
    if (origin == Origin::Undo)
        history.markUndone();
    else if (origin == Origin::Redo)
        history.markRedone();
    else if (origin != Origin::Program && !change.empty())
        history.add(change);
}

} // namespace

Studio::Studio(std::span<const SceneDefinition> scenes, Quality quality, Notices& notices)
    : scenes_(scenes), quality_(quality), notices_(notices) {
    for (const SceneDefinition& scene : scenes)
        desks_.push_back(std::make_shared<Desk>(scene, quality, models_));
    current_ = desks_.at(0);
}

const std::shared_ptr<Desk>& Studio::desk(std::string_view id) const {
    return desks_[&findScene(scenes_, id) - scenes_.data()];
}

std::shared_ptr<Desk> Studio::spareDesk(std::string_view id) {
    return std::make_shared<Desk>(findScene(scenes_, id), quality_, models_);
}

void Studio::leaveSpareDesk() {
    if (!hasRequest() && current_ != desk(current_->info().id))
        open(current_->info().id);
}

void Studio::request(Request request) {
    Desk& desk = *request.desk;
    if (desk.runner() == nullptr) {
        desk.setup().setQuality(quality_);
        if (request.origin != Origin::CommandLine)
            desk.absentFiles.update(desk.setup());
    }
    Change change = tryOut(desk.setup(), request.edit);
    cancel();
    const bool rebuilds = desk.rebuildsFor(change, request.restart);
    std::optional<std::string> picture = pictureNeeded(desk.setup().params, change, rebuilds);
    Pending pending{std::move(request), std::move(change), rebuilds, std::move(picture)};
    if (pending.rebuilds || pending.picture)
        pending_ = std::move(pending);
    else
        complete(std::move(pending));
}

void Studio::open(std::string_view id) {
    Request opening{.desk = desk(id), .origin = Origin::Program};
    Setup& setup = opening.desk->setup();
    if (userModel && setup.params.find("model") != nullptr && UserModel::of(setup) != userModel) {
        if (const auto work = opening.desk->unsavedWork()) {
            notices_.post(Tone::News, fmt::format("This scene keeps its model until you export {}.", *work));
        } else if (const auto cause = whyUnreachable(userModel->file)) {
            warnOfAbsentFile(userModel->file, *cause);
        } else {
            opening.edit = [model = *userModel](Setup& target) { model.applyTo(target); };
            opening.origin = Origin::Follow;
        }
    }
    request(std::move(opening));
}

void Studio::closeModel() {
    userModel.reset();
    for (const std::shared_ptr<Desk>& desk : desks_) {
        Setup& setup = desk->setup();
        if (const ParamSlot* model = setup.params.find("model"))
            desk->absentFiles.forget(setup.params, *model);
        if (desk == current_ || desk->unsavedWork() || !UserModel::of(setup))
            continue;
        const Change change = tryOut(setup, removeUserModel);
        desk->close();
        change.applyTo(setup);
        desk->history.add(change);
    }
    edit(removeUserModel);
}

void Studio::openNeighbour(int places) {
    const auto count = static_cast<int>(scenes_.size());
    const std::string& from = (pending_ ? pending_->request.desk : current_)->info().id;
    const auto index = static_cast<int>(&findScene(scenes_, from) - scenes_.data());
    open(scenes_[((index + places) % count + count) % count].info.id);
}

void Studio::restart() {
    request({.desk = current_, .restart = Restart::Always, .origin = Origin::Program});
}

void Studio::setQuality(Quality quality) {
    quality_ = quality;
    request({.desk = current_, .edit = [=](Setup& setup) { setup.setQuality(quality); }, .origin = Origin::Program});
}

void Studio::undo() {
    const History::Entry* entry = current_->history.toUndo();
    if (const Change* change = std::get_if<Change>(entry)) {
        request({current_, [&](Setup& setup) { change->reversed().applyTo(setup); }, Restart::IfNeeded, Origin::Undo});
    } else if (entry != nullptr) {
        if (current_->document()->undo())
            current_->history.markUndone();
        else
            notices_.post(Tone::News, "That is as far back as this scene remembers.");
    }
}

void Studio::redo() {
    const History::Entry* entry = current_->history.toRedo();
    if (const Change* change = std::get_if<Change>(entry)) {
        request({current_, [&](Setup& setup) { change->applyTo(setup); }, Restart::IfNeeded, Origin::Redo});
    } else if (entry != nullptr) {
        current_->document()->redo();
        current_->history.markRedone();
    }
}

std::optional<Question> Studio::question() const {
    if (consented_)
        return std::nullopt;
    for (const std::shared_ptr<Desk>& desk : desks_) {
        if (!quitting_ && !(pending_ && pending_->rebuilds && pending_->request.desk == desk))
            continue;
        if (auto work = desk->unsavedWork())
            return Question{desk, std::move(*work)};
    }
    return std::nullopt;
}

void Studio::cancel() {
    pending_.reset();
    quitting_ = false;
    consented_ = false;
}

void Studio::serve() {
    if (const auto change = current_->takeRebuildingEdit())
        edit([&](Setup& setup) { change->applyTo(setup); });
    if (!pending_ || question())
        return;
    if (!pending_->loading)
        loadFiles(*pending_);
    // One frame goes by first, so that what waiting() says is on screen while the scene is built.
    if (std::exchange(pending_->announced, true) && pending_->loading->done())
        complete(*std::exchange(pending_, std::nullopt));
}

void Studio::loadFiles(Pending& pending) {
    std::vector<std::string> names;
    for (const ParamSlot& slot : pending.request.desk->setup().params.slots()) {
        if (pending.rebuilds && slot.spec.type == ParamType::ModelFile)
            names.push_back(std::get<std::string>(pending.change.to.values[slot.index]));
    }
    pending.loading = std::make_unique<Job<bool>>([this, names, picture = pending.picture](Progress& progress) {
        for (const std::string& name : names)
            models_.load(name, progress);
        if (picture)
            models_.pictures().readAhead(*picture, progress);
        return true;
    });
}

std::optional<Waiting> Studio::waiting() const {
    if (pending_ && pending_->loading) {
        const Progress& progress = pending_->loading->progress();
        if (progress.fraction() > 0.0f && !pending_->loading->done())
            return Waiting{progress.activity(), progress.fraction(), true};
        return Waiting{"Building " + pending_->request.desk->info().title};
    }
    const Progress* progress = current_->runner() != nullptr ? current_->runner()->scene().busy() : nullptr;
    if (progress != nullptr)
        return Waiting{progress->activity(), progress->fraction()};
    return std::nullopt;
}

void Studio::complete(Pending pending) {
    const Request& request = pending.request;
    consented_ = false;
    try {
        if (pending.loading)
            pending.loading->take();
        request.desk->apply(pending.change, request.restart);
    } catch (const gl::DeviceLost&) {
        throw;
    } catch (const std::exception& error) {
        if (request.origin == Origin::CommandLine)
            throw;
        if (request.desk->runner() == nullptr && pending.change.empty()) {
            recoverOpening(request.desk, error);
            return;
        }
        notices_.post(Tone::Failure, error.what());
        if (request.origin == Origin::Follow)
            this->request({.desk = request.desk, .origin = Origin::Program});
        return;
    }
    record(request.desk->history, request.origin, pending.change);
    noteFiles(request, pending.change);
    request.desk->preset = request.preset.value_or(request.desk->preset);
    show(request.desk);
}

/// Keeps the user's model, the recent files and the desk's absent files in step with a change that has succeeded.
void Studio::noteFiles(const Request& request, const Change& change) {
    Desk& desk = *request.desk;
    if (request.desk != this->desk(desk.info().id) || request.origin == Origin::Program ||
        request.origin == Origin::Recovery)
        return;
    const Params& params = desk.setup().params;
    const bool given = request.origin == Origin::CommandLine;
    bool modelChosen = request.opens && request.opens->kind == FileKind::Model;
    for (const ParamSlot& slot : params.slots()) {
        const Value& before = change.from.values[slot.index];
        const bool isFile = isUserFile(slot.spec, slot.value);
        if (before == slot.value && !(given && isFile))
            continue;
        modelChosen |= slot.spec.ofModel && UserModel::of(desk.setup());
        // A preset that swaps one built-in model for another says nothing about the user's own.
        if (!slot.spec.isFile() || (request.preset && !isFile && !isUserFile(slot.spec, before)))
            continue;
        const bool isModel = slot.spec.type == ParamType::ModelFile;
        modelChosen |= isModel;
        desk.absentFiles.forget(params, slot);
        if (given && isFile)
            addRecentFile(recentFiles, std::get<std::string>(slot.value),
                          isModel ? FileKind::Model : FileKind::Picture);
    }
    if (modelChosen)
        userModel = UserModel::of(desk.setup());
    if (request.opens)
        addRecentFile(recentFiles, request.opens->path, request.opens->kind);
}

void Studio::show(const std::shared_ptr<Desk>& desk) {
    if (desk != current_)
        std::exchange(current_, desk)->leave();
    failure_.clear();
}

/// A scene does not open as it was left. A file may be damaged; otherwise it is shown as failed, with its panel.
void Studio::recoverOpening(const std::shared_ptr<Desk>& desk, const std::exception& error) {
    if (tryOut(desk->setup(), forgetFiles).empty()) {
        show(desk);
        setFailure(error);
    } else {
        notices_.post(Tone::Failure, error.what());
        request({.desk = desk, .edit = forgetFiles, .origin = Origin::Recovery});
    }
}

bool Studio::readyForFrame() {
    if (!failure_.empty() && std::chrono::steady_clock::now() < nextRetry_)
        return false;
    if (current_->runner() != nullptr) {
        failure_.clear();
        return true;
    }
    if (!pending_ && !quitting_)
        request({.desk = current_, .origin = Origin::Program});
    return false;
}

void Studio::recoverFrom(const std::exception& error) {
    if (const auto* lost = dynamic_cast<const gl::DeviceLost*>(&error)) // no settings can bring the context back
        throw *lost;
    gl::device().takeErrors(); // they follow from this one
    if (current_->revert())
        notices_.post(Tone::Failure, error.what());
    else if (pending_ || current_->hasDrawn())
        setFailure(error);
    else
        recoverOpening(current_, error);
}

void Studio::setFailure(const std::exception& error) {
    failure_ = error.what();
    nextRetry_ = std::chrono::steady_clock::now() + std::chrono::seconds(1);
}

} // namespace fxlab::studio
