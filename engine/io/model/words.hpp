#pragma once

#include "core/error.hpp"

#include <bit>
#include <cstring>
#include <optional>

// Reading the pieces of OBJ, MTL, PLY and STL files.
namespace fxlab::model {

/// Walks decoded text by lines and words. It skips `#` comments and joins a line that ends in `\` to the next.
class Words {
public:
    explicit Words(std::string_view text) : text_(text) {}

    /// The next word of this line, or nothing at its end.
    std::string_view next();
    /// The next word, on this line or a later one; nothing at the end of the text.
    std::string_view nextAnywhere();
    /// What is left of this line, for a name that may hold spaces, without any quotes round it. A `#` before a
    /// digit is part of it, as in 3ds Max's "Material #25".
    std::string rest();
    /// Skips what is left of this line as prose, which a `\` does not continue.
    void skipProse();
    /// Skips what is left of this line. False at the end of the text.
    bool nextLine();

    /// The value of a word, which must be a number.
    double number(std::string_view word) const;
    /// The same, and it must be finite as a float.
    double coordinate(std::string_view word) const;

    /// An error that names the current line.
    Error failure(std::string_view cause) const;

private:
    std::size_t spaceAt(std::size_t place) const;
    std::size_t continuationAt(std::size_t place) const;

    std::string_view text_;
    std::size_t place_ = 0;
};

/// A number as C, Fortran or a locale with decimal commas prints it. Not-a-number counts, in its many spellings.
std::optional<double> parseNumber(std::string_view word);

/// Whether `word` is `keyword`, which is in lower case, in any case.
bool isKeyword(std::string_view word, std::string_view keyword);

/// Colours written as plain numbers run to 1 in some files and to 255 in others.
inline float whiteFor(float brightest) {
    return brightest > 2.0f ? 255.0f : 1.0f;
}

/// Whether decoded text is free of the control characters that fill a binary file.
bool looksLikeText(std::string_view text);

static_assert(std::endian::native == std::endian::little, "binary files are copied as they lie in memory");

template <class Value>
Value valueAt(std::string_view bytes, std::size_t offset) {
    if (offset > bytes.size() || bytes.size() - offset < sizeof(Value))
        throw Error("the file is truncated: its data ends early");
    Value value{};
    std::memcpy(&value, bytes.data() + offset, sizeof(Value));
    return value;
}

template <class Value>
void appendValue(std::string& bytes, const Value& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof(Value));
}

} // namespace fxlab::model
