#include "io/model/gltf_document.hpp"

#include "core/text.hpp"
#include "io/model/limits.hpp"
#include "io/model/words.hpp"

namespace fxlab::model {
namespace {

using Json = GltfDocument::Json;

/// The values of `componentType`.
enum class Component { Int8 = 5120, Uint8 = 5121, Int16 = 5122, Uint16 = 5123, Uint32 = 5125, Float = 5126 };

std::size_t sizeOf(Component type) {
    return type <= Component::Uint8 ? 1 : type <= Component::Uint16 ? 2 : 4;
}

double componentAt(std::string_view bytes, std::size_t offset, Component type, bool normalized) {
    const auto integer = [&]<class Integer>(Integer) {
        const double value = valueAt<Integer>(bytes, offset);
        return normalized ? std::max(value / std::numeric_limits<Integer>::max(), -1.0) : value;
    };
    switch (type) {
    case Component::Int8: return integer(std::int8_t{});
    case Component::Uint8: return integer(std::uint8_t{});
    case Component::Int16: return integer(std::int16_t{});
    case Component::Uint16: return integer(std::uint16_t{});
    case Component::Uint32: return integer(std::uint32_t{});
    case Component::Float: return valueAt<float>(bytes, offset);
    }
    throw Error("it is corrupt: {} is not a component type", static_cast<int>(type));
}

/// A count, an index or an offset.
std::size_t wholeNumber(const Json& value) {
    const double number = value.get<double>();
    if (!(number >= 0.0 && number < 1e15))
        throw Error("it is corrupt: {} is past the limit for a count or an offset", number);
    return static_cast<std::size_t>(number);
}

std::size_t offsetIn(const Json& object) {
    return wholeNumber(object.value("byteOffset", Json(0)));
}

Component componentOf(const Json& object) {
    return static_cast<Component>(wholeNumber(object.at("componentType")) % 65536);
}

struct GlbChunks {
    std::string_view json;
    std::string_view binary;
};

GlbChunks splitGlb(std::string_view bytes) {
    if (const auto version = valueAt<std::uint32_t>(bytes, 4); version != 2)
        throw Error("it is GLB version {}, and only version 2 is read", version);
    const auto length = valueAt<std::uint32_t>(bytes, 8);
    if (length > bytes.size())
        throw Error("the file is truncated: its header says {} bytes, but it has {}", length, bytes.size());
    GlbChunks chunks;
    for (std::size_t offset = 12; offset + 8 <= length;) {
        const std::size_t size = valueAt<std::uint32_t>(bytes, offset);
        if (offset + 8 + size > bytes.size())
            throw Error("it is truncated or corrupt: a chunk runs past its end");
        if (bytes.substr(offset + 4, 4) == "JSON")
            chunks.json = bytes.substr(offset + 8, size);
        else if (bytes.substr(offset + 4, 3) == "BIN")
            chunks.binary = bytes.substr(offset + 8, size);
        offset += 8 + size;
    }
    return chunks;
}

bool isCount(double number) {
    return number >= 0.0 && number < 4e9 && number == std::floor(number);
}

/// glTF lets an integer be written as 1.0, which tinygltf refuses. The walk does not recurse, and measures the depth
/// before copying and printing, which do.
void restoreIntegers(Json& json) {
    std::vector<std::pair<Json*, std::size_t>> pending{{&json, 1}};
    while (!pending.empty()) {
        const auto [value, depth] = pending.back();
        pending.pop_back();
        Limit{100, "levels of nested JSON"}.check(depth);
        for (Json& child : *value) {
            if (child.is_structured())
                pending.emplace_back(&child, depth + 1);
            else if (child.is_number_float() && isCount(child.get<double>()))
                child = child.get<std::uint32_t>();
        }
    }
}

Json parseGltfJson(std::string_view bytes) {
    const std::string text = decodeText(bytes);
    if (!trimmed(text).starts_with('{') && !trimmed(text).starts_with('/'))
        throw Error("it is neither JSON nor GLB, so it is not a glTF model");
    Json json = Json::parse(text, nullptr, true, true);
    restoreIntegers(json);
    if (!json.contains("asset"))
        throw Error("it is JSON, but not a glTF model");
    if (const Json version = json["asset"].value("version", Json()); !version.dump().starts_with("\"2"))
        throw Error("it is glTF version {}, and only version 2 is read", version.dump());
    return json;
}

} // namespace

GltfDocument::GltfDocument(std::string_view bytes, const Companions& companions) {
    const GlbChunks chunks = bytes.starts_with("glTF") ? splitGlb(bytes) : GlbChunks{bytes};
    json = parseGltfJson(chunks.json);
    for (const Json& buffer : list("buffers")) {
        // A compressed file names a stand-in for readers that cannot decompress it, and seldom has one.
        const Json extensions = buffer.value("extensions", Json::object());
        if (std::any_of(extensions.begin(), extensions.end(),
                        [](const Json& it) { return it.value("fallback", false); })) {
            buffers.emplace_back();
            continue;
        }
        const std::string uri = buffer.value("uri", "");
        std::optional<std::string> data =
            uri.empty() ? std::string(buffers.empty() ? chunks.binary : "") : embeddedBytes(uri);
        if (!data && !(data = companions.read(uri)))
            throw Error("its buffer \"{}\" is missing", uri);
        if (const std::size_t length = wholeNumber(buffer.at("byteLength")); data->size() < length)
            throw Error("the file is truncated: buffer {} should have {} bytes, but has {}", buffers.size(), length,
                        data->size());
        buffers.push_back(std::move(*data));
    }
    buffers.emplace_back();
}

Json& GltfDocument::list(const char* name) {
    Json& array = json[name];
    if (array.is_null())
        array = Json::array();
    if (!array.is_array())
        throw Error("it is corrupt: \"{}\" is not a list", name);
    return array;
}

const Json& GltfDocument::item(const char* list, const Json& index) const {
    if (!json.contains(list) || wholeNumber(index) >= json.at(list).size())
        throw Error("it is corrupt: \"{}\" has no entry {}", list, index.dump());
    return json.at(list).at(wholeNumber(index));
}

std::string_view GltfDocument::viewBytes(const Json& index) const {
    const Json& view = item("bufferViews", index);
    const std::size_t buffer = wholeNumber(view.at("buffer"));
    const std::size_t length = wholeNumber(view.at("byteLength"));
    if (buffer >= buffers.size() || offsetIn(view) + length > buffers[buffer].size())
        throw Error("it is truncated or corrupt: buffer view {} runs past its buffer", index.dump());
    return std::string_view(buffers[buffer]).substr(offsetIn(view), length);
}

void GltfDocument::checkExtent(const Json& accessor) const {
    const std::size_t count = wholeNumber(accessor.at("count"));
    Limit{vertexLimit.most, "elements in one accessor"}.check(count);
    if (!accessor.contains("bufferView") || count == 0)
        return;
    const std::size_t size = componentCount(accessor.at("type").get<std::string>()) * sizeOf(componentOf(accessor));
    const std::size_t stride = wholeNumber(item("bufferViews", accessor["bufferView"]).value("byteStride", Json(0)));
    if (stride > 65536 ||
        offsetIn(accessor) + (count - 1) * std::max(stride, size) + size > viewBytes(accessor["bufferView"]).size())
        throw Error("it is truncated or corrupt: an accessor runs past its buffer view");
}

template <class Number>
std::vector<Number> GltfDocument::numbers(const Json& index) const {
    const Json& accessor = item("accessors", index);
    checkExtent(accessor);
    const std::size_t count = wholeNumber(accessor.at("count"));
    const std::size_t width = componentCount(accessor.at("type").get<std::string>());
    const Component type = componentOf(accessor);
    const bool normalized = accessor.value("normalized", false);
    std::vector<Number> values(count * width);
    const auto copyElement = [&](std::string_view bytes, std::size_t offset, std::size_t element) {
        for (std::size_t i = 0; i < width; ++i)
            values[element * width + i] =
                static_cast<Number>(componentAt(bytes, offset + i * sizeOf(type), type, normalized));
    };
    if (accessor.contains("bufferView")) {
        const std::string_view bytes = viewBytes(accessor["bufferView"]);
        const Json stride = item("bufferViews", accessor["bufferView"]).value("byteStride", Json(0));
        const std::size_t step = std::max(wholeNumber(stride), width * sizeOf(type));
        for (std::size_t element = 0, offset = offsetIn(accessor); element < count; ++element, offset += step)
            copyElement(bytes, offset, element);
    }
    if (accessor.contains("sparse")) {
        const Json& where = accessor["sparse"].at("indices");
        const Json& what = accessor["sparse"].at("values");
        const std::string_view places = viewBytes(where.at("bufferView"));
        const std::string_view bytes = viewBytes(what.at("bufferView"));
        const Component placeType = componentOf(where);
        for (std::size_t i = 0, changes = wholeNumber(accessor["sparse"].at("count")); i < changes; ++i) {
            const double element = componentAt(places, offsetIn(where) + i * sizeOf(placeType), placeType, false);
            if (!(element >= 0.0 && element < static_cast<double>(count)))
                throw Error("it is corrupt: a sparse accessor changes element {} of {}", element, count);
            copyElement(bytes, offsetIn(what) + i * width * sizeOf(type), static_cast<std::size_t>(element));
        }
    }
    return values;
}

template std::vector<float> GltfDocument::numbers(const Json&) const;
template std::vector<double> GltfDocument::numbers(const Json&) const;

std::size_t GltfDocument::addView(std::string_view bytes) {
    std::string& buffer = buffers.back();
    list("bufferViews")
        .push_back({{"buffer", buffers.size() - 1}, {"byteOffset", buffer.size()}, {"byteLength", bytes.size()}});
    byteLimit.check(buffer.size() + bytes.size());
    buffer.append(bytes);
    return list("bufferViews").size() - 1;
}

std::size_t GltfDocument::addAccessor(std::string_view type, std::span<const float> values) {
    const std::size_t view = addView({reinterpret_cast<const char*>(values.data()), values.size_bytes()});
    list("accessors")
        .push_back({{"bufferView", view},
                    {"componentType", static_cast<int>(Component::Float)},
                    {"type", type},
                    {"count", values.size() / componentCount(type)}});
    return list("accessors").size() - 1;
}

std::size_t componentCount(std::string_view type) {
    if (type == "SCALAR")
        return 1;
    if (type.size() != 4 || type[3] < '2' || type[3] > '4')
        throw Error("it is corrupt: \"{:.40}\" is not a type of accessor", type);
    const std::size_t side = type[3] - '0';
    return type.starts_with("MAT") ? side * side : side;
}

std::optional<std::string> embeddedBytes(std::string_view uri) {
    if (!uri.starts_with("data:"))
        return std::nullopt;
    return decodeBase64(uri.substr(uri.find(',') + 1));
}

} // namespace fxlab::model
