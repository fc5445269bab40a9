#pragma once

#include "scene/runner.hpp"
#include "studio/history.hpp"
#include "studio/user_files.hpp"

namespace fxlab::studio {

enum class Restart { IfNeeded, Always };

/// Whether a widget or the pointer is held. One gesture is one entry in the history.
enum class Gesture { None, Held };

/// One scene as the window keeps it: its settings and their history, and its runner while it has one.
/// Widgets and the scene's own pointer write straight into setup(); the desk notices after the frame.
class Desk {
public:
    Desk(const SceneDefinition& definition, Quality quality, ModelCache& models);

    const SceneInfo& info() const { return setup_.info(); }
    Setup& setup() { return setup_; }
    /// Null while the scene is closed, or cannot be built.
    Runner* runner() { return runner_ ? &*runner_ : nullptr; }
    Document* document() { return runner_ ? runner_->scene().document() : nullptr; }
    std::optional<std::string> unsavedWork();
    /// Whether the running scene holds work of the user's, exported or not.
    bool holdsWork() { return hadUnsavedWork_ || unsavedWork(); }
    /// The settings, with the camera where its orbit has taken it.
    Preset captureAsSeen(Extent extent);

    bool rebuildsFor(const Change& change, Restart restart) const;
    /// Builds the scene if that is needed. If it throws, everything is as it was.
    void apply(const Change& change, Restart restart);
    /// Takes back an edit that the running scene cannot follow, so that it can be applied when all is ready for it.
    std::optional<Change> takeRebuildingEdit();
    /// Frees the scene, unless it holds work of the user's.
    void leave();
    /// Frees it, whatever it holds.
    void close();

    void beforeFrame();
    /// The frame was drawn, so these settings work.
    void afterFrame(Gesture gesture);
    /// The frame failed: goes back to the settings that last worked, and says whether they were any different.
    bool revert();
    /// Whether any frame has worked since the scene was opened.
    bool hasDrawn() const { return hasDrawn_; }

    /// Counts changes, for whoever saves the settings.
    std::size_t revision() const { return revision_; }

    History history;
    AbsentFiles absentFiles;
    std::string preset; ///< The name of the last one applied.

private:
    float orbitAngle() const;

    Setup setup_;
    ModelCache& models_;
    std::optional<Runner> runner_;
    Snapshot working_;
    Snapshot recorded_;
    bool edited_ = false;
    bool buttonPressed_ = false;
    bool hasDrawn_ = false;
    bool hadUnsavedWork_ = false;
    std::size_t recordedDocumentEdits_ = 0;
    std::size_t revision_ = 0;
    float shownOrbitAngle_ = 0.0f;
};

} // namespace fxlab::studio
