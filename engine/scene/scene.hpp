#pragma once

#include "core/clock.hpp"
#include "core/progress.hpp"
#include "render/frame.hpp"

#include <filesystem>
#include <functional>

namespace fxlab {

class GpuModel;
class ModelCache;

enum class Host {
    Window,  ///< Long work runs in the background while frames go on.
    Headless ///< Long work is waited for, so that the result does not depend on timing.
};

/// What a scene is built with. A change of quality or seed builds it again.
struct SceneContext {
    Quality quality;
    std::uint32_t seed;
    Host host;
    ModelCache& models;
};

/// Something that the pointer did over the picture.
struct Pointer {
    enum class Phase { Hover, Press, Drag, Release, Scroll, Leave };
    enum class Button { Left, Right, Middle };

    Phase phase = Phase::Hover;
    Button button = Button::Left;
    glm::vec2 position{0.0f}; ///< In the canvas's points.
    glm::vec2 movement{0.0f}; ///< Since the last event.
    glm::vec2 canvasSize{0.0f};
    float scroll = 0.0f; ///< Steps of the wheel, positive away from the user.
    bool shift = false;
    View view;
    Ray ray;

    /// Whether a point of the world shows within `reach` points of it.
    bool isNear(glm::vec3 point, float reach) const;
    /// Where it meets the plane through `point` that faces the camera: the plane in which to drag that point.
    std::optional<glm::vec3> onFacingPlane(glm::vec3 point) const;
};

enum class Handled { No, Yes };

enum class Resolution {
    Scaled, ///< The quality and the frame rate may lower it.
    Full,   ///< Never below the output's: for fine lines and flat pictures.
};

struct ExportRequest {
    std::filesystem::path path;
    std::string extension;         ///< One of those that the scene declares: lower case, with its dot.
    glm::ivec2 size;               ///< `--size`, or that of the view in the window.
    std::string preset;            ///< For writePng: the settings, as JSON.
    std::function<Image()> render; ///< Draws the scene at that size, and gives the finished picture.
};

/// A line of the panel's figures.
struct Fact {
    std::string label;
    std::string value;
};

/// Work of the user's that a scene holds outside its parameters, such as paint. The window keeps such a scene alive
/// while another shows, asks before it drops what is unsaved, and merges these edits into its own undo history.
class Document {
public:
    virtual ~Document() = default;
    /// What would be lost, as in "the paint", or nothing once it is exported.
    virtual std::optional<std::string> unsavedWork() const = 0;
    /// How many edits the user has finished in all. Undo and redo leave it alone.
    virtual std::size_t editCount() const = 0;
    /// Each says whether there was anything to do.
    virtual bool undo() = 0;
    virtual bool redo() = 0;
};

/// One effect to look at. It builds what it needs in its constructor; to restart it is to construct it again.
/// Any method may throw an Error, which the window shows before it goes back to the last settings that worked.
class Scene {
public:
    Scene() = default;
    virtual ~Scene() = default;
    Scene(const Scene&) = delete;
    Scene& operator=(const Scene&) = delete;

    /// Follows changed parameters and pressed buttons. It runs before each update, draw and export, paused or not.
    virtual void prepare() {}
    /// Advances the simulation. Many steps may pass between draws, so leave to draw() what only the picture needs.
    virtual void update(const Step& /*step*/) {}
    /// Fills frame.target. It must not change the simulation: a still is drawn once, after all of its steps.
    virtual void draw(Frame& frame) = 0;

    /// A Press that is handled brings the Drags and the Release that follow. What is not handled moves the camera.
    virtual Handled pointer(const Pointer& /*pointer*/) { return Handled::No; }
    /// Writes one of the declared exports. The scene may never have been drawn.
    virtual void exportTo(const ExportRequest& request);

    /// The model that stands at the origin, if there is one. It is asked for once, after the constructor. The camera
    /// steps back from a user's model as far as the scene's default camera must, to see it whole.
    virtual const GpuModel* modelToFrame() const { return nullptr; }
    /// In place of that of its SceneInfo.
    virtual std::optional<Resolution> resolution() const { return std::nullopt; }
    /// Figures for the panel, asked for a few times a second.
    virtual std::vector<Fact> facts() { return {}; }
    /// The progress of background work, while there is some.
    virtual const Progress* busy() const { return nullptr; }
    virtual Document* document() { return nullptr; }
};

} // namespace fxlab
