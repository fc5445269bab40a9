#pragma once

#include "core/files.hpp"
#include "core/image.hpp"
#include "core/process.hpp"

#include <memory>

namespace fxlab {

/// Whether VideoWriter knows this file's extension.
bool isVideoFile(const std::filesystem::path& path);

/// Writes a video through ffmpeg. An existing file stays as it was until finish() has succeeded. Alpha is dropped.
///
/// .mp4 is H.264 in 4:2:0, which plays everywhere but has only even sizes: an odd one repeats its last row or column.
/// .gif has one palette, chosen from all of its frames. Players slow down a GIF of more than 50 frames a second, so a
/// faster video loses frames and keeps its speed.
class VideoWriter {
public:
    VideoWriter(const std::filesystem::path& path, glm::ivec2 size, int fps);

    /// The frame has the size that the constructor was given.
    void add(const Image& frame);
    void finish();

private:
    enum class Format { Mp4, Gif };

    static Format formatOf(const std::filesystem::path& path);
    void startEncoder();
    void packRows(const Image& frame);
    void makeGif(const std::filesystem::path& frames);
    void check(const ProcessResult& result) const;

    std::filesystem::path path_;
    Format format_;
    glm::ivec2 size_;
    glm::ivec2 storedSize_;
    int fps_;
    int storedFps_;
    std::int64_t framesGiven_ = 0;
    std::int64_t framesStored_ = 0;
    std::string rows_;
    OutputFile file_;
    /// A GIF's frames wait here, without loss, for their palette: ffmpeg would otherwise hold them all in memory.
    std::optional<OutputFile> waitingFrames_;
    std::unique_ptr<Process> encoder_;
};

} // namespace fxlab
