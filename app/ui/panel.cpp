#include "ui/panel.hpp"

#include "gl/shader_library.hpp"
#include "studio/presets.hpp"
#include "ui/actions.hpp"
#include "ui/cost_view.hpp"
#include "ui/parameters.hpp"
#include "ui/widgets.hpp"

#include <algorithm>
#include <imgui_stdlib.h>

namespace fxlab::ui {
namespace {

void showNotes(const SceneInfo& info) {
    paragraph(info.howItWorks);
    if (!info.controls.empty()) {
        ImGui::Spacing();
        text("Try this", boldText);
        paragraph(info.controls);
    }
    if (!info.exports.empty()) {
        ImGui::Spacing();
        text("Exports", boldText);
        for (const ExportFormat& format : info.exports)
            paragraph(Line("{}   {}", format.extension, format.description));
    }
    ImGui::Spacing();
    paragraph(Line("The mathematics and a guide to the code are in docs/{}.md.", info.id), mutedText);
}

/// Without the folder of shaders that it lies in.
std::string shortShaderName(const std::filesystem::path& file) {
    for (const std::filesystem::path& folder : gl::device().shaders().folders()) {
        std::error_code gone;
        std::string name = std::filesystem::relative(file, folder, gone).string();
        if (!name.empty() && !name.starts_with(".."))
            return name;
    }
    return file.string();
}

} // namespace

void Panel::refresh(App& app) {
    studio::Desk& desk = app.desk();
    const bool newScene = std::exchange(refreshedFor_, &desk) != &desk;
    const bool dialogClosed = std::exchange(dialogWasOpen_, app.dialogs.isOpen()) && !app.dialogs.isOpen();
    if (newScene || dialogClosed)
        presets_ = listPresets(desk.info().id);
    if (newScene)
        search_.clear();
    if (!newScene && refreshedPreset_ == desk.preset && ImGui::GetTime() < factsTime_ + 0.4)
        return;
    refreshedPreset_ = desk.preset;
    const auto chosen = std::ranges::find(presets_, desk.preset, &PresetFile::name);
    presetChanged_ = studio::differsFromPreset(desk, chosen != presets_.end() ? std::optional(*chosen) : std::nullopt);
    factsTime_ = ImGui::GetTime();
    facts_.clear();
    if (desk.runner() != nullptr && desk.hasDrawn() && app.studio.failure().empty())
        app.attempt([&] { facts_ = desk.runner()->scene().facts(); });
    if (tab_ != Tab::Shaders)
        return;
    shaderFiles_.clear();
    for (const std::filesystem::path& file : gl::device().shaders().filesInUse())
        shaderFiles_.push_back({shortShaderName(file), file});
}

/// Null stands for the scene's defaults.
void Panel::showPreset(App& app, const PresetFile* preset) {
    const std::string_view name = preset != nullptr ? std::string_view(preset->name) : "default";
    const bool chosen = preset != nullptr ? app.desk().preset == name : app.desk().preset.empty();
    const bool changed = chosen && presetChanged_;
    if (changed ? editedButton(name) : button(name, litIf(chosen))) {
        app.attempt([&] {
            studio::choosePreset(app.studio, app.studio.current(),
                                 preset != nullptr ? std::optional(*preset) : std::nullopt);
        });
    }
    if (changed)
        tooltip("The settings have been changed since this preset was chosen. Click to go back to it.");
}

void Panel::showPresets(App& app) {
    const std::string& chosen = app.desk().preset;
    showPreset(app, nullptr);
    const PresetFile* usersChosen = nullptr;
    for (const PresetFile& preset : presets_) {
        const IdScope id(preset.path.native());
        flowFor(preset.name);
        showPreset(app, &preset);
        if (preset.name == chosen && preset.owner == PresetOwner::User)
            usersChosen = &preset;
    }
    flowFor("+");
    if (button("+"))
        askToSavePreset(app);
    tooltip("Save these settings as a preset (Ctrl+S)");
    if (usersChosen == nullptr)
        return;
    if (tab("Rename…", Lit::No))
        askToRenamePreset(app, usersChosen->name);
    ImGui::SameLine();
    if (tab("Delete…", Lit::No))
        askToDeletePreset(app, usersChosen->name);
}

void Panel::showTabs() {
    constexpr std::array names{"Parameters", "How it works", "Cost", "Shaders"};
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (index > 0) {
            ImGui::SameLine(0.0f, em(0.7f));
            if (ImGui::GetContentRegionAvail().x < widthOf(names[index]))
                ImGui::NewLine();
        }
        if (tab(names[index], litIf(tab_ == static_cast<Tab>(index)))) {
            tab_ = static_cast<Tab>(index);
            factsTime_ = -1.0;
        }
    }
}

void Panel::showSearchBox(App& app) {
    // Focus that is given while a menu's button is still down would be lost again.
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left) && std::exchange(app.searchWanted, false))
        ImGui::SetKeyboardFocusHere();
    const bool clearable = !search_.empty();
    ImGui::SetNextItemWidth(clearable ? -(widthOf("Clear") + em(1)) : -1.0f);
    ImGui::InputTextWithHint("##search", "Search the parameters (Ctrl+F)", &search_, ImGuiInputTextFlags_AutoSelectAll);
    if (!clearable)
        return;
    ImGui::SameLine();
    if (tab("Clear", Lit::No) || app.escapePressed)
        search_.clear();
}

void Panel::showShaders(App& app) {
    paragraph("Save one of these files and it reloads, while the scene runs on. Click a name to copy its path.",
              mutedText);
    if (button("Copy the shaders to a folder…"))
        askToCopyShaders(app);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0.0f, 0.0f));
    for (const ShaderFile& file : shaderFiles_) {
        const std::string_view name = file.name;
        const bool broken = std::ranges::any_of(
            app.shaderErrors, [&](const std::string& error) { return error.find(name) != std::string::npos; });
        const bool shared = name.starts_with("lib/") || name.starts_with("render/");
        if (listRow(name, Lit::No, broken ? palette::failure : shared ? palette::muted : palette::text)) {
            app.platform.setClipboard(file.path.string());
            app.studio.notices().post(studio::Tone::News, "The path is on the clipboard.");
        }
    }
    ImGui::PopStyleVar();
}

void Panel::showFooter(App& app) {
    ImGui::BeginGroup();
    ImGui::Separator();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(em(0.4f), em(0.15f)));
    for (const Fact& fact : facts_)
        figureRow(fact.label, fact.value);
    ImGui::PopStyleVar();
    showFrameGraph(app.player.costs());
    ImGui::EndGroup();
    footerHeight_ = ImGui::GetItemRectSize().y + ImGui::GetStyle().ItemSpacing.y;
}

void Panel::show(App& app, Region region) {
    refresh(app);
    // A request may change the current desk in the middle of the panel, so this one is held until its end.
    const std::shared_ptr<studio::Desk> desk = app.studio.current();
    const SceneInfo& info = desk->info();
    ImGui::SetNextWindowPos(toImGui(region.corner));
    ImGui::SetNextWindowSize(toImGui(region.size));
    ImGui::Begin("panel", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    paragraph(info.title, titleText);
    paragraph(info.summary, mutedText);
    ImGui::Spacing();
    showPresets(app);
    if (app.searchWanted)
        tab_ = Tab::Parameters;
    showTabs();
    ImGui::Spacing();
    if (tab_ == Tab::Parameters)
        showSearchBox(app);
    const bool roomForFooter = ImGui::GetContentRegionAvail().y > footerHeight_ + em(6);
    {
        // Each scene and tab keeps its own scrolling and folds.
        const IdScope sceneId(info.id);
        const IdScope tabId(static_cast<std::size_t>(tab_));
        ImGui::BeginChild(ImGui::GetID("body"), {0.0f, roomForFooter ? -footerHeight_ : 0.0f});
        switch (tab_) {
        case Tab::Parameters: showParameters(app, studio::ParameterSearch(search_)); break;
        case Tab::HowItWorks: showNotes(info); break;
        case Tab::Cost: showCosts(app.player, desk->setup().quality()); break;
        case Tab::Shaders: showShaders(app); break;
        }
        ImGui::EndChild();
    }
    if (roomForFooter)
        showFooter(app);
    ImGui::End();
}

} // namespace fxlab::ui
