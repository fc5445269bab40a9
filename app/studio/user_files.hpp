#pragma once

#include "studio/change.hpp"

#include <map>

// The user's own files among a scene's parameters.
namespace fxlab::studio {

enum class FileKind { Model, Picture, Preset };

/// Whether the value names a file, rather than nothing or a built-in model.
bool isUserFile(const ParamSpec& spec, const Value& value);

/// Whether the parameter is the model, or says something about it.
inline bool concernsModel(const ParamSpec& spec) {
    return spec.type == ParamType::ModelFile || spec.ofModel;
}

/// Why the file cannot be reached, or nothing if it can.
std::optional<std::string> whyUnreachable(const std::string& file);

/// The model that the user opened last, which follows them from scene to scene.
struct UserModel {
    std::string file;
    std::map<std::string, std::string> options; ///< Its clip and up axis by key, as `--set` takes them.

    /// None if the scene has no model, or a built-in one.
    static std::optional<UserModel> of(const Setup& setup);
    /// A scene that does not have it yet turns to a view that shows it, unless an image is showing there.
    void applyTo(Setup& setup) const;

    bool operator==(const UserModel&) const = default;
};

/// Puts back the scene's own model in place of the user's, and the view that the scene opens with.
void removeUserModel(Setup& setup);

/// Files of one scene that cannot be reached, as when their drive is unplugged. The scene runs with its defaults in
/// their place, while the settings go on naming them.
class AbsentFiles {
public:
    /// Brings back the files that have returned and takes out those that have gone, with a warning for each.
    void update(Setup& setup);
    /// The user has chosen something else for this parameter.
    void forget(const Params& params, const ParamSlot& replaced);
    /// Puts all of them back, whether they have returned or not.
    void restore(Setup& setup) const;

private:
    std::map<std::size_t, Value> values_; ///< By the parameter's index.
};

void warnOfAbsentFile(const std::string& file, const std::string& cause);

struct RecentFile {
    std::string path;
    FileKind kind = FileKind::Model;

    bool operator==(const RecentFile&) const = default;
};

inline constexpr std::size_t recentFileLimit = 10;

/// Puts the file first, by its absolute path.
void addRecentFile(std::vector<RecentFile>& files, const std::filesystem::path& path, FileKind kind);

} // namespace fxlab::studio
