#pragma once

#include "gl/device.hpp"

#include <optional>

namespace fxlab::gl {

/// An OpenGL 4.5 context and its Device, made through EGL with no display. It prefers a GPU.
///
/// If the CPU has to draw and LIBGL_ALWAYS_SOFTWARE did not ask for that, one line on standard error says so. A
/// terminal gets it at once. A pipe or file gets it after a run that succeeded, so that an error stays the only line
/// there.
class HeadlessContext {
public:
    /// Throws an Error that says what is missing and what to do.
    HeadlessContext();
    ~HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    void* display_ = nullptr;
    void* context_ = nullptr;
    std::optional<Device> device_;
    std::string note_; ///< Not yet printed.
};

} // namespace fxlab::gl
