#include "core/error.hpp"
#include "geometry/voxel_faces.hpp"
#include "io/binvox.hpp"
#include "io/obj.hpp"
#include "io/vox.hpp"
#include "scene/definition.hpp"
#include "scene/model_settings.hpp"
#include "scene/stage_settings.hpp"
#include "scenes/shared/block_settings.hpp"
#include "scenes/voxelizer/axis_view.hpp"

namespace fxlab {
namespace {

enum class VoxelizerView { Model, Triangle };
enum class CutAxis { None, X, Y, Z };

struct VoxelizerSettings {
    Params& params;
    Param<VoxelizerView> view = params
                                    .choice("view", VoxelizerView::Model, {"model", "triangle"},
                                            "The model as cubes, or the test of one triangle against one cell.")
                                    .group("Voxels");
    Condition showsModel = view.is(VoxelizerView::Model);
    Param<int> resolution =
        params.integer("resolution", 80, {4, VoxelGrid::resolutionLimit}, "Cells along the longest side.")
            .logarithmic()
            .lowerQualities(56, 72)
            .when(showsModel);
    Param<voxel::Fill> fill = params
                                  .choice("fill", voxel::Fill::Solid, {"surface", "solid"},
                                          "Surface is the cells that a triangle touches. Solid adds those inside.")
                                  .when(showsModel);
    Param<voxel::Method> method =
        params
            .choice("method", voxel::Method::Fast, {"fast", "classic", "cpu"},
                    "Fast writes runs of bits and fills by winding number. Classic tests each cell around each "
                    "triangle and fills from front faces to back faces; cpu does that on one core.")
            .affects(Effect::Cost)
            .when(showsModel);
    Param<bool> everyFrame =
        params.toggle("every_frame", false, "Voxelizes each frame even if nothing moved, to show the cost.")
            .affects(Effect::Cost)
            .when(showsModel);
    Param<CutAxis> cut = params
                             .choice("cut", CutAxis::None, {"none", "x", "y", "z"},
                                     "A plane across this axis hides the cells beyond it. Exports stay whole.")
                             .group("Inspect")
                             .when(showsModel);
    Condition isCut = cut.isAnyOf({CutAxis::X, CutAxis::Y, CutAxis::Z});
    Param<float> cutAt = params.number("cut_at", 0.5f, {0, 1}, "The fraction of the grid that stays.").when(isCut);
    Param<Color> insideColor =
        params.color("inside_color", voxel::Palette{}.inside, "The cells that only the cut shows.").when(isCut);
    Param<bool> showMesh =
        params.toggle("show_mesh", false, "Draws the model's triangles over the cubes.").when(showsModel);
    Param<Color> meshColor =
        params.color("mesh_color", Color{0xffffff}, "The colour of their edges.").when(showMesh.is(true));
    ModelSettings model{params, "knot", showsModel, ModelSettings::Use::Compute};
    BlockSettings blocks{params, {}, {}, showsModel};
    AxisSettings axes{params, view.is(VoxelizerView::Triangle)};
    StageSettings stage{params};

    voxel::CellSpec cells() const { return {resolution(), fill(), method()}; }

    voxel::FaceSpec faces() const {
        voxel::FaceSpec spec = blocks.faces();
        spec.palette.inside = insideColor();
        if (cut() != CutAxis::None)
            spec.shown[static_cast<int>(cut()) - static_cast<int>(CutAxis::X)] = cutAt();
        return spec;
    }
};

class VoxelizerScene final : public Scene {
public:
    VoxelizerScene(const SceneContext& context, const VoxelizerSettings& settings)
        : settings_(settings), figure_(settings.model.load(context), settings.cells(), settings.faces()),
          axes_(settings.axes) {}

    void prepare() override { figure_.configure(settings_.cells(), settings_.faces()); }

    void update(const Step& step) override { seconds_ = step.time(); }

    const GpuModel* modelToFrame() const override { return &figure_.model(); }

    void draw(Frame& frame) override {
        if (!showsModel()) {
            axes_.draw(frame, stage_, settings_.stage());
            return;
        }
        if (settings_.everyFrame())
            figure_.forgetCells();
        figure_.update(seconds_);
        // Asking in every frame keeps the counts of facts() a frame or two old at most.
        figure_.faces().recentCounts();
        stage_.draw(frame, settings_.stage(),
                    [&](DrawPass pass) { figure_.draw(pass, frame.quality, settings_.blocks.look()); });
        if (settings_.showMesh())
            drawWires(frame);
    }

    Handled pointer(const Pointer& pointer) override { return showsModel() ? Handled::No : axes_.pointer(pointer); }

    void exportTo(const ExportRequest& request) override {
        warnIfOpen();
        figure_.voxelize(seconds_);
        const Voxels voxels = figure_.voxels().read();
        const glm::dvec3 origin = figure_.model().model().origin;
        if (request.extension == ".binvox") {
            writeBinvox(request.path, voxels, origin);
        } else if (request.extension == ".vox") {
            // The colours come from the whole model. The next prepare() brings the cut back.
            figure_.configure(settings_.cells(), settings_.blocks.faces());
            figure_.update(seconds_);
            writeVox(request.path, voxels, figure_.faces().readColors());
        } else {
            VoxelFaces faces = mergedFaces(voxels);
            for (glm::dvec3& point : faces.points)
                point += origin;
            ObjWriter file(request.path);
            file.addQuads(faces.points, faces.quads);
            file.commit();
        }
    }

    std::vector<Fact> facts() override {
        if (!showsModel())
            return {};
        const VoxelGrid& grid = figure_.voxels().grid;
        const voxel::Faces::Counts counts = figure_.faces().recentCounts();
        const double volume = static_cast<double>(counts.cells) * std::pow(grid.cellSize, 3);
        const double mebibytes = static_cast<double>(figure_.voxelizerBytes()) / 0x1p20;
        return {{"Grid", fmt::format("{}×{}×{}, {:.1f} MiB", grid.size.x, grid.size.y, grid.size.z, mebibytes)},
                {"Filled cells", std::to_string(counts.cells)},
                {"Faces", std::to_string(counts.faces)},
                {"Volume", fmt::format("{:.4g} units³", volume)}};
    }

private:
    bool showsModel() const { return settings_.view() == VoxelizerView::Model; }

    void warnIfOpen() const {
        const voxel::Shell& shell = figure_.shell();
        if (shell.openEdges == 0)
            return;
        std::string_view result = "its inside is estimated by a vote of six directions";
        if (settings_.fill() == voxel::Fill::Surface)
            result = "the surface may have holes";
        else if (settings_.method() != voxel::Method::Fast)
            result = "this method may fill it wrongly; method fast allows for holes";
        else if (shell.topology == voxel::Topology::Capped)
            result = "its holes were capped to find the inside";
        warn(fmt::format("{} is an open mesh ({} open edges), so {}", figure_.model().model().name, shell.openEdges,
                         result));
    }

    void drawWires(const Frame& frame) const {
        const gl::Pass pass("mesh");
        gl::Draw call = figure_.model().drawCall();
        call.depth = gl::Depth::Test;
        call.blend = gl::Blend::Over;
        figure_.model().setPlacementUniforms(wires_);
        wires_.set("lift", 2.5f * figure_.gridOnStage().w)
            .set("color", settings_.meshColor())
            .set("width", std::max(frame.pixelScale, 1.0f))
            .draw(call);
    }

    const VoxelizerSettings& settings_;
    voxel::Figure figure_;
    AxisView axes_;
    Stage stage_;
    double seconds_ = 0.0;
    gl::Program wires_ = gl::Program::graphics(
        {"scenes/voxelizer/wires.vert", "scenes/voxelizer/wires.geom", "scenes/voxelizer/wires.frag"});
};

} // namespace

SceneDefinition voxelizerScene() {
    return defineScene<VoxelizerScene, VoxelizerSettings>(
        {.id = "voxelizer",
         .title = "Voxelizer",
         .summary = "Any model becomes a grid of cubes, hollow or solid, at up to 1024 cells a side.",
         .howItWorks = "A triangle touches a cell unless one of 13 axes separates them. The fast method solves those "
                       "tests for a whole column at once and sets a run of bits. Rays then count the faces that they "
                       "enter and leave, and a cell is inside where the count is not zero.",
         .controls = "In the triangle view, drag the triangle or one of its corners.",
         .camera = Camera{.target = {0.0f, 0.95f, 0.0f}, .yaw = 12.0f, .pitch = 14.0f, .distance = 4.1f},
         .orbitSpeed = 6.0f,
         .exports = {{".binvox", "The cells, with their place in the model's coordinates"},
                     {".vox", "The cells and their colours, for MagicaVoxel"},
                     {".obj", "The outer faces, merged into rectangles"}}});
}

} // namespace fxlab
