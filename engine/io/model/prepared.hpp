#pragma once

#include "geometry/model.hpp"
#include "io/model/limits.hpp"

#include <filesystem>
#include <functional>
#include <map>
#include <set>

// The first half of an import: a reader for each format turns a file into a Prepared. Errors here give only the cause.
namespace fxlab::model {

/// Whoever watches an import.
struct Monitor {
    std::function<void(float fraction)> progress = [](float) {};
    /// Told the size of each file before it is read.
    std::function<void(std::size_t bytes)> reading = [](std::size_t) {};
    Capacity capacity;
    /// Told of each file that is read: the model, and its materials, buffers and textures.
    std::function<void(const std::filesystem::path& path)> opened = [](const std::filesystem::path&) {};
};

/// Finds the files that a model refers to.
class Companions {
public:
    Companions() = default;
    Companions(const std::filesystem::path& model, Monitor monitor);

    /// Looks where `reference` says, whatever its slashes, escapes and letter case, then by its last part alone beside
    /// the model and in the usual texture folders.
    std::optional<std::filesystem::path> find(std::string_view reference) const;
    std::optional<std::string> read(std::string_view reference) const;
    /// The model's own name, without its extension.
    std::string stem() const { return model_.stem().string(); }
    const Monitor& monitor() const { return monitor_; }

private:
    std::filesystem::path model_; ///< Empty for a model that is in no folder.
    Monitor monitor_;
};

struct Material {
    glm::vec4 color{1.0f};
    std::string texture; ///< A key of Prepared::pictures, or a file; empty for none.
    unsigned uvSet = 0;
    glm::mat3 uvTransform{1.0f};
    Sides sides = Sides::Both;
};

/// What a clip does to the node of this name.
struct Motion {
    std::string node;
    std::optional<Channel> channel;
    std::vector<Track<float>> morphWeights;
};

struct NamedClip {
    std::string name;
    double seconds = 0.0;
    std::vector<Motion> motions;
};

/// Values for the corners of polygons.
template <class Value>
struct CornerValues {
    std::vector<Value> values;
    /// Into `values`, one for each corner. If it is empty, there is a value for each position.
    std::vector<std::uint32_t> indices;

    /// A corner whose index is past the end has no value, and gets `fallback`.
    Value at(std::size_t corner, std::uint32_t position, Value fallback) const {
        const std::size_t index = indices.empty() ? position : corner < indices.size() ? indices[corner] : ~0U;
        return index < values.size() ? values[index] : fallback;
    }
};

/// A mesh as its file has it.
struct Polygons {
    std::vector<glm::vec3> positions;
    std::vector<std::uint32_t> corners;   ///< Into `positions`, polygon after polygon.
    std::vector<std::uint32_t> sizes;     ///< The corners of each polygon. Empty if all are triangles.
    std::vector<std::uint32_t> materials; ///< Into Instance::materials, for each polygon. Empty for the first.
    CornerValues<glm::vec3> normals;
    CornerValues<glm::vec2> uvs;
    CornerValues<glm::vec3> colors;    ///< Linear.
    std::vector<Influence> influences; ///< For each position, into Instance::bones. Use addWeight().
    std::vector<float> totalWeights;   ///< With the bones that `influences` has no room for.
    std::vector<MorphTarget> morphs;   ///< An offset for each position. Normals may be left out.

    void addWeight(std::size_t position, std::uint32_t bone, float weight);
    std::size_t triangleCount() const { return sizes.empty() ? corners.size() / 3 : corners.size() - 2 * sizes.size(); }
};

/// A mesh placed at a node.
struct Instance {
    std::size_t mesh = 0;
    std::uint32_t node = 0;
    std::vector<std::string> materials; ///< Keys of Prepared::materials. Any other is plain white.
    std::vector<Joint> bones;
    std::vector<float> morphWeights; ///< At rest, in place of the mesh's own.
};

enum class Format : std::uint8_t { Obj, Gltf, Fbx, Ply, Stl, Collada, ThreeMf, ThreeDs, Off };

struct Prepared {
    Format format = Format::Obj;
    std::vector<Node> nodes{{"upright"}}; ///< The first is the root, which turns the file's up to y.
    std::vector<Polygons> meshes;
    std::vector<Instance> instances;
    std::map<std::string, Material> materials;
    std::map<std::string, std::string> pictures; ///< The bytes of embedded images.
    std::vector<NamedClip> clips;
    Companions companions;
    glm::dvec3 origin{0.0}; ///< What has been taken from every position.
    std::set<std::string> nodeNames{"upright"};

    /// Gives the new node's index. Clips find nodes by name, so a name that is taken gets a number.
    std::uint32_t addNode(std::string name, std::uint32_t parent, const glm::mat4& rest);
    /// For a format that holds one mesh and no nodes.
    static Prepared ofMesh(Format format, Polygons mesh, std::vector<std::string> materials = {});
};

std::vector<std::string> readableExtensions();

/// Reads a file of the format that its extension names.
Prepared prepareFile(const std::filesystem::path& path, const Monitor& monitor);
Prepared prepare(Format format, std::string_view bytes, const Companions& companions);

Prepared prepareObj(std::string_view bytes, const Companions& companions);
Prepared prepareGltf(std::string_view bytes, const Companions& companions);
Prepared prepareFbx(std::string_view bytes, const Capacity& capacity = {});
Prepared preparePly(std::string_view bytes, const Capacity& capacity = {});
Prepared prepareStl(std::string_view bytes, const Capacity& capacity = {});
Prepared prepareCollada(std::string_view bytes);
/// Collada, 3MF, 3DS and OFF. A build without Assimp refuses them.
Prepared prepareWithAssimp(Format format, std::string_view bytes);

/// The materials of an OBJ file's library, by name. Texture paths start from the library.
std::map<std::string, Material> readMtl(std::string_view bytes);
/// The materials of every library that these `mtllib` statements name. A missing one is a warning.
std::map<std::string, Material> readMtlLibraries(std::span<const std::string> statements, const Companions& companions);

} // namespace fxlab::model
