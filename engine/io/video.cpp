#include "io/video.hpp"

#include <cstring>
#include <fstream>

namespace fxlab {
namespace {

constexpr int fastestGif = 50; // a GIF counts hundredths of a second, and players take a delay of one as ten
constexpr int fastestVideo = 1000;
constexpr int largestVideoSide = 16384;

/// `options` are our own words, split at spaces. No name of the user's is among them: ffmpeg writes to its standard
/// output, opened again as a file so that it can seek. Nor can it then make anew a file that an interrupt has removed.
Command ffmpegCommand(std::string_view options, const std::filesystem::path& output = {}) {
    Command command{.program = "ffmpeg", .arguments = {"-nostdin", "-loglevel", "error", "-xerror", "-y"}};
    for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
        end = options.find(' ', start);
        command.arguments.emplace_back(options.substr(start, end - start));
    }
    command.arguments.emplace_back(output.empty() ? "pipe:1" : "file:/dev/stdout");
    command.outputFile = output;
    return command;
}

/// Makes `file` the command's first input. The prefix keeps a name with a colon or a leading dash a name.
Command withVideoInput(const std::filesystem::path& file, Command command) {
    command.arguments.insert(command.arguments.begin(), {"-f", "nut", "-i", "file:" + file.string()});
    return command;
}

/// Up to `count` bytes from `offset`.
std::string videoBytesAt(std::ifstream& file, std::uint64_t offset, std::size_t count) {
    std::string bytes(count, '\0');
    file.clear();
    file.seekg(static_cast<std::streamoff>(offset)).read(bytes.data(), static_cast<std::streamsize>(count));
    bytes.resize(file.gcount());
    return bytes;
}

std::uint64_t bigEndianNumber(std::string_view bytes) {
    std::uint64_t number = 0;
    for (const char byte : bytes)
        number = number << 8U | static_cast<unsigned char>(byte);
    return number;
}

/// Whether the file is a row of whole boxes, among them the index and some frames.
bool isWholeMp4(std::ifstream& file, std::uint64_t size) {
    bool index = false;
    bool frames = false;
    for (std::uint64_t offset = 0; offset < size;) {
        const std::string header = videoBytesAt(file, offset, 16);
        if (header.size() < 8)
            return false;
        const std::uint64_t shortLength = bigEndianNumber(header.substr(0, 4));
        const std::uint64_t length = shortLength == 1 ? bigEndianNumber(header.substr(8)) : shortLength;
        if (length < 8 || length > size - offset)
            return false;
        index |= header.substr(4, 4) == "moov";
        frames |= header.substr(4, 4) == "mdat" && length > 16;
        offset += length;
    }
    return index && frames;
}

/// Whether the file has a header, more than that, and a trailer.
bool isWholeGif(std::ifstream& file, std::uint64_t size) {
    constexpr std::uint64_t smallestWithFrame = 26;
    return size >= smallestWithFrame && videoBytesAt(file, 0, 4) == "GIF8" && videoBytesAt(file, size - 1, 1) == ";";
}

} // namespace

bool isVideoFile(const std::filesystem::path& path) {
    return extensionOf(path) == ".mp4" || extensionOf(path) == ".gif";
}

VideoWriter::Format VideoWriter::formatOf(const std::filesystem::path& path) {
    if (!isVideoFile(path))
        throw UsageError("cannot write {}: a video's name ends in .mp4 or .gif", path.string());
    return extensionOf(path) == ".gif" ? Format::Gif : Format::Mp4;
}

VideoWriter::VideoWriter(const std::filesystem::path& path, glm::ivec2 size, int fps)
    : path_(path), format_(formatOf(path)), size_(size), storedSize_(format_ == Format::Mp4 ? size + size % 2 : size),
      fps_(fps), storedFps_(format_ == Format::Gif ? std::min(fps, fastestGif) : fps), file_(path) {
    if (fps < 1 || fps > fastestVideo)
        throw UsageError("cannot write {}: {} frames a second is outside the limits of 1 and {}", path.string(), fps,
                         fastestVideo);
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > largestVideoSide)
        throw UsageError("cannot write {}: {}x{} is outside the limits of 1 and {} pixels a side", path.string(),
                         size.x, size.y, largestVideoSide);
    try {
        startEncoder();
    } catch (const MissingProgram&) {
        throw Error("cannot write {}: videos need the program ffmpeg, which is not in PATH; install it (on Debian and "
                    "Ubuntu: sudo apt install ffmpeg), or write images such as frame_%04d.png",
                    path.string());
    }
}

void VideoWriter::startEncoder() {
    const std::string input = fmt::format("-f rawvideo -pixel_format rgb24 -video_size {}x{} -framerate {} -i pipe:0 ",
                                          storedSize_.x, storedSize_.y, storedFps_);
    if (format_ == Format::Gif) {
        const std::filesystem::path& frames = waitingFrames_.emplace(path_).temporaryPath();
        encoder_ = std::make_unique<Process>(ffmpegCommand(input + "-c:v ffvhuff -f nut", frames));
        return;
    }
    // Left to itself ffmpeg converts with the BT.601 matrix and does not say so, and players then guess BT.709.
    encoder_ = std::make_unique<Process>(
        ffmpegCommand(input + "-vf scale=out_color_matrix=bt709:flags=accurate_rnd+bicubic,format=yuv420p "
                              "-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv "
                              "-c:v h264 -crf 17 -preset fast -movflags +faststart -f mp4",
                      file_.temporaryPath()));
}

void VideoWriter::add(const Image& frame) {
    if (frame.size != size_)
        throw Error("cannot write {}: a frame of {}x{} does not fit a video of {}x{}", path_.string(), frame.size.x,
                    frame.size.y, size_.x, size_.y);
    if (framesGiven_++ * storedFps_ < framesStored_ * fps_)
        return;
    ++framesStored_;
    packRows(frame);
    if (!encoder_->write(rows_)) {
        check(encoder_->finish());
        throw Error("cannot write {}: ffmpeg takes no more frames", path_.string());
    }
}

void VideoWriter::packRows(const Image& frame) {
    rows_.resize(3 * area(storedSize_));
    char* next = rows_.data();
    for (int y = 0; y < storedSize_.y; ++y) {
        const glm::u8vec4* row = &frame.at(0, std::max(size_.y - 1 - y, 0));
        for (int x = 0; x < storedSize_.x; ++x, next += 3)
            std::memcpy(next, &row[std::min(x, size_.x - 1)], 3);
    }
}

void VideoWriter::finish() {
    if (framesStored_ == 0)
        throw Error("cannot write {}: the video has no frames", path_.string());
    check(encoder_->finish());
    if (waitingFrames_)
        makeGif(waitingFrames_->temporaryPath());
    waitingFrames_.reset();
    // ffmpeg can report success after it has written nothing.
    const std::uintmax_t size = std::filesystem::file_size(file_.temporaryPath());
    std::ifstream result(file_.temporaryPath(), std::ios::binary);
    if (!(format_ == Format::Gif ? isWholeGif(result, size) : isWholeMp4(result, size)))
        throw Error("cannot write {}: ffmpeg reported success, but its video is {}", path_.string(),
                    size == 0 ? "empty" : "truncated or has no frames");
    file_.commit();
}

void VideoWriter::makeGif(const std::filesystem::path& frames) {
    const ProcessResult palette =
        runProcess(withVideoInput(frames, ffmpegCommand("-vf palettegen -c:v png -f image2pipe")));
    check(palette);
    // An ordered dither stands still from frame to frame, where a diffused one crawls and compresses badly.
    const Command paint =
        ffmpegCommand("-f png_pipe -i pipe:0 -lavfi paletteuse=dither=bayer:bayer_scale=4:diff_mode=rectangle "
                      "-loop 0 -f gif",
                      file_.temporaryPath());
    check(runProcess(withVideoInput(frames, paint), palette.output));
}

void VideoWriter::check(const ProcessResult& result) const {
    if (result.status == 0)
        return;
    // The first complaint is the cause, and the rest its consequences.
    const std::string cause = result.errors.substr(0, result.errors.find('\n'));
    throw Error("cannot write {}: ffmpeg ended with status {}{}{}", path_.string(), result.status,
                cause.empty() ? "" : ": ", cause);
}

} // namespace fxlab
