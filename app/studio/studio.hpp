#pragma once

#include "core/job.hpp"
#include "io/model_cache.hpp"
#include "studio/desk.hpp"
#include "studio/notices.hpp"

namespace fxlab::studio {

using Edit = std::function<void(Setup&)>;

/// Who asked for a change, which decides how it enters the history and what its failure means.
enum class Origin {
    User,
    Undo,
    Redo,
    Follow,     ///< The user's model comes into a scene as it opens. If that fails, the scene opens without it.
    Recovery,   ///< A scene gives up files that keep it from opening.
    Program,    ///< Not recorded: opening a scene, a restart, a change of quality.
    CommandLine ///< Its failure ends the program.
};

/// A change to a scene, which then becomes the one on screen.
struct Request {
    std::shared_ptr<Desk> desk;
    Edit edit = [](Setup&) {};
    Restart restart = Restart::IfNeeded;
    Origin origin = Origin::User;
    std::optional<std::string> preset; ///< The name to show once it is applied.
    std::optional<RecentFile> opens;   ///< The file that the user chose, if that is what this is.
};

/// Work of the user's that stands in the way of a change, or of quitting.
struct Question {
    std::shared_ptr<Desk> desk;
    std::string work;
};

/// What is being waited for.
struct Waiting {
    std::string text;
    std::optional<float> fraction;
    bool cancellable = false;
};

/// Every scene's desk, and the one way to change what is on screen. A change that rebuilds a scene waits for the
/// user's consent if it would lose work, and any change waits for its files, which load in the background; the old
/// scene runs on meanwhile, and stays if the change fails. It knows nothing of windows or widgets.
class Studio {
public:
    Studio(std::span<const SceneDefinition> scenes, Quality quality, Notices& notices);

    std::span<const std::shared_ptr<Desk>> desks() const { return desks_; }
    /// Throws a UsageError for an unknown id.
    const std::shared_ptr<Desk>& desk(std::string_view id) const;
    /// A desk that is not the user's, so that what is done to it is not kept.
    std::shared_ptr<Desk> spareDesk(std::string_view id);
    /// If a spare desk is showing and nothing is to replace it, goes to the user's own for that scene.
    void leaveSpareDesk();
    const std::shared_ptr<Desk>& current() const { return current_; }
    /// Chooses the scene that the first frame opens.
    void startAt(const std::shared_ptr<Desk>& desk) { current_ = desk; }
    ModelCache& models() { return models_; }
    Notices& notices() { return notices_; }

    /// Replaces any request that is still waiting. Throws what its edit throws.
    void request(Request request);
    void edit(Edit edit) { request({current_, std::move(edit)}); }
    /// Shows a scene, with the user's model unless that would cost work that the scene holds.
    void open(std::string_view id);
    /// Opens the scene this many places further on in the list, which is a ring.
    void openNeighbour(int places);
    /// Takes the user's model out of every scene, except one out of sight that holds work.
    void closeModel();
    void restart();
    void setQuality(Quality quality);
    void undo();
    void redo();

    void quit() { quitting_ = true; }
    bool finished() const { return quitting_ && (consented_ || !question()); }
    std::optional<Question> question() const;
    void consent() { consented_ = true; }
    /// Gives up the request that is waiting, and quitting.
    void cancel();

    /// Takes the waiting request a stage further. Call it before each frame.
    void serve();
    std::optional<Waiting> waiting() const;
    bool hasRequest() const { return pending_.has_value(); }

    /// Runs `work(runner)` on the current scene. If it throws, the last settings that worked come back.
    template <class Work>
    void runFrame(Gesture gesture, const Work& work) {
        if (!readyForFrame())
            return;
        try {
            current_->beforeFrame();
            work(*current_->runner());
            current_->afterFrame(gesture);
        } catch (const std::exception& error) {
            recoverFrom(error);
        }
    }
    /// Why the current scene cannot be shown at all, or nothing. It is tried again every second.
    const std::string& failure() const { return failure_; }

    std::optional<UserModel> userModel;
    std::vector<RecentFile> recentFiles; ///< The latest first.

private:
    struct Pending {
        Request request;
        Change change;
        bool rebuilds;
        std::optional<std::string> picture;
        std::unique_ptr<Job<bool>> loading;
        bool announced = false;
    };

    void loadFiles(Pending& pending);
    void complete(Pending pending);
    void noteFiles(const Request& request, const Change& change);
    void show(const std::shared_ptr<Desk>& desk);
    void recoverOpening(const std::shared_ptr<Desk>& desk, const std::exception& error);
    bool readyForFrame();
    void recoverFrom(const std::exception& error);
    void setFailure(const std::exception& error);

    std::span<const SceneDefinition> scenes_;
    Quality quality_;
    Notices& notices_;
    ModelCache models_;
    std::vector<std::shared_ptr<Desk>> desks_;
    std::shared_ptr<Desk> current_;
    std::optional<Pending> pending_;
    bool quitting_ = false;
    bool consented_ = false;
    std::string failure_;
    std::chrono::steady_clock::time_point nextRetry_;
};

} // namespace fxlab::studio
