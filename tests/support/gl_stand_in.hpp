#pragma once

#include <utility>

namespace fxlab::test {

/// Replaces one OpenGL function while it lives, to watch its calls or to play a driver that fails:
/// `const GlStandIn flush(glFlush, [] {});`
template <class Function>
class GlStandIn {
public:
    template <class Replacement>
    GlStandIn(Function*& entry, Replacement replacement) : entry_(entry), real_(std::exchange(entry, replacement)) {}
    ~GlStandIn() { entry_ = real_; }
    GlStandIn(const GlStandIn&) = delete;
    GlStandIn& operator=(const GlStandIn&) = delete;

private:
    Function*& entry_;
    Function* real_;
};

} // namespace fxlab::test
