#pragma once

#include "gl/buffer.hpp"
#include "gl/program.hpp"

namespace fxlab::gl {

enum class ScanMethod {
    Serial,    ///< A thread loops over each chunk: quickest on a software driver, where barriers are slow.
    Workgroup, ///< A workgroup scans each chunk in shared memory: for GPUs.
};

/// Turns counts into offsets on the GPU, so that threads can write a list in an order that never varies.
class PrefixSum {
public:
    /// For buffers of this many 32-bit values, by the method that suits the driver.
    explicit PrefixSum(std::size_t count);
    PrefixSum(std::size_t count, ScanMethod method);

    /// Replaces each value with the sum of those before it. For the total, keep a spare value at the end.
    /// It uses storage bindings 0 and 1.
    void run(const Buffer& values) const;

private:
    void scan(const Buffer& values, std::size_t count, std::size_t level) const;

    std::size_t count_;
    ScanMethod method_;
    std::vector<Buffer> levels_; ///< The sum of each chunk of the level below, up to a level of one value.
    Program reduce_;
    Program spread_;
};

} // namespace fxlab::gl
