#include "gl/linked_program.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/system.hpp"
#include "gl/device.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <set>

namespace fxlab::gl {
namespace {

GLenum stageOf(const std::string& file) {
    const std::string extension = extensionOf(file);
    if (extension == ".vert")
        return GL_VERTEX_SHADER;
    if (extension == ".geom")
        return GL_GEOMETRY_SHADER;
    if (extension == ".frag")
        return GL_FRAGMENT_SHADER;
    if (extension == ".comp")
        return GL_COMPUTE_SHADER;
    throw Error("{} is not a shader stage: its name must end in .vert, .geom, .frag or .comp", file);
}

/// With FXLAB_DUMP_SHADERS set to a folder, each variant is written there as the driver sees it, for a validator.
void dumpStage(const std::string& file, const ShaderSource& source) {
    const auto folder = environment("FXLAB_DUMP_SHADERS");
    if (!folder)
        return;
    std::string text = source.text();
    for (const std::filesystem::path& part : source.files())
        text += fmt::format("// made from {}\n", part.string());
    const std::string name = std::filesystem::path(file).filename().string();
    writeFile(std::filesystem::path(*folder) / fmt::format("{:016x}-{}", std::hash<std::string>()(text), name), text);
}

void attachStage(GLuint program, const std::string& file, const ShaderSource& source) {
    const GLuint shader = glCreateShader(stageOf(file));
    const char* text = source.text().c_str();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader); // it lives as long as the program
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE) {
        std::array<char, 4096> log{};
        glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
        throw Error("{}", source.explain(log.data()));
    }
    dumpStage(file, source);
}

void linkStages(GLuint program, const ProgramSpec& spec) {
    std::vector<const char*> captured(spec.captured.size());
    std::ranges::transform(spec.captured, captured.begin(), &std::string::c_str);
    if (!captured.empty())
        glTransformFeedbackVaryings(program, static_cast<GLsizei>(captured.size()), captured.data(),
                                    GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<char, 4096> log{};
        glGetProgramInfoLog(program, log.size(), nullptr, log.data());
        throw Error("{}: cannot link: {}", spec.files.back(), log.data());
    }
}

GLint resourceCount(GLuint program, GLenum kind) {
    GLint count = 0;
    glGetProgramInterfaceiv(program, kind, GL_ACTIVE_RESOURCES, &count);
    return count;
}

GLint resourceProperty(GLuint program, GLenum kind, GLint index, GLenum property) {
    GLint value = 0;
    glGetProgramResourceiv(program, kind, index, 1, &property, 1, nullptr, &value);
    return value;
}

/// Mesa 22 can report that a fragment shader does not use a storage block that it writes, so the text is asked too.
bool declaresWritableBlock(std::string_view text) {
    constexpr std::string_view layout = "\nlayout(std430";
    for (std::size_t at = text.find(layout); at != std::string_view::npos; at = text.find(layout, at + 1))
        if (text.substr(at, text.find('{', at) - at).find("readonly") == std::string_view::npos)
            return true;
    return false;
}

/// As a whole word, and not in a comment.
bool usesName(std::string_view text, std::string_view name) {
    const auto inWord = [&](std::size_t at) {
        return at < text.size() && (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_');
    };
    for (std::size_t at = text.find(name); at != std::string_view::npos; at = text.find(name, at + 1)) {
        const std::size_t line = text.rfind('\n', at) + 1;
        if (!inWord(at - 1) && !inWord(at + name.size()) &&
            text.substr(line, at - line).find("//") == std::string_view::npos)
            return true;
    }
    return false;
}

/// Whether `file` is in one of the user's folders and has the name of a shader in the last folder, the shipped one.
bool replacesShipped(const std::filesystem::path& file, std::span<const std::filesystem::path> folders) {
    return std::ranges::any_of(folders.first(folders.size() - 1), [&](const std::filesystem::path& folder) {
        std::error_code missing;
        const std::filesystem::path name = file.lexically_relative(std::filesystem::canonical(folder, missing));
        return !name.empty() && *name.begin() != ".." && std::filesystem::exists(folders.back() / name, missing);
    });
}

ProgramInterface inspectProgram(GLuint program, const ProgramSpec& spec, bool writableBlock) {
    ProgramInterface interface;
    detail::ShaderUses& uses = interface.uses;
    const bool compute = stageOf(spec.files.front()) == GL_COMPUTE_SHADER;
    if (compute) {
        glm::ivec3 size(1);
        glGetProgramiv(program, GL_COMPUTE_WORK_GROUP_SIZE, &size.x);
        interface.groupSize = size;
    }
    for (GLint i = 0; i < resourceCount(program, GL_UNIFORM); ++i) {
        const GLint type = resourceProperty(program, GL_UNIFORM, i, GL_TYPE);
        if (type == GL_SAMPLER_2D || type == GL_SAMPLER_2D_SHADOW || type == GL_INT_SAMPLER_2D ||
            type == GL_UNSIGNED_INT_SAMPLER_2D) {
            const GLint location = resourceProperty(program, GL_UNIFORM, i, GL_LOCATION);
            glGetUniformiv(program, location, &interface.samplerUnits.emplace_back());
        }
        const detail::ShaderUses own = detail::usesOfUniform(static_cast<GLenum>(type));
        uses = {uses.all | own.all, uses.stores | own.stores};
    }
    if (resourceCount(program, GL_UNIFORM_BLOCK) > 0)
        uses.all.buffers |= GL_UNIFORM_BARRIER_BIT;
    if (!spec.captured.empty())
        uses.all.buffers |= GL_TRANSFORM_FEEDBACK_BARRIER_BIT;
    for (GLint i = 0; i < resourceCount(program, GL_SHADER_STORAGE_BLOCK); ++i) {
        uses.all.buffers |= GL_SHADER_STORAGE_BARRIER_BIT;
        writableBlock |=
            compute || resourceProperty(program, GL_SHADER_STORAGE_BLOCK, i, GL_REFERENCED_BY_FRAGMENT_SHADER) != 0;
    }
    if (writableBlock) {
        uses.all.buffers |= GL_SHADER_STORAGE_BARRIER_BIT;
        uses.stores.buffers |= GL_SHADER_STORAGE_BARRIER_BIT;
    }
    interface.fragmentsWriteMemory = !compute && (uses.stores.buffers | uses.stores.textures) != 0;
    return interface;
}

} // namespace

LinkedProgram::LinkedProgram(ProgramSpec spec, const std::vector<std::filesystem::path>& folders)
    : spec_(std::move(spec)), folders_(folders) {}

LinkedProgram::~LinkedProgram() {
    glDeleteProgram(id_);
}

GLuint LinkedProgram::id() {
    if (id_ == 0)
        build();
    return id_;
}

const ProgramInterface& LinkedProgram::interface() {
    id();
    return interface_;
}

GLint LinkedProgram::location(std::string_view uniform) {
    const GLuint program = id();
    if (const auto found = locations_.find(uniform); found != locations_.end())
        return found->second;
    const std::string key(uniform);
    const GLint found = glGetUniformLocation(program, key.c_str());
    // A uniform may be optimised away, but one that the text never mentions is misspelt or has been edited out.
    const std::string_view lastWord = uniform.substr(uniform.rfind('.') + 1);
    if (found < 0 && !usesName(text_, lastWord.substr(0, lastWord.find('['))))
        reportMissing(uniform);
    return locations_[key] = found;
}

void LinkedProgram::reportMissing(std::string_view uniform) const {
    static std::set<std::string> warned; // variants and reloads of one file would repeat it
    const std::string message = fmt::format("{} has no uniform called {}", name(), uniform);
    if (device().debugging() && !edited_)
        device().reportError(message);
    else if (warned.insert(message).second)
        warn(message + ", so its value is ignored");
}

std::vector<std::filesystem::path> LinkedProgram::files() const {
    std::vector<std::filesystem::path> paths;
    paths.reserve(stamps_.size());
    for (const auto& [path, stamp] : stamps_)
        paths.push_back(path);
    return paths;
}

LinkedProgram::Stamp LinkedProgram::stampOf(const std::filesystem::path& file) {
    std::error_code missing; // as it is for a moment while an editor saves by renaming
    return {std::filesystem::last_write_time(file, missing), std::filesystem::file_size(file, missing)};
}

bool LinkedProgram::reloadIfChanged() {
    bool changed = std::exchange(marked_, false);
    if (changed)
        stamps_.clear();
    for (auto& [file, stamp] : stamps_) {
        const Stamp now = stampOf(file);
        changed |= std::exchange(stamp, now) != now;
    }
    if (!changed)
        return false;
    edited_ = true;
    try {
        // Stamps taken before reading are kept, so that a save that lands while it compiles is seen next time.
        build();
        error_.clear();
    } catch (const Error& failure) {
        error_ = failure.what();
    }
    return true;
}

void LinkedProgram::build() {
    const GLuint program = glCreateProgram();
    std::string text;
    bool writableInFragments = false;
    try {
        for (const std::string& file : spec_.files) {
            const ShaderSource source(folders_, file, spec_.defines);
            for (const std::filesystem::path& part : source.files()) {
                stamps_.try_emplace(part, stampOf(part));
                edited_ |= replacesShipped(part, folders_);
            }
            attachStage(program, file, source);
            text += source.text();
            writableInFragments |= stageOf(file) == GL_FRAGMENT_SHADER && declaresWritableBlock(source.text());
        }
        linkStages(program, spec_);
    } catch (...) {
        glDeleteProgram(program);
        device().throwIfLost();
        throw;
    }
    glObjectLabel(GL_PROGRAM, program, -1, name().c_str());
    glDeleteProgram(std::exchange(id_, program));
    interface_ = inspectProgram(program, spec_, writableInFragments);
    text_ = std::move(text);
    locations_.clear();
}

} // namespace fxlab::gl
