#include "engine/io/model/samples.hpp"

#include "io/model/detail/fbx/records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <zlib.h>

namespace fxlab::test {
namespace {

const std::vector<glm::vec3> boxCorners{{0, 0, 0},    {0, 0, 0.5f},    {0, 1, 0},    {0, 1, 0.5f},
                                        {1.5f, 0, 0}, {1.5f, 0, 0.5f}, {1.5f, 1, 0}, {1.5f, 1, 0.5f}};
const std::vector<glm::ivec3> boxTriangles{{0, 1, 3}, {0, 3, 2}, {4, 6, 7}, {4, 7, 5}, {0, 4, 5}, {0, 5, 1},
                                           {2, 3, 7}, {2, 7, 6}, {0, 2, 6}, {0, 6, 4}, {1, 5, 7}, {1, 7, 3}};

/// `pattern` once for each vector, scaled and shifted.
template <class Vector>
std::string eachAs(const std::vector<Vector>& vectors, std::string_view pattern, Vector scale = Vector(1),
                   Vector shift = Vector(0)) {
    std::string text;
    for (Vector vector : vectors) {
        vector = vector * scale + shift;
        text += fmt::format(fmt::runtime(pattern), vector.x, vector.y, vector.z);
    }
    return text;
}

std::string plyHeader(std::string_view format) {
    return fmt::format("ply\nformat {} 1.0\nelement vertex 8\nproperty float x\nproperty float y\nproperty float z\n"
                       "element face 12\nproperty list uchar int vertex_indices\nend_header\n",
                       format);
}

} // namespace

std::string boxObj() {
    return eachAs(boxCorners, "v {} {} {}\n") + eachAs(boxTriangles, "f {} {} {}\n", glm::ivec3(1), glm::ivec3(1));
}

std::string boxPly() {
    return plyHeader("ascii") + eachAs(boxCorners, "{} {} {}\n") + eachAs(boxTriangles, "3 {} {} {}\n");
}

std::string boxBinaryPly(std::endian order) {
    const auto ordered = [&](std::string words) {
        for (auto word = words.begin(); order == std::endian::big && word != words.end(); word += 4)
            std::reverse(word, word + 4);
        return words;
    };
    std::string bytes = plyHeader(order == std::endian::big ? "binary_big_endian" : "binary_little_endian");
    bytes += ordered(bytesOf(boxCorners));
    for (const glm::ivec3& triangle : boxTriangles)
        bytes += '\3' + ordered(bytesOf(std::vector{triangle}));
    return bytes;
}

std::string boxStl() {
    std::string text = "solid box\n";
    for (const glm::ivec3& triangle : boxTriangles) {
        const std::vector corners{boxCorners[triangle.x], boxCorners[triangle.y], boxCorners[triangle.z]};
        text += "facet normal 0 0 0\nouter loop\n" + eachAs(corners, "vertex {} {} {}\n") + "endloop\nendfacet\n";
    }
    return text + "endsolid box\n";
}

std::string boxBinaryStl(std::string_view title) {
    std::string bytes = fmt::format("{:80}", title) + bytesOf(std::vector{12});
    for (const glm::ivec3& at : boxTriangles)
        bytes.append(bytesOf<glm::vec3>({glm::vec3(0), boxCorners[at.x], boxCorners[at.y], boxCorners[at.z]}))
            .append(2, '\0');
    return bytes;
}

std::string boxCollada() {
    return fmt::format(R"(<?xml version="1.0" encoding="utf-8"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset><unit meter="0.01"/><up_axis>Y_UP</up_axis></asset>
<library_geometries><geometry id="shape"><mesh>
<source id="corners"><float_array id="numbers" count="24">
{}</float_array><technique_common><accessor source="#numbers" count="8" stride="3">
<param name="X" type="float"/><param name="Y" type="float"/><param name="Z" type="float"/>
</accessor></technique_common></source>
<vertices id="vertices"><input semantic="POSITION" source="#corners"/></vertices>
<triangles count="12"><input semantic="VERTEX" source="#vertices" offset="0"/><p>
{}</p></triangles>
</mesh></geometry></library_geometries>
<library_visual_scenes><visual_scene id="stage">
<node id="box"><translate sid="place">0 0 0</translate><instance_geometry url="#shape"/></node>
</visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#stage"/></scene>
</COLLADA>
)",
                       eachAs(boxCorners, "{} {} {}\n"), eachAs(boxTriangles, "{} {} {}\n"));
}

std::string boxFbx(std::string_view objects, std::string_view connections) {
    // The last corner of a polygon is written as its complement.
    return fmt::format(R"(; FBX 7.4.0 project file
FBXHeaderExtension:  {{
FBXVersion: 7400
}}
GlobalSettings:  {{
Properties70:  {{
P: "UpAxis", "int", "Integer", "",1
}}
}}
Objects:  {{
Geometry: 1, "Geometry::box", "Mesh" {{
Vertices: *24 {{
a: {}
}}
PolygonVertexIndex: *36 {{
a: {}
}}
}}
Model: 2, "Model::box", "Mesh" {{
Version: 232
}}
{}}}
Connections:  {{
C: "OO",2,0
C: "OO",1,2
{}}}
)",
                       eachAs(boxCorners, ",{},{},{}").substr(1),
                       eachAs(boxTriangles, ",{},{},{}", {1, 1, -1}, {0, 0, -1}).substr(1), objects, connections);
}

namespace {

void appendFbxValue(std::string& bytes, const model::fbx::Record& record, const model::fbx::Value& value) {
    using Kind = model::fbx::Value::Kind;
    const auto length = [](std::size_t size) { return bytesOf(std::vector{static_cast<unsigned>(size)}); };
    if (value.kind == Kind::Text) {
        bytes += 'S' + length(value.bytes.size()) + std::string(value.bytes);
    } else if (value.kind == Kind::Number) {
        const bool whole = static_cast<double>(value.integer) == value.real;
        bytes += whole ? 'L' + bytesOf(std::vector{value.integer}) : 'D' + bytesOf(std::vector{value.real});
    } else {
        const bool whole = value.bytes.find('.') == std::string_view::npos;
        const std::string plain = whole ? bytesOf(record.array<std::int64_t>()) : bytesOf(record.array<double>());
        uLongf size = compressBound(plain.size());
        std::vector<Bytef> deflated(size);
        compress(deflated.data(), &size, reinterpret_cast<const Bytef*>(plain.data()), plain.size());
        bytes += (whole ? 'l' : 'd') + length(plain.size() / 8) + length(1) + length(size) +
                 bytesOf(deflated).substr(0, size);
    }
}

void appendFbxRecords(std::string& bytes, const model::fbx::Record& parent, std::size_t width) {
    for (const model::fbx::Record& record : parent.children) {
        const std::size_t start = bytes.size();
        bytes.append(3 * width, '\0').append(1, static_cast<char>(record.name.size())).append(record.name);
        for (const model::fbx::Value& value : record.values)
            appendFbxValue(bytes, record, value);
        if (!record.children.empty())
            appendFbxRecords(bytes, record, width);
        bytes.replace(start, width, bytesOf(std::vector{bytes.size()}), 0, width);
        bytes.replace(start + width, width, bytesOf(std::vector{record.values.size()}), 0, width);
    }
    bytes.append(3 * width + 1, '\0');
}

} // namespace

std::string binaryFbx(std::string_view text, unsigned version) {
    std::string bytes = std::string("Kaydara FBX Binary  \0\x1a\0", 23) + bytesOf(std::vector{version});
    appendFbxRecords(bytes, model::fbx::parseText(text), version >= 7500 ? 8 : 4);
    return bytes;
}

std::string boxGltf() {
    return fmt::format(R"({{
"asset": {{"version": "2.0"}},
"scenes": [{{"nodes": [0]}}],
"nodes": [{{"mesh": 0}}],
"meshes": [{{"primitives": [{{"attributes": {{"POSITION": 0}}, "indices": 1}}]}}],
"accessors": [{{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 8}},
{{"bufferView": 1, "componentType": 5125, "type": "SCALAR", "count": 36}}],
"bufferViews": [{{"buffer": 0, "byteLength": 96}}, {{"buffer": 0, "byteOffset": 96, "byteLength": 144}}],
"buffers": [{{"byteLength": 240, "uri": "{}"}}]
}}
)",
                       dataUri(bytesOf(boxCorners) + bytesOf(boxTriangles)));
}

std::string dataUri(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const auto byteAt = [&](std::size_t at) { return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U; };
    std::string text;
    for (std::size_t bit = 0; bit < 8 * bytes.size(); bit += 6)
        text += digits[(byteAt(bit / 8) << 8U | byteAt(bit / 8 + 1)) >> (10 - bit % 8) & 63U];
    text.resize(4 * divideUp<std::size_t>(text.size(), 4), '=');
    return "data:application/octet-stream;base64," + text;
}

Image swatch() {
    Image image({3, 2});
    for (std::size_t i = 0; i < image.pixels.size(); ++i)
        image.pixels[i] = {40 * i, 200 - 30 * i, 7, 255};
    return image;
}

} // namespace fxlab::test
