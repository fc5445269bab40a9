#pragma once

#include "core/quality.hpp"
#include "fx/voxel/classic_voxelizer.hpp"
#include "fx/voxel/cpu_voxelizer.hpp"
#include "fx/voxel/painter.hpp"
#include "fx/voxel/voxelizer.hpp"

#include <variant>

namespace fxlab::voxel {

enum class Method { Fast, Classic, Cpu };
enum class Colors { Model, Palette };

/// What decides a figure's cells.
struct CellSpec {
    int resolution = 64;
    Fill fill = Fill::Solid;
    Method method = Method::Fast;

    bool operator==(const CellSpec&) const = default;
};

/// What decides its faces, given the cells.
struct FaceSpec {
    Colors colors = Colors::Model;
    Palette palette;
    glm::vec3 shown{1.0f}; ///< The fraction of the grid along each axis, from its low corner, that is not cut away.

    bool operator==(const FaceSpec&) const = default;
};

struct BlockLook {
    float occlusion = 1.0f;
    float bevel = 0.6f;
    float variation = 0.25f; ///< In brightness, from cell to cell.
    float smoothness = 0.5f;
    float metallic = 0.0f;
    float glow = 0.0f;
};

/// A model as lit cubes on the stage, which follow its animation. The grid covers the whole clip, and stands still.
class Figure {
public:
    explicit Figure(GpuModel model, const CellSpec& cells = {}, const FaceSpec& faces = {});

    /// Costs nothing if nothing has changed. Throws a UsageError, and stays as it was, if the grid is past a limit.
    void configure(const CellSpec& cells, const FaceSpec& faces = {});
    /// Poses the model, and brings the cells and their faces up to date.
    void update(double seconds);
    /// The first half of update(): the cells alone.
    void voxelize(double seconds);
    /// Has the next update voxelize even if nothing has moved.
    void forgetCells() { stale_ = Stale::Cells; }

    /// Small cubes are lit once a face rather than once a pixel, and at low quality all but the largest are.
    void draw(DrawPass pass, Quality quality, const BlockLook& look = {}) const;

    const GpuModel& model() const { return model_; }
    double time() const { return seconds_; }
    const GpuVoxels& voxels() const;
    const Shell& shell() const { return shell_; }
    const Faces& faces() const { return faces_; }
    /// The grid's low corner, and in w the side of a cell.
    glm::vec4 gridOnStage() const;
    /// The memory of the voxelizer alone.
    std::size_t voxelizerBytes() const;

private:
    enum class Stale { Nothing, Faces, Cells };
    using AnyVoxelizer = std::variant<Voxelizer, ClassicVoxelizer, CpuVoxelizer>;

    AnyVoxelizer makeVoxelizer(const CellSpec& cells) const;
    void listFaces();

    GpuModel model_;
    Shell shell_;
    UploadedShell uploadedShell_;
    CellSpec cellSpec_;
    FaceSpec faceSpec_;
    AnyVoxelizer voxelizer_;
    Faces faces_;
    Painter painter_;
    Color meanColor_; ///< For cells that close a hole in the model, which no triangle paints.
    double seconds_ = 0.0;
    Stale stale_ = Stale::Cells;
    bool roomChecked_ = false;
    SurfaceProgram litByPixel_{{"fx/voxel/face.vert", "fx/voxel/face.geom", "fx/voxel/face.frag"}, {{"LIT_ONCE", 0}}};
    SurfaceProgram litOnce_{{"fx/voxel/face.vert", "fx/voxel/face.geom", "fx/voxel/face.frag"}, {{"LIT_ONCE", 1}}};
};

} // namespace fxlab::voxel
