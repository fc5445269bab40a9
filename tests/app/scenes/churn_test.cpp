#include "core/random.hpp"
#include "io/model_cache.hpp"
#include "scene/runner.hpp"
#include "scenes/list.hpp"
#include "support/allocations.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"

#include <algorithm>
#include <numeric>

namespace fxlab::test {
namespace {

/// Visits every scene as a restless user would, and counts the switches of scene, size and model.
int tourScenes(ModelCache& models, Random& random) {
    int switches = 0;
    for (const SceneDefinition& scene : sceneList()) {
        INFO(scene.info.id);
        Setup setup(scene, Quality::Low);
        Runner runner(setup, models, Host::Headless);
        const auto show = [&] {
            runner.step();
            runner.draw(glm::ivec2(random.inCube(16.0f, 130.0f)));
            ++switches;
        };
        show();
        show();
        show();
        if (ParamSlot* model = setup.params.find("model")) {
            for (const char* name : {"cube", "torus"}) {
                setup.setFile(*model, name);
                runner.restart();
                show();
            }
        }
    }
    glFinish();
    return switches;
}

} // namespace

TEST_CASE_METHOD(Gl, "hundreds of switches of scene, size and model leave nothing behind", "[churn]") {
    ModelCache models;
    Random random(1);
    const gl::Usage atStart = gl::usage();
    // The first tours fill what is kept on purpose: built-in models, programs, and the driver's compiled variants.
    tourScenes(models, random);
    tourScenes(models, random);
    std::vector<std::ptrdiff_t> growths;
    growths.reserve(16);

    for (int switches = 0; switches < 300;) {
        const std::size_t before = heapBytes();
        switches += tourScenes(models, random);
        growths.push_back(static_cast<std::ptrdiff_t>(heapBytes() - before));
        REQUIRE(gl::usage().objects == atStart.objects);
        REQUIRE(gl::usage().bytes == atStart.bytes);
    }
    // A leak grows in every tour. The driver may still compile a variant late, which grows one tour alone.
    CAPTURE(growths);
    constexpr std::ptrdiff_t driverSlack = 512 << 10; // its pools swing by some 100 KiB, and do not grow
    CHECK(std::reduce(growths.begin(), growths.end()) - std::ranges::max(growths) < driverSlack);
}

} // namespace fxlab::test
