#pragma once

#include "io/model/detail/fbx/document.hpp"
#include "io/model/prepared.hpp"

namespace fxlab::model::fbx {

/// A blend shape's slider, which passes through one shape or, with in-betweens, through several.
struct ShapeChannel {
    const Object* object;
    std::size_t firstMorph;    ///< Its shapes follow each other in Polygons::morphs.
    std::vector<double> stops; ///< For each shape, the per cent at which it alone shows.

    /// The weight of each shape.
    std::vector<double> weightsAt(double percent) const;
};

struct Geometry {
    Polygons polygons;
    std::vector<const Object*> clusters; ///< For each bone of the polygons' influences.
    std::vector<ShapeChannel> channels;
};

/// `uvSet` names the texture coordinates to take, if there are several sets.
Geometry readGeometry(const Object& mesh, std::string_view uvSet, const Capacity& capacity);

/// The texture that gives a material its colour, if there is one.
const Object* colorTextureOf(const Object& material);
Material readMaterial(const Object& material);
/// Adds a Video object's bytes, if it has any, under the name by which textures ask for it.
void addEmbeddedImage(const Document& document, const Object& video, Prepared& prepared);

} // namespace fxlab::model::fbx
