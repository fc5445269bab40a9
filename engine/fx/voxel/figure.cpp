#include "fx/voxel/figure.hpp"

#include <algorithm>

namespace fxlab::voxel {
namespace {

/// Counting faces means waiting for the GPU, so an animation is counted once and given room to grow.
std::size_t roomForMotion(std::size_t faces, const VoxelGrid& grid) {
    const std::size_t sidesOfGrid = 6 * area(glm::ivec2(grid.resolution));
    return std::max(faces, std::min(std::max(3 * faces, sidesOfGrid), Faces::limit));
}

/// Parts may touch in one pose and move apart in the next, so two more moments of the clip decide what is joined.
Shell shellInMotion(const GpuModel& model) {
    std::vector<std::vector<glm::vec3>> otherPoses;
    if (const std::optional<std::size_t> clip = model.clip()) {
        const Rig& rig = model.model().rig;
        Pose pose;
        for (const double fraction : {0.31, 0.73}) {
            samplePose(rig, clip, fraction * rig.clips[*clip].seconds, pose);
            otherPoses.push_back(posedMesh(model.model(), pose).positions);
        }
    }
    return shellOf(posedMesh(model.model(), model.pose()), otherPoses);
}

} // namespace

Figure::Figure(GpuModel model, const CellSpec& cells, const FaceSpec& faces)
    : model_(std::move(model)), shell_(shellInMotion(model_)), uploadedShell_(shell_), cellSpec_(cells),
      faceSpec_(faces), voxelizer_(makeVoxelizer(cells)), faces_(voxels().grid), painter_(model_.model()),
      meanColor_(meanColorOf(model_.model())) {}

Figure::AnyVoxelizer Figure::makeVoxelizer(const CellSpec& cells) const {
    const VoxelGrid grid = VoxelGrid::fit(model_.bounds(), cells.resolution);
    if (cells.method == Method::Classic)
        return ClassicVoxelizer(grid, cells.fill);
    if (cells.method == Method::Cpu)
        return CpuVoxelizer(grid, cells.fill);
    return Voxelizer(grid, cells.fill, shell_.topology);
}

void Figure::configure(const CellSpec& cells, const FaceSpec& faces) {
    if (cells == cellSpec_ && faces == faceSpec_)
        return;
    if (cells != cellSpec_) {
        voxelizer_ = makeVoxelizer(cells);
        faces_ = Faces(voxels().grid);
        stale_ = Stale::Cells;
    }
    cellSpec_ = cells;
    faceSpec_ = faces;
    stale_ = std::max(stale_, Stale::Faces);
    roomChecked_ = false;
}

void Figure::voxelize(double seconds) {
    seconds_ = seconds;
    if (!model_.setTime(seconds) && stale_ != Stale::Cells)
        return;
    const ShellTriangles triangles = uploadedShell_.triangles(model_.vertices());
    if (auto* fast = std::get_if<Voxelizer>(&voxelizer_))
        fast->voxelize(triangles);
    else if (auto* classic = std::get_if<ClassicVoxelizer>(&voxelizer_))
        classic->voxelize(triangles);
    else
        std::get<CpuVoxelizer>(voxelizer_).voxelize(posedMesh(model_.model(), model_.pose()).positions, shell_);
    stale_ = Stale::Faces;
}

void Figure::update(double seconds) {
    voxelize(seconds);
    if (stale_ == Stale::Nothing)
        return;
    listFaces();
    if (faceSpec_.colors == Colors::Model)
        painter_.paint(model_, voxels(), faces_);
    stale_ = Stale::Nothing;
}

void Figure::listFaces() {
    const VoxelGrid& grid = voxels().grid;
    const glm::ivec3 shownSize =
        glm::clamp(glm::ivec3(glm::round(faceSpec_.shown * glm::vec3(grid.size))), {1, 1, 1}, grid.size);
    Palette palette = faceSpec_.palette;
    if (faceSpec_.colors == Colors::Model)
        palette.low = palette.middle = palette.high = meanColor_;
    faces_.list(voxels(), shownSize, palette);
    if (roomChecked_)
        return;
    const std::size_t found = faces_.readCounts().faces;
    const std::size_t wanted = model_.clip() ? roomForMotion(found, grid) : found;
    if (wanted > faces_.capacity()) {
        faces_.reserve(wanted);
        faces_.list(voxels(), shownSize, palette);
    }
    roomChecked_ = true;
}

void Figure::draw(DrawPass pass, Quality quality, const BlockLook& look) const {
    const bool small = cellSpec_.resolution >= byQuality(quality, 48, 200, 400);
    const gl::Program& program = (small ? litOnce_ : litByPixel_).in(pass);
    if (pass == DrawPass::Color) {
        program.set("occlusion", look.occlusion).set("bevel", look.bevel).set("variation", look.variation);
        program.set("smoothness", look.smoothness).set("metallic", look.metallic).set("glow", look.glow);
    }
    program.set("gridOnStage", gridOnStage()).draw(faces_.drawCall());
}

const GpuVoxels& Figure::voxels() const {
    return std::visit([](const auto& voxelizer) -> const GpuVoxels& { return voxelizer.voxels(); }, voxelizer_);
}

glm::vec4 Figure::gridOnStage() const {
    const VoxelGrid& grid = voxels().grid;
    return {model_.placement().toStage(grid.bounds.low), grid.cellSize * model_.placement().scale};
}

std::size_t Figure::voxelizerBytes() const {
    return std::visit([](const auto& voxelizer) { return voxelizer.bytes(); }, voxelizer_);
}

} // namespace fxlab::voxel
