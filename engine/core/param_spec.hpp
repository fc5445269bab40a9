#pragma once

#include "core/color.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace fxlab {

enum class ParamType {
    Bool,
    Int,
    Float,
    Enum,
    Name, ///< A choice whose names are known only once the scene runs, such as a model's clips.
    Color,
    Vec2,
    Vec3,
    Vec4,
    ModelFile, ///< A built-in model's name, or a path.
    PictureFile,
};

/// An enum holds the index of its choice, every vector a dvec4, and a name or a file a string.
using Value = std::variant<bool, int, double, Color, glm::dvec4, std::string>;

/// Both ends are allowed. A vector's range holds for each of its components.
struct Range {
    double min = 0.0;
    double max = 1.0;
};

/// A test of another parameter's value.
struct Condition {
    std::size_t param = 0;
    std::vector<Value> anyOf;    ///< It has one of these values,
    std::optional<double> above; ///< or it is a number above this.

    bool holds(const Value& value) const;
};

enum class Scale { Linear, Logarithmic };

/// Where a change of a parameter shows.
enum class Effect {
    Picture, ///< In the picture or the exports.
    Pointer, ///< Only in what the pointer does.
    Cost,    ///< Only in the time or memory taken.
};

/// The one declaration of a parameter, from which come its widget, `--set`, presets, the docs and the tests' sweeps.
struct ParamSpec {
    std::string key;
    ParamType type = ParamType::Float;
    std::array<Value, 3> defaults; ///< By Quality.
    std::string help;
    std::optional<Range> range;
    std::vector<std::string> choices;
    std::string label;
    std::string unit;
    std::string group;
    std::vector<Condition> conditions; ///< It applies when all of them hold.
    Scale scale = Scale::Linear;
    Effect effect = Effect::Picture;
    bool rebuilds = false; ///< A change constructs the scene again.
    bool slow = false;     ///< A change takes too long to follow a drag.
    bool ofModel = false;  ///< It belongs to the model, as its clip does.

    /// 2 to 4 for a vector, and otherwise 1.
    int components() const;
    bool isFile() const { return type == ParamType::ModelFile || type == ParamType::PictureFile; }
    /// The type as `fxlab list` gives it.
    std::string_view typeName() const;

    /// Reads a value as `--set` takes it. Throws a UsageError that names the key, and the limit or nearest choice.
    Value parse(std::string_view text) const;
    /// The text that parse() reads back as exactly this value.
    std::string format(const Value& value) const;
    /// The nearest value within the range.
    Value clamp(Value value) const;
};

/// Reads a whole number however it is written: 7, 7.0 or 7e0. Throws a UsageError that begins with `name`.
std::int64_t parseWholeNumber(std::string_view name, std::string_view text, Range range);

/// The double that prints as a float does: 0.1 for 0.1f, not 0.10000000149.
double widen(float number);

} // namespace fxlab
