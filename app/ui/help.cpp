#include "ui/help.hpp"

#include "ui/commands.hpp"
#include "ui/widgets.hpp"

namespace fxlab::ui {
namespace {

void helpRow(std::string_view input, std::string_view effect, float indent) {
    const float left = ImGui::GetCursorPosX();
    text(input, {palette::accent});
    ImGui::SameLine();
    ImGui::SetCursorPosX(left + em(indent));
    paragraph(effect.ends_with("…") ? effect.substr(0, effect.size() - std::string_view("…").size()) : effect);
}

class HelpDialog : public Dialog {
public:
    explicit HelpDialog(const SceneInfo& info) : info_(info) {}

    float width() const override { return 44.0f; }

    Outcome show() override {
        text("Keys and mouse", titleText);
        if (ImGui::BeginTable("help", 2, ImGuiTableFlags_SizingStretchSame)) {
            ImGui::TableNextColumn();
            for (const MenuCommand& command : menuCommands()) {
                if (command.shortcut.key != 0)
                    helpRow(command.shortcut.name, command.label, 6.0f);
            }
            helpRow("Escape", "Leave or cancel", 6.0f);
            ImGui::TableNextColumn();
            showPointer();
            ImGui::EndTable();
        }
        return button("Close", Lit::Yes) ? Outcome::Closed : Outcome::Open;
    }

private:
    void showPointer() const {
        constexpr float indent = 7.0f;
        if (!info_.controls.empty()) {
            text(info_.title, boldText);
            paragraph(info_.controls);
            ImGui::NewLine();
        }
        if (info_.camera) {
            text("Camera", boldText);
            helpRow("Drag", "Orbit", indent);
            helpRow("Right drag", "Orbit, even over the subject", indent);
            helpRow("Shift + drag", "Pan; so does the middle button", indent);
            helpRow("Wheel", "Zoom", indent);
            ImGui::NewLine();
        }
        text("Sliders", boldText);
        helpRow("Drag", "Change it; finely with Shift", indent);
        helpRow("Click", "Type a number", indent);
        ImGui::NewLine();
        text("Drop on the window", boldText);
        paragraph("A model, an image or a preset. A PNG that fxlab wrote brings back its scene, settings and camera.");
    }

    const SceneInfo& info_;
};

} // namespace

std::unique_ptr<Dialog> makeHelp(App& app) {
    return std::make_unique<HelpDialog>(app.desk().info());
}

} // namespace fxlab::ui
