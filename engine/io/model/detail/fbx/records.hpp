#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

// The syntax of FBX 7, binary or text: a tree of named records with values. Records point into the file's bytes.
namespace fxlab::model::fbx {

struct Value {
    enum class Kind : std::uint8_t { Number, Text, TextArray, BinaryArray, DeflatedArray };

    Kind kind = Kind::Number;
    char element = 0;         ///< The type letter of a binary array.
    std::int64_t integer = 0; ///< Also the length of a binary array.
    double real = 0.0;
    std::string_view bytes;
};

/// The bits of a float. FBX packs other things into some floats, and text files then write the bits as an integer.
enum class FloatBits : std::uint32_t {};

struct Record {
    std::string_view name;
    std::vector<Value> values;
    std::vector<Record> children;

    /// The first child of this name, or an empty record.
    const Record& operator[](std::string_view child) const;
    bool exists() const { return !name.empty(); }

    // A value that is not there is zero or empty.
    double real(std::size_t index = 0) const { return index < values.size() ? values[index].real : 0.0; }
    std::int64_t integer(std::size_t index = 0) const { return index < values.size() ? values[index].integer : 0; }
    std::string_view text(std::size_t index = 0) const { return index < values.size() ? values[index].bytes : ""; }
    /// Number is double, std::int64_t or FloatBits.
    template <class Number>
    std::vector<Number> array() const;
};

inline constexpr std::string_view binaryMark = "Kaydara FBX Binary";

/// Each gives a record whose children are the file's top level. They refuse FBX 6 and older.
Record parseBinary(std::string_view bytes);
Record parseText(std::string_view text);

} // namespace fxlab::model::fbx
