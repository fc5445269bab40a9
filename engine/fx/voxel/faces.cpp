#include "fx/voxel/faces.hpp"

#include "core/error.hpp"
#include "gl/profiler.hpp"

namespace fxlab::voxel {
namespace {

/// The twin of the block in fx/voxel/face_list.glsl.
struct Tally {
    glm::uvec4 draw{0, 1, 0, 0};
    glm::uvec3 dispatch{0, 1, 1};
    std::uint32_t filledCells = 0;
    std::uint32_t facesFound = 0;
};

Color unpackFaceColor(glm::u8vec4 roots) {
    const glm::vec3 root = glm::vec3(roots) / 255.0f;
    const glm::vec3 light = root * root;
    return Color::fromSrgb({linearToSrgb(light.r), linearToSrgb(light.g), linearToSrgb(light.b)});
}

} // namespace

Faces::Faces(const VoxelGrid& grid)
    : columns_("faces by column", (grid.columnCount() + 1) * sizeof(std::uint32_t)),
      columnTexels_("faces by column", columns_, 1), sum_(grid.columnCount() + 1), tally_("face tally", sizeof(Tally)) {
    reserve(1);
}

void Faces::reserve(std::size_t faces) {
    if (faces > limit)
        throw Error("{} faces of cells are past the limit of {} that can be drawn: lower the resolution", faces, limit);
    faces_ = gl::Buffer("voxel faces", faces * sizeof(Face));
    faceTexels_ = gl::BufferTexture("voxel faces", faces_, 2);
    colors_ = gl::Buffer("voxel face colours", faces * sizeof(std::uint32_t));
    points_ = gl::VertexArray("voxel faces", {{&faces_, 2, sizeof(Face), 0, gl::Component::Unsigned},
                                              {&colors_, 1, sizeof(std::uint32_t), 0, gl::Component::Unsigned}});
    tally_.uploadValue(Tally{});
    counts_.reset();
}

void Faces::list(const GpuVoxels& voxels, glm::ivec3 shownSize, const Palette& palette) {
    const gl::Pass pass("list faces");
    const auto ready = [&](const gl::Program& program) -> const gl::Program& {
        voxels.bind(program);
        columns_.bindStorage(1);
        bind();
        return program.set("shownSize", shownSize);
    };
    tally_.uploadValue(Tally{});
    counts_.reset();
    countsRequested_ = false;
    ready(count_).dispatch(voxels.grid.columnCount());
    sum_.run(columns_);
    ready(write_).set("capacity", static_cast<unsigned>(capacity())).dispatch(voxels.grid.columnCount() + 1);
    ready(shelter_)
        .set("lowColor", palette.low)
        .set("middleColor", palette.middle)
        .set("highColor", palette.high)
        .set("insideColor", palette.inside)
        .dispatchIndirect(tally_, offsetof(Tally, dispatch));
}

void Faces::bind() const {
    tally_.bindStorage(4);
    faces_.bindStorage(5);
    colors_.bindStorage(6);
}

void Faces::bindByColumn() const {
    bind();
    columnTexels_.bind(2);
    faceTexels_.bind(3);
}

gl::Draw Faces::drawCall() const {
    return {.primitive = gl::Primitive::Points, .vertices = &points_, .indirect = &tally_, .depth = gl::Depth::Write};
}

Faces::Counts Faces::recentCounts() const {
    if (const std::optional<glm::uvec2> counts = lateCounts_.take())
        recentCounts_ = {counts->x, counts->y};
    if (!countsRequested_ && !lateCounts_.pending()) {
        lateCounts_.request(tally_, offsetof(Tally, filledCells));
        countsRequested_ = true;
    }
    return recentCounts_;
}

Faces::Counts Faces::readCounts() const {
    if (!counts_) {
        const Tally tally = tally_.read<Tally>(1).front();
        counts_ = {tally.filledCells, tally.facesFound};
        recentCounts_ = *counts_;
        countsRequested_ = true;
        lateCounts_.cancel();
    }
    return *counts_;
}

std::vector<Face> Faces::read() const {
    return faces_.read<Face>(std::min(readCounts().faces, capacity()));
}

std::vector<CellColor> Faces::readColors() const {
    const std::vector<Face> faces = read();
    const std::vector<glm::u8vec4> colors = colors_.read<glm::u8vec4>(faces.size());
    std::vector<CellColor> cells;
    for (std::size_t i = 0; i < faces.size(); ++i)
        if (cells.empty() || cells.back().key != faces[i].key)
            cells.push_back({faces[i].key, unpackFaceColor(colors[i])});
    return cells;
}

} // namespace fxlab::voxel
