#include "io/model/prepared.hpp"

#include "core/files.hpp"
#include "core/text.hpp"
#include "io/model/limits.hpp"

#include <algorithm>
#include <array>

namespace fxlab::model {
namespace {

using namespace std::string_view_literals;

struct Extension {
    std::string_view text;
    Format format;
};

constexpr std::array<Extension, 10> extensions{{{".obj", Format::Obj},
                                                {".gltf", Format::Gltf},
                                                {".glb", Format::Gltf},
                                                {".fbx", Format::Fbx},
                                                {".ply", Format::Ply},
                                                {".stl", Format::Stl},
                                                {".dae", Format::Collada},
                                                {".3mf", Format::ThreeMf},
                                                {".3ds", Format::ThreeDs},
                                                {".off", Format::Off}}};

/// How a kind of file begins, in lower case.
struct Signature {
    std::string_view start;
    std::string_view kind;
    std::optional<Format> format;
};

constexpr std::array<Signature, 14> signatures{{{"\x89png", "a PNG image"},
                                                {"\xff\xd8\xff", "a JPEG image"},
                                                {"gif8", "a GIF image"},
                                                {"%pdf", "a PDF document"},
                                                {"pk\x03\x04", "a zip archive, to be unpacked first", Format::ThreeMf},
                                                {"\x1f\x8b", "a gzip archive, to be unpacked first"},
                                                {"blender", "a Blender project, to be exported first"},
                                                {"<!doctype html", "a web page"},
                                                {"<html", "a web page"},
                                                {"version https://git-lfs", "a Git LFS pointer to the real file"},
                                                {"gltf\x02\0"sv, "a .glb file", Format::Gltf},
                                                {"kaydara fbx", "an .fbx file", Format::Fbx},
                                                {"ply", "a .ply file", Format::Ply},
                                                {"solid", "an .stl file", Format::Stl}}};

/// Called once a file has failed, since its true kind is a better explanation than the place where it failed.
void refuseOtherKinds(Format format, std::string_view bytes) {
    const std::string start = lowerCase(trimmed(bytes.substr(0, 256)));
    for (const Signature& signature : signatures) {
        if (start.starts_with(signature.start) && signature.format != format)
            throw Error("it is not what its extension says, but {}", signature.kind);
    }
}

Prepared prepareAs(Format format, std::string_view bytes, const Companions& companions) {
    const Capacity& capacity = companions.monitor().capacity;
    switch (format) {
    case Format::Obj: return prepareObj(bytes, companions);
    case Format::Gltf: return prepareGltf(bytes, companions);
    case Format::Fbx: return prepareFbx(bytes, capacity);
    case Format::Ply: return preparePly(bytes, capacity);
    case Format::Stl: return prepareStl(bytes, capacity);
    case Format::Collada: return prepareCollada(bytes);
    default: return prepareWithAssimp(format, bytes);
    }
}

} // namespace

void Polygons::addWeight(std::size_t position, std::uint32_t bone, float weight) {
    if (position >= positions.size() || !(weight > 0.0f && weight < 1e6f))
        return;
    influences.resize(positions.size(), {.weights = glm::vec4(0.0f)});
    totalWeights.resize(positions.size());
    influences[position].offer(bone, weight);
    totalWeights[position] += weight;
}

std::uint32_t Prepared::addNode(std::string name, std::uint32_t parent, const glm::mat4& rest) {
    nodeLimit.check(nodes.size());
    while (!nodeNames.insert(name).second)
        name += fmt::format("#{}", nodes.size());
    nodes.push_back({std::move(name), parent, rest});
    return static_cast<std::uint32_t>(nodes.size() - 1);
}

Prepared Prepared::ofMesh(Format format, Polygons mesh, std::vector<std::string> materials) {
    Prepared prepared{.format = format, .instances = {{.materials = std::move(materials)}}};
    prepared.meshes.push_back(std::move(mesh));
    return prepared;
}

std::vector<std::string> readableExtensions() {
    std::vector<std::string> list(extensions.size());
    std::ranges::transform(extensions, list.begin(), &Extension::text);
    return list;
}

Prepared prepareFile(const std::filesystem::path& path, const Monitor& monitor) {
    const auto* extension = std::ranges::find(extensions, extensionOf(path), &Extension::text);
    if (extension == extensions.end()) {
        std::string known;
        for (const Extension& entry : extensions)
            known += fmt::format(" {}", entry.text);
        throw Error("it is not a kind of model that can be read:{}", known);
    }
    const std::uintmax_t size = std::filesystem::file_size(path);
    byteLimit.check(size);
    monitor.reading(size);
    monitor.opened(path);
    const std::string bytes = readFile(path);
    monitor.progress(0.05f);
    return prepare(extension->format, bytes, {path, monitor});
}

Prepared prepare(Format format, std::string_view bytes, const Companions& companions) {
    if (bytes.find_first_not_of("\0\t\n\r "sv) == std::string_view::npos)
        throw Error("it is empty");
    try {
        Prepared prepared = prepareAs(format, bytes, companions);
        prepared.companions = companions;
        return prepared;
    } catch (const Error&) {
        refuseOtherKinds(format, bytes);
        throw;
    }
}

} // namespace fxlab::model
