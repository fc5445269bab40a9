#include "core/preset.hpp"

#include "core/error.hpp"
#include "core/param_spec.hpp"
#include "core/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fxlab {
namespace {

using PresetJson = nlohmann::ordered_json;

/// Every name in a preset is in lower case, so one typed otherwise can mean only that.
std::string plainName(std::string_view name) {
    return lowerCase(trimmed(name));
}

PresetValue readPresetValue(const std::string& key, const PresetJson& json) {
    if (json.is_string())
        return {key, json.get<std::string>(), Notation::Text};
    if (json.is_number() || json.is_boolean())
        return {key, json.dump(), Notation::Literal};
    if (json.is_array() && std::all_of(json.begin(), json.end(), [](const auto& item) { return item.is_number(); })) {
        const std::string list = json.dump();
        return {key, list.substr(1, list.size() - 2), Notation::List};
    }
    throw Error("{} must be a number, a string, true, false or a list of numbers", key);
}

float readCameraNumber(const PresetJson& json, std::string_view field) {
    if (!json.is_number() || std::abs(json.get<double>()) > 1e9)
        throw Error("the camera's {} must be a number within the limit of 1e9", field);
    return json.get<float>();
}

Camera readPresetCamera(const PresetJson& json, Camera camera) {
    if (!json.is_object())
        throw Error("\"camera\" must be an object");
    const std::vector<std::string> fields{"yaw", "pitch", "distance", "fov", "target"};
    const std::array numbers{&camera.yaw, &camera.pitch, &camera.distance, &camera.fov};
    for (const auto& [key, value] : json.items()) {
        const auto field = static_cast<std::size_t>(std::ranges::find(fields, key) - fields.begin());
        if (field == fields.size())
            throw Error("the camera has no field \"{}\"; {}", key, suggestName(key, fields));
        if (field < numbers.size()) {
            *numbers.at(field) = readCameraNumber(value, key);
        } else if (value.is_array() && value.size() == 3) {
            for (int axis = 0; axis < 3; ++axis)
                camera.target[axis] = readCameraNumber(value[axis], key);
        } else {
            throw Error("the camera's target must be a list of three numbers");
        }
    }
    return camera.clamped();
}

PresetJson withPlainKeys(const PresetJson& json) {
    if (!json.is_object())
        return json;
    PresetJson plain = PresetJson::object();
    for (const auto& [key, value] : json.items())
        plain[plainName(key)] = withPlainKeys(value);
    return plain;
}

/// A number's text, whether or not it was typed in quotes.
std::string numberText(const PresetJson& json) {
    return json.is_string() ? json.get<std::string>() : json.dump();
}

void requireKnownFormat(const PresetJson& json) {
    try {
        parseWholeNumber("format", numberText(json), {Preset::format, Preset::format});
    } catch (const UsageError&) {
        throw Error("its format is {}, and the limit of this release is format {}", json.dump(), Preset::format);
    }
}

/// Where the string or comment that begins at `start` has its last character.
std::size_t endOfStringOrComment(std::string_view text, std::size_t start) {
    if (text.substr(start, 2) == "//")
        return std::min(text.find('\n', start), text.size());
    if (text.substr(start, 2) == "/*")
        return std::min(text.find("*/", start + 2), text.size()) + 1;
    std::size_t end = start + 1;
    while (end < text.size() && text[end] != '"')
        end += text[end] == '\\' ? 2 : 1;
    return end;
}

/// With a space for each comma after the last item of an object or list, so that errors keep their line and column.
std::string withoutTrailingCommas(std::string text) {
    char previous = ',';
    char* afterItem = nullptr;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        const bool comment = letter == '/' && (text[i + 1] == '/' || text[i + 1] == '*');
        if (comment || letter == '"')
            i = endOfStringOrComment(text, i);
        if (comment || letter == ' ' || letter == '\t' || letter == '\n')
            continue;
        if (afterItem != nullptr && (letter == '}' || letter == ']'))
            *afterItem = ' ';
        const bool follows = previous != ',' && previous != '[' && previous != '{';
        afterItem = letter == ',' && follows ? &text[i] : nullptr;
        previous = letter;
    }
    return text;
}

Preset readPreset(const PresetJson& json, const Camera& camera) {
    if (!json.is_object() || !json.contains("scene") || !json["scene"].is_string())
        throw Error("not a preset: it names no \"scene\"");
    if (json.contains("format"))
        requireKnownFormat(json["format"]);
    Preset preset{plainName(json["scene"].get<std::string>())};
    const std::vector<std::string> fields{"format", "scene", "params", "camera", "seed"};
    for (const auto& [field, value] : json.items()) {
        if (field == "params") {
            if (!value.is_object())
                throw Error("\"params\" must be an object");
            for (const auto& [key, setting] : value.items())
                preset.params.push_back(readPresetValue(key, setting));
        } else if (field == "camera") {
            preset.camera = readPresetCamera(value, camera);
        } else if (field == "seed") {
            constexpr Range seeds{0, std::numeric_limits<std::uint32_t>::max()};
            preset.seed = static_cast<std::uint32_t>(parseWholeNumber("seed", numberText(value), seeds));
        } else if (std::ranges::find(fields, field) == fields.end()) {
            warn(fmt::format("the preset's field \"{}\" is ignored; {}", field, suggestName(field, fields)));
        }
    }
    return preset;
}

std::string quotedJson(const std::string& text) {
    return PresetJson(text).dump(-1, ' ', false, PresetJson::error_handler_t::replace);
}

} // namespace

Preset parsePreset(std::string_view bytes, std::string_view name, const Camera& camera) {
    // An object that keeps its order takes time by the square of its size.
    const auto small = [pieces = 0](int depth, PresetJson::parse_event_t, PresetJson&) mutable {
        if (++pieces > 10'000)
            throw Error("not a preset: it is past the limit of 10,000 keys and values");
        if (depth > 16)
            throw Error("not a preset: it is nested past the limit of 16 levels");
        return true;
    };
    try {
        const std::string text = withoutTrailingCommas(decodeText(bytes));
        if (trimmed(text).empty())
            throw Error("the file is empty");
        return readPreset(withPlainKeys(PresetJson::parse(text, small, true, true)), camera);
    } catch (const PresetJson::exception& failure) {
        const std::string_view cause = failure.what(); // "[json.exception.parse_error.101] parse error at line…"
        throw Error("{}: not valid JSON: {}", name, cause.substr(cause.find(' ') + 1, 200));
    } catch (const Error& failure) {
        throw Error("{}: {}", name, failure.what());
    }
}

std::string toJson(const PresetValue& value) {
    switch (value.notation) {
    case Notation::Literal: return value.text;
    case Notation::List: return '[' + value.text + ']';
    case Notation::Text: break;
    }
    return quotedJson(value.text);
}

std::string formatPreset(const Preset& preset) {
    std::string text =
        fmt::format("{{\n  \"format\": {},\n  \"scene\": {},\n", Preset::format, quotedJson(preset.scene));
    if (preset.seed)
        text += fmt::format("  \"seed\": {},\n", *preset.seed);
    text += "  \"params\": {";
    for (const PresetValue& value : preset.params)
        text += fmt::format("{}\n    {}: {}", &value == preset.params.data() ? "" : ",", quotedJson(value.key),
                            toJson(value));
    text += "\n  }";
    if (const auto& camera = preset.camera)
        text += fmt::format(",\n  \"camera\": {{\"target\": [{}, {}, {}], \"yaw\": {}, \"pitch\": {}, "
                            "\"distance\": {}, \"fov\": {}}}",
                            camera->target.x, camera->target.y, camera->target.z, camera->yaw, camera->pitch,
                            camera->distance, camera->fov);
    return text + "\n}\n";
}

} // namespace fxlab
