#include "ui/overlays.hpp"

#include "ui/actions.hpp"
#include "ui/widgets.hpp"

namespace fxlab::ui {
namespace {

/// A card that fits its contents. `anchor` runs from (0, 0) at the view's top left to (1, 1). One at the top or
/// bottom takes its height off `view`, so that the next does not cover it.
template <class Contents>
void card(const char* id, Region& view, glm::vec2 anchor, const Contents& contents) {
    const glm::vec2 margin(em(1));
    ImGui::SetNextWindowPos(toImGui(view.corner + margin + anchor * (view.size - 2.0f * margin)), ImGuiCond_Always,
                            toImGui(anchor));
    ImGui::SetNextWindowBgAlpha(0.9f);
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing);
    contents();
    const float taken = anchor.y == 0.5f ? 0.0f : ImGui::GetWindowHeight() + em(0.5f);
    view.corner.y += (1.0f - anchor.y) * taken;
    view.size.y -= taken;
    ImGui::End();
}

float cardWidth(Region view, float ems) {
    return glm::clamp(view.size.x - em(4), em(4), em(ems));
}

void progressBar(float fraction, float width) {
    ImGui::Dummy({width, 0.0f});
    underlineItem(1.0f, palette::fieldHovered);
    underlineItem(fraction, palette::accent);
}

void showFaults(App& app, Region& view) {
    const std::string& failure = app.studio.failure();
    if (failure.empty() && app.shaderErrors.empty())
        return;
    card("faults", view, {0.0f, 0.0f}, [&] {
        const float width = cardWidth(view, 50);
        text(failure.empty() ? "A shader does not compile; its last good version runs on" : "This scene cannot run",
             {palette::failure, Typeface::Bold});
        if (!failure.empty())
            paragraph(failure, {}, width);
        for (const std::string& error : app.shaderErrors)
            paragraph(std::string_view(error).substr(0, 900), {}, width);
    });
}

void showWaiting(App& app, Region& view) {
    const std::optional<studio::Waiting> waiting = app.studio.waiting();
    if (!waiting)
        return;
    // A new window takes a frame to measure itself, and this may have only one before a long wait.
    const float width = std::max(em(12), widthOf(waiting->text) + em(1));
    const float height = em(1) + (waiting->fraction ? em(0.7f) : 0.0f) + (waiting->cancellable ? em(2) : 0.0f);
    ImGui::SetNextWindowSize(toImGui(glm::vec2(width, height) + 2.0f * toGlm(ImGui::GetStyle().WindowPadding)));
    card("waiting", view, {0.5f, 0.5f}, [&] {
        text(Line("{}…", waiting->text));
        if (waiting->fraction)
            progressBar(*waiting->fraction, width);
        if (waiting->cancellable && tab("Cancel", Lit::No))
            app.studio.cancel();
    });
}

void showNotices(studio::Notices& notices, Region& view) {
    const std::vector<studio::Notice> current = notices.current();
    if (current.empty())
        return;
    card("notices", view, {0.5f, 1.0f}, [&] {
        constexpr std::array colors{palette::text, palette::accent, palette::failure};
        for (const studio::Notice& notice : current) {
            paragraph(notice.text, {colors.at(static_cast<std::size_t>(notice.tone))}, cardWidth(view, 40));
            if (ImGui::IsItemClicked())
                notices.dismiss(notice.text);
        }
    });
}

void showRecording(App& app, Region& view, double seconds) {
    card("recording", view, {1.0f, 0.0f}, [&] {
        ImGui::AlignTextToFramePadding();
        text(Line("Recording  {:.1f} s", seconds), {palette::failure, Typeface::Bold});
        ImGui::SameLine(em(9.5f));
        if (button("Stop (F9)"))
            toggleRecording(app);
    });
}

void showTourCaption(App& app, Region& view) {
    card("tour", view, {0.0f, 1.0f}, [&] {
        const studio::Desk& desk = app.desk();
        const float width = cardWidth(view, 24);
        text(desk.info().title, titleText);
        if (!desk.preset.empty()) {
            ImGui::SameLine(0.0f, em(0.6f));
            text(desk.preset, {palette::accent, Typeface::Title});
        }
        paragraph(desk.info().summary, {}, width);
        text("Page Down skips · Escape ends the tour", mutedText);
        progressBar(app.tour->fractionOfStop(), width);
    });
}

} // namespace

void showOverlays(App& app, Region view) {
    if (const auto seconds = app.player.recordedSeconds())
        showRecording(app, view, *seconds);
    showFaults(app, view);
    if (!app.tour)
        showWaiting(app, view);
    else if (!app.interfaceHidden)
        showTourCaption(app, view);
    showNotices(app.studio.notices(), view);
}

} // namespace fxlab::ui
