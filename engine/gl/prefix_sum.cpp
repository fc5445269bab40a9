#include "gl/prefix_sum.hpp"

#include "gl/device.hpp"

namespace fxlab::gl {
namespace {

struct ScanShape {
    const char* file;
    std::size_t chunk;   ///< Values that are summed into one of the next level.
    std::size_t threads; ///< For each chunk.
};

ScanShape shapeOf(ScanMethod method) {
    return method == ScanMethod::Serial ? ScanShape{"gl/prefix_sum.comp", 128, 1}
                                        : ScanShape{"gl/prefix_sum_shared.comp", 1024, 256};
}

Program scanProgram(ScanShape shape, bool spread) {
    return Program::compute(shape.file, {{"CHUNK", shape.chunk}, {"SPREAD", spread}});
}

} // namespace

PrefixSum::PrefixSum(std::size_t count)
    : PrefixSum(count, device().isSoftware() ? ScanMethod::Serial : ScanMethod::Workgroup) {}

PrefixSum::PrefixSum(std::size_t count, ScanMethod method)
    : count_(count), method_(method), reduce_(scanProgram(shapeOf(method), false)),
      spread_(scanProgram(shapeOf(method), true)) {
    do {
        count = divideUp(count, shapeOf(method).chunk);
        levels_.emplace_back("prefix sums", count * sizeof(GLuint));
    } while (count > 1);
}

void PrefixSum::run(const Buffer& values) const {
    scan(values, count_, 0);
}

void PrefixSum::scan(const Buffer& values, std::size_t count, std::size_t level) const {
    const std::size_t chunks = divideUp(count, shapeOf(method_).chunk);
    const auto runOnChunks = [&](const Program& program) {
        values.bindStorage(0);
        levels_[level].bindStorage(1);
        program.set("count", static_cast<unsigned>(count)).dispatch(chunks * shapeOf(method_).threads);
    };
    // The top level's one value is never written, so it stays the zero that the first chunk starts from.
    if (chunks > 1) {
        runOnChunks(reduce_);
        scan(levels_[level], chunks, level + 1);
    }
    runOnChunks(spread_);
}

} // namespace fxlab::gl
