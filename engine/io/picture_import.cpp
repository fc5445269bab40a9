// loadPicture(), which decodes in a child process.
#include "core/error.hpp"
#include "core/files.hpp"
#include "core/worker.hpp"
#include "io/picture.hpp"

#include <cstring>

namespace fxlab {
namespace {

constexpr std::string_view pictureTask = "import-picture";

/// It comes before the pixels.
struct PictureHeading {
    glm::ivec2 size{0};
    std::size_t pixelBytes = 0;
};

void decodeInWorker(const std::string& path, Worker& worker) {
    const auto send = [&](const auto& picture) {
        worker.report(0.8f);
        const PictureHeading heading{picture.size, sizeof picture.pixels.front()};
        worker.write(&heading, sizeof heading);
        worker.write(picture.pixels.data(), picture.pixels.size() * heading.pixelBytes);
    };
    const std::string bytes = readFile(path);
    worker.report(0.1f);
    std::visit(send, decodePicture(bytes, path));
}

[[gnu::constructor(101)]] void servePictures() {
    Worker::serveIfCalled(pictureTask, decodeInWorker);
}

DecodedPicture receivePicture(std::string_view bytes) {
    PictureHeading heading;
    bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&heading), sizeof heading));
    if (bytes.empty() || bytes.size() != area(heading.size) * heading.pixelBytes)
        throw Error("the reader's answer ends early");
    DecodedPicture picture = heading.pixelBytes == sizeof(glm::vec4) ? DecodedPicture(FloatImage(heading.size))
                                                                     : DecodedPicture(Image(heading.size));
    std::visit([&](auto& raster) { std::memcpy(raster.pixels.data(), bytes.data(), bytes.size()); }, picture);
    return picture;
}

} // namespace

DecodedPicture loadPicture(const std::filesystem::path& path, Progress& progress) {
    const WorkerCall call{.task = std::string(pictureTask),
                          .argument = path.string(),
                          .activity = "Reading the image",
                          .memory = std::size_t{6} << 30U, // the largest picture's file, and its pixels three times
                          .timeout = std::chrono::seconds(60)};
    try {
        return receivePicture(runWorker(call, progress).bytes);
    } catch (const Cancelled&) {
        throw;
    } catch (const Error& cause) {
        if (std::string_view(cause.what()).find(call.argument) != std::string_view::npos)
            throw;
        throw Error("cannot read {}: {}", call.argument, cause.what());
    }
}

} // namespace fxlab
