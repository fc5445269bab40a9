#pragma once

#include "io/model/ply_header.hpp"
#include "io/model/words.hpp"

namespace fxlab::model {

/// The values that follow the header of a PLY file, in order.
class PlyValues {
public:
    PlyValues(std::string_view file, std::size_t headerEnd, PlyEncoding encoding);

    double next(PlyType type);
    /// Skips values that the header does not mention, unless there are enough of them to be more elements.
    /// Says how many it skipped.
    std::size_t endElement(std::size_t values);

private:
    double nextWord();
    template <class Value>
    Value take();

    Words words_;
    std::string_view binary_;
    PlyEncoding encoding_;
    bool skipping_ = false; ///< Once one line has had values to spare, each line is one element.
};

} // namespace fxlab::model
