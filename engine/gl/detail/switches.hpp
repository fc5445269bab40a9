#pragma once

#include "core/system.hpp"

#include <algorithm>
#include <array>

namespace fxlab::gl::detail {

/// Whether an environment variable is set to anything but one of the words that Mesa takes for "off".
inline bool isSwitchedOn(const char* variable) {
    constexpr auto off = std::to_array<std::string_view>({"0", "n", "no", "f", "false"});
    return std::ranges::find(off, environment(variable).value_or("0")) == off.end();
}

} // namespace fxlab::gl::detail
