#include "core/error.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <cctype>
#include <limits>
#include <mutex>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace fxlab {
namespace {

/// How many letters must be added, removed, replaced or swapped with a neighbour.
std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> twoAbove = row;
    for (std::size_t i = 0; i < from.size(); ++i) {
        twoAbove = std::exchange(above, row);
        row[0] = i + 1;
        for (std::size_t j = 0; j < to.size(); ++j) {
            row[j + 1] = std::min({above[j] + (from[i] == to[j] ? 0 : 1), above[j + 1] + 1, row[j] + 1});
            if (i > 0 && j > 0 && from[i] == to[j - 1] && from[i - 1] == to[j])
                row[j + 1] = std::min(row[j + 1], twoAbove[j - 1] + 1);
        }
    }
    return row.back();
}

/// In lower case, and without the dashes of an option or the dot of an extension, which make any two look alike.
std::string bareName(std::string_view name) {
    name = trimmed(name);
    return lowerCase(name.substr(std::min(name.find_first_not_of("-."), name.size())));
}

/// Whether `part` begins the name or one of its words, as "bloom" does in "post.bloom".
bool beginsWordOf(std::string_view part, std::string_view name) {
    for (std::size_t at = name.find(part); at != std::string_view::npos; at = name.find(part, at + 1)) {
        if (at == 0 || std::isalnum(static_cast<unsigned char>(name[at - 1])) == 0)
            return true;
    }
    return false;
}

/// How far `given` is from `name`, if it is near enough to be a typing mistake or an abbreviation of it.
std::optional<std::size_t> nearness(std::string_view given, std::string_view name) {
    constexpr std::size_t mostMistakes = 3;
    const std::size_t allowed = std::min(std::max(given.size(), name.size()) / 3, mostMistakes);
    if (given.size() > name.size() + allowed)
        return std::nullopt;
    const std::size_t distance = editDistance(given, name);
    if (given.size() >= 3 && beginsWordOf(given, name))
        return distance;
    // Two mistakes turn one short word into another, as "height" into "light".
    const bool close = distance <= allowed && (distance < 2 || std::max(given.size(), name.size()) > 6);
    return close ? std::optional(distance) : std::nullopt;
}

std::mutex warningMutex;
WarningSink::Receiver warningReceiver;

} // namespace

int withinLimit(int number, int least, int most, std::string_view things) {
    if (number < least || number > most)
        throw UsageError("{} {} is outside the limit of {} to {}", number, things, least, most);
    return number;
}

std::string suggestName(std::string_view given, std::span<const std::string> valid) {
    if (valid.empty())
        return "there is none to choose from";
    const std::string bare = bareName(given);
    const std::string* nearest = nullptr;
    std::size_t least = std::numeric_limits<std::size_t>::max();
    std::string choices;
    for (const std::string& name : valid) {
        choices += (&name == valid.data() ? "" : ", ") + name;
        if (const auto distance = nearness(bare, bareName(name)); distance && *distance < least) {
            least = *distance;
            nearest = &name;
        }
    }
    constexpr std::size_t mostBesideSuggestion = 16;
    constexpr std::size_t mostAlone = 48;
    if (nearest != nullptr) {
        const bool listed = valid.size() > 1 && valid.size() <= mostBesideSuggestion;
        return fmt::format("did you mean \"{}\"?{}", *nearest, listed ? " (choices: " + choices + ')' : "");
    }
    if (valid.size() > mostAlone)
        return fmt::format("none of the {} names is close to it", valid.size());
    return (valid.size() == 1 ? "the only choice is " : "the choices are ") + choices;
}

void warn(const std::string& message) {
    const std::scoped_lock lock(warningMutex);
    if (warningReceiver)
        warningReceiver(message);
    else
        fmt::print(stderr, "fxlab: warning: {}\n", printable(message));
}

WarningSink::WarningSink(Receiver receiver) {
    const std::scoped_lock lock(warningMutex);
    previous_ = std::exchange(warningReceiver, std::move(receiver));
}

WarningSink::~WarningSink() {
    const std::scoped_lock lock(warningMutex);
    warningReceiver = std::move(previous_);
}

} // namespace fxlab
