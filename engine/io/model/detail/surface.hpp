#pragma once

#include "io/model/prepared.hpp"

namespace fxlab::model {

/// A file's mesh as triangles, with its equal vertices joined and its missing normals made.
struct Surface {
    /// Triangles that follow each other and have one material. Runs share no vertices.
    struct Run {
        std::uint32_t material; ///< Into Instance::materials.
        std::uint32_t firstTriangle;
        std::uint32_t triangleCount = 0;
    };

    Mesh mesh;
    std::vector<Run> runs;
    std::vector<Influence> influences; ///< Into Instance::bones. Empty, or all zero, where no bone pulls.
    std::vector<MorphTarget> morphs;
    float lostWeight = 0.0f; ///< The largest fraction of a vertex's weight that is on bones past its four heaviest.
};

/// `uvTransforms` has an entry for each of the instance's materials, and a last one for polygons that name no such one.
Surface buildSurface(const Polygons& polygons, std::span<const glm::mat3> uvTransforms);

} // namespace fxlab::model
