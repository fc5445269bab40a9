#pragma once

#include "core/files.hpp"
#include "io/png.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/program.hpp"

#include <nlohmann/json.hpp>

#include <set>
#include <sstream>

namespace fxlab::test {

/// A fixture that runs the built program in an empty folder of its own.
class Terminal {
public:
    /// A small picture that is quick to draw and changes at every step.
    static constexpr const char* quickRender =
        "render noise --set view=single --set speed=2 --quality medium --size 48x32 ";

    static constexpr const char* tetrahedron =
        "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

    /// `line` is split at spaces, and each of `more` is one further argument.
    Command command(const std::string& line, const std::vector<std::string>& more = {}) const {
        std::vector<std::string> arguments;
        std::istringstream words(line);
        for (std::string word; words >> word;)
            arguments.push_back(word);
        arguments.insert(arguments.end(), more.begin(), more.end());
        Command call = fxlabCommand(arguments);
        call.folder = folder.path();
        return call;
    }

    /// Requires success, and gives what was printed.
    std::string run(const std::string& line, const std::vector<std::string>& more = {}) const {
        const ProcessResult result = runProcess(command(line, more));
        INFO(line << '\n' << result.errors);
        REQUIRE(result.status == 0);
        return result.output;
    }

    /// Checks that the call ends with this status and one line on standard error, and gives the line.
    static std::string refusal(const Command& call, int status) {
        const ProcessResult result = runProcess(call);
        INFO(result.errors);
        CHECK(result.status == status);
        CHECK(result.output.empty());
        CHECK(result.errors.starts_with("fxlab: "));
        CHECK(result.errors.find('\n') + 1 == result.errors.size());
        return result.errors;
    }

    std::string bytesOf(std::string_view name) const { return readFile(folder / name); }
    nlohmann::json presetIn(std::string_view png) const {
        return nlohmann::json::parse(presetInPng(bytesOf(png)).value_or(""));
    }

    /// Hidden ones too.
    std::set<std::string> files() const {
        std::set<std::string> names;
        for (const auto& entry : std::filesystem::directory_iterator(folder.path()))
            names.insert(entry.path().filename().string());
        return names;
    }

    TempFolder folder;
};

} // namespace fxlab::test
