#include "core/text.hpp"
#include "io/model/detail/fbx/geometry.hpp"

#include <algorithm>
#include <array>

namespace fxlab::model::fbx {
namespace {

/// Where Maya's and 3ds Max's physical materials keep the base colour, and last where the classic ones do.
constexpr std::array<std::string_view, 5> colorProperties{
    "Maya|baseColor", "Maya|base_color", "3dsMax|Parameters|base_color", "3dsMax|main|basecolor", "DiffuseColor"};
constexpr std::array<std::string_view, 6> textureProperties{"Maya|baseColor",
                                                            "Maya|TEX_color_map",
                                                            "3dsMax|Parameters|base_color_map",
                                                            "3dsMax|main|base_color_map",
                                                            "DiffuseColor",
                                                            "Diffuse"};

std::string fileNameOf(const Object& object) {
    for (const std::string_view key : {"RelativeFilename", "FileName", "Filename"}) {
        if (!object[key].text().empty())
            return std::string(object[key].text());
    }
    return {};
}

glm::mat3 uvTransformOf(const Object& texture) {
    const glm::vec2 scale = texture.vector("Scaling", glm::dvec3(1.0));
    const glm::vec2 scalePivot = texture.vector("TextureScalingPivot");
    const glm::vec2 pivot = texture.vector("TextureRotationPivot");
    const auto angle = static_cast<float>(glm::radians(texture.vector("Rotation").z));
    const glm::mat2 turn(std::cos(angle), std::sin(angle), -std::sin(angle), std::cos(angle));
    const glm::vec2 shift =
        glm::vec2(texture.vector("Translation")) + pivot + turn * (scalePivot * (1.0f - scale) - pivot);
    return {glm::vec3(turn[0] * scale.x, 0.0f), glm::vec3(turn[1] * scale.y, 0.0f), glm::vec3(shift, 1.0f)};
}

} // namespace

const Object* colorTextureOf(const Object& material) {
    for (const std::string_view property : textureProperties) {
        for (const Link& link : material.children) {
            if (link.property != property)
                continue;
            if (link.object->type() == "Texture")
                return link.object;
            if (const std::vector<const Object*> layers = link.object->childrenOf("Texture"); !layers.empty())
                return layers.front();
        }
    }
    return nullptr;
}

Material readMaterial(const Object& material) {
    Material result;
    const auto* color =
        std::ranges::find_if(colorProperties, [&](std::string_view key) { return material.property(key).exists(); });
    if (color != colorProperties.end())
        result.color = {
            material.vector(*color) * (*color == "DiffuseColor" ? material.number("DiffuseFactor", 1.0) : 1.0), 1.0f};
    const Object* texture = colorTextureOf(material);
    if (texture == nullptr)
        return result;
    result.uvTransform = uvTransformOf(*texture);
    result.texture = fileNameOf(*texture);
    for (const Object* video : texture->childrenOf("Video")) {
        if (!fileNameOf(*video).empty())
            result.texture = fileNameOf(*video);
    }
    return result;
}

void addEmbeddedImage(const Document& document, const Object& video, Prepared& prepared) {
    std::string bytes;
    for (const Value& piece : video["Content"].values) // a text file has it in Base64, in any number of pieces
        bytes += document.isText() ? decodeBase64(piece.bytes) : std::string(piece.bytes);
    if (!bytes.empty())
        prepared.pictures.try_emplace(fileNameOf(video), std::move(bytes));
}

} // namespace fxlab::model::fbx
