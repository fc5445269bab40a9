// Records where the rays along AXIS pass through a triangle: +1 for one way of facing, -1 for the other.

#include "fx/voxel/samples.glsl"
#include "fx/voxel/triangle.glsl"

layout(std430, binding = 4) buffer Crossings { uint crossings[]; };
#if STRETCHES
layout(std430, binding = 5) buffer Stretches { uint crossedStretches[]; };
#endif

// Swizzles into the rays' frame, where they run along z, and out of it.
#if AXIS == 0
#define TO_RAY yzx
#define FROM_RAY zxy
#elif AXIS == 1
#define TO_RAY zxy
#define FROM_RAY yzx
#else
#define TO_RAY xyz
#define FROM_RAY xyz
#endif

const int SAMPLE_BITS = FRACTION_BITS + SPACING - 1;

// Twice the signed area between an edge and the origin. It is found in 64-bit integers, so its sign is exact.
float edgeArea(ivec2 from, ivec2 to) {
    ivec2 high, low;
    imulExtended(from, to.yx, high, low);
    // The low word of the difference is read as signed, so that a small area has no high word to cancel against.
    int rest = low.x - low.y;
    int words = high.x - high.y - int(uint(low.x) < uint(low.y)) + int(rest < 0);
    return float(words) * 4294967296.0 + float(rest);
}

// How an edge crosses the half-line from the origin along +x. The two triangles that share an edge get opposite
// answers, so a ray through an edge or a vertex is counted once, never twice and never not at all.
// Ties fall as if the sample were a little lower on every axis, so one on a high side of the grid is within it.
int edgeWinding(ivec2 from, ivec2 to, float area) {
    return int(from.y < 0 && to.y >= 0 && area >= 0.0) - int(to.y < 0 && from.y >= 0 && area <= 0.0);
}

void countCrossings(Triangle triangle, ivec2 lane, int stride) {
    ivec3 origin = (firstSample << SAMPLE_BITS) + (1 << (SAMPLE_BITS - 1));
    ivec3 a = (triangle.a - origin).TO_RAY;
    ivec3 b = (triangle.b - origin).TO_RAY;
    ivec3 c = (triangle.c - origin).TO_RAY;
    ivec3 count = sampleCount.TO_RAY;
    ivec3 first = ((min(a, min(b, c)) - 1) >> SAMPLE_BITS) + 1;
    ivec2 start = max(first.xy, 0) + lane;
    ivec2 last = min(max(a.xy, max(b.xy, c.xy)) >> SAMPLE_BITS, count.xy - 1);
    vec3 depths = vec3(ivec3(a.z, b.z, c.z) - (first.z << SAMPLE_BITS)) / float(1 << SAMPLE_BITS);

    ivec2 ray = start;
    if (any(greaterThan(ray, last)))
        return;
    do {
        ivec2 at = ray << SAMPLE_BITS;
        ivec2 toA = a.xy - at, toB = b.xy - at, toC = c.xy - at;
        vec3 areas = vec3(edgeArea(toB, toC), edgeArea(toC, toA), edgeArea(toA, toB));
        int winding = edgeWinding(toB, toC, areas.x) + edgeWinding(toC, toA, areas.y) + edgeWinding(toA, toB, areas.z);
        if (winding != 0) {
            float depth = dot(abs(areas), depths) / dot(abs(areas), vec3(1.0));
            // The last sample is a spare one, which takes any crossing past the grid.
            ivec3 place = ivec3(ray, clamp(first.z + int(floor(depth)) + 1, 0, count.z - 1)).FROM_RAY;
            atomicAdd(crossings[crossingWord(place)], uint(winding) << (place.y & 3) * 8);
#if STRETCHES
            atomicOr(crossedStretches[bundleOf(place)], 1u << (place.x >> stretchBits()));
#endif
        }
        bool rowDone = ray.x + stride > last.x;
        ray = rowDone ? ivec2(start.x, ray.y + stride) : ivec2(ray.x + stride, ray.y);
    } while (ray.y <= last.y);
}
