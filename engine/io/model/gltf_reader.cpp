// The nodes, meshes, skins and materials of a glTF file, as tinygltf parses them.
#include "io/model/gltf_document.hpp"

#include <glm/gtc/type_ptr.hpp>
#include <tiny_gltf.h>

#include <algorithm>
#include <numeric>

namespace fxlab::model {
namespace {

template <class Item>
const Item& entryOf(const std::vector<Item>& list, int index, std::string_view name) {
    if (index < 0 || static_cast<std::size_t>(index) >= list.size())
        throw Error("it is corrupt: \"{}\" has no entry {}", name, index);
    return list[index];
}

const tinygltf::Value& nullValue() {
    static const tinygltf::Value null;
    return null;
}

/// A missing member, or a member of something that is no object, is null.
const tinygltf::Value& memberOf(const tinygltf::Value& object, const char* name) {
    return object.Has(name) ? object.Get(name) : nullValue();
}

const tinygltf::Value& gltfExtension(const tinygltf::ExtensionMap& extensions, const char* name) {
    const auto found = extensions.find(name);
    return found != extensions.end() ? found->second : nullValue();
}

/// `vector`, with as many of its components replaced as there are numbers.
template <class Vector>
Vector overwritten(Vector vector, const tinygltf::Value& numbers) {
    for (int i = 0; i < std::min(Vector::length(), static_cast<int>(numbers.ArrayLen())); ++i)
        vector[i] = static_cast<float>(numbers.Get(i).GetNumberAsDouble());
    return vector;
}

int indexOr(const tinygltf::Value& value, int fallback) {
    return value.IsInt() ? value.GetNumberAsInt() : fallback;
}

glm::mat4 restOf(const tinygltf::Node& node) {
    if (node.matrix.size() == 16)
        return glm::make_mat4(node.matrix.data());
    glm::dmat4 transform(1.0);
    if (const std::vector<double>& q = node.rotation; q.size() == 4)
        transform = glm::mat4_cast(glm::normalize(glm::dquat(q[3], q[0], q[1], q[2])));
    for (int axis = 0; axis < 3; ++axis) {
        transform[axis] *= node.scale.size() == 3 ? node.scale[axis] : 1.0;
        transform[3][axis] = node.translation.size() == 3 ? node.translation[axis] : 0.0;
    }
    return transform;
}

class GltfReader {
public:
    using Json = GltfDocument::Json;

    GltfReader(std::string_view bytes, const Companions& companions)
        : document_(bytes, companions), capacity_(companions.monitor().capacity) {}

    Prepared read() && {
        checkCounts();
        decompressGltf(document_);
        parse();
        for (const tinygltf::Material& material : file_.materials) {
            const std::string name = std::to_string(prepared_.materials.size());
            prepared_.materials[name] = materialOf(material);
        }
        addNodes();
        prepared_.clips = readGltfClips(document_);
        return std::move(prepared_);
    }

private:
    void checkCounts() {
        nodeLimit.check(document_.list("nodes").size());
        for (const Json& mesh : document_.list("meshes")) {
            for (const Json& primitive : mesh.at("primitives")) {
                if (primitive.contains("indices"))
                    capacity_.triangles.check(
                        document_.item("accessors", primitive["indices"]).at("count").get<std::uint64_t>() / 3);
            }
        }
        for (const Json& accessor : document_.list("accessors"))
            Limit{vertexLimit.most, "elements in one accessor"}.check(accessor.at("count").get<std::uint64_t>());
        for (const Json& needed : document_.list("extensionsRequired")) {
            if (needed == "EXT_mesh_gpu_instancing")
                warn("EXT_mesh_gpu_instancing is not read, so each mesh is placed once");
        }
    }

    /// The document keeps the buffers and images, so that tinygltf opens no file and copies no data.
    void parse() {
        Json parts;
        for (const char* name : {"asset", "scene", "scenes", "nodes", "meshes", "skins", "materials", "textures",
                                 "accessors", "bufferViews"}) {
            if (document_.json.contains(name))
                parts[name] = document_.json[name];
        }
        const std::string text = parts.dump();
        std::string failure;
        std::string remarks;
        if (!tinygltf::TinyGLTF().LoadASCIIFromString(&file_, &failure, &remarks, text.data(),
                                                      static_cast<unsigned>(text.size()), "", tinygltf::NO_REQUIRE))
            throw Error("it is corrupt: {:.200}", failure.substr(0, failure.find('\n')));
    }

    /// Every node goes in, since a skin may use one outside the scene. Only the scene's meshes do.
    void addNodes() {
        std::vector<bool> isChild(file_.nodes.size());
        for (const tinygltf::Node& node : file_.nodes) {
            for (const int child : node.children) {
                entryOf(file_.nodes, child, "nodes");
                if (isChild[child])
                    throw Error("it is corrupt: its nodes do not form a tree");
                isChild[child] = true;
            }
        }
        std::vector<bool> shown(file_.nodes.size(), file_.scenes.empty());
        for (const int root : file_.scenes.empty()
                                  ? std::vector<int>()
                                  : entryOf(file_.scenes, std::max(file_.defaultScene, 0), "scenes").nodes) {
            entryOf(file_.nodes, root, "nodes");
            shown[root] = true;
        }
        std::vector<std::pair<int, std::uint32_t>> pending;
        for (auto root = static_cast<int>(file_.nodes.size()); root-- > 0;) {
            if (!isChild[root])
                pending.emplace_back(root, 0);
        }
        nodeIndices_.resize(file_.nodes.size());
        std::vector<int> withMeshes;
        while (!pending.empty()) {
            const auto [index, parent] = pending.back();
            pending.pop_back();
            const tinygltf::Node& node = file_.nodes[index];
            nodeIndices_[index] = prepared_.addNode(fmt::format("{:.200}", node.name), parent, restOf(node));
            document_.list("nodes")[index]["name"] = prepared_.nodes.back().name;
            if (shown[index] && node.mesh >= 0)
                withMeshes.push_back(index);
            for (std::size_t i = node.children.size(); i-- > 0;) {
                shown[node.children[i]] = shown[node.children[i]] || shown[index];
                pending.emplace_back(node.children[i], nodeIndices_[index]);
            }
        }
        if (prepared_.nodes.size() <= file_.nodes.size())
            throw Error("it is corrupt: its nodes do not form a tree");
        for (const int index : withMeshes)
            place(file_.nodes[index], nodeIndices_[index]);
    }

    void place(const tinygltf::Node& node, std::uint32_t at) {
        const tinygltf::Mesh& mesh = entryOf(file_.meshes, node.mesh, "meshes");
        const std::vector<double>& weights = node.weights.empty() ? mesh.weights : node.weights;
        const std::vector<Joint> bones =
            node.skin < 0 ? std::vector<Joint>() : bonesOf(entryOf(file_.skins, node.skin, "skins"));
        for (const tinygltf::Primitive& primitive : mesh.primitives) {
            const std::string material = std::to_string(primitive.material);
            const auto [entry, isNew] = meshIndices_.try_emplace(&primitive, prepared_.meshes.size());
            if (isNew)
                prepared_.meshes.push_back(polygonsOf(primitive, prepared_.materials[material].uvSet));
            nodeLimit.check(prepared_.instances.size());
            prepared_.instances.push_back({entry->second, at, {material}, bones, {weights.begin(), weights.end()}});
        }
    }

    std::vector<Joint> bonesOf(const tinygltf::Skin& skin) const {
        const std::vector<float> matrices =
            skin.inverseBindMatrices < 0 ? std::vector<float>() : document_.numbers<float>(skin.inverseBindMatrices);
        std::vector<Joint> bones;
        for (const int node : skin.joints) {
            const std::size_t first = 16 * bones.size();
            bones.push_back({entryOf(nodeIndices_, node, "nodes"),
                             first + 16 <= matrices.size() ? glm::make_mat4(&matrices[first]) : glm::mat4(1.0f)});
        }
        return bones;
    }

    /// The first components of each element of an attribute. Nothing if there is no such attribute.
    template <class Vector>
    std::vector<Vector> attribute(const std::map<std::string, int>& attributes, const std::string& name) const {
        const auto found = attributes.find(name);
        if (found == attributes.end())
            return {};
        const std::vector<float> numbers = document_.numbers<float>(found->second);
        const std::size_t width =
            componentCount(document_.item("accessors", found->second).at("type").get<std::string>());
        std::vector<Vector> vectors(numbers.size() / width, Vector(0));
        for (std::size_t i = 0; i < vectors.size(); ++i)
            std::copy_n(&numbers[i * width], std::min<std::size_t>(width, Vector::length()), &vectors[i].x);
        return vectors;
    }

    std::vector<std::uint32_t> cornersOf(const tinygltf::Primitive& primitive, std::size_t positions) const {
        std::vector<std::uint32_t> order(primitive.indices < 0 ? positions : 0);
        std::iota(order.begin(), order.end(), 0U);
        if (primitive.indices >= 0) {
            const std::vector<double> indices = document_.numbers<double>(primitive.indices);
            order.reserve(indices.size());
            for (const double index : indices)
                order.push_back(index >= 0.0 && index < 4e9 ? static_cast<std::uint32_t>(index) : ~0U);
        }
        if (primitive.mode == TINYGLTF_MODE_TRIANGLES) {
            order.resize(order.size() / 3 * 3);
            return order;
        }
        std::vector<std::uint32_t> corners;
        for (std::size_t i = 2; i < order.size(); ++i) {
            if (primitive.mode == TINYGLTF_MODE_TRIANGLE_STRIP)
                corners.insert(corners.end(), {order[i - 2 + i % 2], order[i - 1 - i % 2], order[i]});
            else if (primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN)
                corners.insert(corners.end(), {order[0], order[i - 1], order[i]});
        }
        return corners;
    }

    Polygons polygonsOf(const tinygltf::Primitive& primitive, unsigned uvSet) {
        const std::map<std::string, int>& attributes = primitive.attributes;
        Polygons mesh{.positions = attribute<glm::vec3>(attributes, "POSITION")};
        const std::size_t count = mesh.positions.size();
        vertexLimit.check(positionCount_ += count);
        morphOffsetLimit.check(morphOffsetCount_ += count * primitive.targets.size());
        if (count > 0)
            mesh.corners = cornersOf(primitive, count);
        mesh.normals.values = attribute<glm::vec3>(attributes, "NORMAL");
        mesh.colors.values = attribute<glm::vec3>(attributes, "COLOR_0");
        const std::string uvName = fmt::format("TEXCOORD_{}", uvSet);
        mesh.uvs.values = attribute<glm::vec2>(attributes, attributes.contains(uvName) ? uvName : "TEXCOORD_0");
        for (glm::vec2& uv : mesh.uvs.values) // the file's v runs downwards and ours upwards
            uv.y = 1.0f - uv.y;
        for (int set = 0; attributes.contains(fmt::format("JOINTS_{}", set)); ++set) {
            const auto joints = attribute<glm::vec4>(attributes, fmt::format("JOINTS_{}", set));
            const auto weights = attribute<glm::vec4>(attributes, fmt::format("WEIGHTS_{}", set));
            for (std::size_t vertex = 0; vertex < std::min(joints.size(), weights.size()); ++vertex) {
                for (int i = 0; i < 4; ++i) {
                    const float joint = joints[vertex][i];
                    mesh.addWeight(vertex, joint >= 0 && joint < 1e9f ? static_cast<std::uint32_t>(joint) : ~0U,
                                   weights[vertex][i]);
                }
            }
        }
        for (const std::map<std::string, int>& target : primitive.targets) {
            mesh.morphs.push_back(
                {0, attribute<glm::vec3>(target, "POSITION"), attribute<glm::vec3>(target, "NORMAL")});
            mesh.morphs.back().positions.resize(count, glm::vec3(0.0f));
        }
        return mesh;
    }

    /// The name under which the image of a texture is found.
    std::string takeImage(int textureIndex) {
        const tinygltf::Texture& texture = entryOf(file_.textures, textureIndex, "textures");
        const int webp = indexOr(memberOf(gltfExtension(texture.extensions, "EXT_texture_webp"), "source"), -1);
        const int source = texture.source >= 0 ? texture.source : webp;
        if (source < 0) {
            warn("a texture is in a format that is not read, such as KTX2");
            return {};
        }
        const Json& image = document_.item("images", source);
        std::string uri = image.value("uri", "");
        std::string name = fmt::format("image {}", source);
        if (prepared_.pictures.contains(name))
            return name;
        std::optional<std::string> bytes =
            uri.empty() ? std::string(document_.viewBytes(image.at("bufferView"))) : embeddedBytes(uri);
        if (!bytes)
            return uri;
        prepared_.pictures[name] = std::move(*bytes);
        return name;
    }

    Material materialOf(const tinygltf::Material& source) {
        Material material{.sides = source.doubleSided ? Sides::Both : Sides::Front};
        const tinygltf::TextureInfo& base = source.pbrMetallicRoughness.baseColorTexture;
        int texture = base.index;
        int uvSet = base.texCoord;
        const tinygltf::Value* change = &gltfExtension(base.extensions, "KHR_texture_transform");
        if (const std::vector<double>& color = source.pbrMetallicRoughness.baseColorFactor; color.size() == 4)
            material.color = glm::make_vec4(color.data());
        if (const auto& older = gltfExtension(source.extensions, "KHR_materials_pbrSpecularGlossiness");
            older.IsObject()) {
            const tinygltf::Value& diffuse = memberOf(older, "diffuseTexture");
            material.color = overwritten(glm::vec4(1.0f), memberOf(older, "diffuseFactor"));
            texture = indexOr(memberOf(diffuse, "index"), -1);
            uvSet = indexOr(memberOf(diffuse, "texCoord"), 0);
            change = &memberOf(memberOf(diffuse, "extensions"), "KHR_texture_transform");
        }
        if (texture < 0)
            return material;
        material.texture = takeImage(texture);
        material.uvSet = indexOr(memberOf(*change, "texCoord"), uvSet);
        const glm::vec2 offset = overwritten(glm::vec2(0.0f), memberOf(*change, "offset"));
        const glm::vec2 scale = overwritten(glm::vec2(1.0f), memberOf(*change, "scale"));
        const auto angle = static_cast<float>(memberOf(*change, "rotation").GetNumberAsDouble());
        const glm::mat3 flip(1, 0, 0, 0, -1, 0, 0, 1, 1); // the transform is in the file's coordinates
        const glm::mat3 transform(scale.x * std::cos(angle), -scale.x * std::sin(angle), 0, scale.y * std::sin(angle),
                                  scale.y * std::cos(angle), 0, offset.x, offset.y, 1);
        material.uvTransform = flip * transform * flip;
        return material;
    }

    GltfDocument document_;
    Capacity capacity_;
    tinygltf::Model file_;
    Prepared prepared_{.format = Format::Gltf};
    std::vector<std::uint32_t> nodeIndices_;
    std::map<const tinygltf::Primitive*, std::size_t> meshIndices_;
    std::size_t positionCount_ = 0;
    std::size_t morphOffsetCount_ = 0;
};

} // namespace

Prepared prepareGltf(std::string_view bytes, const Companions& companions) {
    try {
        return GltfReader(bytes, companions).read();
    } catch (const nlohmann::json::exception& failure) {
        const std::string_view message = failure.what();
        throw Error("its JSON is truncated or corrupt: {:.200}",
                    message.substr(message.find(' ') + 1)); // after the code
    } catch (const std::out_of_range&) {
        throw Error("it is corrupt: it uses a buffer that is not there");
    }
}

} // namespace fxlab::model
