#pragma once

#include "engine/io/model/samples.hpp"
#include "support/forms.hpp"

#include <fmt/core.h>

#include <bit>

// Pieces of a text FBX file.
namespace fxlab::test {

inline constexpr std::int64_t fbxSecond = 46'186'158'000;

inline std::string property(std::string_view name, auto... values) {
    return fmt::format(R"(P: "{}", "", "", "A")", name) + (fmt::format(",{}", values) + ...) + '\n';
}

inline std::string fbxArray(std::string_view name, std::string_view numbers) {
    return fmt::format("{}: *0 {{\na: {}\n}}\n", name, numbers);
}

/// Keys a second apart, which all have these flags, and these floats and packed weights as their data.
inline std::string curve(const std::vector<double>& values, unsigned flags = 4, float first = 0, float second = 0,
                         unsigned weights = 0) {
    std::string times;
    std::string numbers;
    for (std::size_t key = 0; key < values.size(); ++key) {
        times += fmt::format("{},", static_cast<std::int64_t>(key) * fbxSecond);
        numbers += fmt::format("{},", values[key]);
    }
    return fbxArray("KeyTime", times) + fbxArray("KeyValueFloat", numbers) +
           fbxArray("KeyAttrFlags", std::to_string(flags)) +
           fbxArray("KeyAttrRefCount", std::to_string(values.size())) +
           fbxArray("KeyAttrDataFloat",
                    fmt::format("{},{},{},0", std::bit_cast<int>(first), std::bit_cast<int>(second), weights));
}

/// The sample box, and a take of four seconds, to add to. Methods give the id of what they add.
class FbxScene {
public:
    static constexpr int geometry = 1;
    static constexpr int box = 2;

    std::string boxProperties;

    int add(std::string_view type, std::string_view subtype, int parent, std::string_view properties = {},
            std::string_view body = {}, std::string_view role = {}) {
        objects_ += fmt::format("{0}: {1}, \"{0}::n{1}\", \"{2}\" {{\nProperties70: {{\n{3}}}\n{4}}}\n", type, ++last_,
                                subtype, properties, body);
        connect(last_, parent, role);
        return last_;
    }

    void connect(int child, int parent, std::string_view role = {}) {
        connections_ += fmt::format("C: \"{}\",{},{},\"{}\"\n", role.empty() ? "OO" : "OP", child, parent, role);
    }

    int node(int parent, std::string_view properties) { return add("Model", "Null", parent, properties); }

    /// Another instance of the box's mesh.
    int copy(int parent, std::string_view properties) {
        connect(geometry, add("Model", "Mesh", parent, properties));
        return last_;
    }

    int layer(std::string_view properties = {}) { return add("AnimationLayer", "", take_, properties); }

    /// Animates the first component of a property, in the base layer unless another is given.
    void animate(int object, std::string_view key, std::string_view keys, int inLayer = 0) {
        const int values = add("AnimationCurveNode", "", inLayer == 0 ? baseLayer_ : inLayer);
        connect(values, object, key);
        add("AnimationCurve", "", values, {}, keys, "d|X");
    }

    /// Binds all of the box to a bone, as if both had stood at the origin.
    void skin(int bone) {
        connect(bone, add("Deformer", "Cluster", add("Deformer", "Skin", geometry), {},
                          fbxArray("Indexes", "0,1,2,3,4,5,6,7") + fbxArray("Weights", "1,1,1,1,1,1,1,1") +
                              fbxArray("Transform", "1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1")));
    }

    /// A blend shape channel whose shapes each move the box's highest corner, and have no normals.
    int shapes(std::string_view stops, const std::vector<std::string>& moves, std::string_view properties = {}) {
        const int channel = add("Deformer", "BlendShapeChannel", add("Deformer", "BlendShape", geometry), properties,
                                fbxArray("FullWeights", stops));
        for (const std::string& move : moves)
            add("Geometry", "Shape", channel, {}, fbxArray("Indexes", "7") + fbxArray("Vertices", move));
        return channel;
    }

    std::string text() const {
        return replaced(boxFbx(objects_, connections_), "Version: 232",
                        fmt::format("Properties70: {{\n{}}}", boxProperties));
    }

private:
    std::string objects_;
    std::string connections_;
    int last_ = box;
    int take_ = add("AnimationStack", "", 0, property("LocalStop", 4 * fbxSecond));
    int baseLayer_ = layer();
};

} // namespace fxlab::test
