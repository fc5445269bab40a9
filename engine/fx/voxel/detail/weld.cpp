#include "fx/voxel/detail/weld.hpp"

#include <algorithm>
#include <map>

namespace fxlab::voxel::detail {
namespace {

/// Positions are rounded as the finest grid rounds them, which closes such cracks as that between sin(0) and sin(2 pi).
std::vector<std::uint32_t> weldSnapped(std::span<const glm::vec3> positions) {
    const double step = std::max(static_cast<double>(boundsOf(positions).longestSide()), 1e-30) * 0x1p-30;
    std::vector<glm::vec3> snapped(positions.size());
    std::ranges::transform(positions, snapped.begin(),
                           [&](glm::vec3 point) { return glm::vec3(glm::round(glm::dvec3(point) / step)); });
    return weldMap(snapped);
}

} // namespace

std::vector<std::uint32_t> weldVertices(std::span<const glm::vec3> positions,
                                        std::span<const std::vector<glm::vec3>> otherPoses) {
    std::vector<std::uint32_t> welded = weldSnapped(positions);
    for (const std::vector<glm::vec3>& pose : otherPoses) {
        const float rounding = boundsOf(pose).longestSide() * 1e-6f;
        std::map<std::tuple<std::uint32_t, float, float, float>, std::uint32_t> parted;
        for (std::uint32_t vertex = 0; vertex < welded.size(); ++vertex) {
            const glm::vec3 point = pose[vertex];
            if (glm::distance(point, pose[welded[vertex]]) > rounding)
                welded[vertex] = parted.try_emplace({welded[vertex], point.x, point.y, point.z}, vertex).first->second;
        }
    }
    return welded;
}

} // namespace fxlab::voxel::detail
