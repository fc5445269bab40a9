// FBX as its authoring tools pose it. The box runs from (0, 0, 0) to (1.5, 1, 0.5).
#include "engine/io/model/fbx_scene.hpp"
#include "engine/io/model/importing.hpp"
#include "io/png.hpp"
#include "support/catch.hpp"
#include "support/meshes.hpp"

namespace fxlab::test {
namespace {

struct FbxBox : Importing, FbxScene {
    /// From the text, after checking that a binary file gives the same.
    Bounds boundsAt(std::optional<double> seconds) {
        const auto posed = [&](const std::string& bytes) {
            return meshAt(import("a.fbx", bytes), seconds ? std::optional<std::size_t>(0) : std::nullopt,
                          seconds.value_or(0))
                .positions;
        };
        const std::vector<glm::vec3> positions = posed(text());
        CHECK(posed(binaryFbx(text(), ++reads_ % 2 == 0 ? 7400 : 7500)) == positions);
        return boundsOf(positions);
    }

    bool spans(std::optional<double> seconds, glm::vec3 low, glm::vec3 high) {
        const Bounds bounds = boundsAt(seconds);
        UNSCOPED_INFO(fmt::format("{} {} {} to {} {} {}", bounds.low.x, bounds.low.y, bounds.low.z, bounds.high.x,
                                  bounds.high.y, bounds.high.z));
        return glm::distance(bounds.low, low) + glm::distance(bounds.high, high) < 4e-3f;
    }

private:
    int reads_ = 0;
};

TEST_CASE_METHOD(FbxBox, "Each kind of FBX key gives its closed form", "[import]") {
    struct Case {
        const char* name;
        std::string keys;
        double seconds;
        double x;
    };
    const auto beyond = [](char mode) {
        return curve({0, 2}) + fmt::format("Post-Extrapolation: {{\nType: {}\nRepetition: -1\n}}\n", mode);
    };
    const Case each = GENERATE_COPY(values<Case>({
        {"linear", curve({0, 8}), 0.25, 2},
        {"stepped, before the key", curve({0, 8}, 0x2), 0.999, 0},
        {"stepped, on the key", curve({0, 8}, 0x2), 1, 8},
        {"stepped to the next", curve({0, 8}, 0x102), 0.01, 8},
        {"stepped to the next, on the key", curve({0, 8}, 0x102), 0, 0},
        {"flat tangents", curve({0, 8}, 0x408), 0.25, 8 * 0.15625},
        {"slopes 4 and -4", curve({0, 0}, 0x408, 4, -4), 0.5, 1},
        {"weights of 0.6", curve({0, 0}, 0x3000408, 4, -4, 6000U << 16U | 6000U), 0.5, 1.8},
        {"automatic: Catmull-Rom", curve({0, 1, 4, 9}, 0x2108), 1.5, 2.25},
        {"automatic, without overshoot", curve({0, 1, 1, 9}, 0x6108), 1.5, 1},
        {"TCB at full tension", curve({0, 8, 0}, 0x208, 1), 0.25, 8 * 0.15625},
        {"held", beyond('C'), 2.25, 2},
        {"repeated", beyond('R'), 2.25, 0.5},
        {"mirrored", beyond('M'), 1.25, 1.5},
        {"accumulated", beyond('A'), 2.25, 4.5},
        {"along the last slope", beyond('K'), 3, 6},
    }));
    INFO(each.name);
    animate(box, "Lcl Translation", each.keys);
    CHECK(boundsAt(each.seconds).low.x == Approx(each.x).margin(2e-3));
}

TEST_CASE_METHOD(FbxBox, "Two FBX keys can be whole turns apart", "[import]") {
    animate(box, "Lcl Rotation", curve({0, 1440}));
    CHECK(spans(1.0 / 16.0, {0, -0.5f, 0}, {1.5f, 0, 1}));
}

TEST_CASE_METHOD(FbxBox, "FBX layers add, replace or blend by their weight", "[import]") {
    const auto [properties, x] = GENERATE(table<std::string, double>({
        {"", 6},
        {property("Weight", 50), 5},
        {property("BlendMode", 1), 2},
        {property("BlendMode", 2) + property("Weight", 25), 3.5},
        {property("Mute", 1), 4},
    }));
    animate(box, "Lcl Translation", curve({0, 8}));
    animate(box, "Lcl Translation", curve({0, 4}), layer(properties));
    CHECK(boundsAt(0.5).low.x == Approx(x));
}

TEST_CASE_METHOD(FbxBox, "FBX layers compose rotations and multiply scales", "[import]") {
    boxProperties = property("Lcl Rotation", 0, 0, 90) + property("Lcl Scaling", 2, 1, 1);
    const int above = layer();
    animate(box, "Lcl Rotation", curve({90, 90}), above);
    animate(box, "Lcl Scaling", curve({3, 3}), above);
    CHECK(spans(0.5, {0, 0, 0}, {0.5f, 9, 1}));
}

TEST_CASE_METHOD(FbxBox, "FBX blend shapes need no normals, and pass through their in-betweens", "[import]") {
    animate(shapes("50,100", {"0,2,0", "4,0,0"}, property("DeformPercent", 25)), "DeformPercent", curve({0, 100}));
    CHECK(spans({}, {0, 0, 0}, {1.5f, 2, 0.5f}));
    CHECK(spans(0.5, {0, 0, 0}, {1.5f, 3, 0.5f}));
    CHECK(spans(0.75, {0, 0, 0}, {3.5f, 2, 0.5f}));
    // The top face tilts, and its normals with it.
    const Mesh tilted = meshAt(import("a.fbx", text()), 0, 0.5);
    CHECK(std::ranges::count(tilted.normals, glm::vec3(0, 1, 0)) == 0);
}

TEST_CASE_METHOD(FbxBox, "Each FBX inheritance mode treats the parent's scale in its own way", "[import]") {
    const auto [type, size] =
        GENERATE(table<int, glm::vec3>({{0, {1, 4.5f, 0.5f}}, {1, {3, 1.5f, 0.5f}}, {2, {1, 1.5f, 0.5f}}}));
    boxProperties = property("Show", 0);
    const int parent = node(0, "");
    animate(parent, "Lcl Scaling", curve({1, 5}));
    copy(parent,
         property("InheritType", type) + property("Lcl Translation", 2, 0, 0) + property("Lcl Rotation", 0, 0, -90));
    CHECK(spans(0.5, {6, -size.y, 0}, {6 + size.x, 0, size.z}));
}

TEST_CASE_METHOD(FbxBox, "A geometric transform moves its own mesh, skinned or not, and no child", "[import]") {
    boxProperties = property("GeometricTranslation", 3, 0, 0);
    SECTION("a child") {
        copy(box, "");
        CHECK(spans({}, {0, 0, 0}, {4.5f, 1, 0.5f}));
    }
    SECTION("a skin") {
        skin(node(0, property("Lcl Rotation", 0, 0, 90)));
        CHECK(spans({}, {-1, 3, 0}, {0, 4.5f, 0.5f}));
    }
}

TEST_CASE_METHOD(FbxBox, "The FBX rotation order counts only while RotationActive is set", "[import]") {
    const int active = GENERATE(0, 1);
    boxProperties =
        property("RotationActive", active) + property("RotationOrder", 5) + property("Lcl Rotation", 90, 0, 90);
    CHECK((active == 1 ? spans({}, {-1, -0.5f, 0}, {0, 0, 1.5f}) : spans({}, {0, 0, 0}, {0.5f, 1.5f, 1})));
}

TEST_CASE_METHOD(FbxBox, "Only the FBX meshes that would show are read", "[import]") {
    const std::string aside = property("Lcl Translation", 4, 0, 0);
    copy(0, aside + property("Visibility", 0));
    copy(node(0, property("Visibility", 0)), aside);
    connect(copy(0, aside), add("CollectionExclusive", "DisplayLayer", 0, property("Show", 0)));
    const int levels = add("Model", "LodGroup", 0);
    copy(levels, "");
    copy(levels, aside);
    CHECK(spans({}, {0, 0, 0}, {1.5f, 1, 0.5f}));

    animate(copy(0, property("GeometricTranslation", 0, 4, 0)), "Visibility", curve({0, 1}, 0x2));
    CHECK(spans(0.9, {0, 0, 0}, {1.5f, 1, 0.5f}));
    CHECK(spans(1.0, {0, 0, 0}, {1.5f, 5, 0.5f}));
}

TEST_CASE_METHOD(FbxBox, "An FBX material gives its colour or its embedded texture", "[import]") {
    const int material = add("Material", "", box, property("DiffuseColor", 1, 0.5, 0) + property("DiffuseFactor", 0.5));
    CHECK(import("a.fbx", text()).parts.at(0).baseColor == glm::vec4(0.5f, 0.25f, 0, 1));
    const std::string uri = dataUri(encodePng(swatch()));
    add("Video", "Clip", add("Texture", "", material, {}, {}, "DiffuseColor"), {},
        fmt::format("RelativeFilename: \"a.png\"\nContent: , \"{}\"\n", uri.substr(uri.find(',') + 1)));
    CHECK(import("a.fbx", text()).textures == std::vector{swatch()});
    CHECK(warnings.empty());
}

TEST_CASE_METHOD(FbxBox, "What FBX has and we do not follow is named in a warning", "[import]") {
    add("Constraint", "Aim", 0);
    add("Geometry", "NurbsSurface", 0);
    add("Deformer", "Skin", geometry, {}, "SkinningType: \"DualQuaternion\"\n");
    checkIsBox(import("a.fbx", text()));
    CHECK_THAT(warnings, contains("constraints") && contains("NURBS") && contains("dual quaternion"));
}

} // namespace
} // namespace fxlab::test
