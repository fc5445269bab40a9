// The formats that Assimp reads for us. A hostile file can crash it, which is one reason for the child process.
#include "io/model/prepared.hpp"

#ifdef FXLAB_ASSIMP

#include "core/color.hpp"
#include "core/text.hpp"
#include "io/model/assimp.hpp"

#include <assimp/Importer.hpp>
#include <assimp/config.h>

namespace fxlab::model {
namespace {

Material assimpMaterial(const aiScene& scene, const aiMaterial& source, Prepared& prepared) {
    Material material;
    aiColor3D color(1.0f);
    if (source.GetName() != aiString(AI_DEFAULT_MATERIAL_NAME))
        source.Get(AI_MATKEY_COLOR_DIFFUSE, color);
    material.color = {color.r, color.g, color.b, 1.0f};
    if (prepared.format == Format::ThreeMf)
        material.color = {Color::fromSrgb(material.color).linear(), 1.0f};
    aiString path;
    if (source.GetTexture(aiTextureType_DIFFUSE, 0, &path, nullptr, &material.uvSet) != aiReturn_SUCCESS)
        return material;
    material.texture = path.C_Str();
    aiUVTransform change;
    source.Get(AI_MATKEY_UVTRANSFORM(aiTextureType_DIFFUSE, 0), change);
    material.uvTransform =
        glm::mat3(change.mScaling.x, 0, 0, 0, change.mScaling.y, 0, change.mTranslation.x, change.mTranslation.y, 1);
    // With no height, an embedded texture is a file whose length is its width.
    if (const aiTexture* texture = scene.GetEmbeddedTexture(path.C_Str()); texture != nullptr && texture->mHeight == 0)
        prepared.pictures[material.texture].assign(reinterpret_cast<const char*>(texture->pcData), texture->mWidth);
    return material;
}

Polygons assimpPolygons(const aiMesh& source, unsigned uvSet) {
    Polygons mesh;
    const aiVector3D* uvs = source.mTextureCoords[source.HasTextureCoords(uvSet) ? uvSet : 0];
    for (unsigned i = 0; source.HasPositions() && i < source.mNumVertices; ++i) {
        mesh.positions.push_back(toGlm(source.mVertices[i]));
        if (source.HasNormals())
            mesh.normals.values.push_back(toGlm(source.mNormals[i]));
        if (uvs != nullptr)
            mesh.uvs.values.emplace_back(uvs[i].x, uvs[i].y);
        if (const aiColor4D* colors = source.mColors[0])
            mesh.colors.values.emplace_back(srgbToLinear(colors[i].r), srgbToLinear(colors[i].g),
                                            srgbToLinear(colors[i].b));
    }
    for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
        if (face.mNumIndices < 3)
            continue;
        mesh.corners.insert(mesh.corners.end(), face.mIndices, face.mIndices + face.mNumIndices);
        mesh.sizes.push_back(face.mNumIndices);
    }
    for (unsigned bone = 0; bone < source.mNumBones; ++bone) {
        for (const aiVertexWeight& pull : std::span(source.mBones[bone]->mWeights, source.mBones[bone]->mNumWeights))
            mesh.addWeight(pull.mVertexId, bone, pull.mWeight);
    }
    for (const aiAnimMesh* shape : std::span(source.mAnimMeshes, source.mNumAnimMeshes)) {
        std::vector<glm::vec3>& offsets = mesh.morphs.emplace_back().positions;
        offsets.resize(mesh.positions.size(), glm::vec3(0.0f));
        for (std::size_t i = 0; shape->HasPositions() && i < std::min<std::size_t>(shape->mNumVertices, offsets.size());
             ++i)
            offsets[i] = toGlm(shape->mVertices[i]) - mesh.positions[i];
    }
    return mesh;
}

void addAssimpNodes(const aiScene& scene, Prepared& prepared) {
    std::map<std::string, std::uint32_t> indices;
    std::vector<std::pair<const aiNode*, std::uint32_t>> pending{{scene.mRootNode, 0}};
    while (!pending.empty()) {
        const auto [source, parent] = pending.back();
        pending.pop_back();
        const std::uint32_t node = prepared.addNode(source->mName.C_Str(), parent, toGlm(source->mTransformation));
        indices.try_emplace(source->mName.C_Str(), node);
        for (const unsigned mesh : std::span(source->mMeshes, source->mNumMeshes))
            prepared.instances.push_back({mesh, node, {std::to_string(scene.mMeshes[mesh]->mMaterialIndex)}});
        for (unsigned child = source->mNumChildren; child-- > 0;)
            pending.emplace_back(source->mChildren[child], node);
    }
    for (Instance& instance : prepared.instances) {
        const aiMesh& mesh = *scene.mMeshes[instance.mesh];
        for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
            const auto node = indices.find(bone->mName.C_Str());
            instance.bones.push_back(node == indices.end() ? Joint{instance.node}
                                                           : Joint{node->second, toGlm(bone->mOffsetMatrix)});
        }
    }
}

template <class Key, class Value>
Track<Value> trackOf(const Key* keys, unsigned count, double ticksPerSecond, Value rest) {
    Track<Value> track;
    for (const Key& key : std::span(keys, count)) {
        track.times.push_back(static_cast<float>(key.mTime / ticksPerSecond));
        track.values.push_back(toGlm(key.mValue));
    }
    return count == 0 ? Track<Value>::constant(rest) : track;
}

Motion morphMotionOf(const aiMeshMorphAnim& source, double ticksPerSecond) {
    Motion motion{source.mName.C_Str()};
    for (const aiMeshMorphKey& key : std::span(source.mKeys, source.mNumKeys)) {
        for (unsigned i = 0; i < key.mNumValuesAndWeights; ++i) {
            nodeLimit.check(key.mValues[i]);
            motion.morphWeights.resize(std::max<std::size_t>(motion.morphWeights.size(), key.mValues[i] + 1));
            Track<float>& track = motion.morphWeights[key.mValues[i]];
            track.times.push_back(static_cast<float>(key.mTime / ticksPerSecond));
            track.values.push_back(static_cast<float>(key.mWeights[i]));
        }
    }
    return motion;
}

} // namespace

std::vector<NamedClip> readClips(const aiScene& scene) {
    std::vector<NamedClip> clips;
    std::size_t keyCount = 0;
    for (const aiAnimation* source : std::span(scene.mAnimations, scene.mNumAnimations)) {
        const double rate = source->mTicksPerSecond > 0.0 ? source->mTicksPerSecond : 25.0;
        NamedClip& clip = clips.emplace_back(NamedClip{source->mName.C_Str(), source->mDuration / rate});
        for (const aiNodeAnim* keys : std::span(source->mChannels, source->mNumChannels)) {
            keyLimit.check(keyCount += keys->mNumPositionKeys + keys->mNumRotationKeys + keys->mNumScalingKeys);
            const Channel channel{0, trackOf(keys->mPositionKeys, keys->mNumPositionKeys, rate, glm::vec3(0.0f)),
                                  trackOf(keys->mRotationKeys, keys->mNumRotationKeys, rate, glm::quat(1, 0, 0, 0)),
                                  trackOf(keys->mScalingKeys, keys->mNumScalingKeys, rate, glm::vec3(1.0f))};
            clip.motions.push_back({keys->mNodeName.C_Str(), channel});
        }
        for (const aiMeshMorphAnim* keys : std::span(source->mMorphMeshChannels, source->mNumMorphMeshChannels))
            clip.motions.push_back(morphMotionOf(*keys, rate));
    }
    return clips;
}

Prepared prepareWithAssimp(Format format, std::string_view bytes) {
    const char* extension = format == Format::Collada   ? "dae"
                            : format == Format::ThreeMf ? "3mf"
                            : format == Format::ThreeDs ? "3ds"
                                                        : "off";
    const std::string text = format == Format::Off ? decodeText(bytes) + '\n' : "";
    bytes = format == Format::Off ? text : bytes;
    Assimp::Importer importer;
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_REMOVE_EMPTY_BONES, false);
    const aiScene* scene = importer.ReadFileFromMemory(bytes.data(), bytes.size(), 0, extension);
    if (scene == nullptr || scene->mRootNode == nullptr) {
        const std::string_view reason = importer.GetErrorString();
        if (reason.find("bad_alloc") != std::string_view::npos)
            throw std::bad_alloc();
        throw Error("it is truncated or corrupt ({:.200})", reason);
    }
    Prepared prepared{.format = format, .clips = readClips(*scene)};
    // Assimp has turned a Collada file upright, but has also scaled it to metres. 3MF always has z up.
    if (const float scale = glm::length(glm::vec3(toGlm(scene->mRootNode->mTransformation)[0]));
        format == Format::Collada && scale > 0.0f)
        prepared.nodes[0].rest = glm::mat3(1.0f / scale);
    if (format == Format::ThreeMf)
        prepared.nodes[0].rest = glm::mat3(1, 0, 0, 0, 0, -1, 0, 1, 0);
    for (unsigned i = 0; i < scene->mNumMaterials; ++i)
        prepared.materials[std::to_string(i)] = assimpMaterial(*scene, *scene->mMaterials[i], prepared);
    for (const aiMesh* mesh : std::span(scene->mMeshes, scene->mNumMeshes))
        prepared.meshes.push_back(
            assimpPolygons(*mesh, prepared.materials[std::to_string(mesh->mMaterialIndex)].uvSet));
    addAssimpNodes(*scene, prepared);
    return prepared;
}

} // namespace fxlab::model

#else

fxlab::model::Prepared fxlab::model::prepareWithAssimp(Format /*format*/, std::string_view /*bytes*/) {
    throw Error(
        "this build of fxlab has no Assimp, which Collada, 3MF, 3DS and OFF need; export the model as glTF, FBX, "
        "OBJ, PLY or STL");
}

#endif
