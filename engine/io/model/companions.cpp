#include "core/files.hpp"
#include "core/text.hpp"
#include "io/model/prepared.hpp"

#include <algorithm>

namespace fxlab::model {
namespace {

namespace fs = std::filesystem;

/// The entry of `folder` with this name, or else the first that differs only in letter case or code page.
fs::path entryLike(const fs::path& folder, const fs::path& name) {
    std::error_code ignored;
    if (fs::exists(folder / name, ignored))
        return folder / name;
    const auto fold = [](const fs::path& part) { return lowerCase(decodeText(part.string())); };
    const std::string wanted = fold(name);
    std::optional<fs::path> found;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
        if (fold(entry.path().filename()) == wanted && (!found || entry.path() < *found))
            found = entry.path();
    }
    return found.value_or(folder / name);
}

} // namespace

Companions::Companions(const fs::path& model, Monitor monitor)
    : model_(fs::absolute(model)), monitor_(std::move(monitor)) {}

std::optional<fs::path> Companions::find(std::string_view reference) const {
    if (model_.empty())
        return std::nullopt;
    if (reference.starts_with(fileScheme))
        reference.remove_prefix(fileScheme.size());
    for (std::string spelling : {std::string(reference), percentDecoded(reference)}) {
        std::ranges::replace(spelling, '\\', '/');
        const fs::path name = fs::path(spelling).filename();
        for (const fs::path& route :
             {fs::path(spelling), name, "textures" / name, (stem() + ".fbm") / name, "../textures" / name}) {
            fs::path path = model_.parent_path();
            for (const fs::path& part : route)
                path = entryLike(path, part);
            if (std::error_code ignored; fs::is_regular_file(path, ignored))
                return path;
        }
    }
    return std::nullopt;
}

std::optional<std::string> Companions::read(std::string_view reference) const {
    const std::optional<fs::path> path = find(reference);
    if (!path)
        return std::nullopt;
    monitor_.reading(fs::file_size(*path));
    monitor_.opened(*path);
    return readFile(*path);
}

} // namespace fxlab::model
