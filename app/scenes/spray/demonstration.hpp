#pragma once

#include "scenes/spray/artwork.hpp"
#include "scenes/spray/settings.hpp"

namespace fxlab::spray {

/// The nozzle that circles the model and paints it while nobody else does.
class Demonstration {
public:
    Demonstration(const Settings& settings, Artwork& artwork, paint::Nozzle& nozzle, const SceneContext& context);

    bool running() const { return settings_.demo() && !usersModel_ && !artwork_.claimed(); }
    /// In the window the steps of a frame are painted together, by flush(), so that a slow frame gets no slower.
    void step();
    void flush();
    /// Paints what it would have if it had started this much earlier.
    void catchUp(double seconds);

    paint::Aim aim() const { return aimAt(time_); }
    /// Whether it has sprayed yet, so that the nozzle has a depth map.
    bool started() const { return started_; }

private:
    /// Carries on for this long, in as few sweeps as keep to its curve.
    void advance(double seconds);
    paint::Aim aimAt(double time) const;

    const Settings& settings_;
    Artwork& artwork_;
    paint::Nozzle& nozzle_;
    Host host_;
    std::uint32_t seed_;
    bool usersModel_; ///< Opened in the window, to be painted by hand. A command has no other painter than this one.
    double owedSeconds_ = 0.0;
    double time_ = 0.0;
    bool started_ = false;
};

} // namespace fxlab::spray
