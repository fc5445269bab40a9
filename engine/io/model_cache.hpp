#pragma once

#include "core/progress.hpp"
#include "geometry/model.hpp"
#include "io/model_import.hpp"
#include "io/picture_inbox.hpp"

#include <filesystem>
#include <memory>
#include <mutex>

namespace fxlab {

/// The last few models used, so that a restart or another scene does not build or read one again. Thread-safe.
class ModelCache {
public:
    /// `name` is a built-in model or a path. A file that has changed is read again. `mostVertices` is as for
    /// importModel(), and a model that is in the cache already is given whatever its size.
    std::shared_ptr<const Model> load(const std::string& name, Progress& progress,
                                      std::size_t mostVertices = anyVertexCount);
    /// The same, showing progress on a terminal.
    std::shared_ptr<const Model> load(const std::string& name, std::size_t mostVertices = anyVertexCount);
    /// Has the next load read the file afresh, with its materials and textures.
    void forget(const std::string& name);

    /// Pictures come the same way, but are too large to keep once a scene has them.
    PictureInbox& pictures() { return pictures_; }

private:
    struct Entry {
        std::string name;
        std::filesystem::file_time_type written;
        std::shared_ptr<const Model> model;
    };

    std::mutex mutex_;
    std::vector<Entry> entries_; ///< The most recently used comes last.
    PictureInbox pictures_;
};

bool isBuiltinModel(std::string_view name);

} // namespace fxlab
