#include "ui/widgets.hpp"

namespace fxlab::ui {
namespace {

glm::vec2 itemLow() {
    return toGlm(ImGui::GetItemRectMin());
}

glm::vec2 itemHigh() {
    return toGlm(ImGui::GetItemRectMax());
}

void fillItem(ImU32 color) {
    ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), color,
                                              ImGui::GetStyle().FrameRounding);
}

ImU32 fieldColor() {
    return ImGui::IsItemHovered() ? palette::fieldHovered : palette::field;
}

bool pressArea(std::string_view identity, glm::vec2 size) {
    const IdScope id(identity);
    return ImGui::InvisibleButton("", toImGui(glm::max(size, 1.0f)));
}

float buttonWidth(std::string_view words) {
    return widthOf(words) + 2.0f * ImGui::GetStyle().FramePadding.x;
}

/// Draws in a square from -1 to 1 round `center`, with y down.
struct Pen {
    glm::vec2 center;
    float radius;
    ImU32 color;

    ImVec2 at(glm::vec2 point) const { return toImGui(center + radius * point); }
    void triangle(glm::vec2 a, glm::vec2 b, glm::vec2 c) const {
        ImGui::GetWindowDrawList()->AddTriangleFilled(at(a), at(b), at(c), color);
    }
    void bar(float left, float right) const {
        ImGui::GetWindowDrawList()->AddRectFilled(at({left, -1.0f}), at({right, 1.0f}), color);
    }
    void turningArrow() const {
        ImGui::GetWindowDrawList()->PathArcTo(at({0.0f, 0.0f}), 0.9f * radius, -2.2f, 2.7f);
        ImGui::GetWindowDrawList()->PathStroke(color, 0, 0.3f * radius);
        triangle({-1.15f, -1.25f}, {-0.05f, -0.15f}, {-1.15f, -0.15f});
    }
};

} // namespace

float widthOf(std::string_view words) {
    return ImGui::CalcTextSize(words.data(), words.data() + words.size()).x;
}

void text(std::string_view words, TextStyle style) {
    ImGui::PushFont(font(style.typeface));
    ImGui::PushStyleColor(ImGuiCol_Text, style.color);
    ImGui::TextUnformatted(words.empty() ? "" : words.data(), words.empty() ? nullptr : words.data() + words.size());
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

void paragraph(std::string_view words, TextStyle style, float width) {
    ImGui::PushTextWrapPos(width > 0.0f ? ImGui::GetCursorPosX() + width : 0.0f);
    text(words, style);
    ImGui::PopTextWrapPos();
}

void figureRow(std::string_view label, std::string_view figure) {
    const float right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x;
    ImGui::BeginGroup();
    text(label, mutedText);
    ImGui::SameLine();
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), right - widthOf(figure) - 1.0f));
    paragraph(figure);
    ImGui::EndGroup();
}

void writeInItem(std::string_view words, float alignment, ImU32 color) {
    const float margin = std::min(ImGui::GetStyle().FramePadding.x, (ImGui::GetItemRectSize().x - widthOf(words)) / 2);
    const glm::vec2 low = itemLow() + glm::vec2(std::max(margin, 2.0f), 0.0f);
    const glm::vec2 high = itemHigh() - glm::vec2(std::max(margin, 2.0f), 0.0f);
    const glm::vec2 spare = high - low - glm::vec2(widthOf(words), ImGui::GetTextLineHeight());
    const glm::vec2 corner = low + glm::vec2(std::max(spare.x, 0.0f) * alignment, spare.y / 2.0f);
    const ImVec4 clip(itemLow().x, low.y, itemHigh().x - 2.0f, high.y);
    ImGui::GetWindowDrawList()->AddText(ImGui::GetFont(), ImGui::GetFontSize(), toImGui(glm::round(corner)), color,
                                        words.data(), words.data() + words.size(), 0.0f, &clip);
}

void underlineItem(float fraction, ImU32 color) {
    const ImVec2 end(glm::mix(itemLow().x, itemHigh().x, glm::clamp(fraction, 0.0f, 1.0f)), itemHigh().y + em(0.2f));
    ImGui::GetWindowDrawList()->AddRectFilled({itemLow().x, itemHigh().y + em(0.07f)}, end, color);
}

bool beginTooltip() {
    constexpr double delay = 0.35;
    static glm::vec2 restingOn(0.0f);
    static double since = 0.0;
    if (!ImGui::IsItemHovered() || ImGui::IsAnyItemActive())
        return false;
    if (std::exchange(restingOn, itemLow()) != itemLow())
        since = ImGui::GetTime();
    if (ImGui::GetTime() - since < delay)
        return false;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(20));
    return true;
}

void endTooltip() {
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

void tooltip(std::string_view words) {
    if (beginTooltip()) {
        text(words);
        endTooltip();
    }
}

bool segment(std::string_view words, Lit lit, float width) {
    const bool pressed = pressArea(words, {width, ImGui::GetFrameHeight()});
    fillItem(lit == Lit::Yes ? palette::fill : fieldColor());
    writeInItem(words, 0.5f, lit == Lit::Yes ? palette::text : palette::muted);
    return pressed;
}

bool button(std::string_view words, Lit lit) {
    const bool pressed = pressArea(words, {buttonWidth(words), ImGui::GetFrameHeight()});
    fillItem(lit == Lit::Yes ? palette::accent : fieldColor());
    writeInItem(words, 0.5f, lit == Lit::Yes ? palette::panel : palette::text);
    return pressed;
}

bool editedButton(std::string_view words) {
    const bool pressed = pressArea(words, {buttonWidth(words), ImGui::GetFrameHeight()});
    fillItem(fieldColor());
    ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), palette::accent,
                                        ImGui::GetStyle().FrameRounding);
    writeInItem(Line("{}*", words), 0.5f, palette::accent);
    return pressed;
}

void flowFor(std::string_view words) {
    ImGui::SameLine();
    if (ImGui::GetContentRegionAvail().x < buttonWidth(words))
        ImGui::NewLine();
}

bool listRow(std::string_view words, Lit lit, ImU32 color) {
    const float width = std::max(ImGui::GetContentRegionAvail().x, std::min(buttonWidth(words), em(12)));
    const bool pressed = pressArea(words, {width, ImGui::GetFrameHeight()});
    if (lit == Lit::Yes || ImGui::IsItemHovered())
        fillItem(lit == Lit::Yes ? palette::fill : palette::fieldHovered);
    writeInItem(words, 0.0f, color);
    return pressed;
}

bool tab(std::string_view words, Lit lit) {
    const bool pressed = pressArea(words, {widthOf(words) + em(0.5f), ImGui::GetFrameHeight()});
    writeInItem(words, 0.5f, lit == Lit::Yes || ImGui::IsItemHovered() ? palette::text : palette::muted);
    if (lit == Lit::Yes)
        underlineItem(1.0f, palette::accent);
    return pressed;
}

bool toggleSwitch(bool& value) {
    const float height = ImGui::GetFrameHeight();
    const bool pressed = pressArea("switch", {1.5f * height, height});
    value = value != pressed;
    const glm::vec2 inset(0.0f, 0.12f * height);
    const ImU32 track = value ? palette::fill : fieldColor();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(toImGui(itemLow() + inset), toImGui(itemHigh() - inset), track, height);
    list.AddCircleFilled(toImGui(itemLow() + height * glm::vec2(value ? 1.1f : 0.4f, 0.5f)), 0.28f * height,
                         value ? palette::accent : palette::muted);
    return pressed;
}

bool foldingHeader(std::string_view words, Lit initially) {
    const IdScope id(words);
    bool& open = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID("open"), initially == Lit::Yes);
    const float height = ImGui::GetFrameHeight();
    open = open != pressArea(words, {ImGui::GetContentRegionAvail().x, height});
    fillItem(ImGui::IsItemHovered() ? palette::field : palette::raised);
    ImGui::PushFont(font(Typeface::Bold));
    writeInItem(words, 0.0f);
    ImGui::PopFont();
    const Pen pen{itemHigh() - 0.5f * height, 0.16f * height, palette::muted};
    if (open)
        pen.triangle({-1.0f, -0.6f}, {1.0f, -0.6f}, {0.0f, 0.8f});
    else
        pen.triangle({-0.6f, -1.0f}, {0.8f, 0.0f}, {-0.6f, 1.0f});
    return open;
}

bool iconButton(Icon icon, std::string_view help) {
    const float height = ImGui::GetFrameHeight();
    const bool quiet = icon == Icon::Reset;
    const bool pressed = pressArea(help, {quiet ? em(1.1f) : 1.25f * height, height});
    const bool hovered = ImGui::IsItemHovered();
    if (!quiet)
        fillItem(fieldColor());
    const Pen pen{(itemLow() + itemHigh()) / 2.0f, 0.22f * height,
                  hovered ? palette::accent
                  : quiet ? palette::muted
                          : palette::text};
    switch (icon) {
    case Icon::Play: pen.triangle({-0.7f, -1.1f}, {1.1f, 0.0f}, {-0.7f, 1.1f}); break;
    case Icon::Pause:
        pen.bar(-0.8f, -0.2f);
        pen.bar(0.2f, 0.8f);
        break;
    case Icon::Step:
        pen.triangle({-0.9f, -1.0f}, {0.5f, 0.0f}, {-0.9f, 1.0f});
        pen.bar(0.6f, 1.0f);
        break;
    case Icon::Restart:
    case Icon::Reset: pen.turningArrow(); break;
    }
    tooltip(help);
    return pressed;
}

} // namespace fxlab::ui
