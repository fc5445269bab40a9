#pragma once

#include <nlohmann/json.hpp>

#include <functional>
#include <span>

// The text of settings.json, and how the changes of several windows are merged in it.
namespace fxlab::studio {

using SettingsJson = nlohmann::json;

inline constexpr int settingsFormat = 1;

/// Keeps the first reason why a value could not be used.
class Misfits {
public:
    void add(std::string cause) { first_ = first_.empty() ? std::move(cause) : first_; }
    /// Runs `read`, which throws if the value called `name` is bad.
    void attempt(std::string_view name, const std::function<void()>& read);
    const std::string& first() const { return first_; }

private:
    std::string first_;
};

/// Gives the file's object, with `scenes` as an object by scene id, each with its `preset`, `seed`, `camera` and
/// `params`. Throws an Error if none of the file can be used.
SettingsJson parseSettings(std::string_view bytes, Misfits& misfits);
std::string formatSettings(SettingsJson settings);

/// Makes in `shared` the changes that lead from `before` to `after`, value by value, and leaves the rest.
/// The parameters in `modelKeys` are meaningless apart, so they change together.
void mergeSettings(SettingsJson& shared, const SettingsJson& before, const SettingsJson& after,
                   std::span<const std::string> modelKeys);

} // namespace fxlab::studio
