#pragma once

#include "core/interrupt.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <filesystem>
#include <iterator>
#include <string>
#include <string_view>
#include <vector>

namespace fxlab {

/// The bytes of a file. Throws an Error that names it if it cannot be read or is longer than `limit`.
std::string readFile(const std::filesystem::path& path, std::size_t limit = std::size_t{1} << 31U);

/// The extension in lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);

/// Throws an Error that names the folder and the cause, unless it and the folders in it can be read.
void requireReadableFolder(const std::filesystem::path& folder);

/// Has OutputFile refuse this file, under any name or link, until the program ends. It is for the files of a model,
/// which caches and undo histories can return to without reading them again. Thread-safe.
void protectInput(const std::filesystem::path& path);

/// The same protection, only while this object lives.
class ProtectedInputs {
public:
    explicit ProtectedInputs(std::vector<std::filesystem::path> paths);
    ~ProtectedInputs();
    ProtectedInputs(const ProtectedInputs&) = delete;
    ProtectedInputs& operator=(const ProtectedInputs&) = delete;

private:
    std::vector<std::filesystem::path> paths_;
};

/// Whether writing to this path would replace a protected file.
bool isProtectedInput(const std::filesystem::path& path);

/// Throws an Error that names both if writing to `output` would replace a protected file.
void requireNotInput(const std::filesystem::path& output);

/// Writes beside its target and renames on commit(), so a failure or an interrupt leaves an existing file as it was.
/// It refuses to replace a protected input.
class OutputFile {
public:
    explicit OutputFile(std::filesystem::path target);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view bytes);
    void write(const void* data, std::size_t size) { write({static_cast<const char*>(data), size}); }

    template <class... Args>
    void print(fmt::format_string<Args...> format, Args&&... args) {
        fmt::format_to(std::back_inserter(pending_), format, std::forward<Args>(args)...);
        flushIfFull();
    }

    /// Where the bytes go until commit(), for a child process that writes them.
    const std::filesystem::path& temporaryPath() const { return temporary_; }

    /// Writes out what is pending. Files that belong together are all flushed before any is committed.
    void flush();
    void commit();

private:
    void flushIfFull();
    [[noreturn]] void fail() const;

    std::filesystem::path target_;
    std::filesystem::path temporary_;
    RemovedOnInterrupt removal_;
    std::string pending_;
    int descriptor_ = -1;
};

/// Throws the Error that writing the file would begin with, so that it can come before long work.
inline void requireWritable(const std::filesystem::path& path) {
    const OutputFile trial(path);
}

/// Writes a whole file through an OutputFile.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace fxlab
