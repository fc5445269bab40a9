#include "io/model/words.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

namespace fxlab::model {
namespace {

bool isBlank(char letter) {
    return letter != '\n' && static_cast<unsigned char>(letter) <= ' ';
}

std::optional<double> parsePlainNumber(std::string_view word) {
    double value = 0.0;
    const auto [end, status] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (word.empty() || end != word.data() + word.size())
        return std::nullopt;
    if (status == std::errc::result_out_of_range)
        return word.find('-', 1) != std::string_view::npos ? 0.0 : std::numeric_limits<double>::infinity();
    return value;
}

} // namespace

/// The length of the space there, if any. Text pasted from a web page has no-break spaces, and joined files have marks.
std::size_t Words::spaceAt(std::size_t place) const {
    const char letter = text_[place];
    if (letter == '\\')
        return continuationAt(place);
    if (static_cast<unsigned char>(letter) < 0x80)
        return isBlank(letter) ? 1 : 0;
    for (const std::string_view space : {"\u00a0", "\u200b", "\ufeff"}) {
        if (text_.substr(place).starts_with(space))
            return space.size();
    }
    return 0;
}

std::size_t Words::continuationAt(std::size_t place) const {
    std::size_t end = place + 1;
    while (end < text_.size() && isBlank(text_[end]))
        ++end;
    return end < text_.size() && text_[end] == '\n' ? end + 1 - place : 0;
}

std::string_view Words::next() {
    for (std::size_t space = 1; place_ < text_.size() && space > 0; place_ += space)
        space = spaceAt(place_);
    const std::size_t start = place_;
    // Nearly every word is printable ASCII, which needs none of the tests below.
    while (place_ < text_.size() && text_[place_] > '#' && text_[place_] < '\\')
        ++place_;
    // A `#` begins a comment, except in "1.#INF" and its kin.
    const auto atComment = [&] { return text_[place_] == '#' && !text_.substr(start, place_ - start).ends_with("1."); };
    while (place_ < text_.size() && text_[place_] != '\n' && !atComment() && spaceAt(place_) == 0)
        ++place_;
    return text_.substr(start, place_ - start);
}

std::string_view Words::nextAnywhere() {
    std::string_view word = next();
    while (word.empty() && nextLine())
        word = next();
    return word;
}

std::string Words::rest() {
    std::string name;
    for (; place_ < text_.size() && text_[place_] != '\n'; ++place_) {
        const bool numbered = place_ + 1 < text_.size() && text_[place_ + 1] >= '0' && text_[place_ + 1] <= '9';
        if (text_[place_] == '#' && !numbered && !trimmed(name).empty() && isBlank(name.back()))
            break;
        const std::size_t space = spaceAt(place_);
        name += space > 0 ? ' ' : text_[place_];
        place_ += space > 0 ? space - 1 : 0;
    }
    const std::string_view bare = trimmed(name);
    const bool quoted = bare.size() >= 2 && bare.front() == '"' && bare.find('"', 1) == bare.size() - 1;
    return std::string(quoted ? bare.substr(1, bare.size() - 2) : bare);
}

void Words::skipProse() {
    place_ = std::min(text_.find('\n', place_), text_.size());
}

bool Words::nextLine() {
    while (!next().empty()) {
    }
    const std::size_t end = text_.find('\n', place_);
    place_ = end == std::string_view::npos ? text_.size() : end + 1;
    return place_ < text_.size();
}

double Words::number(std::string_view word) const {
    if (const std::optional<double> value = parseNumber(word))
        return *value;
    throw failure(word.empty() ? "a number is missing, so the file is truncated or corrupt"
                               : fmt::format("\"{:.40}\" is not a number", word));
}

double Words::coordinate(std::string_view word) const {
    const double value = number(word);
    if (!(std::abs(value) <= std::numeric_limits<float>::max()))
        throw failure(fmt::format("the coordinate \"{:.40}\" is NaN or infinite", word));
    return value;
}

Error Words::failure(std::string_view cause) const {
    return Error("line {}: {}", 1 + std::ranges::count(text_.substr(0, place_), '\n'), cause);
}

std::optional<double> parseNumber(std::string_view word) {
    if (const std::optional<double> value = parsePlainNumber(word))
        return value;
    if (word.find("1.#") <= 1)
        return std::numeric_limits<double>::quiet_NaN();
    if (word.ends_with(',')) // a list: "1, 2, 3"
        word.remove_suffix(1);
    std::string plain = lowerCase(word.substr(word.starts_with('+') ? 1 : 0));
    if (constexpr std::string_view minus = "\u2212"; plain.starts_with(minus))
        plain.replace(0, minus.size(), "-");
    std::ranges::replace(plain, ',', '.');
    std::ranges::replace(plain, 'd', 'e');
    return parsePlainNumber(plain);
}

bool isKeyword(std::string_view word, std::string_view keyword) {
    return std::ranges::equal(word, keyword, [](char letter, char lower) {
        return letter == lower || (letter >= 'A' && letter <= 'Z' && letter - 'A' + 'a' == lower);
    });
}

bool looksLikeText(std::string_view text) {
    return std::ranges::none_of(text.substr(0, 4096), [](unsigned char letter) { return letter < '\t'; });
}

} // namespace fxlab::model
