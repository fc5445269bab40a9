// The part of files.hpp that keeps outputs from replacing inputs.
#include "core/error.hpp"
#include "core/files.hpp"

#include <map>
#include <mutex>
#include <optional>

namespace fxlab {
namespace {

/// Files are kept by path and compared by identity when one is written, because an editor may have saved a new file
/// under an input's name since it was read.
struct InputRegistry {
    std::mutex mutex;
    std::map<std::filesystem::path, std::size_t> holders;
};

InputRegistry& inputRegistry() {
    static InputRegistry registry;
    return registry;
}

std::filesystem::path anchored(const std::filesystem::path& path) {
    std::error_code failure;
    const std::filesystem::path absolute = std::filesystem::absolute(path, failure);
    return failure ? path : absolute;
}

std::optional<std::filesystem::path> inputAt(const std::filesystem::path& path) {
    std::error_code ignored;
    if (!std::filesystem::exists(path, ignored))
        return std::nullopt;
    const std::scoped_lock lock(inputRegistry().mutex);
    for (const auto& [input, holders] : inputRegistry().holders) {
        if (std::filesystem::equivalent(input, path, ignored))
            return input;
    }
    return std::nullopt;
}

} // namespace

void protectInput(const std::filesystem::path& path) {
    const std::scoped_lock lock(inputRegistry().mutex);
    ++inputRegistry().holders[anchored(path)];
}

ProtectedInputs::ProtectedInputs(std::vector<std::filesystem::path> paths) : paths_(std::move(paths)) {
    for (std::filesystem::path& path : paths_) {
        path = anchored(path);
        protectInput(path);
    }
}

ProtectedInputs::~ProtectedInputs() {
    const std::scoped_lock lock(inputRegistry().mutex);
    for (const std::filesystem::path& path : paths_) {
        const auto entry = inputRegistry().holders.find(path);
        if (--entry->second == 0)
            inputRegistry().holders.erase(entry);
    }
}

bool isProtectedInput(const std::filesystem::path& path) {
    return inputAt(path).has_value();
}

void requireNotInput(const std::filesystem::path& output) {
    if (const auto input = inputAt(output))
        throw Error("cannot write {}: it would replace the input {}; choose another name", output.string(),
                    input->string());
}

} // namespace fxlab
