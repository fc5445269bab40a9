#pragma once

#include "studio/parameter_search.hpp"
#include "ui/app.hpp"

namespace fxlab::ui {

/// The current scene's parameters and buttons in their groups, each with the widget that its declaration asks for.
/// A search leaves only its matches, unfolded, and names those that do not apply at present.
void showParameters(App& app, const studio::ParameterSearch& search);

} // namespace fxlab::ui
