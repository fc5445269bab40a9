// Reads a triangle and places it on the grid.
//
// Corners are fixed-point, with 20 bits below the cell. Unlike floats they are equally fine all over the grid, their
// differences are exact, and a face that lies on a side of a cell lands exactly there.

#include "fx/voxel/grid.glsl"

layout(std430, binding = 1) readonly buffer Vertices { vec4 vertices[]; }; // position, normal, position…
layout(std430, binding = 2) readonly buffer Indices { uint indices[]; };

uniform uint firstTriangle;
uniform uint triangleCount;

const int FRACTION_BITS = 20;
const int CELL = 1 << FRACTION_BITS;

struct Triangle {
    uvec3 vertices;
    ivec3 a, b, c;
    ivec3 firstCell, lastCell; // the cells that its bounds touch
};

// Rounds (position - gridLow) * scale as double precision would, which some GPUs lack. So a model that is tiny, or far
// from its origin, is as exact as any other.
ivec3 placeOnGrid(uint vertex) {
    vec3 position = max(vertices[vertex * 2u].xyz, gridLow);
    // Knuth's two-sum: the offset is exactly `rounded` + `lost`.
    precise vec3 rounded = position - gridLow;
    precise vec3 kept = rounded - position;
    precise vec3 lost = (position - (rounded - kept)) - (gridLow + kept);

    // Powers of two scale both exactly. The whole units are then multiplied as integers, and the few left as floats.
    precise vec3 units = min(rounded * gridScalePowers.x * gridScalePowers.y, float(5 << 28));
    ivec3 whole = ivec3(units);
    precise vec3 part = (units - vec3(whole)) + clamp(lost * gridScalePowers.x * gridScalePowers.y, -128.0, 128.0);
    uvec3 high, low;
    umulExtended(uvec3(whole), uvec3(gridScaleFraction), high, low);
    vec3 left = vec3(ivec3(low >> 8)) / float(1 << 24) + units * gridScaleRest +
                part * (1.0 + float(gridScaleFraction) / 4294967296.0);
    return ivec3(min(uvec3(whole + ivec3(floor(left + 0.5))) + high, uvec3(gridSize * CELL)));
}

// `number` counts from firstTriangle.
Triangle loadTriangle(uint number) {
    uint first = (firstTriangle + number) * 3u;
    Triangle triangle;
    triangle.vertices = uvec3(indices[first], indices[first + 1u], indices[first + 2u]);
    triangle.a = placeOnGrid(triangle.vertices.x);
    triangle.b = placeOnGrid(triangle.vertices.y);
    triangle.c = placeOnGrid(triangle.vertices.z);
    triangle.firstCell = max((min(triangle.a, min(triangle.b, triangle.c)) - 1) >> FRACTION_BITS, 0);
    triangle.lastCell = min(max(triangle.a, max(triangle.b, triangle.c)) >> FRACTION_BITS, gridSize - 1);
    return triangle;
}

// The corners as columns, in cells from the low corner of firstCell. Small numbers lose little as floats.
mat3 localCorners(Triangle triangle) {
    ivec3 origin = triangle.firstCell * CELL;
    return mat3(vec3(triangle.a - origin), vec3(triangle.b - origin), vec3(triangle.c - origin)) / float(CELL);
}

int longestSpan(Triangle triangle) {
    ivec3 span = triangle.lastCell - triangle.firstCell + 1;
    return max(span.x, max(span.y, span.z));
}

// How much a cell is grown, so that rounding in localCorners() and after it never loses one that is touched.
float touchTolerance(Triangle triangle) {
    return float(longestSpan(triangle) + 2) / float(1 << 22);
}

float smallest(vec3 values) {
    return min(values.x, min(values.y, values.z));
}

float largest(vec3 values) {
    return max(values.x, max(values.y, values.z));
}
