#include "core/error.hpp"
#include "gl/object.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/gl.hpp"
#include "support/pictures.hpp"
#include "support/scene_run.hpp"

namespace fxlab::test {
namespace {

std::string voxelFact(SceneRun& run, std::string_view label) {
    run.picture();
    for (const Fact& fact : run.runner().scene().facts())
        if (fact.label == label)
            return fact.value;
    return {};
}

} // namespace

TEST_CASE_METHOD(Gl, "the voxelizer counts a cube's cells and faces, and a cut leaves exports whole", "[voxel]") {
    SceneRun run("voxelizer", {"model=cube", "resolution=8"});
    run.set("method", GENERATE("fast", "classic", "cpu"));
    CHECK(voxelFact(run, "Filled cells") == "512");
    CHECK(voxelFact(run, "Faces") == "384");
    const std::string whole = run.exported(".vox") + run.exported(".binvox") + run.exported(".obj");

    run.set("cut", "y");
    CHECK(voxelFact(run, "Faces") == "256");
    CHECK((run.exported(".vox") + run.exported(".binvox") + run.exported(".obj") == whole));
    CHECK(voxelFact(run, "Faces") == "256");
    run.set("cut", "none");
    run.set("fill", "surface");
    CHECK(voxelFact(run, "Filled cells") == "296");
    CHECK(voxelFact(run, "Faces") == "600");
}

TEST_CASE_METHOD(Gl, "the voxelizer's figures follow an animation without a read-back", "[voxel]") {
    const std::vector<std::string> settings{"model=dancer", "resolution=40"};
    const std::string expected = voxelFact(SceneRun("voxelizer", settings).step(30), "Filled cells");

    SceneRun run("voxelizer", settings);
    CHECK(voxelFact(run, "Filled cells") != expected);
    const std::size_t readbacks = gl::usage().readbacks;
    run.step(30).runner().draw(SceneRun::smallSize);
    run.runner().scene().facts();
    CHECK(gl::usage().readbacks == readbacks);
    CHECK(voxelFact(run, "Filled cells") == expected);
}

TEST_CASE_METHOD(Gl, "an export warns of an open mesh, and of no other", "[voxel]") {
    const TempFolder folder;
    const auto warningsFor = [&](const std::string& faces) {
        const auto file = folder.write("tetra.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\n" + faces);
        std::string warnings;
        const WarningSink sink([&](const std::string& message) { warnings += message; });
        SceneRun("voxelizer", {"model=" + file.string(), "resolution=8"}).exported(".binvox");
        return warnings;
    };
    CHECK_THAT(warningsFor("f 1 4 3\n"), contains("tetra") && contains("open mesh (3 open edges)"));
    CHECK(warningsFor("f 1 4 3\nf 2 3 4\n").empty());
    CHECK(warningsFor("f 1 4 3\nf 2 3 4\nf 4 3 2\n").empty());
}

TEST_CASE_METHOD(Gl, "dragging the triangle moves it, and dragging beside it moves the camera", "[voxel]") {
    SceneRun run("voxelizer", {"view=triangle", "camera.orbit=0", "triangle_offset=0,0,0"});
    const auto offset = [&] { return std::get<glm::dvec4>(run.setup().params.at("triangle_offset").value); };
    const Camera camera = run.setup().camera;
    run.drag({0.5f, 0.48f}, {0.5f, 0.28f});
    // A fifth of the view's height, in cells of 0.62.
    const double expected = 0.4 * camera.distance * std::tan(glm::radians(0.5 * camera.fov)) / 0.62;
    CHECK(glm::length(offset()) == Approx(expected).epsilon(0.05));
    CHECK(offset().y > 0.9 * expected);
    CHECK((run.setup().camera == camera));
    run.drag({0.9f, 0.9f}, {0.8f, 0.9f});
    CHECK_FALSE((run.setup().camera == camera));
}

TEST_CASE_METHOD(Gl, "cubes cut from points look like cubes made of quads", "[voxel]") {
    const auto picture = [](Quality quality, const std::string& tumble) {
        return SceneRun("voxel-particles",
                        {"model=torus", "resolution=32", "count=60", "size=0.08", "show_figure=false", "sparks=0",
                         "post.bloom=0", "stage.floor=#000000", "tumble=" + tumble},
                        "", quality)
            .picture({320, 180});
    };
    const Image quads = picture(Quality::Medium, "1");
    CHECK(psnr(picture(Quality::Low, "1"), quads) > psnr(picture(Quality::Medium, "1.2"), quads) + 4.0);
}

} // namespace fxlab::test
