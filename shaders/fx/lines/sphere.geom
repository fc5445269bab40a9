#version 450 core
// A sphere of 8 n^2 triangles from one point: an invocation for each face of the octahedron, and a strip for each row.
// A face of level n is n (n + 2) vertices. Above level 6 it is SPLIT between two invocations, of 48 and at most 51
// vertices. OpenGL promises 1,024 output components, which leaves each vertex 20: room for its 10, and for drivers that
// round each output up to four or add a point size.

#if SPLIT
layout(points, invocations = 16) in;
#else
layout(points, invocations = 8) in;
#endif
layout(triangle_strip, max_vertices = 51) out;

#include "fx/lines/ball.glsl"
#include "fx/lines/octahedron.glsl"
#include "fx/lines/pen.glsl"

const int WHOLE_FACE_LEVEL = 6;

uniform float tintByHeight;

in Ball ball[];

out vec3 worldPoint;
out vec2 facePlace; // row and column
out float tint;

void emitPoint(mat3 placement, vec3 start, int row, int column) {
    vec3 offset = placement * rowPoint(start, row, column);
    worldPoint = ball[0].center + offset;
    facePlace = vec2(row, column);
    tint = ball[0].tint + tintByHeight * offset.y / ball[0].radius;
    gl_Position = view.worldToClip * vec4(ball[0].center + offset, 1.0);
    EmitVertex();
}

void main() {
    vec3 mirror = faceMirror(gl_InvocationID >> SPLIT);
    mat3 placement = ball[0].radius * sphereTurn(ball[0].turn) * mat3(mirror.x, 0, 0, 0, mirror.y, 0, 0, 0, mirror.z);
    // A mirror turns triangles inside out, so half of the faces run their rows backwards.
    bool backwards = mirror.x * mirror.y * mirror.z < 0.0;

    int firstRow = WHOLE_FACE_LEVEL * (gl_InvocationID & SPLIT);
    int endRow = min(ball[0].level, firstRow + WHOLE_FACE_LEVEL);
    vec3 upper = firstRow == 0 ? vec3(0.0, 1.0, 0.0) : rowStart(firstRow, max(ball[0].level, 1));
    for (int row = firstRow; row < endRow; ++row) {
        vec3 lower = rowStart(row + 1, ball[0].level);
        for (int vertex = 0; vertex < 2 * row + 3; ++vertex) {
            bool onUpper = (vertex & 1) == 1;
            int ownRow = onUpper ? row : row + 1;
            emitPoint(placement, onUpper ? upper : lower, ownRow, backwards ? ownRow - (vertex >> 1) : vertex >> 1);
        }
        EndPrimitive();
        upper = lower;
    }
}
