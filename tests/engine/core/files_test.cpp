#include "core/files.hpp"

#include "core/error.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/full_disk.hpp"

#include <sys/wait.h>
#include <unistd.h>

namespace fxlab {
namespace {

namespace fs = std::filesystem;

struct ExistingFile {
    test::TempFolder folder;
    fs::path file = folder.write("kept.txt", "before");

    bool untouchedAndAlone() const {
        return readFile(file) == "before" && std::distance(fs::directory_iterator(folder.path()), {}) == 1;
    }
};

/// Runs `work` in a forked child and gives the signal that ended it, or 0.
template <class Work>
int signalThatEnds(Work work) {
    const pid_t child = fork();
    if (child == 0) {
        for (const int number : {SIGINT, SIGTERM, SIGHUP})
            std::signal(number, SIG_DFL);
        work();
        _exit(0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

} // namespace

TEST_CASE_METHOD(ExistingFile, "An output file replaces its target only on commit", "[files]") {
    fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
    OutputFile(file).write("abandoned");
    CHECK(untouchedAndAlone());

    OutputFile output(file);
    output.print("{} and {}", 1, "two");
    CHECK(readFile(file) == "before");
    output.commit();
    CHECK(readFile(file) == "1 and two");
    CHECK(fs::status(file).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
}

TEST_CASE_METHOD(ExistingFile, "Writing to a link writes the file behind it", "[files]") {
    const std::string target = GENERATE("kept.txt", "not yet there.txt");
    fs::create_symlink(target, folder / "link");
    writeFile(folder / "link", "after");
    CHECK(fs::is_symlink(folder / "link"));
    CHECK(readFile(folder / target) == "after");
}

TEST_CASE_METHOD(ExistingFile, "A protected input is not replaced, even by a file that was begun earlier", "[files]") {
    {
        OutputFile earlier(file);
        protectInput(folder / "./kept.txt");
        CHECK_THROWS_WITH(earlier.commit(), test::contains("would replace the input"));
    }
    CHECK_THROWS_WITH(writeFile(file, "after"), test::contains("would replace the input"));
    CHECK(untouchedAndAlone());

    // Editors save by renaming a new file over the old one.
    fs::rename(folder.write("saved.txt", "edited"), file);
    CHECK(isProtectedInput(file));
    CHECK_NOTHROW(writeFile(folder / "other.txt", "after"));
}

TEST_CASE_METHOD(ExistingFile, "Protection for a while ends with its last holder", "[files]") {
    {
        const ProtectedInputs outer({file});
        { const ProtectedInputs inner({file, file}); }
        CHECK_THROWS_AS(writeFile(file, "after"), Error);
    }
    writeFile(file, "after");
    CHECK(readFile(file) == "after");
}

TEST_CASE_METHOD(ExistingFile, "A full disk leaves a file as it was", "[files]") {
    const std::size_t size = GENERATE(5'000, 3'000'000); // fails at commit, and before it
    const auto write = [&] {
        const test::FullDisk disk(4096);
        writeFile(file, std::string(size, 'x'));
    };
    CHECK_THROWS_WITH(write(), test::contains("kept.txt: File too large"));
    CHECK(untouchedAndAlone());
}

TEST_CASE_METHOD(ExistingFile, "A place that cannot take a file is named", "[files]") {
    CHECK_THROWS_WITH(OutputFile(folder / "absent/a.txt"), test::contains("absent/a.txt: No such file"));
    CHECK_THROWS_WITH(OutputFile(file / "a.txt"), test::contains("Not a directory"));
    CHECK_THROWS_WITH(OutputFile(folder.path()), test::contains("it is a folder"));
    CHECK_THROWS_WITH(OutputFile(folder / std::string(300, 'n')), test::contains("too long"));
    CHECK(untouchedAndAlone());
}

TEST_CASE_METHOD(ExistingFile, "An unwritable folder or file is left as it was", "[files]") {
    const bool lockFolder = GENERATE(true, false);
    fs::permissions(folder.path(), fs::perms(lockFolder ? 0555 : 0777));
    fs::permissions(file, fs::perms(lockFolder ? 0666 : 0444));
    // Permissions do not bind root, who therefore writes as the user "nobody".
    const uid_t user = geteuid();
    if (user == 0 && seteuid(65534) != 0)
        SKIP_TEST("root is the only user here");
    CHECK_THROWS_WITH(writeFile(file, "after"), test::contains("kept.txt: Permission denied"));
    REQUIRE(seteuid(user) == 0);
    fs::permissions(folder.path(), fs::perms::owner_all);
    CHECK(untouchedAndAlone());
}

TEST_CASE_METHOD(ExistingFile, "An interrupt removes unfinished files and still ends the program", "[files]") {
    const int number = GENERATE(SIGINT, SIGTERM, SIGHUP);
    CHECK(signalThatEnds([&] {
              removeUnfinishedFilesOnInterrupt();
              for (int earlier = 0; earlier < 200; ++earlier)
                  OutputFile(file).write("more files than the table has places");
              OutputFile first(file);
              const OutputFile second(folder / "new.txt");
              first.write(std::string(2'000'000, 'x'));
              std::raise(number);
          }) == number);
    CHECK(untouchedAndAlone());
}

TEST_CASE_METHOD(ExistingFile, "An interrupted child leaves its parent's files alone", "[files]") {
    OutputFile output(file);
    CHECK(signalThatEnds([] {
              removeUnfinishedFilesOnInterrupt();
              std::raise(SIGTERM);
          }) == SIGTERM);
    CHECK_NOTHROW(output.commit());
}

TEST_CASE("A signal that the caller ignores stays ignored", "[files]") {
    CHECK(signalThatEnds([] {
              std::signal(SIGHUP, SIG_IGN);
              removeUnfinishedFilesOnInterrupt();
              std::raise(SIGHUP);
          }) == 0);
}

} // namespace fxlab
