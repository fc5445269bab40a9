#pragma once

#include "geometry/model.hpp"

namespace fxlab::softbody {

/// A model held still at the start of a clip, or at rest, standing on the floor with its longest side `size` long.
Model stillModel(const Model& model, std::optional<std::size_t> clip, float size);

/// The most triangles that refine() adds to a model.
inline constexpr std::size_t refineLimit = 50'000;

/// Halves every edge of a still model until none is longer than `longestEdge`, so that flat faces can bend.
/// The shape is unchanged, a closed mesh stays closed, and the old vertices keep their numbers.
/// If that would pass refineLimit, longer edges are left whole, and a warning says how long.
void refine(Model& model, float longestEdge);

} // namespace fxlab::softbody
