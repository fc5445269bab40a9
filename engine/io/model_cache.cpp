#include "io/model_cache.hpp"

#include "core/job.hpp"
#include "geometry/builtin.hpp"
#include "io/model_import.hpp"

#include <algorithm>

namespace fxlab {

bool isBuiltinModel(std::string_view name) {
    return std::ranges::find(builtinModelNames(), name) != builtinModelNames().end();
}

std::shared_ptr<const Model> ModelCache::load(const std::string& name, Progress& progress, std::size_t mostVertices) {
    const bool builtin = isBuiltinModel(name);
    std::error_code missing;
    const auto written = builtin ? std::filesystem::file_time_type() : std::filesystem::last_write_time(name, missing);
    if (missing && name.find_first_of("./") == std::string::npos)
        throw UsageError("there is no built-in model or file \"{}\"; {}", name, suggestName(name, builtinModelNames()));
    {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(entries_, name, &Entry::name);
        // A file that has gone since it was read is still good for a restart.
        if (found != entries_.end() && (missing || found->written == written)) {
            std::rotate(found, found + 1, entries_.end());
            return entries_.back().model;
        }
    }
    auto model =
        std::make_shared<const Model>(builtin ? builtinModel(name) : importModel(name, progress, mostVertices));

    constexpr std::size_t mostKept = 4;
    forget(name);
    const std::scoped_lock lock(mutex_);
    if (entries_.size() >= mostKept)
        entries_.erase(entries_.begin());
    entries_.push_back({name, written, model});
    return model;
}

std::shared_ptr<const Model> ModelCache::load(const std::string& name, std::size_t mostVertices) {
    return Job<std::shared_ptr<const Model>>([&](Progress& progress) { return load(name, progress, mostVertices); })
        .take();
}

void ModelCache::forget(const std::string& name) {
    const std::scoped_lock lock(mutex_);
    std::erase_if(entries_, [&](const Entry& entry) { return entry.name == name; });
}

} // namespace fxlab
