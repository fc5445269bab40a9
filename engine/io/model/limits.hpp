#pragma once

#include "core/error.hpp"

#include <chrono>
#include <cstdint>

// What a model may hold, and what reading it may take. docs/models.md lists these.
namespace fxlab::model {

struct Limit {
    std::uint64_t most;
    std::string_view things;
    std::string_view whose = "the";

    void check(std::uint64_t count) const {
        if (count > most)
            throw Error("it has {} {}, past {} limit of {}", count, things, whose, most);
    }
};

inline constexpr Limit byteLimit{std::uint64_t{1} << 31U, "bytes"};
inline constexpr Limit triangleLimit{10'000'000, "triangles"};
inline constexpr Limit vertexLimit{30'000'000, "vertices"};
inline constexpr Limit nodeLimit{1'000'000, "nodes"};
inline constexpr Limit keyLimit{50'000'000, "animation keys"};
inline constexpr Limit morphOffsetLimit{50'000'000, "morph offsets"};
inline constexpr Limit texelLimit{std::uint64_t{1} << 28U, "pixels of texture"};

/// The largest mesh that the caller can use. Readers refuse a larger one as soon as they have counted that far.
struct Capacity {
    Limit vertices = vertexLimit;
    Limit triangles = triangleLimit;

    /// For a driver that holds this many vertices. A surface has at most about twice as many triangles.
    static Capacity ofDriver(std::uint64_t vertices) {
        const auto tighter = [](Limit limit, std::uint64_t most) {
            return most < limit.most ? Limit{most, limit.things, "this driver's"} : limit;
        };
        return {tighter(vertexLimit, vertices), tighter(triangleLimit, 2 * vertices)};
    }
};

/// Its square still fits a float.
inline constexpr float coordinateLimit = 1e18f;

inline constexpr std::size_t baseMemory = std::size_t{3} << 30U;
inline constexpr std::size_t memoryPerByte = 40;
inline constexpr std::chrono::seconds baseTime{60};
inline constexpr std::chrono::seconds timePerMegabyte{2};

} // namespace fxlab::model
