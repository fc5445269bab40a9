#pragma once

#include "scene/preset_files.hpp"
#include "ui/app.hpp"

namespace fxlab::ui {

/// The column beside the scene: its name, presets, parameters, notes, costs and shaders.
class Panel {
public:
    void show(App& app, Region region);

private:
    enum class Tab { Parameters, HowItWorks, Cost, Shaders };
    struct ShaderFile {
        std::string name;
        std::filesystem::path path;
    };

    void refresh(App& app);
    void showPresets(App& app);
    void showPreset(App& app, const PresetFile* preset);
    void showTabs();
    void showSearchBox(App& app);
    void showShaders(App& app);
    void showFooter(App& app);

    Tab tab_ = Tab::Parameters;
    float footerHeight_ = 0.0f;
    std::string search_;

    // What is too dear to ask for in every frame.
    const studio::Desk* refreshedFor_ = nullptr;
    bool dialogWasOpen_ = false;
    std::string refreshedPreset_;
    double factsTime_ = 0.0;
    std::vector<PresetFile> presets_;
    bool presetChanged_ = false;
    std::vector<Fact> facts_;
    std::vector<ShaderFile> shaderFiles_;
};

} // namespace fxlab::ui
