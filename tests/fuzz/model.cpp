// The first byte chooses the format, and the rest is the file.
#include "fuzz.hpp"
#include "io/model/scene.hpp"

void fxlab::fuzz::read(std::string_view bytes) {
    using model::Format;
    if (bytes.empty())
        return;
    const unsigned choice = static_cast<unsigned char>(bytes[0]) % 7U;
    bytes.remove_prefix(1);
    if (choice > static_cast<unsigned>(Format::Collada)) {
        model::readMtl(bytes);
        return;
    }
    const auto format = static_cast<Format>(choice);
    if (format == Format::Collada) // Assimp reads it, and the child process is the net
        return;
    const Mesh mesh = model::readScene(model::prepare(format, bytes, {}), {}).mesh;
    for (const glm::uvec3& triangle : mesh.triangles) {
        for (const std::uint32_t vertex : {triangle.x, triangle.y, triangle.z}) {
            require(!glm::any(glm::isnan(mesh.positions.at(vertex))));
            require(std::abs(glm::length(mesh.normals.at(vertex)) - 1.0f) < 1e-3f);
        }
    }
}
