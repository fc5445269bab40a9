#pragma once

#include "fx/lines/capture.hpp"
#include "fx/lines/shapes.hpp"

namespace fxlab::lines {

using Segment = std::array<glm::vec3, 2>;

struct Pen {
    float width = 2.0f; ///< In pixels of the target.
    /// A ramp of linear light. Each shape runs through it in its own way.
    std::array<glm::vec3, 3> colors{glm::vec3(1.0f), glm::vec3(1.0f), glm::vec3(1.0f)};
    float hazeDistance = 1e6f; ///< From the eye to where nothing is left to see.
};

/// Draws shapes that geometry shaders make from nothing but indices. It owns no buffer.
class Renderer {
public:
    Renderer();

    /// Into the bound framebuffer, from the bound view. Shape is any of shapes.hpp. Spheres are opaque and lit by the
    /// stage; lines only test depth, so draw them after it.
    template <class Shape>
    void draw(const Shape& shape, const Pen& pen) const {
        const Job job = prepare(shape);
        setPen(job.program, pen).draw(job.call);
    }

    /// What the GPU makes of a Sphere or a SphereField. See captureTriangles.
    template <class Shape>
    std::vector<Triangle> triangles(const Shape& shape) const {
        return capture(prepare(shape));
    }

    /// What the GPU makes of a Wave, a Polygon or a Cage.
    template <class Shape>
    std::vector<Segment> segments(const Shape& shape) const {
        return middlesOf(capture(prepare(shape)));
    }

private:
    /// A program with the shape's uniforms set, and its draw call.
    struct Job {
        const gl::Program& program;
        gl::Draw call;
    };

    /// Above a certain level, a face is more than one invocation of the geometry shader may emit.
    struct SpherePrograms {
        explicit SpherePrograms(const std::string& vertexFile);
        const gl::Program& at(int level) const;

        gl::Program wholeFaces;
        gl::Program splitFaces;
    };

    Job prepare(const Wave& wave) const;
    Job prepare(const Polygon& polygon) const;
    Job prepare(const Cage& cage) const;
    Job prepare(const Sphere& sphere) const;
    Job prepare(const SphereField& field) const;

    static const gl::Program& setPen(const gl::Program& program, const Pen& pen);
    static std::vector<Triangle> capture(const Job& job);
    static std::vector<Segment> middlesOf(const std::vector<Triangle>& strokes);

    gl::Program wave_;
    gl::Program polygon_;
    gl::Program cage_;
    SpherePrograms sphere_;
    SpherePrograms field_;
};

} // namespace fxlab::lines
