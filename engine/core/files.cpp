#include "core/files.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <fstream>
#include <sys/stat.h>
#include <unistd.h>

namespace fxlab {
namespace {

/// Renaming over a link would replace the link rather than the file that it points to, which may not exist yet.
std::filesystem::path behindLinks(std::filesystem::path path) {
    constexpr int mostLinks = 40; // where Linux too gives up on a loop
    std::error_code ignored;
    for (int link = 0; link < mostLinks && std::filesystem::is_symlink(path, ignored); ++link)
        path = path.parent_path() / std::filesystem::read_symlink(path, ignored);
    return path;
}

std::filesystem::path temporaryBeside(const std::filesystem::path& target) {
    static std::atomic<int> serial = 0;
    return target.parent_path() / fmt::format(".fxlab-{}-{}.part", getpid(), serial++);
}

enum class FileUse { Reading, Writing };

/// The system's words for a failure, with the folder whose permissions are the cause. That includes a folder that is
/// missing because it may not be created.
std::string failureCause(const std::filesystem::path& file, int error, FileUse use) {
    if (error != EACCES && (error != ENOENT || use == FileUse::Reading))
        return std::strerror(error);
    std::filesystem::path folder = file.parent_path();
    std::error_code ignored;
    while (folder.has_relative_path() && !std::filesystem::exists(folder, ignored))
        folder = folder.parent_path();
    if (folder.empty())
        folder = ".";
    const int needed = use == FileUse::Writing ? W_OK | X_OK : X_OK;
    if (faccessat(AT_FDCWD, folder.c_str(), needed, AT_EACCESS) == 0 || errno != EACCES)
        return std::strerror(error);
    return fmt::format("{} for the folder {}", std::strerror(EACCES), folder.string());
}

} // namespace

std::string readFile(const std::filesystem::path& path, std::size_t limit) {
    std::error_code failure;
    const std::uintmax_t size = std::filesystem::file_size(path, failure);
    if (failure)
        throw Error("cannot read {}: {}", path.string(), failureCause(path, failure.value(), FileUse::Reading));
    if (size > limit)
        throw Error("cannot read {}: its {} bytes are past the limit of {}", path.string(), size, limit);
    std::string bytes(size, '\0');
    std::ifstream stream(path, std::ios::binary);
    if (!stream || !stream.read(bytes.data(), static_cast<std::streamsize>(size)))
        throw Error("cannot read {}: {}", path.string(), std::strerror(errno));
    return bytes;
}

std::string extensionOf(const std::filesystem::path& path) {
    return lowerCase(path.extension().string());
}

void requireReadableFolder(const std::filesystem::path& folder) {
    if (faccessat(AT_FDCWD, folder.c_str(), R_OK | X_OK, AT_EACCESS) != 0) {
        const int error = errno;
        throw Error("cannot read the folder {}: {}", folder.string(), failureCause(folder, error, FileUse::Reading));
    }
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
        const bool hidden = entry.path().filename().string().starts_with('.');
        if (!hidden && entry.is_directory(ignored) && !entry.is_symlink(ignored))
            requireReadableFolder(entry.path());
    }
}

OutputFile::OutputFile(std::filesystem::path target)
    : target_(behindLinks(std::move(target))), temporary_(temporaryBeside(target_)), removal_(temporary_) {
    requireNotInput(target_);
    struct stat existing {};
    if (stat(target_.c_str(), &existing) == 0) {
        if (!S_ISREG(existing.st_mode))
            throw Error("cannot write {}: it is a folder or a device, not a file", target_.string());
        // A rename would get past the file's own protection.
        if (faccessat(AT_FDCWD, target_.c_str(), W_OK, AT_EACCESS) != 0)
            fail();
    } else if (errno != ENOENT) {
        fail();
    }
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC, 0666);
    if (descriptor_ < 0)
        fail();
}

OutputFile::~OutputFile() {
    close(descriptor_);
    unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
    pending_.append(bytes);
    flushIfFull();
}

void OutputFile::commit() {
    requireNotInput(target_); // it may have been opened since this file was begun
    flush();
    if (struct stat existing{}; stat(target_.c_str(), &existing) == 0)
        fchmod(descriptor_, existing.st_mode);
    if (fsync(descriptor_) != 0 || rename(temporary_.c_str(), target_.c_str()) != 0)
        fail();
}

void OutputFile::flushIfFull() {
    if (pending_.size() >= std::size_t{1} << 20U)
        flush();
}

void OutputFile::flush() {
    for (std::string_view rest = pending_; !rest.empty();) {
        const ssize_t written = ::write(descriptor_, rest.data(), rest.size());
        if (written < 0 && errno != EINTR)
            fail();
        rest.remove_prefix(std::max<ssize_t>(written, 0));
    }
    pending_.clear();
}

void OutputFile::fail() const {
    const int error = errno;
    throw Error("cannot write {}: {}", target_.string(), failureCause(target_, error, FileUse::Writing));
}

void writeFile(const std::filesystem::path& path, std::string_view bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace fxlab
