#pragma once

#include "fx/voxel/detail/late_read.hpp"
#include "fx/voxel/gpu_voxels.hpp"
#include "gl/prefix_sum.hpp"

namespace fxlab::voxel {

/// Colours by height, and the colour of the cells that only a cut lays bare.
struct Palette {
    Color low{0x2a8fdc};
    Color middle{0xf04f7c};
    Color high{0xffd27a};
    Color inside{0xff5a48};

    bool operator==(const Palette&) const = default;
};

/// The twin of the struct in fx/voxel/face.glsl.
struct Face {
    std::uint32_t key;
    std::uint32_t traits;
};

/// The faces between filled and empty cells, each with a colour and ambient occlusion, listed on the GPU in the order
/// of their cells. Shaders read them through fx/voxel/face_list.glsl.
class Faces {
public:
    /// As many as fit the 128 MiB that every driver allows one storage block.
    static constexpr std::size_t limit = 16'000'000;

    struct Counts {
        std::size_t cells = 0; ///< Filled, whether cut away or not.
        std::size_t faces = 0; ///< Found, whether there was room for them or not.
    };

    explicit Faces(const VoxelGrid& grid);

    /// Lists the faces of the cells below `shownSize`, as many as there is room for.
    void list(const GpuVoxels& voxels, glm::ivec3 shownSize, const Palette& palette);
    std::size_t capacity() const { return colors_.bytes() / sizeof(std::uint32_t); }
    /// Makes room for this many, and empties the list. Throws an Error past the limit.
    void reserve(std::size_t faces);

    /// Storage bindings 4 to 6: the tally, the faces and their colours.
    void bind() const;
    /// The same, with the start of each column on texture unit 2 and the faces on unit 3.
    void bindByColumn() const;
    /// A point for each face, whose attributes are the Face and its colour.
    gl::Draw drawCall() const;

    /// The newest counts that the GPU has delivered. It never waits, so they may be a few calls behind the list.
    Counts recentCounts() const;

    // These wait for the GPU.
    Counts readCounts() const;
    std::vector<Face> read() const;
    /// One entry for each cell that has a face.
    std::vector<CellColor> readColors() const;

private:
    gl::Buffer columns_;
    gl::BufferTexture columnTexels_;
    gl::PrefixSum sum_;
    gl::Buffer tally_;
    mutable std::optional<Counts> counts_; ///< Once read, until the faces are listed again.
    mutable Counts recentCounts_;
    mutable bool countsRequested_ = true; ///< Since the faces were last listed.
    mutable detail::LateRead<glm::uvec2> lateCounts_;
    gl::Buffer faces_;
    gl::BufferTexture faceTexels_;
    gl::Buffer colors_;
    gl::VertexArray points_;

    gl::Program count_ = gl::Program::compute("fx/voxel/list_faces.comp", {{"WRITE", false}});
    gl::Program write_ = gl::Program::compute("fx/voxel/list_faces.comp", {{"WRITE", true}});
    gl::Program shelter_ = gl::Program::compute("fx/voxel/shelter.comp");
};

} // namespace fxlab::voxel
