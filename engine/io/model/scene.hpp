#pragma once

#include "geometry/model.hpp"
#include "io/model/prepared.hpp"

namespace fxlab::model {

/// The second half of an import: the meshes, nodes and clips that a reader found become one Model.
Model readScene(Prepared prepared, const Monitor& monitor);

} // namespace fxlab::model
