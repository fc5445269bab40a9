#include "studio/user_files.hpp"

#include "io/model_cache.hpp"

#include <algorithm>

namespace fxlab::studio {
namespace {

std::string absoluteName(const std::filesystem::path& path) {
    return std::filesystem::absolute(path).lexically_normal().string();
}

/// Whether a parameter comes and goes with this file.
bool goesWith(const ParamSlot& slot, const ParamSlot& file) {
    return slot.index == file.index || (slot.spec.ofModel && file.spec.type == ParamType::ModelFile);
}

} // namespace

bool isUserFile(const ParamSpec& spec, const Value& value) {
    const std::string* name = std::get_if<std::string>(&value);
    return spec.isFile() && !name->empty() && !isBuiltinModel(*name);
}

std::optional<std::string> whyUnreachable(const std::string& file) {
    std::error_code failure;
    if (std::filesystem::exists(std::filesystem::status(file, failure)))
        return std::nullopt;
    return failure.message();
}

std::optional<UserModel> UserModel::of(const Setup& setup) {
    UserModel model;
    for (const ParamSlot& slot : setup.params.slots()) {
        if (slot.spec.type == ParamType::ModelFile && isUserFile(slot.spec, slot.value))
            model.file = absoluteName(std::get<std::string>(slot.value));
        else if (slot.spec.ofModel)
            model.options[slot.spec.key] = slot.spec.format(slot.value);
    }
    return model.file.empty() ? std::nullopt : std::optional(model);
}

void UserModel::applyTo(Setup& setup) const {
    ParamSlot* model = setup.params.find("model");
    if (model == nullptr)
        return;
    if (const auto present = of(setup); !present || present->file != file) {
        const std::vector<Value> before = setup.params.values();
        setup.setFile(*model, file);
        for (ParamSlot& slot : setup.params.slots()) {
            if (slot.spec.type == ParamType::PictureFile)
                slot.value = before[slot.index];
        }
    }
    for (const auto& [key, text] : options) {
        if (ParamSlot* slot = setup.params.find(key); slot != nullptr && slot->spec.ofModel)
            slot->value = slot->spec.parse(text);
    }
}

void removeUserModel(Setup& setup) {
    if (!UserModel::of(setup))
        return;
    ParamSlot& model = setup.params.at("model");
    const bool shown = setup.params.hold(model.spec.conditions);
    for (ParamSlot& slot : setup.params.slots()) {
        const bool showsIt = shown && std::ranges::count(model.spec.conditions, slot.index, &Condition::param) > 0;
        if (concernsModel(slot.spec) || showsIt)
            slot.value = setup.defaultOf(slot);
    }
}

void warnOfAbsentFile(const std::string& file, const std::string& cause) {
    warn(fmt::format("cannot find {}: {}. It is remembered, and will be used when it is back.", file, cause));
}

void AbsentFiles::update(Setup& setup) {
    restore(setup);
    values_.clear();
    for (const ParamSlot& file : setup.params.slots()) {
        if (!isUserFile(file.spec, file.value))
            continue;
        const auto cause = whyUnreachable(std::get<std::string>(file.value));
        if (!cause)
            continue;
        warnOfAbsentFile(std::get<std::string>(file.value), *cause);
        for (ParamSlot& slot : setup.params.slots()) {
            if (goesWith(slot, file))
                values_[slot.index] = std::exchange(slot.value, setup.defaultOf(slot));
        }
    }
}

void AbsentFiles::forget(const Params& params, const ParamSlot& replaced) {
    std::erase_if(values_, [&](const auto& entry) { return goesWith(params.slots()[entry.first], replaced); });
}

void AbsentFiles::restore(Setup& setup) const {
    for (const auto& [index, value] : values_)
        setup.params.slots()[index].value = value;
}

void addRecentFile(std::vector<RecentFile>& files, const std::filesystem::path& path, FileKind kind) {
    const RecentFile file{absoluteName(path), kind};
    std::erase_if(files, [&](const RecentFile& other) { return other.path == file.path; });
    files.insert(files.begin(), file);
    files.resize(std::min(files.size(), recentFileLimit));
}

} // namespace fxlab::studio
