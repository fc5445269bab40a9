#pragma once

#include "geometry/model.hpp"
#include "io/model/prepared.hpp"

#include <assimp/scene.h>

// Assimp's types as ours. Only a build with Assimp can use this header.
namespace fxlab::model {

inline glm::vec3 toGlm(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

inline glm::quat toGlm(const aiQuaternion& rotation) {
    return {rotation.w, rotation.x, rotation.y, rotation.z};
}

inline glm::mat4 toGlm(const aiMatrix4x4& m) {
    return {m.a1, m.b1, m.c1, m.d1, m.a2, m.b2, m.c2, m.d2, m.a3, m.b3, m.c3, m.d3, m.a4, m.b4, m.c4, m.d4};
}

/// The clips that Assimp read.
std::vector<NamedClip> readClips(const aiScene& scene);

} // namespace fxlab::model
