#include "fx/trails/ribbons.hpp"

#include "gl/device.hpp"
#include "gl/profiler.hpp"

namespace fxlab::trails {
namespace {

// As in fx/trails/batch.glsl and choices.glsl. Batches bound the memory, though every node may be chosen.
constexpr int batchTrails = 4096;
constexpr int blockTrails = 64;
constexpr int drawTrails = 256;
constexpr std::size_t drawCommandBytes = 5 * sizeof(GLuint);
static_assert(nodeLimit <= 1 << 10, "an index has ten bits for the rank");

constexpr std::size_t quadsInABatch = 1U << 20U;

void setLook(const gl::Program& program, const RibbonLook& look) {
    look.colors.setUniforms(program);
    program.set("widths", look.widths)
        .set("opacity", look.opacity)
        .set("brightness", look.brightness)
        .set("glow", look.glow)
        .set("variety", look.variety)
        .set("sheen", look.sheen);
}

} // namespace

void Ribbons::makeRoom(const Trails& trails) {
    const std::size_t nodes = area({std::min(trails.count(), batchTrails), trails.nodes()});
    if (chosenRanks_.bytes() == nodes * sizeof(GLuint))
        return;
    chosenRanks_ = gl::Buffer("chosen trail nodes", nodes * sizeof(GLuint));
    counts_ = gl::Buffer("trail counts", batchTrails / drawTrails * drawCommandBytes +
                                             (batchTrails / blockTrails + batchTrails) * sizeof(GLuint));
    // Two indices a node, and at worst a restart after every second node.
    indices_ = gl::Buffer("trail strips", (2 * nodes + nodes / 2) * sizeof(GLuint));
    strips_ = gl::VertexArray("trail strips", {}, &indices_);
}

void Ribbons::draw(const Frame& frame, const Trails& trails, const RibbonLook& look, Detail detail) {
    makeRoom(trails);
    chosenRanks_.bindStorage(0);
    counts_.bindStorage(1);
    indices_.bindStorage(2);
    trails.bindForDrawing(simplify_);
    simplify_.set("tolerance", detail.tolerance).set("thinning", detail.thinning).set("widths", look.widths);
    index_.set("trailCount", static_cast<unsigned>(trails.count()))
        .set("nodeCount", static_cast<unsigned>(trails.nodes()));
    trails.bindForDrawing(strip_);
    setLook(strip_.set("thinning", detail.thinning), look);
    frame.target.colorAndDepth().bind();

    for (int first = 0; first < trails.count(); first += batchTrails) {
        const auto firstTrail = static_cast<unsigned>(first);
        const int count = std::min(trails.count() - first, batchTrails);
        {
            const gl::Pass pass("trail detail");
            counts_.fill();
            simplify_.set("firstTrail", firstTrail).dispatch(count);
            index_.set("firstTrail", firstTrail).dispatch(count);
        }
        strip_.set("firstTrail", firstTrail);
        drawStrips(count);
        glFlush(); // a batch at a time, as the system resets a GPU that spends seconds on one submission
    }
}

void Ribbons::drawStrips(int trailCount) const {
    const gl::Pass pass("ribbons");
    for (int draw = 0; draw < divideUp(trailCount, drawTrails); ++draw) {
        strip_.draw({.primitive = gl::Primitive::TriangleStrip,
                     .vertices = &strips_,
                     .indirect = &counts_,
                     .indirectOffset = draw * drawCommandBytes,
                     .depth = gl::Depth::Test,
                     .blend = gl::Blend::Over});
        // A software driver shades vertices on one thread. This lets its others fill pixels meanwhile.
        if (gl::device().isSoftware())
            glFlush();
    }
}

void Ribbons::drawEveryNode(const Frame& frame, const Trails& trails, const RibbonLook& look) const {
    const gl::Pass pass("ribbons");
    trails.bindForDrawing(quads_);
    setLook(quads_.set("thinning", 0.0f), look);
    frame.target.colorAndDepth().bind();
    quads_.draw({.primitive = gl::Primitive::Points,
                 .count = area({trails.count(), trails.nodes()}),
                 .depth = gl::Depth::Test,
                 .blend = gl::Blend::Over,
                 .batch = quadsInABatch});
}

} // namespace fxlab::trails
