#include "io/model/detail/fbx/records.hpp"

#include "io/model/limits.hpp"
#include "io/model/words.hpp"

#include <zlib.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace fxlab::model::fbx {
namespace {

constexpr Limit depthLimit{32, "levels of nested records"};

void checkVersion(std::int64_t version) {
    if (version < 7000)
        throw Error("it is FBX 6 or older, which is not read; export it again as FBX 7");
}

Value numberValue(double real) {
    return {.integer = std::abs(real) < 9e18 ? static_cast<std::int64_t>(real) : 0, .real = real};
}

Value numberValue(std::int64_t integer) {
    return {.integer = integer, .real = static_cast<double>(integer)};
}

std::optional<std::int64_t> parseInteger(std::string_view word) {
    std::int64_t integer = 0;
    const auto [end, status] = std::from_chars(word.data(), word.data() + word.size(), integer);
    return status == std::errc() && end == word.data() + word.size() ? std::optional(integer) : std::nullopt;
}

template <class Number, class Stored>
Number converted(Stored stored) {
    if constexpr (std::is_same_v<Number, double>)
        return static_cast<double>(stored);
    else if constexpr (std::is_integral_v<Stored>)
        return static_cast<Number>(stored);
    else if constexpr (std::is_same_v<Number, FloatBits>)
        return std::bit_cast<FloatBits>(static_cast<float>(stored));
    else
        return numberValue(double{stored}).integer;
}

template <class Number>
std::vector<Number> textArray(std::string_view text) {
    const auto isGap = [](char letter) { return letter == ',' || static_cast<unsigned char>(letter) <= ' '; };
    std::vector<Number> numbers;
    for (const char* at = std::find_if_not(text.begin(), text.end(), isGap); at != text.end();) {
        const std::string_view word(at, std::find_if(at, text.end(), isGap));
        if (const auto integer = std::is_same_v<Number, double> ? std::nullopt : parseInteger(word))
            numbers.push_back(converted<Number>(*integer));
        else if (const std::optional<double> real = parseNumber(word))
            numbers.push_back(converted<Number>(*real));
        else
            throw Error("it is corrupt: \"{:.40}\" is not a number", word);
        at = std::find_if_not(word.end(), text.end(), isGap);
    }
    return numbers;
}

template <class Number, class Stored>
std::vector<Number> binaryArray(const Value& value) {
    const auto count = static_cast<std::size_t>(value.integer);
    constexpr std::size_t bestDeflation = 1032;
    const bool deflated = value.kind == Value::Kind::DeflatedArray;
    uLongf size = count * sizeof(Stored);
    if (size > value.bytes.size() * (deflated ? bestDeflation : 1))
        throw Error("it is corrupt: an array is shorter than its length says");
    std::vector<Stored> stored(count);
    if (count > 0 && !deflated)
        std::memcpy(stored.data(), value.bytes.data(), size);
    else if (count > 0 && (uncompress(reinterpret_cast<Bytef*>(stored.data()), &size,
                                      reinterpret_cast<const Bytef*>(value.bytes.data()), value.bytes.size()) != Z_OK ||
                           size != count * sizeof(Stored)))
        throw Error("it is corrupt: an array cannot be decompressed");
    std::vector<Number> numbers(count);
    std::ranges::transform(stored, numbers.begin(), converted<Number, Stored>);
    return numbers;
}

class BinaryParser {
public:
    explicit BinaryParser(std::string_view bytes) : bytes_(bytes) {
        const auto version = take<std::uint32_t>();
        if (bytes[22] != 0)
            throw Error("it is corrupt, or a big-endian FBX file, which is not read; export it again");
        checkVersion(version);
        wide_ = version >= 7500;
    }

    /// Reads records up to `end`, or to the record of zeros that closes a list.
    void readChildren(Record& parent, std::uint64_t end, std::size_t depth) {
        depthLimit.check(depth);
        while (place_ < end) {
            const std::uint64_t recordEnd = takeOffset();
            const std::uint64_t valueCount = takeOffset();
            takeOffset();
            const std::string_view name = takeBytes(take<std::uint8_t>());
            if (recordEnd == 0)
                return;
            if (recordEnd > bytes_.size())
                throw Error("the file is truncated: its data ends early");
            Record& record = parent.children.emplace_back(Record{name});
            for (std::uint64_t i = 0; i < valueCount; ++i)
                record.values.push_back(takeValue());
            if (recordEnd < place_ || recordEnd > end)
                throw Error("it is corrupt: the record \"{:.40}\" has a wrong length", name);
            readChildren(record, recordEnd, depth + 1);
            place_ = recordEnd;
        }
    }

private:
    template <class Stored>
    Stored take() {
        return valueAt<Stored>(bytes_, std::exchange(place_, place_ + sizeof(Stored)));
    }

    std::uint64_t takeOffset() { return wide_ ? take<std::uint64_t>() : take<std::uint32_t>(); }

    std::string_view takeBytes(std::size_t count) {
        if (count > bytes_.size() - place_)
            throw Error("the file is truncated: its data ends early");
        return bytes_.substr(std::exchange(place_, place_ + count), count);
    }

    Value takeValue() {
        switch (const auto type = take<char>()) {
        case 'B':
        case 'C':
        case 'Z': return numberValue(std::int64_t{take<std::uint8_t>()});
        case 'Y': return numberValue(std::int64_t{take<std::int16_t>()});
        case 'I': return numberValue(std::int64_t{take<std::int32_t>()});
        case 'L': return numberValue(take<std::int64_t>());
        case 'F': return numberValue(double{take<float>()});
        case 'D': return numberValue(take<double>());
        case 'R':
        case 'S': return {.kind = Value::Kind::Text, .bytes = takeBytes(take<std::uint32_t>())};
        default: {
            if (std::string_view("bcilfd").find(type) == std::string_view::npos)
                throw Error("it is corrupt: byte {} is not a type of value", place_ - 1);
            const auto count = take<std::uint32_t>();
            const Value::Kind kind = take<std::uint32_t>() == 0 ? Value::Kind::BinaryArray : Value::Kind::DeflatedArray;
            return {.kind = kind, .element = type, .integer = count, .bytes = takeBytes(take<std::uint32_t>())};
        }
        }
    }

    std::string_view bytes_;
    std::size_t place_ = 23; ///< The version follows the mark.
    bool wide_ = false;
};

/// `Name: value, value { children }`, with `;` before comments and `*length { a: numbers }` for an array.
class TextParser {
public:
    explicit TextParser(std::string_view text) : rest_(text) {}

    void readChildren(Record& parent, std::size_t depth) {
        depthLimit.check(depth);
        for (skipGaps(); depth > 0 || !rest_.empty(); skipGaps()) {
            if (rest_.empty())
                throw Error("the file is truncated: \"{:.40}\" is never closed", parent.name);
            if (rest_[0] == '}' && depth > 0) {
                rest_.remove_prefix(1);
                return;
            }
            if (rest_[0] == '{' && !parent.children.empty()) {
                rest_.remove_prefix(1);
                readChildren(parent.children.back(), depth + 1);
            } else if (const std::string_view word = peekWord(); rest_.substr(word.size()).starts_with(':')) {
                parent.children.push_back({word});
                rest_.remove_prefix(word.size() + 1);
            } else if (!parent.children.empty()) {
                parent.children.back().values.push_back(takeValue(word));
                if (parent.children.back().name == "FBXVersion")
                    checkVersion(parent.children.back().integer());
            } else {
                throw Error("it is truncated or corrupt: \"{:.40}\" belongs to no record", word);
            }
        }
    }

private:
    void skipGaps() {
        while (!rest_.empty() && (rest_[0] == ',' || rest_[0] == ';' || static_cast<unsigned char>(rest_[0]) <= ' '))
            rest_.remove_prefix(rest_[0] == ';' ? std::min(rest_.find('\n'), rest_.size()) : 1);
    }

    std::string_view peekWord() const { return rest_.substr(0, rest_.find_first_of(" \t\n,:;{}\"")); }

    std::string_view takeThrough(char end) {
        const std::size_t length = rest_.find(end);
        if (length == std::string_view::npos)
            throw Error("the file is truncated inside a value");
        return std::exchange(rest_, rest_.substr(length + 1)).substr(0, length);
    }

    Value takeValue(std::string_view word) {
        if (rest_[0] == '"') {
            rest_.remove_prefix(1);
            return {.kind = Value::Kind::Text, .bytes = takeThrough('"')};
        }
        if (rest_[0] == '*') {
            takeThrough('{');
            const std::string_view body = takeThrough('}');
            return {.kind = Value::Kind::TextArray, .bytes = body.substr(body.find(':') + 1)};
        }
        if (word.empty())
            throw Error("it is corrupt: it has a stray \"{}\"", rest_[0]);
        rest_.remove_prefix(word.size());
        if (const std::optional<std::int64_t> integer = parseInteger(word))
            return numberValue(*integer);
        if (const std::optional<double> real = parseNumber(word))
            return numberValue(*real);
        return {.kind = Value::Kind::Text, .bytes = word};
    }

    std::string_view rest_;
};

} // namespace

const Record& Record::operator[](std::string_view child) const {
    static const Record none;
    const auto found = std::ranges::find(children, child, &Record::name);
    return found == children.end() ? none : *found;
}

template <class Number>
std::vector<Number> Record::array() const {
    if (values.empty())
        return {};
    const Value& value = values.front();
    if (value.kind == Value::Kind::TextArray)
        return textArray<Number>(value.bytes);
    switch (value.element) {
    case 'b':
    case 'c': return binaryArray<Number, std::uint8_t>(value);
    case 'i': return binaryArray<Number, std::int32_t>(value);
    case 'l': return binaryArray<Number, std::int64_t>(value);
    case 'f': return binaryArray<Number, float>(value);
    case 'd': return binaryArray<Number, double>(value);
    default: break;
    }
    std::vector<Number> numbers(values.size()); // some programs write a plain list
    std::ranges::transform(values, numbers.begin(), [](const Value& each) { return converted<Number>(each.real); });
    return numbers;
}

template std::vector<double> Record::array() const;
template std::vector<std::int64_t> Record::array() const;
template std::vector<FloatBits> Record::array() const;

Record parseBinary(std::string_view bytes) {
    Record root;
    BinaryParser(bytes).readChildren(root, bytes.size(), 0);
    return root;
}

Record parseText(std::string_view text) {
    if (text.find("FBXHeaderExtension") == std::string_view::npos)
        throw Error("it is not an FBX file, or is truncated before its header");
    Record root;
    TextParser(text).readChildren(root, 0);
    return root;
}

} // namespace fxlab::model::fbx
