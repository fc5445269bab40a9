#include "scene/setup.hpp"

#include "core/text.hpp"
#include "io/model_cache.hpp"

namespace fxlab {
namespace {

/// JSON and the clipboard hold only UTF-8, so a name in an old code page goes as a URI.
std::string pathAsText(const std::string& path) {
    return decodeText(path) == path ? path : std::string(fileScheme) + percentEncoded(path);
}

} // namespace

Setup::Setup(const SceneDefinition& definition, Quality quality)
    : definition_(definition), quality_(quality), makeScene_(definition.declare(params)) {
    if (info().camera)
        orbit_ = params.number("camera.orbit", info().orbitSpeed, {-60, 60}, "Turns the camera round its target.")
                     .unit("°/s")
                     .group("Camera")
                     .when(params.deep());
    if (info().post)
        post_ = declarePost(params, *info().post);
    if (definition.declareFilter)
        makeFilter_ = definition.declareFilter(params);
    reset();
}

Setup::PostParams Setup::declarePost(Params& params, const PostLook& look) {
    return {params.number("post.exposure", look.exposure, {-4, 4}, "Each stop doubles the light.")
                .unit("stops")
                .group("Camera")
                .when(params.filmic()),
            params.number("post.bloom", look.bloom, {0, 2}, "The glow round bright things.").when(params.filmic()),
            params.number("post.vignette", look.vignette, {0, 1}, "Darkens the corners.").when(params.filmic()),
            params.toggle("post.antialias", look.antialias, "Smooths jagged edges.")
                .label("Anti-alias")
                .when(params.filmic())};
}

void Setup::setQuality(Quality quality) {
    for (ParamSlot& slot : params.slots()) {
        if (slot.value == defaultOf(slot))
            slot.value = slot.spec.defaults.at(static_cast<std::size_t>(quality));
    }
    quality_ = quality;
}

void Setup::reset() {
    params.reset(quality_);
    camera = info().camera.value_or(Camera{});
    seed = 0;
    presetFile.clear();
}

const Value& Setup::defaultOf(const ParamSlot& slot) const {
    return slot.spec.defaults.at(static_cast<std::size_t>(quality_));
}

void Setup::setFile(ParamSlot& slot, const std::string& file) {
    params.satisfy(slot.spec.conditions);
    if (std::exchange(slot.value, file) == Value(file) || slot.spec.type != ParamType::ModelFile)
        return;
    for (ParamSlot& other : params.slots()) {
        if (other.spec.ofModel)
            other.value = defaultOf(other);
    }
}

void Setup::apply(const Preset& preset) {
    if (preset.scene != info().id)
        throw UsageError("it is a preset for the scene {}, not {}", preset.scene, info().id);
    std::vector<Value> values = params.values();
    for (const PresetValue& value : preset.params) {
        const ParamSlot& slot = params.at(value.key);
        values[slot.index] = slot.spec.parse(value.text);
    }
    params.setValues(values);
    camera = preset.camera.value_or(camera);
    seed = preset.seed.value_or(seed);
}

Preset Setup::capture(Extent extent) const {
    Preset preset{.scene = info().id, .seed = seed};
    for (const ParamSlot& slot : params.slots()) {
        if (extent == Extent::Changed && slot.value == defaultOf(slot))
            continue;
        PresetValue& value = preset.params.emplace_back(presetValue(slot.spec, slot.value));
        if (slot.spec.isFile() && !value.text.empty() && !isBuiltinModel(value.text))
            value.text = pathAsText(std::filesystem::absolute(value.text).lexically_normal().string());
    }
    if (info().camera)
        preset.camera = camera;
    return preset;
}

std::vector<std::filesystem::path> Setup::inputFiles() const {
    std::vector<std::filesystem::path> files;
    if (!presetFile.empty())
        files.push_back(presetFile);
    for (const ParamSlot& slot : params.slots()) {
        const std::string* name = std::get_if<std::string>(&slot.value);
        if (slot.spec.isFile() && !name->empty() && !isBuiltinModel(*name))
            files.emplace_back(*name);
    }
    return files;
}

bool Setup::usesCamera() const {
    return info().camera && (!params.deep() || params.hold({&*params.deep(), 1}));
}

Camera Setup::cameraAt(double time) const {
    Camera turned = camera;
    if (orbit_)
        turned.yaw += static_cast<float>(std::fmod((*orbit_)() * time, 360.0));
    return turned;
}

std::optional<PostLook> Setup::post() const {
    if (!post_)
        return std::nullopt;
    return PostLook{post_->exposure(), post_->bloom(), post_->vignette(), post_->antialias()};
}

PresetValue presetValue(const ParamSpec& spec, const Value& value) {
    const bool literal = spec.type == ParamType::Bool || spec.type == ParamType::Int || spec.type == ParamType::Float;
    return {spec.key, spec.format(value),
            spec.components() > 1 ? Notation::List
            : literal             ? Notation::Literal
                                  : Notation::Text};
}

} // namespace fxlab
