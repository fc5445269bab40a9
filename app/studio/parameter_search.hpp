#pragma once

#include "core/param.hpp"

namespace fxlab::studio {

/// What is typed in the panel's search box. Each of its words must be found, in any order and in either case.
class ParameterSearch {
public:
    explicit ParameterSearch(std::string_view typed);

    /// An empty search matches everything.
    bool empty() const { return words_.empty(); }
    /// It looks in the key, the label, the group, the help and the names of the choices.
    bool matches(const ParamSpec& spec) const;
    bool matches(const ActionSlot& action) const;
    bool matches(std::initializer_list<std::string_view> texts) const;

private:
    std::vector<std::string> words_;
};

} // namespace fxlab::studio
