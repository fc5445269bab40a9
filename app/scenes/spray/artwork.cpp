#include "scenes/spray/artwork.hpp"

#include "io/glb.hpp"
#include "io/png.hpp"
#include "io/textured_obj.hpp"

namespace fxlab::spray {

Artwork::Artwork(const Model& original, std::shared_ptr<const paint::Unwrapped> unwrapped,
                 std::optional<std::size_t> clip)
    : unwrapped_(std::move(unwrapped)), model_({unwrapped_, &unwrapped_->model}, clip), coat_(original, *unwrapped_),
      claimed_(unwrapped_->keptUvs && original.rig.clips.empty()) {
    // A ball fills its own sphere, and would leave a nozzle no room for its cone to open.
    constexpr float leastRoom = 0.35f;
    const glm::vec3 size = model_.bounds().size() * model_.placement().scale;
    radius_ = girth_ = std::max(1.0f, 0.5f * std::min({size.x, size.y, size.z}) + leastRoom);
    for (const glm::vec3 position : posedMesh(model_.model(), model_.pose()).positions) {
        const glm::vec3 offset = model_.placement().toStage(position) - middle();
        radius_ = std::max(radius_, glm::length(offset));
        girth_ = std::max(girth_, std::hypot(offset.x, offset.z));
    }
}

void Artwork::beginEdit() {
    if (editingFrom_)
        return;
    if (!std::exchange(claimed_, true)) {
        coat_.endStroke();
        demonstrated_ = version();
    }
    editingFrom_ = version();
}

void Artwork::endEdit() {
    if (!editingFrom_)
        return;
    coat_.endStroke();
    if (std::exchange(editingFrom_, std::nullopt) != version())
        ++edits_;
}

void Artwork::clear() {
    endEdit();
    beginEdit();
    coat_.clear();
    endEdit();
}

std::optional<std::string> Artwork::unsavedWork() const {
    const bool safe = version() == 0 || version() == demonstrated_ || version() == exported_;
    return safe && !editingFrom_ ? std::nullopt : std::optional<std::string>("the paint");
}

bool Artwork::undo() {
    endEdit();
    if (!coat_.history().canUndo())
        return false;
    coat_.undo();
    return true;
}

bool Artwork::redo() {
    endEdit();
    if (!coat_.history().canRedo())
        return false;
    coat_.redo();
    return true;
}

void Artwork::exportTo(const ExportRequest& request) {
    endEdit();
    const Image texture = coat_.image();
    if (request.extension == ".png") {
        // Without the mesh's new UVs the picture cannot be opened again, so the paint still counts as unsaved.
        writePng(request.path, texture, request.preset);
        return;
    }
    const Mesh mesh = posedMesh(model_.model(), model_.pose());
    if (request.extension == ".glb")
        writeGlb(request.path, model_.model().name, mesh, texture, model_.model().origin);
    else
        writeTexturedObj(request.path, mesh, texture, model_.model().origin);
    exported_ = version();
}

std::vector<Fact> Artwork::facts() const {
    const atlas::Quality& quality = unwrapped_->quality;
    return {{"Unwrapped", fmt::format("{} triangles, {}", model_.triangleCount(),
                                      unwrapped_->keptUvs ? "own UVs" : fmt::format("{:.2f} s", unwrapped_->seconds))},
            {"Atlas", fmt::format("{}², {} UV islands, {:.0f}% full", unwrapped_->size, quality.charts,
                                  100.0 * quality.coverage)},
            {"Stretch", fmt::format("{:.2f} mean, {:.2f} worst", quality.meanStretch, quality.worstStretch)},
            {"Undo", fmt::format("{:.1f} MiB", static_cast<double>(coat_.history().bytes()) / (1 << 20))}};
}

} // namespace fxlab::spray
