#pragma once

#include "core/math.hpp"
#include "ui/theme.hpp"

#include <fmt/format.h>

#include <string_view>
#include <utility>

// Small widgets. Those that take a string_view show it as it is: neither "%" nor "##" in it means anything.
namespace fxlab::ui {

inline ImVec2 toImGui(glm::vec2 vector) {
    return {vector.x, vector.y};
}
inline glm::vec2 toGlm(ImVec2 vector) {
    return {vector.x, vector.y};
}

/// A formatted line that lives on the stack, so that a steady frame allocates nothing.
class Line {
public:
    template <class... Args>
    explicit Line(fmt::format_string<Args...> format, Args&&... args) {
        fmt::format_to(std::back_inserter(letters_), format, std::forward<Args>(args)...);
    }
    operator std::string_view() const { return {letters_.data(), letters_.size()}; }

private:
    fmt::memory_buffer letters_;
};

/// Gives the widgets in its scope an identity.
class IdScope {
public:
    explicit IdScope(std::size_t number) { ImGui::PushID(static_cast<int>(number)); }
    explicit IdScope(std::string_view name) { ImGui::PushID(name.data(), name.data() + name.size()); }
    ~IdScope() { ImGui::PopID(); }
    IdScope(const IdScope&) = delete;
    IdScope& operator=(const IdScope&) = delete;
};

struct TextStyle {
    ImU32 color = palette::text;
    Typeface typeface = Typeface::Body;
};
inline constexpr TextStyle mutedText{palette::muted};
inline constexpr TextStyle boldText{.typeface = Typeface::Bold};
inline constexpr TextStyle titleText{.typeface = Typeface::Title};

float widthOf(std::string_view words);
void text(std::string_view words, TextStyle style = {});
/// Wraps at `width` from the cursor, or at the window's edge.
void paragraph(std::string_view words, TextStyle style = {}, float width = 0.0f);
/// A label on the left and a figure on the right.
void figureRow(std::string_view label, std::string_view figure);
/// Writes inside the last item, `alignment` of the way from its left to its right, and truncates what does not fit.
void writeInItem(std::string_view words, float alignment, ImU32 color = palette::text);
/// A faint bar under the last item, over this fraction of its width.
void underlineItem(float fraction, ImU32 color);

/// Whether the mouse has rested on the last item. If so, fill the tooltip and call endTooltip().
bool beginTooltip();
void endTooltip();
void tooltip(std::string_view words);

enum class Lit { No, Yes };
constexpr Lit litIf(bool condition) {
    return condition ? Lit::Yes : Lit::No;
}

bool button(std::string_view words, Lit lit = Lit::No);
/// A lit button with an asterisk, for a choice that has been edited since. It is as wide as a plain one.
bool editedButton(std::string_view words);
/// One of a row of choices.
bool segment(std::string_view words, Lit lit, float width);
/// Puts the next button on the same line if it fits there.
void flowFor(std::string_view words);
bool listRow(std::string_view words, Lit lit = Lit::No, ImU32 color = palette::text);
bool tab(std::string_view words, Lit lit);
bool toggleSwitch(bool& value);
/// A heading that folds what follows. Gives whether it is open; `initially` is for the first time that it is seen.
bool foldingHeader(std::string_view words, Lit initially);

enum class Icon { Play, Pause, Step, Restart, Reset };
bool iconButton(Icon icon, std::string_view help);

} // namespace fxlab::ui
