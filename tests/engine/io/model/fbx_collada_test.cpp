#include "engine/io/model/importing.hpp"
#include "support/catch.hpp"
#include "support/forms.hpp"
#include "support/meshes.hpp"

#include <fmt/core.h>
#include <glm/ext/matrix_transform.hpp>

namespace fxlab::test {
namespace {

/// A bone as Mixamo writes one, with its rest in a pre-rotation. It carries the box, and turns 60° about x in 2 s.
constexpr std::string_view mixamoObjects = R"(Model: 3, "Model::mixamorig:Hips", "LimbNode" {
Version: 232
Properties70:  {
P: "RotationActive", "bool", "", "",1
P: "PreRotation", "Vector3D", "Vector", "",0,0,90
P: "Lcl Translation", "Lcl Translation", "", "A",0,5,0
}
}
Deformer: 4, "Deformer::skin", "Skin" {
Version: 101
}
Deformer: 5, "SubDeformer::hips", "Cluster" {
Indexes: *8 {
a: 0,1,2,3,4,5,6,7
}
Weights: *8 {
a: 1,1,1,1,1,1,1,1
}
Transform: *16 {
a: 0,-1,0,0,1,0,0,0,0,0,1,0,-5,0,0,1
}
TransformLink: *16 {
a: 0,1,0,0,-1,0,0,0,0,0,1,0,0,5,0,1
}
}
AnimationStack: 6, "AnimStack::mixamo.com", "" {
Properties70:  {
P: "LocalStop", "KTime", "Time", "",92372316000
}
}
AnimationLayer: 7, "AnimLayer::Layer0", "" {
}
AnimationCurveNode: 8, "AnimCurveNode::R", "" {
}
AnimationCurve: 9, "AnimCurve::", "" {
KeyTime: *2 {
a: 0,92372316000
}
KeyValueFloat: *2 {
a: 0,60
}
}
)";
constexpr std::string_view mixamoConnections = R"(C: "OO",3,0
C: "OO",4,1
C: "OO",5,4
C: "OO",3,5
C: "OO",7,6
C: "OO",8,7
C: "OP",8,3, "Lcl Rotation"
C: "OP",9,8, "d|X"
)";

constexpr std::string_view colladaSlide = R"(<library_animations><animation id="slide">
<source id="times"><float_array id="t" count="2">0 2</float_array><technique_common>
<accessor source="#t" count="2"><param name="TIME" type="float"/></accessor></technique_common></source>
<source id="places"><float_array id="p" count="2">0 8</float_array><technique_common>
<accessor source="#p" count="2"><param name="X" type="float"/></accessor></technique_common></source>
<sampler id="keys"><input semantic="INPUT" source="#times"/><input semantic="OUTPUT" source="#places"/></sampler>
<channel source="#keys" target="box/place.X"/>
</animation></library_animations><scene>)";

/// Binds the box to the joint whose scoped id is the id of the box's own node.
constexpr std::string_view colladaSkin = R"(<library_controllers><controller id="skin"><skin source="#shape">
<source id="joints"><Name_array id="j" count="1">box</Name_array><technique_common>
<accessor source="#j" count="1"><param name="JOINT" type="name"/></accessor></technique_common></source>
<source id="binds"><float_array id="b" count="16">1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</float_array><technique_common>
<accessor source="#b" count="1" stride="16"><param name="TRANSFORM" type="float4x4"/></accessor></technique_common></source>
<source id="weights"><float_array id="w" count="1">1</float_array><technique_common>
<accessor source="#w" count="1"><param name="WEIGHT" type="float"/></accessor></technique_common></source>
<joints><input semantic="JOINT" source="#joints"/><input semantic="INV_BIND_MATRIX" source="#binds"/></joints>
<vertex_weights count="8"><input semantic="JOINT" source="#joints" offset="0"/>
<input semantic="WEIGHT" source="#weights" offset="1"/>
<vcount>1 1 1 1 1 1 1 1</vcount><v>0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0</v></vertex_weights>
</skin></controller></library_controllers><scene>)";

/// How far the mesh is from the plain box after `transform`, vertex by vertex.
float distanceFromMovedBox(const Mesh& mesh, const Mesh& box, const glm::mat4& transform) {
    REQUIRE(mesh.positions.size() == box.positions.size());
    float worst = 0.0f;
    for (std::size_t i = 0; i < box.positions.size(); ++i)
        worst =
            std::max(worst, glm::distance(mesh.positions[i], glm::vec3(transform * glm::vec4(box.positions[i], 1))));
    return worst;
}

glm::mat4 turnOf(float degrees, glm::vec3 axis) {
    return glm::rotate(glm::mat4(1.0f), glm::radians(degrees), axis);
}

glm::mat4 shiftOf(glm::vec3 offset) {
    return glm::translate(glm::mat4(1.0f), offset);
}

} // namespace

TEST_CASE_METHOD(Importing, "An FBX bone with a pre-rotation or a pivot moves as the format defines", "[import]") {
    const glm::vec3 pivot = GENERATE(glm::vec3(0.0f), glm::vec3(0, 0, 2));
    const std::string objects =
        replaced(mixamoObjects, "P: \"Pre",
                 fmt::format("P: \"RotationPivot\", \"Vector3D\", \"Vector\", \"\",0,0,{}\nP: \"Pre", pivot.z));
    const Mesh box = import("box.fbx", boxFbx()).mesh;
    const Model model = import("dance.fbx", boxFbx(objects, mixamoConnections));
    REQUIRE(model.rig.clips.size() == 1);
    CHECK(model.rig.clips[0].name == "mixamo.com");
    CHECK(model.rig.clips[0].seconds == Approx(2.0));

    const auto bone = [&](float degrees) {
        return shiftOf({0, 5, 0}) * shiftOf(pivot) * turnOf(90, {0, 0, 1}) * turnOf(degrees, {1, 0, 0}) *
               shiftOf(-pivot);
    };
    CHECK(distanceFromMovedBox(meshAt(model, std::nullopt, 0.0), box, glm::mat4(1.0f)) < 1e-5f);
    for (const float seconds : {0.0f, 0.5f, 1.5f})
        CHECK(distanceFromMovedBox(meshAt(model, 0, seconds), box, bone(30 * seconds) * glm::inverse(bone(0))) < 2e-3f);
}

TEST_CASE_METHOD(Importing, "FBX and Collada files with z up are stood upright", "[import]") {
    const Mesh box = import("box.obj", boxObj()).mesh;
    const glm::mat4 upright = turnOf(-90, {1, 0, 0});
    const auto withAxes = [&](std::string_view axes) {
        return import("z.fbx", replaced(boxFbx(), "\"\",1", axes)).mesh;
    };
    constexpr std::string_view front =
        "\"\",2\nP: \"FrontAxis\", \"\", \"\", \"\",1\nP: \"FrontAxisSign\", \"\", \"\", \"\",";
    CHECK(distanceFromMovedBox(withAxes(fmt::format("{}-1", front)), box, upright) < 1e-5f);
    const Mesh turned = withAxes(fmt::format("{}1\nP: \"CoordAxisSign\", \"\", \"\", \"\",-1", front));
    CHECK(distanceFromMovedBox(turned, box, turnOf(180, {0, 1, 0}) * upright) < 1e-5f);
    CHECK(distanceFromMovedBox(import("z.dae", replaced(boxCollada(), "Y_UP", "Z_UP")).mesh, box, upright) < 1e-5f);
}

TEST_CASE_METHOD(Importing, "A Collada skin follows its bone, not a mesh of the same name", "[import]") {
    const std::string text =
        replaced(replaced(boxCollada(), "<scene>", colladaSkin), R"(<instance_geometry url="#shape"/>)",
                 R"(<instance_controller url="#skin"/></node>
<node id="rig_box" sid="box" type="JOINT"><translate>0 3 0</translate>)");
    const Mesh box = import("box.obj", boxObj()).mesh;
    CHECK(distanceFromMovedBox(import("skin.dae", text).mesh, box, shiftOf({0, 3, 0})) < 1e-5f);
    const std::string shaped =
        replaced(text, "<source id=\"joints\">",
                 "<bind_shape_matrix>1 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1</bind_shape_matrix><source id=\"joints\">");
    CHECK(distanceFromMovedBox(import("skin.dae", shaped).mesh, box, shiftOf({2, 3, 0})) < 1e-5f);
}

TEST_CASE_METHOD(Importing, "A Collada clip plays at its true speed", "[import]") {
    const Mesh box = import("box.obj", boxObj()).mesh;
    const Model model = import("slide.dae", replaced(boxCollada(), "<scene>", colladaSlide));
    CHECK(model.rig.clips.at(0).seconds == Approx(2.0));
    CHECK(distanceFromMovedBox(meshAt(model, 0, 0.5), box, shiftOf({2, 0, 0})) < 1e-5f);
}

} // namespace fxlab::test
