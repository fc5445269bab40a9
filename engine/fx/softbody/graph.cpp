#include "fx/softbody/graph.hpp"

#include <algorithm>
#include <queue>

namespace fxlab::softbody {

Graph::Graph(const Lattice& lattice) : edges_(lattice.size()), distances_(lattice.size(), unreached) {
    for (std::uint32_t voxel = 0; voxel < lattice.size(); ++voxel)
        lattice.forNeighbors(voxel, [&](std::uint32_t neighbor, glm::ivec3 step) {
            edges_[voxel].push_back({neighbor, glm::length(glm::vec3(step))});
        });
    if (lattice.size() > 0)
        bridgeParts(lattice);
}

std::vector<Graph::Arrival> Graph::reach(std::uint32_t start, std::span<const float> limits) {
    std::vector<Arrival> arrivals;
    std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> queue;
    queue.push({distances_[start] = 0.0f, start});
    while (!queue.empty()) {
        const Arrival arrival = queue.top();
        queue.pop();
        if (arrival.distance > distances_[arrival.voxel])
            continue;
        arrivals.push_back(arrival);
        for (const Edge& edge : edges_[arrival.voxel]) {
            const float distance = arrival.distance + edge.length;
            if (distance < distances_[edge.to] && distance < limits[edge.to])
                queue.push({distances_[edge.to] = distance, edge.to});
        }
    }
    for (const Arrival& arrival : arrivals)
        distances_[arrival.voxel] = unreached;
    return arrivals;
}

void Graph::bridgeParts(const Lattice& lattice) {
    std::vector<std::vector<Arrival>> parts;
    std::vector<float> limits(lattice.size(), unreached);
    for (std::uint32_t voxel = 0; voxel < lattice.size(); ++voxel) {
        if (limits[voxel] == 0.0f)
            continue;
        for (const Arrival& arrival : parts.emplace_back(reach(voxel, limits)))
            limits[arrival.voxel] = 0.0f;
    }
    std::ranges::stable_sort(parts, std::greater{}, &std::vector<Arrival>::size);

    const auto nearest = [&](const std::vector<Arrival>& among, std::uint32_t to) {
        const auto distance = [&](Arrival other) {
            return glm::distance(lattice.center(other.voxel), lattice.center(to));
        };
        return std::ranges::min(among, {}, distance).voxel;
    };
    std::vector<Arrival>& joined = parts.front();
    for (const std::vector<Arrival>& part : std::span(parts).subspan(1)) {
        const std::uint32_t from = nearest(part, nearest(joined, part.front().voxel));
        const std::uint32_t to = nearest(joined, from);
        edges_[from].push_back({to, 1.0f});
        edges_[to].push_back({from, 1.0f});
        joined.insert(joined.end(), part.begin(), part.end());
    }
}

} // namespace fxlab::softbody
