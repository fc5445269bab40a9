#pragma once

#include "core/math.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace fxlab::model {

/// What to take from a file's coordinates before they become floats: see Model::origin. It is zero unless the model
/// lies over a thousand times its own size from zero, as a scan in map coordinates does.
inline glm::dvec3 farOrigin(std::span<const glm::dvec3> positions) {
    if (positions.empty())
        return glm::dvec3(0.0);
    glm::dvec3 low = positions.front();
    glm::dvec3 high = low;
    for (const glm::dvec3& position : positions) {
        low = glm::min(low, position);
        high = glm::max(high, position);
    }
    return glm::length(low) > 1000.0 * glm::distance(low, high) ? low : glm::dvec3(0.0);
}

inline std::vector<glm::vec3> floatsAbout(glm::dvec3 origin, std::span<const glm::dvec3> positions) {
    std::vector<glm::vec3> floats(positions.size());
    std::ranges::transform(positions, floats.begin(), [&](glm::dvec3 position) { return position - origin; });
    return floats;
}

} // namespace fxlab::model
