#include "core/color.hpp"
#include "core/text.hpp"
#include "io/model/prepared.hpp"
#include "io/model/words.hpp"

#include <numeric>
#include <utility>

namespace fxlab::model {
namespace {

constexpr std::size_t stlTitleSize = 80;
constexpr std::size_t stlHeaderSize = 84;
constexpr std::size_t stlFacetSize = 50;

Polygons stlFromText(std::string_view text, const Capacity& capacity) {
    Polygons mesh;
    std::uint32_t loop = 0;
    bool closed = false;
    Words words(text);
    for (std::string_view word = words.nextAnywhere(); !word.empty(); word = words.nextAnywhere()) {
        if (isKeyword(word, "vertex")) {
            glm::vec3& position = mesh.positions.emplace_back();
            for (int axis = 0; axis < 3; ++axis)
                position[axis] = static_cast<float>(words.coordinate(words.nextAnywhere()));
            ++loop;
            closed = false;
        } else if (isKeyword(word, "solid") || isKeyword(word, "endsolid")) {
            // The name may be any word. It ends with its line, unless the whole file is on that line.
            closed = closed || isKeyword(word, "endsolid");
            do
                word = words.next();
            while (!word.empty() && !isKeyword(word, "facet"));
        } else if (isKeyword(word, "end")) {
            closed = closed || isKeyword(Words(words).next(), "solid");
        } else if (loop > 0 &&
                   (isKeyword(word, "endloop") || isKeyword(word, "endfacet") || isKeyword(word, "facet"))) {
            if (loop < 3)
                throw words.failure("a facet has fewer than three vertices");
            mesh.sizes.push_back(std::exchange(loop, 0));
            capacity.triangles.check(mesh.positions.size() - 2 * mesh.sizes.size());
        }
    }
    if (mesh.positions.empty())
        throw Error("it has no facets, so it is empty, truncated or not an STL model");
    if (!closed || loop > 0)
        throw Error("the file is truncated: \"endsolid\" never comes");
    return mesh;
}

/// A facet's two spare bytes can hold five bits each of red, green and blue. Materialise Magics, which writes "COLOR="
/// and a default in the title, puts red lowest and clears the top bit. VisCAM puts blue lowest and sets the top bit.
void readFacetColors(std::string_view bytes, Polygons& mesh) {
    const std::size_t mark = bytes.substr(0, stlTitleSize).find("COLOR=");
    const bool magics = mark != std::string_view::npos;
    const glm::vec3 fallback = magics ? glm::vec3(valueAt<glm::u8vec4>(bytes, mark + 6)) / 255.0f : glm::vec3(1.0f);
    for (std::size_t facet = 0; facet < mesh.positions.size() / 3; ++facet) {
        const unsigned bits = valueAt<std::uint16_t>(bytes, stlHeaderSize + (facet + 1) * stlFacetSize - 2);
        const bool own = (bits >> 15U == 0) == magics;
        if (!own && !magics)
            continue;
        const glm::vec3 packed = glm::vec3(bits & 31U, bits >> 5U & 31U, bits >> 10U & 31U) / 31.0f;
        const glm::vec3 color = !own ? fallback : magics ? packed : glm::vec3(packed.z, packed.y, packed.x);
        mesh.colors.values.resize(3 * facet, glm::vec3(1.0f));
        mesh.colors.values.resize(3 * facet + 3, Color::fromSrgb(color).linear());
    }
}

Polygons stlFromBinary(std::string_view bytes, const Capacity& capacity) {
    if (bytes.size() < stlHeaderSize)
        throw Error("the file is truncated inside its header, or is not an STL model");
    const std::size_t present = (bytes.size() - stlHeaderSize) / stlFacetSize;
    std::size_t count = valueAt<std::uint32_t>(bytes, stlTitleSize);
    if (count == 0) // a program that writes to a stream cannot go back to fill it in
        count = present;
    if (count > triangleLimit.most && count > present)
        throw Error(
            "it is corrupt or not an STL model: its header says {} triangles, past the limit of {}, and it has {}",
            count, triangleLimit.most, present);
    capacity.triangles.check(count);
    if (count > present)
        throw Error("the file is truncated: its header says {} triangles, but it has {}", count, present);
    if (count == 0)
        throw Error("it has no facets");
    Polygons mesh{.positions = std::vector<glm::vec3>(3 * count)};
    for (std::size_t facet = 0; facet < count; ++facet) // the normal comes first, and many files have rubbish there
        std::memcpy(&mesh.positions[3 * facet], &bytes[stlHeaderSize + facet * stlFacetSize + sizeof(glm::vec3)],
                    3 * sizeof(glm::vec3));
    readFacetColors(bytes, mesh);
    return mesh;
}

bool isTextStl(std::string_view bytes) {
    if (bytes.size() >= stlHeaderSize &&
        bytes.size() == stlHeaderSize + stlFacetSize * valueAt<std::uint32_t>(bytes, stlTitleSize))
        return false;
    return looksLikeText(decodeText(bytes.substr(0, 4096)));
}

} // namespace

Prepared prepareStl(std::string_view bytes, const Capacity& capacity) {
    Polygons mesh = isTextStl(bytes) ? stlFromText(decodeText(bytes), capacity) : stlFromBinary(bytes, capacity);
    mesh.corners.resize(mesh.positions.size());
    std::iota(mesh.corners.begin(), mesh.corners.end(), 0U);
    return Prepared::ofMesh(Format::Stl, std::move(mesh));
}

} // namespace fxlab::model
