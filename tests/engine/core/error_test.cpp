#include "core/error.hpp"

#include "support/catch.hpp"

namespace fxlab {

TEST_CASE("Only a name that is close is suggested", "[error]") {
    const std::vector<std::string> names{"--model", "--size", "--seed",     "--set", "--frames",
                                         ".png",    "light",  "post.bloom", "x",     "resolution"};
    for (const auto& [given, meant] : {std::pair("--modle", "--model"),
                                       {"-size", "--size"},
                                       {"--SEED", "--seed"},
                                       {"--frame", "--frames"},
                                       {".pgn", ".png"},
                                       {"bloom", "post.bloom"},
                                       {"res", "resolution"},
                                       {"reslutoin", "resolution"}})
        CHECK(suggestName(given, names).starts_with(fmt::format("did you mean \"{}\"?", meant)));
    for (const char* given : {"--audio", "--time", "--format", ".jpg", "height", "y", "", "--", "oom"}) {
        INFO(given);
        CHECK(suggestName(given, names).starts_with("the choices are --model, --size, "));
    }
}

TEST_CASE("Without a close name, the advice suits the number of choices", "[error]") {
    CHECK(suggestName("audio", std::vector<std::string>{"model"}) == "the only choice is model");
    CHECK(suggestName("audio", std::vector<std::string>(99, "model")) == "none of the 99 names is close to it");
}

} // namespace fxlab
