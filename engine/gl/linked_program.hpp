#pragma once

#include "gl/detail/barriers.hpp"
#include "gl/program.hpp"

#include <map>

namespace fxlab::gl {

/// What the engine needs to know of a linked program.
struct ProgramInterface {
    glm::uvec3 groupSize{1};
    std::vector<int> samplerUnits;
    bool fragmentsWriteMemory = false;
    detail::ShaderUses uses;
};

/// The GL program behind any number of Program handles, and the files that it was made from.
class LinkedProgram {
public:
    LinkedProgram(ProgramSpec spec, const std::vector<std::filesystem::path>& folders);
    ~LinkedProgram();
    LinkedProgram(const LinkedProgram&) = delete;
    LinkedProgram& operator=(const LinkedProgram&) = delete;

    // These three compile it if need be, and throw an Error with file and line if that fails.
    GLuint id();
    const ProgramInterface& interface();
    GLint location(std::string_view uniform);

    const std::string& name() const { return spec_.files.back(); }
    std::vector<std::filesystem::path> files() const;

    /// Compiles again if a file has changed, and says whether one had. On failure the last good program stays.
    bool reloadIfChanged();
    /// Makes the next reloadIfChanged() find its files afresh.
    void markChanged() { marked_ = id_ != 0; }
    /// Why the last reload failed; empty if it did not.
    const std::string& error() const { return error_; }

private:
    /// Enough to see that a file was saved, even twice within one tick of the file system's clock.
    struct Stamp {
        std::filesystem::file_time_type time;
        std::uintmax_t size;
        bool operator==(const Stamp&) const = default;
    };
    static Stamp stampOf(const std::filesystem::path& file);

    void build();
    void reportMissing(std::string_view uniform) const;

    ProgramSpec spec_;
    const std::vector<std::filesystem::path>& folders_;
    GLuint id_ = 0;
    ProgramInterface interface_;
    std::map<std::string, GLint, std::less<>> locations_;
    std::map<std::filesystem::path, Stamp> stamps_;
    std::string text_;
    std::string error_;
    bool edited_ = false; ///< Whether it was reloaded, or has a file that replaces a shipped one.
    bool marked_ = false;
};

} // namespace fxlab::gl
