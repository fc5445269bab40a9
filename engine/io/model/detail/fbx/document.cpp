#include "io/model/detail/fbx/document.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

#include <algorithm>

namespace fxlab::model::fbx {

std::string Object::name() const {
    // A binary file has "name\0\1Type", and a text file "Type::name".
    std::string_view full = record->text(1);
    if (const std::size_t end = full.find('\0'); end != std::string_view::npos)
        full = full.substr(0, end);
    else if (const std::size_t start = full.find("::"); start != std::string_view::npos)
        full.remove_prefix(start + 2);
    return std::string(full);
}

const Record& Object::property(std::string_view key) const {
    for (const Record* owner : {record, defaults}) {
        for (const Record& entry : (*owner)["Properties70"].children) {
            if (entry.text() == key)
                return entry;
        }
    }
    return (*record)["\n"];
}

double Object::number(std::string_view key, double fallback) const {
    const Record& entry = property(key);
    return entry.values.size() > firstValue ? entry.real(firstValue) : fallback;
}

glm::dvec3 Object::vector(std::string_view key, glm::dvec3 fallback) const {
    const Record& entry = property(key);
    for (std::size_t i = firstValue; i < std::min(entry.values.size(), firstValue + 3); ++i)
        fallback[static_cast<int>(i - firstValue)] = entry.real(i);
    return fallback;
}

std::vector<const Object*> Object::childrenOf(std::string_view childType, std::string_view childSubtype) const {
    std::vector<const Object*> found;
    for (const Link& link : children) {
        if (link.object->type() == childType && (childSubtype.empty() || link.object->subtype() == childSubtype))
            found.push_back(link.object);
    }
    return found;
}

const Object* Object::parentOf(std::string_view parentType) const {
    const auto found = std::ranges::find_if(
        parents, [&](const Link& link) { return link.object->type() == parentType && link.property.empty(); });
    return found == parents.end() ? nullptr : found->object;
}

Document::Document(std::string_view bytes)
    : text_(bytes.starts_with(binaryMark) ? "" : decodeText(bytes)),
      root_(bytes.starts_with(binaryMark) ? parseBinary(bytes) : parseText(text_)) {
    if (!root_["Objects"].exists() || !root_["Connections"].exists())
        throw Error("the file is truncated: it has no objects or no connections");
    std::map<std::string_view, const Record*> templates;
    for (const Record& type : root_["Definitions"].children)
        templates[type.text()] = &type["PropertyTemplate"];
    std::map<std::int64_t, Object*> byId;
    for (const Record& record : root_["Objects"].children) {
        const auto found = templates.find(record.name);
        if (!byId.contains(record.integer()))
            byId[record.integer()] =
                &objects_.emplace_back(Object{&record, found == templates.end() ? &record : found->second});
    }
    for (const Record& connection : root_["Connections"].children) {
        const auto child = byId.find(connection.integer(1));
        const auto parent = byId.find(connection.integer(2));
        if (child == byId.end() || parent == byId.end() || !connection.text().starts_with('O'))
            continue;
        parent->second->children.push_back({child->second, connection.text(3)});
        child->second->parents.push_back({parent->second, connection.text(3)});
    }
}

double Document::ticksPerSecond() const {
    const Record& header = root_["FBXHeaderExtension"];
    const Record& definition = header["OtherFlags"]["TCDefinition"];
    const bool older = definition.exists() ? definition.integer() == 127 : header["FBXVersion"].integer() < 8000;
    return older ? 46'186'158'000.0 : 141'120'000.0;
}

} // namespace fxlab::model::fbx
