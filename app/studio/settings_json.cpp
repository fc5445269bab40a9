#include "studio/settings_json.hpp"

#include "core/text.hpp"
#include "studio/user_files.hpp"

#include <algorithm>

namespace fxlab::studio {
namespace {

/// Null if there is none, whatever `object` is.
const SettingsJson& member(const SettingsJson& object, const std::string& key) {
    static const SettingsJson none;
    return object.contains(key) ? object[key] : none;
}

SettingsJson parseShallow(std::string_view text) {
    const auto shallow = [](int depth, SettingsJson::parse_event_t, SettingsJson&) {
        if (depth > 16)
            throw Error("it is nested past the limit of 16 levels");
        return true;
    };
    return SettingsJson::parse(text, shallow, false, true);
}

/// With null for each value that is not JSON, such as `NaN` or `1e999`, and with no comma before a closing bracket.
std::string withoutBadTokens(std::string_view text) {
    constexpr std::string_view separators = "{}[]:, \t\n";
    std::string mended;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
        end = start + 1;
        if (separators.find(text[start]) != std::string_view::npos) {
            const std::size_t next = text[start] == ',' ? text.find_first_not_of(" \t\n", end) : start;
            if (text[start] != ',' || (next < text.size() && text[next] != '}' && text[next] != ']'))
                mended += text[start];
            continue;
        }
        if (text[start] == '"') {
            while (end < text.size() && text[end] != '"')
                end += text[end] == '\\' ? 2 : 1;
            ++end;
        } else {
            end = text.find_first_of(",}]\n", start);
        }
        const std::string_view token = text.substr(start, end - start);
        mended += SettingsJson::accept(token) ? token : "null";
    }
    return mended;
}

SettingsJson scenesById(const SettingsJson& list, Misfits& misfits) {
    SettingsJson scenes = SettingsJson::object();
    if (!list.is_null() && !list.is_array()) {
        misfits.add("\"scenes\" is not a list");
        return scenes;
    }
    for (const SettingsJson& entry : list) {
        misfits.attempt("scenes", [&] {
            SettingsJson scene = entry.at("settings");
            const auto id = scene.at("scene").get<std::string>();
            scene.erase("scene");
            scene.erase("format");
            if (entry.contains("preset"))
                scene["preset"] = entry["preset"];
            scenes[id] = std::move(scene);
        });
    }
    return scenes;
}

void copyMember(SettingsJson& target, const SettingsJson& source, const std::string& key) {
    if (!target.is_object())
        target = SettingsJson::object();
    if (source.contains(key))
        target[key] = source[key];
    else
        target.erase(key);
}

std::vector<std::string> changedKeys(const SettingsJson& before, const SettingsJson& after) {
    std::vector<std::string> keys;
    for (const SettingsJson* side : {&before, &after}) {
        if (!side->is_object())
            continue;
        for (const auto& item : side->items()) {
            const bool inBoth = before.contains(item.key()) && after.contains(item.key());
            if (!inBoth || (side == &after && before[item.key()] != item.value()))
                keys.push_back(item.key());
        }
    }
    return keys;
}

void mergeScene(SettingsJson& shared, const SettingsJson& before, const SettingsJson& after,
                std::span<const std::string> modelKeys) {
    for (const std::string& field : changedKeys(before, after)) {
        if (field != "params")
            copyMember(shared, after, field);
    }
    SettingsJson& params = shared["params"];
    for (const std::string& key : changedKeys(member(before, "params"), member(after, "params"))) {
        for (const std::string& each : std::ranges::count(modelKeys, key) > 0 ? modelKeys : std::span(&key, 1))
            copyMember(params, member(after, "params"), each);
    }
    if (!params.is_object() || params.empty())
        shared.erase("params");
}

/// What this window has opened since `before` comes first, and then the shared list without what it has removed.
SettingsJson mergeRecent(const SettingsJson& shared, const SettingsJson& before, const SettingsJson& after) {
    const auto holds = [](const SettingsJson& list, const SettingsJson& file) {
        return std::find(list.begin(), list.end(), file) != list.end();
    };
    std::size_t opened = after.size();
    for (auto old = before.rbegin(); old != before.rend() && opened > 0; ++old)
        opened -= *old == after[opened - 1] ? 1 : 0;
    SettingsJson merged = SettingsJson::array();
    std::copy_n(after.begin(), opened, std::back_inserter(merged));
    for (const SettingsJson& file : shared) {
        if (merged.size() < recentFileLimit && !holds(merged, file) && (holds(after, file) || !holds(before, file)))
            merged.push_back(file);
    }
    return merged;
}

} // namespace

void Misfits::attempt(std::string_view name, const std::function<void()>& read) {
    try {
        read();
    } catch (const SettingsJson::exception&) {
        add(fmt::format("a value in \"{}\" is missing or of the wrong type", name));
    } catch (const Error& failure) {
        add(failure.what());
    }
}

SettingsJson parseSettings(std::string_view bytes, Misfits& misfits) {
    const std::string text = decodeText(bytes);
    SettingsJson settings = parseShallow(text);
    if (settings.is_discarded()) {
        misfits.add("part of it is not valid JSON");
        settings = parseShallow(withoutBadTokens(text));
    }
    if (!settings.is_object())
        throw Error("it is not the JSON that this program writes");
    const SettingsJson format = settings.value("format", SettingsJson());
    if (format.is_number() && format > settingsFormat)
        throw Error("its format is {}, and the limit of this release is {}", format.dump(), settingsFormat);
    if (format != settingsFormat)
        misfits.add("it has no valid \"format\"");
    settings.erase("format");
    settings["scenes"] = scenesById(member(settings, "scenes"), misfits);
    return settings;
}

std::string formatSettings(SettingsJson settings) {
    SettingsJson list = SettingsJson::array();
    for (const auto& item : settings["scenes"].items()) {
        SettingsJson scene = item.value();
        const SettingsJson preset = scene.value("preset", SettingsJson(""));
        scene.erase("preset");
        scene.update({{"format", Preset::format}, {"scene", item.key()}});
        scene.emplace("params", SettingsJson::object());
        list.push_back({{"preset", preset}, {"settings", scene}});
    }
    settings["format"] = settingsFormat;
    settings["scenes"] = list;
    return settings.dump(2, ' ', false, SettingsJson::error_handler_t::replace) + '\n';
}

void mergeSettings(SettingsJson& shared, const SettingsJson& before, const SettingsJson& after,
                   std::span<const std::string> modelKeys) {
    for (const std::string& key : changedKeys(before, after)) {
        if (key == "recent")
            shared[key] = mergeRecent(member(shared, key), member(before, key), member(after, key));
        else if (key != "scenes" && after.contains(key)) // a field that this release does not know stays
            shared[key] = after[key];
    }
    SettingsJson& scenes = shared["scenes"];
    for (const std::string& id : changedKeys(before["scenes"], after["scenes"])) {
        mergeScene(scenes[id], member(before["scenes"], id), member(after["scenes"], id), modelKeys);
        if (scenes[id].empty())
            scenes.erase(id);
    }
}

} // namespace fxlab::studio
