#include "support/files.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/system.hpp"

#include <cstdlib>
#include <fstream>

namespace fxlab::test {

std::filesystem::path projectFolder() {
    return std::filesystem::canonical(dataFolder() / "shaders").parent_path();
}

std::optional<std::filesystem::path> sharedFile(std::string_view name) {
    std::filesystem::path file = projectFolder().parent_path() / "shared" / name;
    if (!std::filesystem::exists(file))
        return std::nullopt;
    return file;
}

TempFolder::TempFolder() {
    std::string pattern = (std::filesystem::temp_directory_path() / "fxlab-test-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr)
        throw Error("cannot make the folder {}", pattern);
    path_ = pattern;
}

TempFolder::~TempFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path TempFolder::write(std::string_view name, std::string_view bytes) const {
    std::filesystem::path file = path_ / name;
    std::filesystem::create_directories(file.parent_path());
    // As another program would, which may replace a file that this one has read.
    if (!(std::ofstream(file, std::ios::binary) << bytes << std::flush))
        throw Error("cannot write {}", file.string());
    return file;
}

} // namespace fxlab::test
