#include "io/model/detail/surface.hpp"

#include "geometry/crease.hpp"
#include "geometry/triangulate.hpp"

#include <algorithm>
#include <utility>

namespace fxlab::model {
namespace {

float finiteOr(float value, float fallback) {
    return std::isfinite(value) ? value + 0.0f : fallback; // adding zero turns -0 into 0
}

glm::vec3 checkedPosition(glm::vec3 position) {
    if (!std::isfinite(position.x) || !std::isfinite(position.y) || !std::isfinite(position.z))
        throw Error("a vertex has a coordinate that is NaN or infinite");
    return position + 0.0f;
}

class SurfaceBuilder {
public:
    SurfaceBuilder(const Polygons& polygons, std::span<const glm::mat3> uvTransforms)
        : source_(polygons), uvTransforms_(uvTransforms), weld_(weldMap(polygons.positions)),
          newestAt_(polygons.positions.size(), nowhere) {}

    Surface build() && {
        for (const std::uint32_t position : source_.corners) {
            if (position >= source_.positions.size())
                throw Error("it is corrupt: a face uses a vertex that is not there");
            checkedPosition(source_.positions[position]);
        }
        triangulate();
        // A smooth mesh has about one vertex for each two triangles.
        const auto reserve = [count = std::min(source_.positions.size(), triangles_.size() / 2 + 8)](auto&... lists) {
            (lists.reserve(count), ...);
        };
        Mesh& mesh = surface_.mesh;
        reserve(mesh.positions, mesh.normals, mesh.uvs, mesh.colors, origins_, olderAt_);
        mesh.triangles.reserve(triangles_.size());
        for (const Surface::Run& run : surface_.runs) {
            firstOfRun_ = static_cast<std::uint32_t>(origins_.size());
            for (std::size_t triangle = run.firstTriangle; triangle < run.firstTriangle + run.triangleCount; ++triangle)
                mesh.triangles.push_back(
                    {vertexFor(triangle, 0, run), vertexFor(triangle, 1, run), vertexFor(triangle, 2, run)});
        }
        addInfluences();
        for (const MorphTarget& morph : source_.morphs)
            surface_.morphs.push_back(morphTarget(morph));
        return std::move(surface_);
    }

private:
    static constexpr std::uint32_t nowhere = ~0U;

    void triangulate() {
        const std::size_t count = source_.sizes.empty() ? source_.corners.size() / 3 : source_.sizes.size();
        const auto materialOf = [&](std::size_t polygon) {
            const auto plain = static_cast<std::uint32_t>(uvTransforms_.size() - 1);
            return std::min(polygon < source_.materials.size() ? source_.materials[polygon] : 0, plain);
        };
        const auto sizeOf = [&](std::size_t polygon) { return source_.sizes.empty() ? 3 : source_.sizes[polygon]; };
        std::vector<std::uint32_t> next(uvTransforms_.size()); // where each material's next triangle goes
        for (std::size_t polygon = 0; polygon < count; ++polygon)
            next[materialOf(polygon)] += sizeOf(polygon) - 2;
        for (std::uint32_t material = 0, first = 0; material < next.size(); ++material) {
            if (next[material] > 0)
                surface_.runs.push_back({material, first, next[material]});
            first += std::exchange(next[material], first);
        }
        triangles_.resize(source_.triangleCount());
        std::vector<glm::vec3> outline;
        std::vector<glm::uvec3> pieces;
        for (std::uint32_t polygon = 0, first = 0; polygon < count; first += sizeOf(polygon++)) {
            pieces.assign(sizeOf(polygon) == 3 ? 1 : 0, {0, 1, 2});
            outline.clear();
            for (std::uint32_t corner = 0; pieces.empty() && corner < sizeOf(polygon); ++corner)
                outline.push_back(source_.positions[source_.corners[first + corner]]);
            if (pieces.empty())
                triangulatePolygon(outline, pieces);
            for (const glm::uvec3& piece : pieces)
                triangles_[next[materialOf(polygon)]++] = first + piece;
        }
    }

    glm::vec3 madeNormal(std::size_t triangle, int corner) {
        if (madeNormals_.empty()) {
            std::vector<glm::uvec3> welded(triangles_.size());
            const auto place = [&](std::uint32_t at) { return weld_[source_.corners[at]]; };
            std::ranges::transform(triangles_, welded.begin(),
                                   [&](glm::uvec3 at) { return glm::uvec3(place(at.x), place(at.y), place(at.z)); });
            madeNormals_ = weldedCornerNormals(source_.positions, welded, glm::radians(50.0f));
        }
        return madeNormals_[3 * triangle + corner];
    }

    bool moveAlike(std::uint32_t a, std::uint32_t b) const {
        const std::vector<Influence>& pulls = source_.influences;
        return (pulls.empty() || (pulls[a].joints == pulls[b].joints && pulls[a].weights == pulls[b].weights)) &&
               std::ranges::all_of(source_.morphs,
                                   [&](const MorphTarget& morph) { return morph.positions[a] == morph.positions[b]; });
    }

    /// The index of a new vertex for this corner, or of an earlier one that is exactly equal. A tolerance would melt a
    /// small model.
    std::uint32_t vertexFor(std::size_t triangle, int side, const Surface::Run& run) {
        const std::uint32_t corner = triangles_[triangle][side];
        const std::uint32_t origin = source_.corners[corner];
        glm::vec3 normal = source_.normals.at(corner, origin, glm::vec3(0.0f));
        if (normal != glm::vec3(0.0f) && !(std::abs(glm::dot(normal, normal) - 1.0f) < 1e-6f))
            normal = normalizeOr(normal, glm::vec3(0.0f));
        if (normal == glm::vec3(0.0f))
            normal = madeNormal(triangle, side);
        glm::vec2 uv(0.0f);
        if (!source_.uvs.values.empty()) {
            const glm::vec3 moved = uvTransforms_[run.material] * glm::vec3(source_.uvs.at(corner, origin, uv), 1.0f);
            uv = {finiteOr(moved.x, 0.0f), finiteOr(moved.y, 0.0f)};
        }
        glm::vec4 color(source_.colors.at(corner, origin, glm::vec3(1.0f)), 1.0f);
        for (int channel = 0; !source_.colors.values.empty() && channel < 3; ++channel)
            color[channel] = glm::clamp(finiteOr(color[channel], 1.0f), 0.0f, 1.0f);

        Mesh& mesh = surface_.mesh;
        std::uint32_t& newest = newestAt_[weld_[origin]];
        // The search gives up in the end, so that a hub where every corner differs costs linear time.
        int tries = 64;
        for (std::uint32_t at = newest; at != nowhere && at >= firstOfRun_ && tries-- > 0; at = olderAt_[at]) {
            if (mesh.normals[at] == normal && mesh.uvs[at] == uv && mesh.colors[at] == color &&
                (origins_[at] == origin || moveAlike(origins_[at], origin)))
                return at;
        }
        mesh.positions.push_back(source_.positions[origin] + 0.0f);
        mesh.normals.push_back(normal + 0.0f);
        mesh.uvs.push_back(uv);
        mesh.colors.push_back(color);
        origins_.push_back(origin);
        olderAt_.push_back(newest);
        return newest = static_cast<std::uint32_t>(origins_.size() - 1);
    }

    void addInfluences() {
        for (std::size_t i = 0; !source_.influences.empty() && i < origins_.size(); ++i) {
            Influence& influence = surface_.influences.emplace_back(source_.influences[origins_[i]]);
            const float kept = glm::dot(influence.weights, glm::vec4(1.0f));
            if (kept == 0.0f)
                continue;
            surface_.lostWeight = std::max(surface_.lostWeight, 1.0f - kept / source_.totalWeights[origins_[i]]);
            influence.normalize();
        }
    }

    /// Normals from the triangles alone, with the vertices moved by `offsets`. They are smooth across UV seams.
    std::vector<glm::vec3> normalsAfter(std::span<const glm::vec3> offsets) {
        const Mesh& mesh = surface_.mesh;
        std::vector<std::uint32_t>& shared = sharedNormals_;
        for (auto vertex = static_cast<std::uint32_t>(shared.size()); vertex < origins_.size(); ++vertex) {
            std::uint32_t at = olderAt_[vertex];
            for (int tries = 64; at != nowhere && mesh.normals[at] != mesh.normals[vertex];)
                at = --tries > 0 ? olderAt_[at] : nowhere;
            shared.push_back(at == nowhere ? vertex : shared[at]);
        }
        Mesh moved{.positions = mesh.positions};
        for (std::size_t i = 0; i < offsets.size(); ++i)
            moved.positions[i] += offsets[i];
        for (const glm::uvec3& at : mesh.triangles)
            moved.triangles.emplace_back(shared[at.x], shared[at.y], shared[at.z]);
        computeNormals(moved);
        for (std::size_t i = 0; i < shared.size(); ++i)
            moved.normals[i] = moved.normals[shared[i]];
        return std::move(moved.normals);
    }

    MorphTarget morphTarget(const MorphTarget& source) {
        MorphTarget target{.restWeight = source.restWeight};
        for (const std::uint32_t origin : origins_) {
            target.positions.push_back(checkedPosition(source.positions[origin]));
            if (source.normals.size() == source.positions.size()) {
                const glm::vec3 change = source.normals[origin];
                target.normals.push_back(std::isfinite(glm::length(change)) ? change : glm::vec3(0.0f));
            }
        }
        if (target.normals.empty()) {
            if (restNormals_.empty())
                restNormals_ = normalsAfter({});
            target.normals = normalsAfter(target.positions);
            std::ranges::transform(target.normals, restNormals_, target.normals.begin(), std::minus<>());
        }
        return target;
    }

    const Polygons& source_;
    std::span<const glm::mat3> uvTransforms_;
    std::vector<std::uint32_t> weld_;
    std::vector<glm::uvec3> triangles_; ///< Into the source's corners, in order of material.
    std::vector<glm::vec3> madeNormals_;
    std::vector<std::uint32_t> newestAt_; ///< For each welded position, the start of a chain of its vertices,
    std::vector<std::uint32_t> olderAt_;  ///< and for each vertex the next in that chain.
    std::vector<std::uint32_t> origins_;  ///< Which of the source's positions each vertex was.
    std::uint32_t firstOfRun_ = 0;
    std::vector<std::uint32_t> sharedNormals_; ///< For each vertex, the first with its position and normal.
    std::vector<glm::vec3> restNormals_;
    Surface surface_;
};

} // namespace

Surface buildSurface(const Polygons& polygons, std::span<const glm::mat3> uvTransforms) {
    return SurfaceBuilder(polygons, uvTransforms).build();
}

} // namespace fxlab::model
