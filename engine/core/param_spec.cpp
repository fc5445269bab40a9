#include "core/param_spec.hpp"

#include "core/error.hpp"
#include "core/system.hpp"
#include "core/text.hpp"

#include <algorithm>
#include <charconv>

namespace fxlab {
namespace {

bool sameWord(std::string_view left, std::string_view right) {
    return lowerCase(trimmed(left)) == lowerCase(right);
}

double parseParamNumber(const ParamSpec& spec, std::string_view text, Range range) {
    text = trimmed(text);
    double number = 0.0;
    const bool plus = text.starts_with('+') && !text.starts_with("+-");
    const auto [end, failure] = std::from_chars(text.data() + (plus ? 1 : 0), text.end(), number);
    if (failure == std::errc::invalid_argument || end != text.end() || std::isnan(number))
        throw UsageError("{}: \"{}\" is not a number", spec.key, text);
    if (failure != std::errc() || number < range.min || number > range.max)
        throw UsageError("{}: {} is past the limit; the range is {} to {}", spec.key, text, range.min, range.max);
    return number;
}

glm::dvec4 parseParamVector(const ParamSpec& spec, std::string_view text, int components, Range range) {
    if (std::ranges::count(text, ',') != components - 1)
        throw UsageError("{}: \"{}\" is not {} numbers with commas between them", spec.key, text, components);
    glm::dvec4 vector(0.0);
    for (int i = 0; i < components; ++i) {
        const std::size_t comma = text.find(',');
        vector[i] = parseParamNumber(spec, text.substr(0, comma), range);
        text.remove_prefix(comma + 1);
    }
    return vector;
}

bool parseParamBool(const ParamSpec& spec, std::string_view text) {
    const auto matches = [&](std::string_view word) { return sameWord(text, word); };
    if (std::ranges::any_of(std::array{"true", "on", "yes"}, matches))
        return true;
    if (std::ranges::any_of(std::array{"false", "off", "no"}, matches))
        return false;
    const std::string_view digits = trimmed(text);
    double number = -1.0;
    if (std::from_chars(digits.begin(), digits.end(), number).ptr == digits.end() && (number == 0.0 || number == 1.0))
        return number == 1.0;
    throw UsageError("{}: \"{}\" is neither true nor false", spec.key, text);
}

Color parseParamColor(const ParamSpec& spec, std::string_view text) {
    if (text.find(',') != std::string_view::npos)
        return Color::fromSrgb(glm::vec3(parseParamVector(spec, text, 3, {0.0, 1.0})));
    std::string_view digits = trimmed(text);
    digits.remove_prefix(digits.starts_with('#') ? 1 : 0);
    Color color;
    const bool whole = std::from_chars(digits.begin(), digits.end(), color.rgb, 16).ptr == digits.end();
    if (!whole || (digits.size() != 6 && digits.size() != 3))
        throw UsageError("{}: \"{}\" is not a colour such as #ff8800", spec.key, text);
    if (digits.size() == 3)
        color.rgb = ((color.rgb & 0xf00U) << 8U | (color.rgb & 0xf0U) << 4U | (color.rgb & 0xfU)) * 0x11U;
    return color;
}

} // namespace

bool Condition::holds(const Value& value) const {
    if (!above)
        return std::ranges::find(anyOf, value) != anyOf.end();
    const int* whole = std::get_if<int>(&value);
    return (whole != nullptr ? *whole : std::get<double>(value)) > *above;
}

int ParamSpec::components() const {
    return type == ParamType::Vec2 ? 2 : type == ParamType::Vec3 ? 3 : type == ParamType::Vec4 ? 4 : 1;
}

std::string_view ParamSpec::typeName() const {
    constexpr std::array names{"bool", "int", "float", "enum", "enum", "color", "vec2", "vec3", "vec4", "file", "file"};
    return names.at(static_cast<std::size_t>(type));
}

Value ParamSpec::parse(std::string_view text) const {
    switch (type) {
    case ParamType::Bool: return parseParamBool(*this, text);
    case ParamType::Int: return static_cast<int>(parseWholeNumber(key, text, range.value()));
    case ParamType::Float: return parseParamNumber(*this, text, range.value());
    case ParamType::Enum: {
        const auto found = std::ranges::find_if(choices, [&](const std::string& name) { return sameWord(text, name); });
        if (found == choices.end())
            throw UsageError("{}: there is no choice \"{}\"; {}", key, text, suggestName(text, choices));
        return static_cast<int>(found - choices.begin());
    }
    case ParamType::Color: return parseParamColor(*this, text);
    case ParamType::Vec2:
    case ParamType::Vec3:
    case ParamType::Vec4: return parseParamVector(*this, text, components(), range.value());
    case ParamType::Name: break;
    case ParamType::ModelFile:
    case ParamType::PictureFile:
        return expandHome(text.starts_with(fileScheme) ? percentDecoded(text.substr(fileScheme.size()))
                                                       : std::string(text));
    }
    return std::string(text);
}

std::string ParamSpec::format(const Value& value) const {
    switch (type) {
    case ParamType::Bool: return std::get<bool>(value) ? "true" : "false";
    case ParamType::Int: return std::to_string(std::get<int>(value));
    case ParamType::Float: return fmt::format("{}", std::get<double>(value));
    case ParamType::Enum: return choices.at(std::get<int>(value));
    case ParamType::Color: return fmt::format("#{:06x}", std::get<Color>(value).rgb);
    case ParamType::Vec2:
    case ParamType::Vec3:
    case ParamType::Vec4: {
        std::string text;
        for (int i = 0; i < components(); ++i)
            text += fmt::format("{}{}", i > 0 ? "," : "", std::get<glm::dvec4>(value)[i]);
        return text;
    }
    case ParamType::Name:
    case ParamType::ModelFile:
    case ParamType::PictureFile: break;
    }
    return std::get<std::string>(value);
}

Value ParamSpec::clamp(Value value) const {
    if (!range)
        return value;
    const auto held = [&](double number) {
        return std::isnan(number) ? range->min : std::clamp(number, range->min, range->max);
    };
    if (int* whole = std::get_if<int>(&value))
        *whole = static_cast<int>(held(*whole));
    if (double* number = std::get_if<double>(&value))
        *number = held(*number);
    if (auto* vector = std::get_if<glm::dvec4>(&value)) {
        for (int i = 0; i < components(); ++i)
            (*vector)[i] = held((*vector)[i]);
    }
    return value;
}

std::int64_t parseWholeNumber(std::string_view name, std::string_view text, Range range) {
    const double number = parseParamNumber({.key = std::string(name)}, text, range);
    if (number != std::floor(number))
        throw UsageError("{}: {} is not a whole number", name, text);
    return static_cast<std::int64_t>(number);
}

double widen(float number) {
    std::array<char, 32> text{};
    const char* end = std::to_chars(text.begin(), text.end(), number).ptr;
    double wide = number;
    std::from_chars(text.data(), end, wide);
    return wide;
}

} // namespace fxlab
