#include "fx/trails/trails.hpp"

#include "core/error.hpp"
#include "gl/device.hpp"
#include "gl/profiler.hpp"
#include "io/obj.hpp"

#include <algorithm>

namespace fxlab::trails {
namespace {

// The twins of what is in fx/trails/ring.glsl and record.glsl.
constexpr int textureWidth = 8192;
constexpr std::uint32_t strokeBits = 7;
constexpr std::uint32_t strokeMask = (1U << strokeBits) - 1;

struct Node {
    glm::vec3 position;
    std::uint32_t stamp;
};

struct Ring {
    std::uint32_t newest;
    std::uint32_t filled;
    std::uint32_t stroke;
    std::uint32_t added;
};

struct Head {
    glm::vec3 position;
    std::uint32_t kept;
    alignas(16) glm::vec3 velocity;
    alignas(16) glm::vec3 lastKept;
};

/// Some drivers stop an invocation after 65,535 iterations of its loops.
constexpr int stepsInAPass = 600;
/// The most samples of the flow in one dispatch, since the system resets a GPU that spends seconds on one.
constexpr int samplesInAPass = 6'000'000;

gl::TextureSpec listOf(int texels) {
    return {{std::min(texels, textureWidth), divideUp(texels, textureWidth)}, GL_RGBA32UI};
}

template <class Texel>
std::vector<Texel> readList(const gl::Texture& texture) {
    gl::countReadback();
    std::vector<Texel> texels(area(texture.size()));
    glGetTextureImage(texture.id(), 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT,
                      static_cast<GLsizei>(texels.size() * sizeof(Texel)), texels.data());
    gl::device().throwIfLost();
    return texels;
}

int stepsIn(float seconds) {
    return std::max(static_cast<int>(std::lround(seconds * stepsPerSecond)), 1);
}

} // namespace

Trails::Trails(int count, int nodes, Recording recording)
    : count_(withinLimit(count, 1, trailLimit, "trails")), nodes_(withinLimit(nodes, 2, nodeLimit, "nodes")),
      recording_(recording), nodeTexture_("trail nodes", listOf(count * nodes)),
      ringTexture_("trail rings", listOf(count)), heads_("trail heads", count * sizeof(Head)) {}

int Trails::lifeSteps() const {
    return stepsIn(recording_.life);
}

void Trails::ride(const flow::Field& field, const flow::Source& source, int steps) {
    const gl::Program& program = ride_.with(source.emitter);
    program.set("rideSteps", static_cast<unsigned>(stepsIn(source.life))).set("drag", source.drag);
    while (steps > 0) {
        const int passSteps = std::min({steps, stepsInAPass, samplesInAPass / count_});
        steps -= passSteps;
        flow::Field earlier = field;
        earlier.advance(-Step::seconds * static_cast<float>(steps));
        record(program.set("steps", static_cast<unsigned>(passSteps)), earlier, passSteps);
        if (steps > 0)
            glFlush();
    }
}

void Trails::follow(std::span<const glm::vec3> leaders, const Tether& tether, const flow::Field& field) {
    lead(leaders, tether, field);
    drift(tether.drift, field, 1);
}

void Trails::drift(float share, const flow::Field& field, int steps) {
    if (share == 0.0f)
        return;
    const gl::Pass pass("trail drift");
    nodeTexture_.bindImage(0, gl::Access::ReadWrite);
    field.setUniforms(drift_);
    setRingUniforms(drift_);
    drift_.set("share", share)
        .set("seconds", Step::seconds * static_cast<float>(steps))
        .set("stepSeconds", Step::seconds);
    const int nodes = count_ * nodes_;
    for (int first = 0; first < nodes; first += samplesInAPass) {
        const int end = std::min(first + samplesInAPass, nodes);
        drift_.set("nodeRange", glm::uvec2(first, end)).dispatch(end - first);
        if (nodes > samplesInAPass)
            glFlush();
    }
}

void Trails::lead(std::span<const glm::vec3> leaders, const Tether& tether, const flow::Field& field) {
    if (std::exchange(leaderCount_, leaders.size()) != leaders.size())
        cut();
    if (leaders.empty()) {
        ++now_;
        return;
    }
    leaders = leaders.first(std::min(leaders.size(), leaderLimit));
    follow_.setArray("leaders", leaders)
        .set("leaderCount", static_cast<unsigned>(leaders.size()))
        .set("spread", tether.spread)
        .set("lag", tether.lag)
        .set("seed", tether.seed)
        .set("jumped", std::exchange(cut_, false));
    record(follow_, field, 1);
}

void Trails::record(const gl::Program& program, const flow::Field& field, int steps) {
    const gl::Pass pass("trail emitters");
    now_ += steps;
    nodeTexture_.bindImage(0, gl::Access::Write);
    ringTexture_.bindImage(1, gl::Access::ReadWrite);
    heads_.bindStorage(0);
    field.setUniforms(program);
    setRingUniforms(program);
    program.set("minDistance", recording_.minDistance).set("stepSeconds", Step::seconds).dispatch(count_);
}

void Trails::setRingUniforms(const gl::Program& program) const {
    program.set("trailCount", static_cast<unsigned>(count_))
        .set("nodeCount", static_cast<unsigned>(nodes_))
        .set("now", now_);
}

void Trails::bindForDrawing(const gl::Program& program) const {
    nodeTexture_.bind(0);
    ringTexture_.bind(1);
    setRingUniforms(program);
    program.set("lifeSteps", static_cast<float>(lifeSteps()));
}

std::vector<std::vector<glm::vec3>> Trails::readStrokes() const {
    const std::vector<Node> nodes = readList<Node>(nodeTexture_);
    const std::vector<Ring> rings = readList<Ring>(ringTexture_);
    const std::vector<Head> heads = heads_.read<Head>();
    const auto faded = [&](const Node& node) {
        return ((now_ << strokeBits) - (node.stamp & ~strokeMask)) >> strokeBits > static_cast<unsigned>(lifeSteps());
    };
    std::vector<std::vector<glm::vec3>> strokes;
    for (int trail = 0; trail < count_; ++trail) {
        const Ring& ring = rings[trail];
        std::optional<std::uint32_t> stroke;
        // A head that has not yet gone the minimum distance is no node.
        const int newestRank = heads[trail].kept != 0 ? 0 : 1;
        for (int rank = static_cast<int>(ring.filled) - 1; rank >= newestRank; --rank) {
            const Node& node = nodes[trail * nodes_ + (ring.newest + nodes_ - rank) % nodes_];
            if (faded(node))
                continue;
            if (std::exchange(stroke, node.stamp & strokeMask) != (node.stamp & strokeMask))
                strokes.emplace_back();
            strokes.back().push_back(node.position);
        }
    }
    return strokes;
}

void exportTrails(const std::filesystem::path& path, const Trails& trails) {
    ObjWriter file(path);
    file.beginObject("trails");
    for (const std::vector<glm::vec3>& stroke : trails.readStrokes())
        file.addPolyline(stroke);
    file.commit();
}

} // namespace fxlab::trails
