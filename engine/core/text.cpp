#include "core/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace fxlab {
namespace {

/// How a text of fixed-width code units is stored.
struct WideEncoding {
    std::size_t width;
    bool bigEndian;

    char32_t unit(std::string_view bytes, std::size_t index) const {
        char32_t value = 0;
        for (std::size_t i = 0; i < width; ++i)
            value = value << 8U | static_cast<unsigned char>(bytes[index * width + (bigEndian ? i : width - 1 - i)]);
        return value;
    }

    /// Without a mark, it goes by the formats that we read being mostly ASCII.
    bool fits(std::string_view bytes) const {
        const std::size_t count = std::min<std::size_t>(bytes.size() / width, 256);
        std::size_t ascii = 0;
        for (std::size_t i = 0; i < count; ++i)
            ascii += unit(bytes, i) >= U'\t' && unit(bytes, i) < 0x7f ? 1 : 0;
        return count > 0 && (unit(bytes, 0) == 0xfeff || 2 * ascii > count);
    }
};

void appendUtf8(std::string& text, char32_t code) {
    if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
        code = 0xfffd;
    const unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<unsigned, 4> leads{0x00, 0xc0, 0xe0, 0xf0};
    text += static_cast<char>(leads[following] | code >> (6 * following));
    for (unsigned i = following; i-- > 0;)
        text += static_cast<char>(0x80U | (code >> (6 * i) & 0x3fU));
}

std::string fromWide(std::string_view bytes, WideEncoding encoding) {
    const std::size_t count = bytes.size() / encoding.width;
    std::string text;
    text.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        char32_t code = encoding.unit(bytes, i);
        const bool pair = code >> 10U == 0x36 && i + 1 < count && encoding.unit(bytes, i + 1) >> 10U == 0x37;
        if (pair)
            code = 0x10000 + ((code & 0x3ffU) << 10U | (encoding.unit(bytes, ++i) & 0x3ffU));
        appendUtf8(text, code);
    }
    return text;
}

/// The length of the well-formed UTF-8 sequence of two or more bytes at the start, or zero.
std::size_t sequenceLength(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    const std::size_t length = lead >= 0xf8 ? 0 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 0;
    if (length == 0 || bytes.size() < length)
        return 0;
    char32_t code = lead & (0x7fU >> length);
    for (std::size_t i = 1; i < length; ++i)
        code = code << 6U | (static_cast<unsigned char>(bytes[i]) & 0x3fU);
    std::string again;
    appendUtf8(again, code);
    return again == bytes.substr(0, length) ? length : 0;
}

char32_t fromWindows1252(unsigned char byte) {
    constexpr std::u16string_view from0x80 = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    return byte < 0xa0 ? from0x80[byte - 0x80] : byte;
}

std::string fromNarrow(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const auto isAscii = [](unsigned char byte) { return byte < 0x80; };
        std::size_t valid = std::ranges::find_if_not(bytes, isAscii) - bytes.begin();
        valid = valid > 0 ? valid : sequenceLength(bytes);
        if (valid > 0)
            text.append(bytes.substr(0, valid));
        else
            appendUtf8(text, fromWindows1252(static_cast<unsigned char>(bytes[0])));
        bytes.remove_prefix(std::max<std::size_t>(valid, 1));
    }
    return text;
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = std::min(text.find('\r'), text.size());
    for (std::size_t i = kept; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n')
            text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
    text.resize(kept);
}

} // namespace

std::string decodeText(std::string_view bytes) {
    constexpr std::array<WideEncoding, 4> encodings{{{4, false}, {4, true}, {2, false}, {2, true}}};
    const auto* wide = std::ranges::find_if(encodings, [&](WideEncoding encoding) { return encoding.fits(bytes); });
    std::string text = wide != encodings.end() ? fromWide(bytes, *wide) : fromNarrow(bytes);

    constexpr std::string_view mark = "\xef\xbb\xbf";
    std::size_t start = 0;
    while (text.compare(start, mark.size(), mark) == 0)
        start += mark.size();
    text.erase(0, start);
    using namespace std::string_view_literals;
    const std::size_t lastVisible = text.find_last_not_of("\0\x1a\t\n\r "sv);
    text.resize(std::min(text.find_first_of("\0\x1a"sv, lastVisible + 1), text.size()));
    unifyLineEnds(text);
    return text;
}

std::string percentDecoded(std::string_view uri) {
    std::string text;
    for (std::size_t i = 0; i < uri.size(); ++i) {
        unsigned char byte = 0;
        const char* digits = uri.data() + i + 1;
        const bool escape =
            uri[i] == '%' && i + 2 < uri.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        text += escape ? static_cast<char>(byte) : uri[i];
        i += escape ? 2 : 0;
    }
    return text;
}

std::string percentEncoded(std::string_view bytes) {
    std::string text;
    for (const char letter : bytes) {
        const auto byte = static_cast<unsigned char>(letter);
        text += byte <= ' ' || byte >= 0x7f || byte == '%' ? fmt::format("%{:02X}", byte) : std::string(1, letter);
    }
    return text;
}

std::string decodeBase64(std::string_view text) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<unsigned, 256> values{};
    values.fill(digits.size());
    for (unsigned value = 0; value < digits.size(); ++value)
        values[static_cast<unsigned char>(digits[value])] = value;
    std::string bytes;
    unsigned bits = 0;
    unsigned held = 0;
    for (const char letter : text) {
        const unsigned value = values[static_cast<unsigned char>(letter)];
        if (value == digits.size())
            continue;
        bits = bits << 6U | value;
        held += 6;
        if (held >= 8) {
            held -= 8;
            bytes += static_cast<char>(bits >> held);
        }
    }
    return bytes;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    return lower;
}

std::string printable(std::string_view text) {
    std::string plain(text);
    std::ranges::replace_if(
        plain, [](unsigned char letter) { return (letter < ' ' && letter != '\n') || letter == 0x7f; }, ' ');
    return plain;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view space = " \t\n\v\f\r";
    text.remove_prefix(std::min(text.find_first_not_of(space), text.size()));
    return text.substr(0, text.find_last_not_of(space) + 1);
}

} // namespace fxlab
