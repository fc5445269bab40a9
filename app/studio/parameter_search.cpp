#include "studio/parameter_search.hpp"

#include "core/text.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

namespace fxlab::studio {
namespace {

/// In lower case, and with one spelling of "colour", since keys have the other.
std::string searchable(std::string_view text) {
    std::string plain = lowerCase(text);
    for (std::size_t at = plain.find("colou"); at != std::string::npos; at = plain.find("colou", at + 1))
        plain.erase(at + 4, 1);
    return plain;
}

} // namespace

ParameterSearch::ParameterSearch(std::string_view typed) {
    if (typed.empty())
        return;
    std::istringstream words(searchable(typed));
    for (std::string word; words >> word;)
        words_.push_back(word);
}

bool ParameterSearch::matches(const ParamSpec& spec) const {
    return empty() ||
           matches({spec.key, spec.label, spec.group, spec.help, fmt::format("{}", fmt::join(spec.choices, " "))});
}

bool ParameterSearch::matches(const ActionSlot& action) const {
    return matches({action.key, action.label, action.group, action.help});
}

bool ParameterSearch::matches(std::initializer_list<std::string_view> texts) const {
    return std::ranges::all_of(words_, [&](const std::string& word) {
        return std::ranges::any_of(
            texts, [&](std::string_view text) { return searchable(text).find(word) != std::string::npos; });
    });
}

} // namespace fxlab::studio
