#include "core/color.hpp"
#include "core/text.hpp"
#include "io/model/far_origin.hpp"
#include "io/model/prepared.hpp"
#include "io/model/words.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace fxlab::model {
namespace {

class ObjReader {
public:
    ObjReader(std::string_view text, const Companions& companions)
        : text_(text), companions_(companions), capacity_(companions.monitor().capacity) {}

    Prepared read() && {
        do
            statement(words_.next());
        while (words_.nextLine());
        if (positions_.empty())
            throw Error("it has no vertices, so it is not an OBJ model");
        if (mesh_.corners.empty())
            throw Error("it has {} vertices but no faces: it is a point cloud, or truncated", positions_.size());
        if (highest_ > positions_.size())
            throw wordsAtHighest_.failure(
                fmt::format("a face uses vertex {}, but there are {}", highest_, positions_.size()));
        readPolypaint();
        for (glm::vec3& color : mesh_.colors.values) {
            color = glm::clamp(color / whiteFor(brightest_), 0.0f, 1.0f);
            color = {srgbToLinear(color.r), srgbToLinear(color.g), srgbToLinear(color.b)};
        }
        const glm::dvec3 origin = farOrigin(positions_);
        mesh_.positions = floatsAbout(origin, positions_);
        Prepared prepared = Prepared::ofMesh(Format::Obj, std::move(mesh_), materialNames_);
        prepared.materials = usedMaterials();
        prepared.origin = origin;
        return prepared;
    }

private:
    void statement(std::string_view keyword) {
        if (isKeyword(keyword, "v"))
            vertex();
        else if (isKeyword(keyword, "f"))
            face();
        else if (isKeyword(keyword, "vt"))
            mesh_.uvs.values.emplace_back(direction(1));
        else if (isKeyword(keyword, "vn"))
            mesh_.normals.values.push_back(direction(3));
        else if (isKeyword(keyword, "usemtl"))
            useMaterial(words_.rest());
        else if (isKeyword(keyword, "mtllib"))
            libraries_.push_back(words_.rest());
    }

    /// `v x y z`, then a weight, which is for curves, or a colour.
    void vertex() {
        glm::dvec3& position = positions_.emplace_back();
        capacity_.vertices.check(positions_.size());
        for (int axis = 0; axis < 3; ++axis)
            position[axis] = words_.coordinate(words_.next());
        const std::array<std::string_view, 3> color{words_.next(), words_.next(), words_.next()};
        if (!color[2].empty()) {
            std::vector<glm::vec3>& colors = mesh_.colors.values;
            colors.resize(positions_.size(), glm::vec3(std::numeric_limits<float>::max())); // white on any scale
            colors.back() = {finiteOrZero(color[0]), finiteOrZero(color[1]), finiteOrZero(color[2])};
            brightest_ = std::max({brightest_, colors.back().r, colors.back().g, colors.back().b});
        }
    }

    /// ZBrush writes the colours of the vertices in comments: a mask, red, green and blue for each, in hexadecimal.
    void readPolypaint() {
        if (!mesh_.colors.values.empty())
            return;
        constexpr std::string_view mark = "#MRGB ";
        for (std::size_t at = text_.find(mark); at != std::string_view::npos; at = text_.find(mark, at + 1)) {
            for (std::string_view digits = Words(text_.substr(at + mark.size())).next(); digits.size() >= 8;
                 digits.remove_prefix(8)) {
                Color color;
                if (std::from_chars(digits.data() + 2, digits.data() + 8, color.rgb, 16).ptr != digits.data() + 8)
                    break;
                mesh_.colors.values.push_back(color.srgb());
            }
        }
    }

    float finiteOrZero(std::string_view word) const {
        const double value = words_.number(word);
        return std::abs(value) < coordinateLimit ? static_cast<float>(value) : 0.0f;
    }

    glm::vec3 direction(int required) {
        glm::vec3 value(0.0f);
        for (int axis = 0; axis < 3; ++axis) {
            if (const std::string_view word = words_.next(); axis < required || !word.empty())
                value[axis] = finiteOrZero(word);
        }
        return value;
    }

    /// `vertex/uv/normal` as numbers from 1, and 0 for a part that is left out.
    glm::uvec3 corner(std::string_view word) {
        const std::array counts{positions_.size(), mesh_.uvs.values.size(), mesh_.normals.values.size()};
        glm::uvec3 indices(0);
        std::string_view rest = word;
        for (int part = 0; part < 3 && !rest.empty(); ++part) {
            const auto [end, status] = std::from_chars(rest.data(), rest.data() + rest.size(), indices[part]);
            std::size_t length = end - rest.data();
            if (status != std::errc() || (length < rest.size() && *end != '/')) { // negative, or not plain digits
                length = std::min(rest.find('/'), rest.size());
                const double value = length == 0 ? 0.0 : words_.number(rest.substr(0, length));
                const double index = value < 0.0 ? static_cast<double>(counts[part]) + 1.0 + value : value;
                if (!(index >= 0.0 && index < 4e9 && index == std::floor(index)))
                    throw notAVertex(word);
                indices[part] = static_cast<std::uint32_t>(index);
            }
            rest.remove_prefix(std::min(length + 1, rest.size()));
        }
        if (indices[0] == 0)
            throw notAVertex(word);
        if (indices[0] > highest_)
            wordsAtHighest_ = words_;
        highest_ = std::max(highest_, indices[0]);
        return indices;
    }

    Error notAVertex(std::string_view word) const {
        return words_.failure(fmt::format("\"{:.40}\" is not a vertex of the file", word));
    }

    void face() {
        face_.clear();
        for (std::string_view word = words_.next(); !word.empty(); word = words_.next())
            face_.push_back(corner(word) - 1U); // a part that is left out wraps round to an index past any end
        if (face_.size() < 3) {                 // some programs write a loose edge as a face
            if (Words(words_).nextAnywhere().empty())
                throw words_.failure("the last face has fewer than three corners, so the file is truncated");
            return;
        }
        for (const glm::uvec3& indices : face_) {
            mesh_.corners.push_back(indices[0]);
            mesh_.uvs.indices.push_back(indices[1]);
            mesh_.normals.indices.push_back(indices[2]);
        }
        mesh_.sizes.push_back(static_cast<std::uint32_t>(face_.size()));
        mesh_.materials.push_back(material_);
        capacity_.triangles.check(mesh_.triangleCount());
    }

    void useMaterial(const std::string& name) {
        const auto [entry, isNew] = materialNumbers_.try_emplace(name, materialNames_.size());
        if (isNew)
            materialNames_.push_back(name);
        material_ = entry->second;
    }

    std::map<std::string, Material> usedMaterials() const {
        std::map<std::string, Material> library = readMtlLibraries(libraries_, companions_);
        std::map<std::string, Material> caseless;
        for (const auto& [name, material] : library)
            caseless.try_emplace(lowerCase(name), material);
        std::map<std::string, Material> used;
        for (const auto& [name, number] : materialNumbers_) {
            if (library.contains(name) || caseless.contains(lowerCase(name)))
                used[name] = library.contains(name) ? library[name] : caseless[lowerCase(name)];
            else if (!library.empty())
                warn(fmt::format("its material \"{}\" is missing", name));
        }
        return used;
    }

    std::string_view text_;
    Words words_{text_};
    const Companions& companions_;
    Capacity capacity_;
    Polygons mesh_;
    std::vector<glm::dvec3> positions_;
    std::vector<glm::uvec3> face_;
    float brightest_ = 0.0f;
    std::uint32_t highest_ = 0;
    Words wordsAtHighest_ = words_;
    std::vector<std::string> libraries_;
    std::vector<std::string> materialNames_{
        "\n"}; ///< The first, which no line can name, is for faces before any usemtl.
    std::map<std::string, std::uint32_t> materialNumbers_;
    std::uint32_t material_ = 0;
};

} // namespace

Prepared prepareObj(std::string_view bytes, const Companions& companions) {
    const std::string text = decodeText(bytes);
    // A few zeros are a name's padding. A block of them is a hole in the file.
    if (text.find(std::string(256, '\0')) != std::string::npos)
        throw Error("it is not text, so it is corrupt or not an OBJ model");
    return ObjReader(text, companions).read();
}

} // namespace fxlab::model
