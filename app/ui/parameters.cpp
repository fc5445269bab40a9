#include "ui/parameters.hpp"

#include "geometry/builtin.hpp"
#include "ui/actions.hpp"
#include "ui/slider.hpp"
#include "ui/widgets.hpp"

#include <algorithm>

namespace fxlab::ui {
namespace {

void describe(const ParamSpec& spec, const Value& initial) {
    if (!beginTooltip())
        return;
    text(spec.label, boldText);
    text(spec.help);
    if (spec.range)
        text(Line("{} to {} {}", spec.range->min, spec.range->max, spec.unit), mutedText);
    text(Line("--set {}={}", spec.key, spec.format(initial)), mutedText);
    if (spec.rebuilds)
        text("A change restarts the scene.", mutedText);
    endTooltip();
}

void editNumbers(const ParamSpec& spec, Value& value, float width) {
    const auto scale = studio::SliderScale::of(spec);
    const Commit commit = spec.rebuilds || spec.slow ? Commit::OnRelease : Commit::AtOnce;
    if (int* whole = std::get_if<int>(&value)) {
        if (double number = *whole; slider(number, scale, spec.unit, width, commit))
            *whole = static_cast<int>(number);
    } else if (double* number = std::get_if<double>(&value)) {
        slider(*number, scale, spec.unit, width, commit);
    } else {
        const float gap = em(0.15f);
        const float each = std::floor((width + gap) / static_cast<float>(spec.components())) - gap;
        for (int axis = 0; axis < spec.components(); ++axis) {
            const IdScope id(axis);
            if (axis > 0)
                ImGui::SameLine(0.0f, gap);
            slider(std::get<glm::dvec4>(value)[axis], scale, "", each, commit);
        }
    }
}

void editColor(Color& color, float width) {
    glm::vec3 encoded = color.srgb();
    if (ImGui::ColorButton("swatch", {encoded.r, encoded.g, encoded.b, 1.0f},
                           ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop,
                           {width, ImGui::GetFrameHeight()}))
        ImGui::OpenPopup("picker");
    const bool light = glm::dot(encoded, glm::vec3(0.3f, 0.6f, 0.1f)) > 0.5f;
    writeInItem(Line("#{:06x}", color.rgb), 0.5f, light ? palette::panel : palette::text);
    if (!ImGui::BeginPopup("picker"))
        return;
    ImGui::SetNextItemWidth(em(14));
    if (ImGui::ColorPicker3("##color", &encoded.r,
                            ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_NoSmallPreview |
                                ImGuiColorEditFlags_DisplayHex))
        color = Color::fromSrgb(encoded);
    ImGui::EndPopup();
}

/// A drop-down list. If it is open, fill it with option()s and call ImGui::EndCombo().
bool beginChoice(std::string_view shown, float width) {
    const glm::vec2 corner = toGlm(ImGui::GetCursorScreenPos()) + toGlm(ImGui::GetStyle().FramePadding);
    const ImVec4 clip(corner.x, corner.y, corner.x + width - em(2.2f), corner.y + em(2));
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const glm::vec2 arrow =
        toGlm(ImGui::GetCursorScreenPos()) + glm::vec2(width - em(0.8f), ImGui::GetFrameHeight() / 2);
    ImGui::SetNextItemWidth(width);
    const bool open =
        ImGui::BeginCombo("##choice", nullptr, ImGuiComboFlags_HeightLarge | ImGuiComboFlags_NoArrowButton);
    list.AddTriangleFilled({arrow.x - em(0.25f), arrow.y - em(0.13f)}, {arrow.x + em(0.25f), arrow.y - em(0.13f)},
                           {arrow.x, arrow.y + em(0.2f)}, palette::muted);
    list.AddText(ImGui::GetFont(), ImGui::GetFontSize(), toImGui(corner), palette::text, shown.data(),
                 shown.data() + shown.size(), 0.0f, &clip);
    return open;
}

bool option(std::string_view words, Lit lit = Lit::No) {
    const bool chosen = listRow(words, lit);
    if (chosen)
        ImGui::CloseCurrentPopup();
    return chosen;
}

/// Side by side if there is room for all, and otherwise in a list.
std::optional<std::size_t> chooseAmong(std::span<const std::string> names, std::string_view current, float width) {
    const float gap = em(0.15f);
    const float each = std::floor((width + gap) / static_cast<float>(names.size())) - gap;
    const bool fit = std::ranges::all_of(names, [&](const auto& name) { return widthOf(name) + em(0.4f) <= each; });
    if (!fit && !beginChoice(current, width))
        return std::nullopt;
    std::optional<std::size_t> chosen;
    for (std::size_t index = 0; index < names.size(); ++index) {
        const IdScope id(index);
        const Lit lit = litIf(names[index] == current);
        if (fit && index > 0)
            ImGui::SameLine(0.0f, gap);
        if (fit ? segment(names[index], lit, each) : option(names[index], lit))
            chosen = index;
    }
    if (!fit)
        ImGui::EndCombo();
    return chosen;
}

void editFile(App& app, ParamSlot& slot, float width) {
    const std::string_view path = std::get<std::string>(slot.value);
    if (!beginChoice(path.empty() ? "none" : path.substr(path.rfind('/') + 1), width))
        return;
    const bool model = slot.spec.type == ParamType::ModelFile;
    std::optional<std::string> chosen;
    if (option("From a file…"))
        askToOpen(app, model ? studio::FileKind::Model : studio::FileKind::Picture);
    if (!model && option("none", litIf(path.empty())))
        chosen = "";
    for (const std::string& name : model ? builtinModelNames() : std::span<const std::string>()) {
        if (option(name, litIf(name == path)))
            chosen = name;
    }
    ImGui::EndCombo();
    if (chosen)
        app.desk().setup().setFile(slot, *chosen);
}

void editValue(App& app, ParamSlot& slot, float width) {
    const ParamSpec& spec = slot.spec;
    switch (spec.type) {
    case ParamType::Bool: toggleSwitch(std::get<bool>(slot.value)); break;
    case ParamType::Color: editColor(std::get<Color>(slot.value), width); break;
    case ParamType::Enum:
        if (const auto chosen = chooseAmong(spec.choices, spec.choices.at(std::get<int>(slot.value)), width))
            slot.value = static_cast<int>(*chosen);
        break;
    case ParamType::Name:
        if (const auto chosen = chooseAmong(spec.choices, std::get<std::string>(slot.value), width))
            slot.value = spec.choices[*chosen];
        break;
    case ParamType::ModelFile:
    case ParamType::PictureFile: editFile(app, slot, width); break;
    default: editNumbers(spec, slot.value, width);
    }
}

/// What the scene costs with each method that has been tried with these settings.
void showMethodCosts(const studio::Costs& costs, const ParamSpec& method) {
    fmt::memory_buffer line;
    for (std::size_t choice = 0; choice < method.choices.size(); ++choice) {
        const std::optional<double> cost = costs.ofMethod(choice);
        const auto end =
            fmt::format_to(std::back_inserter(line), "{}{}", choice > 0 ? "  ·  " : "", method.choices[choice]);
        if (cost)
            fmt::format_to(end, " {:.{}f} ms", *cost, *cost < 10.0 ? 1 : 0);
        else
            fmt::format_to(end, " untried");
    }
    const std::string_view words(line.data(), line.size());
    ImGui::SetCursorPosX(std::max(ImGui::GetContentRegionAvail().x - em(1.3f) - widthOf(words), 0.0f));
    paragraph(words, mutedText);
    tooltip("What a frame costs with each method. Choose one to measure it with these settings.");
}

struct Columns {
    float label = std::round(0.39f * ImGui::GetContentRegionAvail().x);
    float value = std::max(ImGui::GetContentRegionAvail().x - label - em(1.3f), 1.0f);
};

void showLabel(std::string_view label, float width) {
    ImGui::Dummy({width, ImGui::GetFrameHeight()});
    writeInItem(label, 0.0f);
}

void showRow(App& app, ParamSlot& slot) {
    Setup& setup = app.desk().setup();
    const IdScope id(slot.index);
    const Columns columns;
    const float left = ImGui::GetCursorPosX();
    ImGui::BeginGroup();
    showLabel(slot.spec.label, columns.label);
    ImGui::SameLine(0.0f, 0.0f);
    editValue(app, slot, columns.value);
    ImGui::EndGroup();
    const Value& initial = setup.defaultOf(slot);
    describe(slot.spec, initial);
    if (slot.value != initial) {
        ImGui::SameLine();
        ImGui::SetCursorPosX(left + columns.label + columns.value + em(0.2f));
        if (const bool reset = iconButton(Icon::Reset, "Back to the default"); reset && slot.spec.isFile())
            setup.setFile(slot, std::get<std::string>(initial));
        else if (reset)
            slot.value = initial;
    }
    if (slot.spec.key == "method" && slot.spec.type == ParamType::Enum)
        showMethodCosts(app.player.costs(), slot.spec);
}

void showFieldOfView(Camera& camera) {
    const IdScope id("field of view");
    const Columns columns;
    showLabel("Field of view", columns.label);
    ImGui::SameLine(0.0f, 0.0f);
    double angle = widen(camera.fov);
    if (slider(angle, {{1.0, 140.0}, Scale::Linear, studio::SliderScale::Numbers::Whole}, "°", columns.value))
        camera.fov = static_cast<float>(angle);
}

bool showsFieldOfView(const Setup& setup, std::string_view group, const studio::ParameterSearch& search) {
    return group == "Camera" && setup.usesCamera() && search.matches({"Camera", "Field of view", "fov"});
}

void showGroup(App& app, const std::string& group, const studio::ParameterSearch& search) {
    Setup& setup = app.desk().setup();
    for (ParamSlot& slot : setup.params.slots()) {
        if (slot.spec.group == group && setup.params.hold(slot.spec.conditions) && search.matches(slot.spec))
            showRow(app, slot);
    }
    if (showsFieldOfView(setup, group, search))
        showFieldOfView(setup.camera);
    bool first = true;
    for (ActionSlot& action : setup.params.actions()) {
        if (action.group != group || !setup.params.hold(action.conditions) || !search.matches(action))
            continue;
        if (!std::exchange(first, false))
            flowFor(action.label);
        action.pressed |= button(action.label);
        tooltip(action.help);
    }
    ImGui::Spacing();
}

bool groupHasMatch(const Setup& setup, const std::string& group, const studio::ParameterSearch& search) {
    const Params& params = setup.params;
    const auto parameterShows = [&](const ParamSlot& slot) {
        return slot.spec.group == group && params.hold(slot.spec.conditions) && search.matches(slot.spec);
    };
    const auto buttonShows = [&](const ActionSlot& action) {
        return action.group == group && params.hold(action.conditions) && search.matches(action);
    };
    return std::ranges::any_of(params.slots(), parameterShows) || std::ranges::any_of(params.actions(), buttonShows) ||
           showsFieldOfView(setup, group, search);
}

/// Says whether there were any.
bool showHiddenMatches(const Params& params, const studio::ParameterSearch& search) {
    bool any = false;
    for (const ParamSlot& slot : params.slots()) {
        if (params.hold(slot.spec.conditions) || !search.matches(slot.spec))
            continue;
        any = true;
        paragraph(Line("{} applies when {}.", slot.spec.label, params.describe(slot.spec.conditions)), mutedText);
    }
    return any;
}

} // namespace

void showParameters(App& app, const studio::ParameterSearch& search) {
    bool found = false;
    const Params& params = app.desk().setup().params;
    const auto applies = [&](const ParamSlot& slot) { return params.hold(slot.spec.conditions); };
    for (auto slot = params.slots().begin(); slot != params.slots().end(); ++slot) {
        const std::string& group = slot->spec.group;
        const auto leads = [&](const ParamSlot& other) { return other.spec.group == group && applies(other); };
        if (!applies(*slot) || std::any_of(params.slots().begin(), slot, leads))
            continue;
        if (search.empty()) {
            // The groups that all scenes share have a prefix to their keys, and start folded.
            const bool shared = slot->spec.key.find('.') != std::string::npos && slot != params.slots().begin();
            if (foldingHeader(group, litIf(!shared)))
                showGroup(app, group, search);
        } else if (groupHasMatch(app.desk().setup(), group, search)) {
            found = true;
            text(group, boldText);
            showGroup(app, group, search);
        }
    }
    if (!search.empty() && !showHiddenMatches(params, search) && !found)
        paragraph("No parameter of this scene matches.", mutedText);
}

} // namespace fxlab::ui
