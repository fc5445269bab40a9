#include "io/model_import.hpp"

#include "core/files.hpp"
#include "core/worker.hpp"
#include "io/model/limits.hpp"
#include "io/model/scene.hpp"
#include "io/model/wire.hpp"

namespace fxlab {
namespace {

constexpr std::string_view importTask = "import-model";

/// The argument is the number of vertices that the caller can use, a space, and the path. The result is the
/// names of the files that were read, each ended by a zero, then one more zero, and then the model.
void importInWorker(const std::string& argument, Worker& worker) {
    const std::string path = argument.substr(argument.find(' ') + 1);
    const model::Monitor monitor{
        .progress = [&](float fraction) { worker.report(fraction); },
        .reading = [&](std::size_t bytes) { worker.allowMemory(model::memoryPerByte * bytes); },
        .capacity = model::Capacity::ofDriver(std::stoull(argument)),
        .opened = [&](const std::filesystem::path& file) { worker.write(file.c_str(), file.native().size() + 1); }};
    const Model model = model::readScene(model::prepareFile(path, monitor), monitor);
    worker.write("", 1);
    model::sendModel(model, [&](const void* data, std::size_t size) { worker.write(data, size); });
}

[[gnu::constructor(101)]] void serveImports() {
    Worker::serveIfCalled(importTask, importInWorker);
}

/// The size of a model's file, with that of the buffer that a .gltf file usually keeps beside it.
std::uintmax_t sizeWithBuffer(std::filesystem::path path) {
    std::error_code missing;
    const std::uintmax_t size = std::filesystem::file_size(path, missing);
    if (missing)
        throw Error("{}", missing.message());
    const std::uintmax_t buffer = std::filesystem::file_size(path.replace_extension(".bin"), missing);
    return size + (missing ? 0 : buffer);
}

} // namespace

std::span<const std::string> modelExtensions() {
    static const std::vector<std::string> extensions = model::readableExtensions();
    return extensions;
}

Model importModel(const std::filesystem::path& path, Progress& progress, std::size_t mostVertices) {
    try {
        const auto megabytes = static_cast<int>(sizeWithBuffer(path) >> 20U);
        const WorkerResult result = runWorker({.task = std::string(importTask),
                                               .argument = fmt::format("{} {}", mostVertices, path.string()),
                                               .activity = "Reading the model",
                                               .memory = model::baseMemory,
                                               .timeout = model::baseTime + megabytes * model::timePerMegabyte},
                                              progress);
        for (const std::string& warning : result.warnings)
            warn(fmt::format("{}: {}", path.string(), warning));
        std::string_view rest = result.bytes;
        for (std::size_t end = rest.find('\0'); end > 0 && end < rest.size(); end = rest.find('\0')) {
            protectInput(rest.substr(0, end));
            rest.remove_prefix(end + 1);
        }
        Model model = model::receiveModel(rest.substr(rest.empty() ? 0 : 1));
        model.name = path.stem().string();
        return model;
    } catch (const Cancelled&) {
        throw;
    } catch (const Error& cause) {
        throw Error("cannot read {}: {}", path.string(), cause.what());
    }
}

} // namespace fxlab
