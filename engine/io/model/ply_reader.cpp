#include "core/color.hpp"
#include "core/text.hpp"
#include "io/model/far_origin.hpp"
#include "io/model/ply_values.hpp"
#include "io/model/prepared.hpp"

#include <algorithm>
#include <array>

namespace fxlab::model {
namespace {

constexpr std::array<std::string_view, 11> plyFields{"x", "y", "z", "nx", "ny", "nz", "s", "t", "red", "green", "blue"};
constexpr std::size_t firstNormalField = 3;
constexpr std::size_t firstUvField = 6;
constexpr std::size_t firstColorField = 8;

/// Which of plyFields a property is, under any of its usual names; past the end for none.
std::size_t fieldOf(std::string_view name) {
    for (const std::string_view prefix : {"texture_", "diffuse_"})
        name.remove_prefix(name.starts_with(prefix) ? prefix.size() : 0);
    constexpr std::array<std::string_view, 5> shortNames{"u", "v", "r", "g", "b"};
    if (const auto* other = std::ranges::find(shortNames, name); other != shortNames.end())
        return firstUvField + (other - shortNames.begin());
    return std::ranges::find(plyFields, name) - plyFields.begin();
}

/// One element: its scalars, and the two lists that a face may have.
struct PlyRecord {
    std::array<double, plyFields.size() + 1> fields{0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1}; ///< The last takes the unknown.
    std::vector<double> indices;
    std::vector<double> uvs;
    std::vector<double> otherList;

    glm::dvec3 vectorAt(std::size_t first) const { return {fields[first], fields[first + 1], fields[first + 2]}; }
};

class PlyReader {
public:
    PlyReader(PlyValues values, const Capacity& capacity) : values_(values), capacity_(capacity) {}

    void read(const PlyElement& element) {
        std::vector<std::size_t> fields;
        std::array<bool, plyFields.size() + 1> has{};
        for (const PlyProperty& property : element.properties)
            has[fields.emplace_back(property.lengthType ? plyFields.size() : fieldOf(property.name))] = true;
        const bool isVertex = element.name == "vertex";
        const bool isFace = element.name == "face";
        if (isVertex && !(has[0] && has[1]))
            throw Error("its vertices have no x and y");
        PlyRecord record;
        std::size_t undeclared = 0;
        for (std::uint64_t i = 0; i < element.count && !fields.empty(); ++i) {
            undeclared += readRecord(element, fields, record);
            if (isVertex)
                addVertex(record, has);
            else if (isFace && record.indices.size() >= 3)
                addFace(record, has[firstColorField]);
            else if (element.name == "tristrips")
                addStrips(record.indices);
        }
        if (undeclared == 0)
            return;
        // There is no telling which of a face's values were meant as its colour.
        const bool doubtful = isFace && has[firstColorField];
        warn(fmt::format("its {} hold more values than its header declares; the extra ones{} are ignored",
                         isFace     ? "faces"
                         : isVertex ? "vertices"
                                    : "elements",
                         doubtful ? " and the face colours" : ""));
        if (doubtful)
            faceColors_ = {};
    }

    Prepared finish() && {
        if (mesh_.corners.empty())
            throw Error("it has {} vertices but no faces: it is a point cloud", positions_.size());
        if (const std::uint32_t highest = std::ranges::max(mesh_.corners); highest >= positions_.size())
            throw Error("a face uses vertex {}, but there are {}", highest, positions_.size());
        if (!faceColors_.values.empty())
            mesh_.colors = std::move(faceColors_);
        if (!faceUvs_.values.empty())
            mesh_.uvs = std::move(faceUvs_);
        float brightest = 0.0f;
        for (const glm::vec3& color : mesh_.colors.values)
            brightest = std::max({brightest, color.r, color.g, color.b});
        for (glm::vec3& color : mesh_.colors.values) {
            color /= whiteFor(brightest);
            color = {srgbToLinear(color.r), srgbToLinear(color.g), srgbToLinear(color.b)};
        }
        const glm::dvec3 origin = farOrigin(positions_);
        mesh_.positions = floatsAbout(origin, positions_);
        Prepared prepared = Prepared::ofMesh(Format::Ply, std::move(mesh_), {""});
        prepared.origin = origin;
        return prepared;
    }

private:
    /// Says how many values its line has to spare.
    std::size_t readRecord(const PlyElement& element, std::span<const std::size_t> fields, PlyRecord& record) {
        std::size_t count = fields.size();
        for (std::size_t i = 0; i < fields.size(); ++i) {
            const PlyProperty& property = element.properties[i];
            if (property.lengthType) {
                count += readList(property, values_.next(*property.lengthType), record);
                continue;
            }
            record.fields[fields[i]] = values_.next(property.type);
            if (fields[i] >= firstColorField && property.type < PlyType::Float32)
                record.fields[fields[i]] /= property.type == PlyType::Uint16 ? 65535.0 : 255.0;
        }
        return values_.endElement(count);
    }

    std::size_t readList(const PlyProperty& property, double length, PlyRecord& record) {
        if (!(length >= 0.0 && length <= static_cast<double>(vertexLimit.most)))
            throw Error("it is corrupt: a list has the length {}", length);
        std::vector<double>& list = property.name.starts_with("vertex_ind") ? record.indices
                                    : property.name == "texcoord"           ? record.uvs
                                                                            : record.otherList;
        list.clear();
        while (list.size() < static_cast<std::size_t>(length))
            list.push_back(values_.next(property.type));
        return list.size();
    }

    void addVertex(const PlyRecord& record, std::span<const bool> has) {
        positions_.push_back(record.vectorAt(0));
        if (has[firstNormalField])
            mesh_.normals.values.emplace_back(record.vectorAt(firstNormalField));
        if (has[firstUvField])
            mesh_.uvs.values.emplace_back(record.vectorAt(firstUvField));
        if (has[firstColorField])
            mesh_.colors.values.emplace_back(record.vectorAt(firstColorField));
    }

    void addPolygon(std::span<const double> indices) {
        for (const double index : indices) {
            if (!(index >= 0.0 && index < 4e9) ||
                mesh_.corners.emplace_back(static_cast<std::uint32_t>(index)) != index)
                throw Error("it is corrupt: a face uses vertex {}", index);
        }
        mesh_.sizes.push_back(static_cast<std::uint32_t>(indices.size()));
        capacity_.triangles.check(mesh_.triangleCount());
    }

    void addFace(const PlyRecord& record, bool colored) {
        const std::size_t first = mesh_.corners.size();
        addPolygon(record.indices);
        if (colored) {
            faceColors_.indices.resize(mesh_.corners.size(), static_cast<std::uint32_t>(faceColors_.values.size()));
            faceColors_.values.emplace_back(record.vectorAt(firstColorField));
        }
        for (std::size_t i = 0; record.uvs.size() == 2 * record.indices.size() && i < record.indices.size(); ++i) {
            faceUvs_.indices.resize(first + i, ~0U);
            faceUvs_.indices.push_back(static_cast<std::uint32_t>(faceUvs_.values.size()));
            faceUvs_.values.emplace_back(record.uvs[2 * i], record.uvs[2 * i + 1]);
        }
    }

    /// Triangle strips, with -1 between one and the next.
    void addStrips(std::span<const double> indices) {
        std::size_t length = 0;
        for (std::size_t i = 0; i < indices.size(); ++i) {
            length = indices[i] < 0.0 ? 0 : length + 1;
            if (length >= 3)
                addPolygon(std::array{indices[i - 1 - length % 2], indices[i - 2 + length % 2], indices[i]});
        }
    }

    PlyValues values_;
    Capacity capacity_;
    Polygons mesh_;
    std::vector<glm::dvec3> positions_;
    CornerValues<glm::vec3> faceColors_;
    CornerValues<glm::vec2> faceUvs_;
};

} // namespace

Prepared preparePly(std::string_view bytes, const Capacity& capacity) {
    const std::string start = decodeText(bytes.substr(0, std::size_t{1} << 20U));
    if (!isKeyword(Words(start).nextAnywhere(), "ply"))
        throw Error("it does not begin with \"ply\", so it is not a PLY model");
    const std::optional<std::size_t> headerEnd = plyHeaderEnd(start);
    if (!headerEnd)
        throw Error("the file is truncated inside its header");
    const PlyHeader header = readPlyHeader(std::string_view(start).substr(0, *headerEnd));
    for (const PlyElement& element : header.elements) {
        const Limit& limit = element.name == "face"     ? capacity.triangles
                             : element.name == "vertex" ? capacity.vertices
                                                        : vertexLimit;
        limit.check(element.count);
    }

    const bool isText = header.encoding == PlyEncoding::Text;
    const std::string text = isText ? decodeText(bytes) : "";
    const std::optional<std::size_t> dataStart = isText ? headerEnd : plyHeaderEnd(bytes);
    if (!dataStart)
        throw Error("it is corrupt: its binary data was saved as text");
    PlyReader reader({isText ? std::string_view(text) : bytes, *dataStart, header.encoding}, capacity);
    for (const PlyElement& element : header.elements)
        reader.read(element);
    Prepared prepared = std::move(reader).finish();
    if (header.textures.size() > 1)
        warn(fmt::format("its {} textures are left out, since a PLY file can have one; export it as OBJ or glTF",
                         header.textures.size()));
    prepared.materials[""].texture = header.textures.size() == 1 ? header.textures.front() : "";
    return prepared;
}

} // namespace fxlab::model
