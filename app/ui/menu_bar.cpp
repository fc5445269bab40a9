#include "ui/menu_bar.hpp"

#include "ui/actions.hpp"
#include "ui/commands.hpp"
#include "ui/slider.hpp"
#include "ui/widgets.hpp"

namespace fxlab::ui {
namespace {

/// Says whether one was chosen.
bool showRecentFiles(App& app) {
    std::optional<studio::RecentFile> chosen;
    const float width = std::min(em(20), ImGui::GetIO().DisplaySize.x / 2.0f);
    ImGui::Dummy({width, 0.0f});
    for (const studio::RecentFile& file : app.studio.recentFiles) {
        const IdScope id(file.path);
        if (listRow(std::string_view(file.path).substr(file.path.rfind('/') + 1)))
            chosen = file;
        tooltip(file.path);
    }
    ImGui::Separator();
    if (ImGui::MenuItem("Clear the list"))
        app.studio.recentFiles.clear();
    if (chosen)
        app.attempt([&] { openChosenFile(app, chosen->path, chosen->kind); });
    return chosen.has_value();
}

void showCommands(App& app, Menu menu) {
    for (const MenuCommand& command : menuCommands()) {
        if (command.menu != menu)
            continue;
        const bool enabled = command.enabled == nullptr || command.enabled(app);
        if (command.run != nullptr) {
            if (ImGui::MenuItem(command.label, command.shortcut.name,
                                command.checked != nullptr && command.checked(app), enabled))
                app.attempt([&] { command.run(app); });
        } else if (ImGui::BeginMenu(command.label, enabled)) {
            if (showRecentFiles(app))
                ImGui::CloseCurrentPopup();
            ImGui::EndMenu();
        }
    }
}

void showQualities(App& app) {
    struct Level {
        const char* label;
        std::optional<Quality> quality;
    };
    constexpr std::array levels{Level{"Automatic quality"}, Level{"Low quality", Quality::Low},
                                Level{"Medium quality", Quality::Medium}, Level{"High quality", Quality::High}};
    const Quality running = app.desk().setup().quality();
    const bool automatic = !app.preferences.quality && running == automaticQuality();
    ImGui::Separator();
    for (const Level& level : levels) {
        if (ImGui::MenuItem(level.label, nullptr, level.quality ? !automatic && level.quality == running : automatic)) {
            app.preferences.quality = level.quality;
            app.studio.setQuality(level.quality.value_or(automaticQuality()));
        }
    }
}

void showTimeControls(App& app) {
    studio::Player& player = app.player;
    if (iconButton(player.paused ? Icon::Play : Icon::Pause, player.paused ? "Play (Space)" : "Pause (Space)"))
        player.paused = !player.paused;
    if (iconButton(Icon::Step, "One step of 1/60 s (Right)"))
        player.stepOnce();
    if (iconButton(Icon::Restart, "Restart (R)"))
        app.studio.restart();
    const IdScope id("speed");
    slider(player.speed, {studio::Player::speeds, Scale::Logarithmic, studio::SliderScale::Numbers::Real}, "×", em(5));
    tooltip("Speed (Up, Down)");
}

} // namespace

glm::vec2 MenuBar::show(App& app) {
    constexpr std::array names{"Scenes", "File", "Edit", "View", "Play", "Help"};
    const ImGuiStyle& style = ImGui::GetStyle();
    const float margin = em(0.35f);
    const float height = ImGui::GetFrameHeight() + 2.0f * margin;
    ImGui::SetNextWindowPos({0.0f, margin});
    ImGui::SetNextWindowSize({ImGui::GetIO().DisplaySize.x, ImGui::GetFrameHeight()});
    ImGui::Begin("menus", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoScrollWithMouse);
    float width = 0.0f;
    if (ImGui::BeginMenuBar()) {
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(em(0.8f), style.ItemSpacing.y + em(0.2f)));
        for (std::size_t index = 0; index < names.size(); ++index) {
            // A menu that is too tall scrolls, rather than move up over the bar.
            const glm::vec2 screen = toGlm(ImGui::GetIO().DisplaySize);
            ImGui::SetNextWindowSizeConstraints({0.0f, 0.0f}, {screen.x, screen.y - height - margin});
            if (!ImGui::BeginMenu(names[index]))
                continue;
            const auto menu = static_cast<Menu>(index);
            if ((menu == Menu::Scenes && gallery_.show(app)) || app.escapePressed)
                ImGui::CloseCurrentPopup();
            showCommands(app, menu);
            if (menu == Menu::View)
                showQualities(app);
            ImGui::EndMenu();
        }
        ImGui::PopStyleVar();
        ImGui::Dummy({em(1.5f), 0.0f});
        showTimeControls(app);
        width = ImGui::GetCursorScreenPos().x;
        ImGui::EndMenuBar();
    }
    ImGui::End();
    return {width, height};
}

} // namespace fxlab::ui
