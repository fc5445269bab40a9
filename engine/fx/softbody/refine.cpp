#include "fx/softbody/refine.hpp"

#include "core/error.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

namespace fxlab::softbody {
namespace {

using Corners = std::array<glm::vec3, 3>;

Corners cornersOf(const Mesh& mesh, glm::uvec3 triangle) {
    return {mesh.positions[triangle.x], mesh.positions[triangle.y], mesh.positions[triangle.z]};
}

/// The corner at which a triangle's longest edge starts, if that edge is too long.
std::optional<int> edgeToSplit(const Corners& corners, float longestEdge) {
    const auto length = [&](int edge) { return glm::distance(corners[edge], corners[(edge + 1) % 3]); };
    int longest = 0;
    for (int edge = 1; edge < 3; ++edge)
        longest = length(edge) > length(longest) ? edge : longest;
    return length(longest) > longestEdge ? std::optional(longest) : std::nullopt;
}

/// Adds the triangles that splitting would add to `added`, but stops once that is past refineLimit.
void countSplits(const Corners& corners, float longestEdge, std::size_t& added) {
    const std::optional<int> edge = edgeToSplit(corners, longestEdge);
    if (!edge || ++added > refineLimit)
        return;
    const glm::vec3 middle = 0.5f * (corners[*edge] + corners[(*edge + 1) % 3]);
    countSplits({corners[*edge], middle, corners[(*edge + 2) % 3]}, longestEdge, added);
    countSplits({middle, corners[(*edge + 1) % 3], corners[(*edge + 2) % 3]}, longestEdge, added);
}

bool withinRefineLimit(const Mesh& mesh, float longestEdge) {
    std::size_t added = 0;
    return std::ranges::all_of(mesh.triangles, [&](glm::uvec3 triangle) {
        countSplits(cornersOf(mesh, triangle), longestEdge, added);
        return added <= refineLimit;
    });
}

/// `wanted`, or a longer edge at which splitting stays within refineLimit.
float affordableEdge(const Mesh& mesh, float wanted) {
    if (withinRefineLimit(mesh, wanted))
        return wanted;
    const float side = boundsOf(mesh.positions).longestSide();
    float edge = std::max(wanted, 1e-3f * side);
    do
        edge *= 1.2f;
    while (!withinRefineLimit(mesh, edge));
    warn(fmt::format(
        "longest_edge {:.2g} would add more than the limit of {} triangles to this model, so {:.2g} is used",
        wanted / side, refineLimit, edge / side));
    return edge;
}

/// Whether an edge is split depends on its ends alone, so the triangles on its two sides agree, even across a seam.
class Splitter {
public:
    Splitter(Mesh& mesh, float longestEdge) : mesh_(mesh), longestEdge_(longestEdge) {}

    void add(glm::uvec3 triangle) {
        const std::optional<int> edge = edgeToSplit(cornersOf(mesh_, triangle), longestEdge_);
        if (!edge) {
            mesh_.triangles.push_back(triangle);
            return;
        }
        const glm::uvec3 turned{triangle[*edge], triangle[(*edge + 1) % 3], triangle[(*edge + 2) % 3]};
        const std::uint32_t middle = midpoint(std::min(turned.x, turned.y), std::max(turned.x, turned.y));
        add({turned.x, middle, turned.z});
        add({middle, turned.y, turned.z});
    }

private:
    std::uint32_t midpoint(std::uint32_t a, std::uint32_t b) {
        const auto [entry, isNew] =
            midpoints_.try_emplace(std::uint64_t{a} << 32U | b, static_cast<std::uint32_t>(mesh_.positions.size()));
        if (isNew) {
            mesh_.positions.push_back(0.5f * (mesh_.positions[a] + mesh_.positions[b]));
            mesh_.normals.push_back(normalizeOr(mesh_.normals[a] + mesh_.normals[b], mesh_.normals[a]));
            mesh_.uvs.push_back(0.5f * (mesh_.uvs[a] + mesh_.uvs[b]));
            mesh_.colors.push_back(0.5f * (mesh_.colors[a] + mesh_.colors[b]));
        }
        return entry->second;
    }

    Mesh& mesh_;
    float longestEdge_;
    std::unordered_map<std::uint64_t, std::uint32_t> midpoints_;
};

} // namespace

Model stillModel(const Model& model, std::optional<std::size_t> clip, float size) {
    Pose pose;
    samplePose(model.rig, clip, 0.0, pose);
    Model still{.name = model.name, .mesh = posedMesh(model, pose), .parts = model.parts, .textures = model.textures};
    const Placement placement = Placement::fit(boundsOf(still.mesh.positions), size);
    for (glm::vec3& position : still.mesh.positions)
        position = placement.toStage(position);
    return still;
}

void refine(Model& model, float longestEdge) {
    Splitter splitter(model.mesh, affordableEdge(model.mesh, longestEdge));
    const std::vector<glm::uvec3> coarse = std::exchange(model.mesh.triangles, {});
    for (Part& part : model.parts) {
        const auto first = static_cast<std::uint32_t>(model.mesh.triangles.size());
        for (const glm::uvec3& triangle : std::span(coarse).subspan(part.firstTriangle, part.triangleCount))
            splitter.add(triangle);
        part.firstTriangle = first;
        part.triangleCount = static_cast<std::uint32_t>(model.mesh.triangles.size()) - first;
    }
}

} // namespace fxlab::softbody
