// Checks that a Collada file is whole, and mends what Assimp misreads.
#include "core/error.hpp"
#include "core/text.hpp"
#include "io/model/prepared.hpp"

namespace fxlab::model {
namespace {

/// The value of an attribute in the text of an opening tag; empty if it has none. `start` is as in ` id="`.
std::string_view attributeOf(std::string_view tag, std::string_view start) {
    const std::size_t at = tag.find(start);
    if (at == std::string_view::npos)
        return {};
    tag.remove_prefix(at + start.size());
    return tag.substr(0, tag.find('"'));
}

/// The id of the node with each scoped id; empty where it has none, or several nodes share the scoped id.
std::map<std::string_view, std::string_view> nodesByScopedId(std::string_view text) {
    std::map<std::string_view, std::string_view> ids;
    for (std::size_t at = text.find("<node "); at != std::string_view::npos; at = text.find("<node ", at)) {
        const std::string_view tag = text.substr(at, text.find('>', at) - at);
        const auto [entry, isNew] = ids.try_emplace(attributeOf(tag, " sid=\""), attributeOf(tag, " id=\""));
        if (!isNew)
            entry->second = {};
        at += tag.size();
    }
    return ids;
}

/// A skin lists its joints by scoped id, but Assimp looks among names and ids first, and so takes a mesh called "Head"
/// for the bone of that name. Listing the joints by id leaves no doubt.
std::string withJointsById(std::string_view text) {
    const auto ids = nodesByScopedId(text);
    std::string result;
    for (std::size_t at = text.find("<Name_array"); at != std::string_view::npos; at = text.find("<Name_array")) {
        const std::size_t first = std::min(text.find('>', at), text.size() - 1) + 1;
        const std::size_t end = std::min(text.find('<', first), text.size());
        result += text.substr(0, first);
        for (std::string_view names = trimmed(text.substr(first, end - first)); !names.empty();) {
            const std::string_view name = names.substr(0, names.find_first_of(" \t\n"));
            const auto id = ids.find(name);
            const bool usable =
                id != ids.end() && !id->second.empty() && id->second.find(' ') == std::string_view::npos;
            result.append(usable ? id->second : name).push_back(' ');
            names = trimmed(names.substr(name.size()));
        }
        text.remove_prefix(end);
    }
    return result.append(text);
}

/// A skin may leave out its bind shape matrix, which Assimp then takes for zero. One that the file gives comes later,
/// and wins.
std::string withDefaultBindShapes(std::string_view text) {
    std::string result;
    for (std::size_t at = text.find("<skin "); at != std::string_view::npos; at = text.find("<skin ")) {
        const std::size_t end = std::min(text.find('>', at), text.size() - 1) + 1;
        result.append(text.substr(0, end)) += "<bind_shape_matrix>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</bind_shape_matrix>";
        text.remove_prefix(end);
    }
    return result.append(text);
}

/// Assimp takes the first number of a colour or a transform from the very start of its element.
std::string withoutLeadingSpace(std::string_view text) {
    std::string result;
    for (std::size_t end = text.find('>'); end != std::string_view::npos; end = text.find('>')) {
        result += text.substr(0, end + 1);
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n", end + 1), text.size()));
    }
    return result.append(text);
}

} // namespace

Prepared prepareCollada(std::string_view bytes) {
    const std::string text = decodeText(bytes);
    const std::size_t root = text.find("<COLLADA");
    if (root == std::string::npos)
        throw Error("it is not a Collada file, or is truncated before its header");
    if (text.rfind("</COLLADA") == std::string::npos)
        throw Error("the file is truncated: </COLLADA> never comes");
    // The declaration is left behind, since its encoding no longer holds.
    const std::string_view body = std::string_view(text).substr(root);
    return prepareWithAssimp(Format::Collada, withDefaultBindShapes(withJointsById(withoutLeadingSpace(body))));
}

} // namespace fxlab::model
