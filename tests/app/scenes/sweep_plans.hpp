#pragma once

#include <map>
#include <string>
#include <vector>

namespace fxlab::test {

/// What the sweep needs to know about a scene. One without a plan is swept at its low-quality defaults.
struct SweepPlan {
    using ByKey = std::map<std::string, std::vector<std::string>>;

    /// Its test size, as KEY=VALUE: small counts and a small model.
    std::vector<std::string> size;
    /// Values in place of a parameter's two ends, where the top takes seconds or both are refused.
    ByKey ends;
    /// The settings, as KEY=VALUE, without which a parameter or button has nothing to act on.
    ByKey needs;
};

inline SweepPlan sweepPlan(const std::string& scene) {
    const std::map<std::string, SweepPlan> plans{
        {"showcase",
         {.size = {"resolution=24", "count=500", "strands=8", "model=torus"},
          .ends = {{"count", {"100", "5000"}}, {"strands", {"8", "64"}}},
          .needs = {{"limbs", {"model=dancer"}}}}},
        {"voxelizer", {.size = {"resolution=16", "model=torus"}, .ends = {{"resolution", {"4", "96"}}}}},
        {"voxel-particles",
         {.size = {"resolution=16", "count=500", "model=torus"},
          .ends = {{"resolution", {"8", "64"}}, {"count", {"1", "20000"}}},
          .needs = {{"wake", {"model=dancer"}}}}},
        {"trails",
         {.size = {"count=32", "nodes=32"},
          .ends = {{"count", {"1", "1000"}}},
          .needs = {{"tolerance", {"nodes=600"}}, {"strands", {"count=600"}}}}},
        {"lines",
         {.size = {"count=20", "copies=4", "vertices=8", "level=1", "cage_level=1"},
          .needs = {{"shortest_edge", {"level=4"}}}}},
        {"spray", {.size = {"atlas_size=256", "model=cube"}, .ends = {{"atlas_size", {"256", "512"}}}}},
        {"noise", {.size = {"octaves=2", "model=torus"}}},
        {"curl", {.size = {"count=2000", "field_resolution=4"}, .ends = {{"count", {"1", "70000"}}}}},
        {"shape-matching", {.size = {"model=torus"}, .needs = {{"reset_points", {"demo=false", "points=99"}}}}},
        {"softbody",
         {.size = {"bodies=2", "particles=200", "substeps=1", "model=cube"},
          .ends = {{"particles", {"100", "2000"}}},
          .needs = {{"flavor_3", {"bodies=4"}}, {"flavor_4", {"bodies=4"}}, {"unpin", {"pins=top"}}}}},
        {"gasket",
         {.size = {"max_curvature=100"},
          .ends = {{"quadruple", {"-1,2,2,3", "-6,11,14,15"}}},
          .needs = {{"show_all", {"zoom=4"}}}}},
        {"image-effects", {.size = {"model=cube"}, .needs = {{"up", {"model=torus"}}}}},
        {"ssr", {.size = {"model=cube"}}},
    };
    const auto found = plans.find(scene);
    return found == plans.end() ? SweepPlan{} : found->second;
}

} // namespace fxlab::test
