#pragma once

#include "core/system.hpp"
#include "scene/model_settings.hpp"
#include "studio/player.hpp"
#include "support/gl.hpp"

// Two tiny scenes that fail and hold work on request, and a studio with them in it.
namespace fxlab::test {

inline constexpr const char* triangleObj = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

enum class Backdrop { Plain, Picture };

struct SlateSettings {
    Params& params;
    Param<float> level = params.number("level", 0.5f, {0, 1}, "Above 0.9, drawing fails.");
    Param<int> cells =
        params.integer("cells", 8, {1, 100}, "Above 50, building fails.").rebuilds().lowerQualities(2, 4);
    Param<Backdrop> backdrop = params.choice("backdrop", Backdrop::Plain, {"plain", "picture"}, "A view.");
    Param<std::string> image = params.pictureFile("image", "A picture.").when(backdrop.is(Backdrop::Picture));
    Action dim = params.action("dim", "Sets the level to 0.");
    ModelSettings model{params, "cube"};
};

/// Its work is a count of strokes, one for each press of the pointer.
class Slate : public Scene, public Document {
public:
    Slate(const SceneContext& context, const SlateSettings& settings) : cells(settings.cells()), settings_(settings) {
        settings.model.model(context);
        if (cells > 50)
            throw Error("past the limit of 50 cells");
    }

    void prepare() override {
        if (settings_.dim.take())
            settings_.level.set(0.0f);
    }
    void draw(Frame& frame) override {
        if (settings_.level() > 0.9f)
            throw Error("too bright");
        frame.target.colorAndDepth().clearColor(glm::vec4(settings_.level()));
    }
    Handled pointer(const Pointer& pointer) override {
        held = pointer.phase == Pointer::Phase::Press;
        ++edits_;
        ++strokes;
        return Handled::Yes;
    }

    Document* document() override { return this; }
    std::optional<std::string> unsavedWork() const override {
        return strokes > 0 && !exported ? std::optional<std::string>("the strokes") : std::nullopt;
    }
    std::size_t editCount() const override { return edits_; }
    bool undo() override { return strokes-- > 0; }
    bool redo() override { return ++strokes > 0; }

    int cells;
    int strokes = 0;
    bool held = false;
    bool exported = false;

private:
    const SlateSettings& settings_;
    std::size_t edits_ = 0;
};

inline std::span<const SceneDefinition> slateScenes() {
    static const std::array scenes{
        defineScene<Slate, SlateSettings>({.id = "first", .title = "First", .orbitSpeed = 30.0f, .post = std::nullopt}),
        defineScene<Slate, SlateSettings>({.id = "second", .title = "Second", .post = std::nullopt})};
    return scenes;
}

class Workshop : public Gl {
public:
    Workshop() { settle(); }
    ~Workshop() {
        std::error_code absent;
        std::filesystem::remove_all(settingsFolder(), absent);
    }
    Workshop(const Workshop&) = delete;
    Workshop& operator=(const Workshop&) = delete;

    void frame(studio::Gesture gesture = studio::Gesture::None) {
        studio.serve();
        player.advance(Step::seconds, {16, 16}, studio::Scaling::Fixed, gesture);
    }
    /// Runs frames until nothing waits but a question.
    void settle() {
        do
            frame();
        while (studio.hasRequest() && !studio.question());
    }
    /// As a widget does it.
    void set(std::string_view key, std::string_view value) {
        setup().params.set(key, value);
        settle();
    }
    void visit(std::string_view scene) {
        studio.open(scene);
        settle();
    }
    void stroke() {
        slate().pointer({});
        settle();
    }

    Setup& setup() { return studio.current()->setup(); }
    Slate& slate() { return dynamic_cast<Slate&>(studio.current()->runner()->scene()); }
    std::string value(std::string_view key) {
        const ParamSlot& slot = setup().params.at(key);
        return slot.spec.format(slot.value);
    }
    std::string lastNotice() { return notices.current().empty() ? "" : notices.current().back().text; }

    studio::Notices notices;
    studio::Studio studio{slateScenes(), Quality::High, notices};
    studio::Player player{studio};
};

} // namespace fxlab::test
