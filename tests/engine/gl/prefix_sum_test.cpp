#include "core/random.hpp"
#include "gl/prefix_sum.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"

#include <numeric>

namespace fxlab::test {

TEST_CASE_METHOD(Gl, "a prefix sum matches the standard library's, every time it runs", "[gl][prefix]") {
    const std::size_t count = GENERATE(0, 1, 127, 128, 129, 1023, 1024, 1025, 16'384, 16'385, 1'048'577);
    const gl::PrefixSum prefixSum(count, GENERATE(gl::ScanMethod::Serial, gl::ScanMethod::Workgroup));
    Random random(count);
    for (int run = 0; run < 2; ++run) {
        std::vector<unsigned> values(count);
        for (unsigned& value : values)
            value = random.below(1000);
        const gl::Buffer buffer("values", values);
        prefixSum.run(buffer);
        std::exclusive_scan(values.begin(), values.end(), values.begin(), 0U);
        const bool same = buffer.read<unsigned>() == values;
        CHECK(same);
    }
}

} // namespace fxlab::test
