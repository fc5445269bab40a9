#pragma once

#include "io/model/prepared.hpp"

namespace fxlab::model {

/// Gives out parts with their colours and textures, decoding each texture once.
class Palette {
public:
    explicit Palette(const Prepared& prepared) : prepared_(prepared) {}

    /// A plain white one if the file has none of this name.
    const Material& material(const std::string& name) const;
    /// A part with no triangles yet.
    Part part(const Material& material, std::vector<Image>& textures);

private:
    Image decodeTexture(const std::string& name) const;

    const Prepared& prepared_;
    Material plain_;
    std::map<std::string, std::optional<std::size_t>> textureIndices_;
    std::size_t texels_ = 0;
};

} // namespace fxlab::model
