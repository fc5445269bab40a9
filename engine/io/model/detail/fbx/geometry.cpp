#include "io/model/detail/fbx/geometry.hpp"

#include "core/color.hpp"

#include <algorithm>

namespace fxlab::model::fbx {
namespace {

/// The first components of each `width` numbers.
template <class Vector>
std::vector<Vector> vectorsOf(const Record& record, std::size_t width = Vector::length()) {
    const std::vector<double> numbers = record.array<double>();
    std::vector<Vector> vectors(numbers.size() / width);
    for (std::size_t i = 0; i < vectors.size(); ++i) {
        for (int axis = 0; axis < Vector::length(); ++axis)
            vectors[i][axis] = static_cast<float>(numbers[i * width + axis]);
    }
    return vectors;
}

std::uint32_t indexFrom(std::int64_t number) {
    return number >= 0 && number < ~0U ? static_cast<std::uint32_t>(number) : ~0U;
}

/// Where the file has each corner that is kept. Points and lines are not.
struct CornerPlaces {
    std::vector<std::uint32_t> corners;
    std::vector<std::uint32_t> polygons;
};

CornerPlaces readPolygons(const Object& mesh, Polygons& polygons) {
    const std::vector<std::int64_t> indices = mesh["PolygonVertexIndex"].array<std::int64_t>();
    CornerPlaces places;
    for (std::uint32_t first = 0, end = 1, polygon = 0; end <= indices.size(); ++end) {
        if (indices[end - 1] >= 0 && end < indices.size()) // a polygon's last corner is written as its complement
            continue;
        for (std::uint32_t corner = first; end - first >= 3 && corner < end; ++corner) {
            polygons.corners.push_back(indexFrom(indices[corner] < 0 ? ~indices[corner] : indices[corner]));
            places.corners.push_back(corner);
            places.polygons.push_back(polygon);
        }
        if (end - first >= 3)
            polygons.sizes.push_back(end - first);
        first = end;
        ++polygon;
    }
    return places;
}

/// For each corner, the index of its value in a layer element.
std::vector<std::uint32_t> indicesOf(const Record& element, std::string_view indexName, const Polygons& polygons,
                                     const CornerPlaces& places) {
    if (!element.exists())
        return {};
    const std::string_view mapping = element["MappingInformationType"].text();
    std::vector<std::uint32_t> indices = mapping == "ByPolygonVertex" ? places.corners
                                         : mapping == "ByPolygon"     ? places.polygons
                                         : mapping.starts_with("ByVert") || mapping == "ByControlPoint"
                                             ? polygons.corners
                                             : std::vector(places.corners.size(), mapping == "AllSame" ? 0U : ~0U);
    if (element[indexName].exists() &&
        (element["ReferenceInformationType"].text() != "Direct" || indexName == "Materials")) {
        const std::vector<std::int64_t> table = element[indexName].array<std::int64_t>();
        for (std::uint32_t& index : indices)
            index = index < table.size() ? indexFrom(table[index]) : ~0U;
    }
    return indices;
}

void readLayerElements(const Object& mesh, std::string_view uvSet, const CornerPlaces& places, Polygons& polygons) {
    const Record& normals = mesh["LayerElementNormal"];
    polygons.normals = {vectorsOf<glm::vec3>(normals["Normals"]), indicesOf(normals, "NormalsIndex", polygons, places)};

    const auto named = std::ranges::find_if(mesh.record->children, [&](const Record& element) {
        return element.name == "LayerElementUV" && element["Name"].text() == uvSet;
    });
    const Record& uvs = named != mesh.record->children.end() ? *named : mesh["LayerElementUV"];
    polygons.uvs = {vectorsOf<glm::vec2>(uvs["UV"]), indicesOf(uvs, "UVIndex", polygons, places)};

    const Record& colors = mesh["LayerElementColor"];
    polygons.colors = {vectorsOf<glm::vec3>(colors["Colors"], 4), indicesOf(colors, "ColorIndex", polygons, places)};
    for (glm::vec3& color : polygons.colors.values)
        color = {srgbToLinear(color.r), srgbToLinear(color.g), srgbToLinear(color.b)};

    const std::vector<std::uint32_t> materials = indicesOf(mesh["LayerElementMaterial"], "Materials", polygons, places);
    for (std::size_t polygon = 0, corner = 0; corner < materials.size(); corner += polygons.sizes[polygon++])
        polygons.materials.push_back(materials[corner] == ~0U ? 0 : materials[corner]);
}

void readSkin(const Object& skin, Geometry& geometry) {
    for (const Object* cluster : skin.childrenOf("Deformer", "Cluster")) {
        const std::vector<std::int64_t> vertices = (*cluster)["Indexes"].array<std::int64_t>();
        const std::vector<double> weights = (*cluster)["Weights"].array<double>();
        if (cluster->childrenOf("Model").empty())
            continue;
        for (std::size_t i = 0; i < std::min(vertices.size(), weights.size()); ++i)
            geometry.polygons.addWeight(indexFrom(vertices[i]), static_cast<std::uint32_t>(geometry.clusters.size()),
                                        static_cast<float>(weights[i]));
        geometry.clusters.push_back(cluster);
    }
}

/// A shape's own normals are left alone: most programs write none, or zeros.
void readShapeChannel(const Object& source, Geometry& geometry) {
    Polygons& polygons = geometry.polygons;
    const std::vector<const Object*> shapes = source.childrenOf("Geometry", "Shape");
    ShapeChannel channel{&source, polygons.morphs.size(), source["FullWeights"].array<double>()};
    // Blender puts a weight for each vertex there: its vertex group, which limits the shape.
    std::vector<double> mask;
    if (shapes.size() == 1 && channel.stops.size() > 1)
        mask.swap(channel.stops);
    channel.stops.resize(shapes.size(), 100.0);
    for (const Object* shape : shapes) {
        morphOffsetLimit.check((polygons.morphs.size() + 1) * polygons.positions.size());
        std::vector<glm::vec3>& offsets = polygons.morphs.emplace_back().positions;
        offsets.resize(polygons.positions.size(), glm::vec3(0.0f));
        const std::vector<std::int64_t> vertices = (*shape)["Indexes"].array<std::int64_t>();
        const std::vector<glm::vec3> moves = vectorsOf<glm::vec3>((*shape)["Vertices"]);
        for (std::size_t i = 0; i < std::min(vertices.size(), moves.size()); ++i) {
            if (const std::uint32_t vertex = indexFrom(vertices[i]); vertex < offsets.size())
                offsets[vertex] +=
                    moves[i] * static_cast<float>(mask.size() == vertices.size() ? mask[i] / 100.0 : 1.0);
        }
    }
    if (!shapes.empty())
        geometry.channels.push_back(std::move(channel));
}

} // namespace

std::vector<double> ShapeChannel::weightsAt(double percent) const {
    // The plain mesh is one more stop, at zero. Beyond the last stop, the last step carries on.
    std::vector<std::pair<double, std::size_t>> order{{0.0, stops.size()}};
    for (std::size_t shape = 0; shape < stops.size(); ++shape) {
        if (std::isfinite(stops[shape]) && (stops[shape] > 0.0) == (percent > 0.0 || std::ranges::min(stops) > 0.0))
            order.emplace_back(stops[shape], shape);
    }
    std::ranges::sort(order);
    std::vector<double> weights(stops.size() + 1);
    if (order.size() > 1) {
        const auto above =
            std::find_if(order.begin() + 1, order.end() - 1, [&](auto stop) { return stop.first > percent; });
        const auto below = above - 1;
        const double span = above->first - below->first;
        weights[above->second] = span > 0.0 ? (percent - below->first) / span : 0.0;
        weights[below->second] = span > 0.0 ? 1.0 - weights[above->second] : 0.0;
    }
    weights.pop_back();
    return weights;
}

Geometry readGeometry(const Object& mesh, std::string_view uvSet, const Capacity& capacity) {
    Geometry geometry{{.positions = vectorsOf<glm::vec3>(mesh["Vertices"])}};
    capacity.vertices.check(geometry.polygons.positions.size());
    const CornerPlaces places = readPolygons(mesh, geometry.polygons);
    capacity.triangles.check(geometry.polygons.triangleCount());
    readLayerElements(mesh, uvSet, places, geometry.polygons);
    for (const Object* skin : mesh.childrenOf("Deformer", "Skin"))
        readSkin(*skin, geometry);
    for (const Object* deformer : mesh.childrenOf("Deformer", "BlendShape")) {
        for (const Object* channel : deformer->childrenOf("Deformer", "BlendShapeChannel"))
            readShapeChannel(*channel, geometry);
    }
    return geometry;
}

} // namespace fxlab::model::fbx
