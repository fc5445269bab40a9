#include "io/model/detail/palette.hpp"

#include "io/picture.hpp"

namespace fxlab::model {

const Material& Palette::material(const std::string& name) const {
    const auto found = prepared_.materials.find(name);
    return found == prepared_.materials.end() ? plain_ : found->second;
}

Part Palette::part(const Material& material, std::vector<Image>& textures) {
    Part part{.sides = material.sides};
    for (int channel = 0; channel < 4; ++channel)
        part.baseColor[channel] = material.color[channel] > 0.0f ? std::min(material.color[channel], 1.0f) : 0.0f;
    if (material.texture.empty())
        return part;
    const auto [entry, isNew] = textureIndices_.try_emplace(material.texture);
    try {
        if (isNew) {
            Image image = decodeTexture(material.texture);
            texelLimit.check(texels_ + image.pixels.size());
            texels_ += image.pixels.size();
            entry->second = textures.size();
            textures.push_back(std::move(image));
        }
    } catch (const Error& cause) {
        warn(fmt::format("a texture is left out: {}", cause.what()));
    }
    part.texture = entry->second;
    // Only glTF multiplies the two. Elsewhere a texture takes the colour's place, which is often left grey or black.
    if (prepared_.format != Format::Gltf && !part.texture && part.baseColor == glm::vec4(0, 0, 0, 1))
        part.baseColor = glm::vec4(1.0f);
    if (prepared_.format != Format::Gltf && part.texture)
        part.baseColor = glm::vec4(1.0f);
    return part;
}

Image Palette::decodeTexture(const std::string& name) const {
    if (const auto picture = prepared_.pictures.find(name); picture != prepared_.pictures.end())
        return decodeImage(picture->second, name);
    if (const std::optional<std::string> bytes = prepared_.companions.read(name))
        return decodeImage(*bytes, name);
    throw Error("\"{}\" is missing", name);
}

} // namespace fxlab::model
