#pragma once

#include "ui/gallery.hpp"

namespace fxlab::ui {

/// The menus, and beside them the controls of time.
class MenuBar {
public:
    /// Gives the size that it fills, from the top left of the window.
    glm::vec2 show(App& app);

private:
    Gallery gallery_;
};

} // namespace fxlab::ui
