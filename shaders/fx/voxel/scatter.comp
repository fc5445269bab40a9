#version 450 core
// The triangle pass of the fast voxelizer. With SURFACE it sets the bit of every cell that a triangle touches; with
// AXIS it records the crossings from which fill.comp or vote.comp finds the inside.

#include "fx/voxel/sweep.glsl"

#include "fx/voxel/runs.glsl"
#ifdef AXIS
#include "fx/voxel/crossings.glsl"
#endif

void visitRun(Triangle triangle, ivec2 column, int first, int last) {
    int word = first >> 5;
    do
        atomicOr(cells[columnStart(column) + word], bitRun(first - word * 32, last - word * 32));
    while (++word <= last >> 5);
}

void visit(Triangle triangle, ivec2 lane, int stride) {
#if SURFACE
    visitRuns(triangle, lane, stride);
#endif
#ifdef AXIS
    countCrossings(triangle, lane, stride);
#endif
}
