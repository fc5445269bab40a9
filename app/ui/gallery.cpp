#include "ui/gallery.hpp"

#include "core/system.hpp"
#include "io/picture.hpp"
#include "ui/widgets.hpp"

#include <bit>

namespace fxlab::ui {
namespace {

// In ems. The narrowest tile holds the longest title.
constexpr float widestTile = 12.0f;
constexpr float narrowestTile = 10.2f;
constexpr float tileGap = 0.7f;

/// A plain tile for a scene that has none yet.
gl::Texture loadThumbnail(const std::string& scene) {
    const std::filesystem::path file = dataFolder() / "assets/thumbnails" / (scene + ".jpg");
    Image picture({1, 1}, {39, 41, 50, 255});
    try {
        if (std::filesystem::exists(file))
            picture = loadImage(file);
    } catch (const Error& failure) {
        warn(failure.what());
    }
    // Not as sRGB: the interface is blended as it is stored.
    gl::Texture texture("thumbnail", {picture.size});
    texture.upload(picture);
    return texture;
}

bool showTile(const SceneInfo& info, const gl::Texture& thumbnail, float width, Lit lit) {
    const IdScope id(info.id);
    const glm::vec2 size = glm::round(width * glm::vec2(1.0f, 9.0f / 16.0f));
    const bool chosen = ImGui::InvisibleButton("tile", {size.x, size.y + em(1.7f)});
    const glm::vec2 corner = toGlm(ImGui::GetItemRectMin());
    ImDrawList& list = *ImGui::GetWindowDrawList();
    // ImTextureID is a pointer before Dear ImGui 1.91.4, and an integer since.
    const auto texture = std::bit_cast<ImTextureID>(std::uint64_t{thumbnail.id()});
    list.AddImageRounded(texture, toImGui(corner), toImGui(corner + size), {0, 1}, {1, 0}, IM_COL32_WHITE, em(0.35f));
    const ImU32 color = lit == Lit::Yes ? palette::accent : palette::text;
    if (lit == Lit::Yes || ImGui::IsItemHovered())
        list.AddRect(toImGui(corner), toImGui(corner + size), color, em(0.35f), 0, em(0.13f));
    list.AddText(toImGui(corner + glm::vec2(em(0.1f), size.y + em(0.25f))), color, info.title.c_str());
    tooltip(info.summary);
    return chosen;
}

} // namespace

bool Gallery::show(App& app) {
    const auto desks = app.studio.desks();
    while (thumbnails_.size() < desks.size())
        thumbnails_.push_back(loadThumbnail(desks[thumbnails_.size()]->info().id));
    const float room = ImGui::GetIO().DisplaySize.x - em(3);
    const auto columns = static_cast<std::size_t>(std::clamp(room / em(narrowestTile + tileGap), 1.0f, 5.0f));
    const float width = std::clamp(room / static_cast<float>(columns) - em(tileGap), em(narrowestTile), em(widestTile));
    bool chosen = false;
    for (std::size_t scene = 0; scene < desks.size(); ++scene) {
        const SceneInfo& info = desks[scene]->info();
        if (scene % columns != 0)
            ImGui::SameLine(0.0f, em(tileGap));
        if (showTile(info, thumbnails_[scene], width, litIf(info.id == app.desk().info().id))) {
            app.tour.reset();
            app.studio.open(info.id);
            chosen = true;
        }
    }
    return chosen;
}

} // namespace fxlab::ui
