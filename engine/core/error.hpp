#pragma once

#include <fmt/core.h>

#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace fxlab {

/// A file or the driver failed: exit status 1. The message is one line that names the thing and the cause.
class Error : public std::runtime_error {
public:
    template <class... Args>
    explicit Error(fmt::format_string<Args...> format, Args&&... args)
        : std::runtime_error(fmt::format(format, std::forward<Args>(args)...)) {}
};

/// The call was wrong (an unknown key, a value past its limit): exit status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// `number`, or a UsageError that counts it in `things` and gives the limit.
int withinLimit(int number, int least, int most, std::string_view things);

/// The end of a message about an unknown name: `did you mean "x"?` if one is close, and the valid names if few.
std::string suggestName(std::string_view given, std::span<const std::string> valid);

/// Tells the user of something that went wrong without stopping the work. Safe from any thread.
void warn(const std::string& message);

/// While it lives, warnings go to `receiver` rather than to standard error.
class WarningSink {
public:
    using Receiver = std::function<void(const std::string&)>;
    explicit WarningSink(Receiver receiver);
    ~WarningSink();
    WarningSink(const WarningSink&) = delete;
    WarningSink& operator=(const WarningSink&) = delete;

private:
    Receiver previous_;
};

} // namespace fxlab
