#pragma once

#include "render/canvas.hpp"
#include "scene/framing.hpp"
#include "scene/setup.hpp"

namespace fxlab {

/// The longest side of a picture that the program makes, and of the supersampled one behind it.
inline constexpr int outputSideLimit = 8192;
inline constexpr int renderSideLimit = 16384;

/// The scene's pixels per output pixel, along each axis, at a quality level.
float renderScale(Quality quality);
/// The same for a picture that is saved: at high quality it is supersampled, unless it is very large.
int defaultSupersampling(Quality quality, glm::ivec2 size);
/// Low on a software driver, and high on a GPU.
Quality automaticQuality();

/// Runs one scene: the one way from a Setup to pictures and exports, for the window, the command line and the tests.
class Runner {
public:
    /// Builds the scene. The setup and the cache must outlive the runner.
    Runner(Setup& setup, ModelCache& models, Host host);

    Setup& setup() { return setup_; }
    Scene& scene() { return *scene_; }
    double time() const { return step_.time(); }

    /// Whether something has changed that the scene reads only in its constructor. It is for the caller to restart.
    bool needsRestart() const;
    /// Builds the scene again, at time 0. If that throws, the old one carries on.
    void restart();

    Resolution resolution() const;

    void step();
    /// Draws the picture, RGBA8 in sRGB, with the scene at `scale` times its size. It lasts until the next draw.
    const gl::Target& draw(glm::ivec2 size, float scale);
    const gl::Target& draw(glm::ivec2 size) { return draw(size, renderScale(setup_.quality())); }
    /// What the scene drew last, before the post chain.
    const GBuffer& gbuffer() const { return gbuffer_; }

    /// Offers an event to the scene and then to the camera. The caller sets its phase, button, scroll and shift;
    /// `pixel` is from the top left of a picture of `size`.
    void pointer(Pointer event, glm::vec2 pixel, glm::ivec2 size);
    /// Ends any drag, as if the button had come up where the pointer last was.
    void letGo();

    /// Writes the export that the path's extension names, or throws a UsageError that lists those there are.
    void exportTo(const std::filesystem::path& path, glm::ivec2 size);

private:
    enum class Grip { None, Filter, Scene, Camera };

    View viewFor(glm::ivec2 size) const;
    void route(const Pointer& event);
    void moveCamera(const Pointer& event);

    Setup& setup_;
    ModelCache& models_;
    Host host_;

    std::unique_ptr<Scene> scene_;
    std::unique_ptr<Filter> filter_;
    std::optional<ModelEnvelope> envelope_;
    Step step_;
    std::vector<Value> builtValues_;
    std::uint32_t builtSeed_ = 0;
    Quality builtQuality_ = Quality::High;

    Grip grip_ = Grip::None;
    std::optional<Pointer> lastPointer_;

    GBuffer gbuffer_;
    ViewUniforms viewUniforms_;
    Canvas canvas_;
    PostChain post_;
    gl::Target picture_;
};

/// Throws a UsageError unless the scene has an export with this path's extension.
void requireExport(const SceneInfo& info, const std::filesystem::path& path);

} // namespace fxlab
