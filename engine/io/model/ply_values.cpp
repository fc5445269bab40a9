#include "io/model/ply_values.hpp"

#include <algorithm>
#include <array>

namespace fxlab::model {

PlyValues::PlyValues(std::string_view file, std::size_t headerEnd, PlyEncoding encoding)
    : words_(file), encoding_(encoding) {
    if (encoding == PlyEncoding::Text) {
        while (!isKeyword(words_.next(), "end_header") && words_.nextLine()) {
        }
        return;
    }
    // The data may itself begin with a line feed, which matters only if the header's lines end in a lone return.
    const std::string_view firstEnd = file.substr(std::min(file.find_first_of("\r\n"), file.size()), 2);
    const std::size_t lastEnd = std::min(file.find_first_of("\r\n", headerEnd), file.size());
    const bool twoBytes = file.substr(lastEnd).starts_with("\r\n") && firstEnd.find('\n') != std::string_view::npos;
    binary_ = file.substr(std::min(lastEnd + (twoBytes ? 2 : 1), file.size()));
}

double PlyValues::next(PlyType type) {
    if (encoding_ == PlyEncoding::Text)
        return nextWord();
    switch (type) {
    case PlyType::Int8: return take<std::int8_t>();
    case PlyType::Uint8: return take<std::uint8_t>();
    case PlyType::Int16: return take<std::int16_t>();
    case PlyType::Uint16: return take<std::uint16_t>();
    case PlyType::Int32: return take<std::int32_t>();
    case PlyType::Uint32: return take<std::uint32_t>();
    case PlyType::Float32: return take<float>();
    case PlyType::Float64: break;
    }
    return take<double>();
}

std::size_t PlyValues::endElement(std::size_t values) {
    Words ahead = words_;
    std::size_t extra = 0;
    while (encoding_ == PlyEncoding::Text && !ahead.next().empty()) {
        if (++extra == values && !skipping_)
            return 0;
    }
    words_ = ahead;
    skipping_ = skipping_ || extra > 0;
    return extra;
}

double PlyValues::nextWord() {
    std::string_view word = words_.nextAnywhere();
    while (isKeyword(word, "comment")) {
        words_.nextLine();
        word = words_.nextAnywhere();
    }
    if (word.empty())
        throw Error("the file is truncated: it has less data than its header says");
    return words_.number(word);
}

template <class Value>
Value PlyValues::take() {
    auto bytes = valueAt<std::array<char, sizeof(Value)>>(binary_, 0);
    binary_.remove_prefix(bytes.size());
    if (encoding_ == PlyEncoding::BigEndian)
        std::ranges::reverse(bytes);
    return std::bit_cast<Value>(bytes);
}

} // namespace fxlab::model
