#pragma once

#include <string>
#include <string_view>

namespace fxlab {

/// A text file as UTF-8 with no byte-order mark and `\n` line ends. It takes UTF-8, and UTF-16 or UTF-32 in either
/// byte order, with or without a mark. Bytes that are not valid UTF-8 are read as Windows-1252. Padding at the end
/// (zeros, or the Ctrl-Z of DOS) is dropped.
std::string decodeText(std::string_view bytes);

/// How the URI of a local file begins.
inline constexpr std::string_view fileScheme = "file://";

/// With the escapes of a URI, such as `%20`, turned into bytes. Any other `%` stays.
std::string percentDecoded(std::string_view uri);
/// With an escape for each `%`, and for each byte that is not visible ASCII.
std::string percentEncoded(std::string_view bytes);

/// The bytes that Base64 text stands for. Anything in it but the 64 digits is skipped.
std::string decodeBase64(std::string_view text);

/// With ASCII letters in lower case, whatever the locale.
std::string lowerCase(std::string_view text);

/// With a space for each control character but the line end, since a message may quote a file to a terminal.
std::string printable(std::string_view text);

/// Without the white space at either end.
std::string_view trimmed(std::string_view text);

} // namespace fxlab
