// What every noise shares: a lattice of whole-numbered points, and random bits at each of them.
// Each noise is written once for 2, 3 and 4 dimensions, on a vec4 whose spare components are ignored. Give
// `dimensions` as a constant, and `period` as a constant 0 where nothing tiles: the compiler then unrolls the loops and
// drops the unused work, the gradient included if only the value is read.
// engine/fx/noise has a double-precision twin of everything in this folder.

#include "lib/random.glsl"

struct Lattice {
    int dimensions;
    uint seed;
    ivec4 origin; // The cell that points are measured from, so that they stay small and exact: see noise::anchor.
    int period;   // The noise repeats after this many units along each axis, up to 4096; 0 for never.
};

struct NoiseSample {
    float value;
    vec4 gradient;
};

Lattice plainLattice(int dimensions, uint seed) {
    return Lattice(dimensions, seed, ivec4(0), 0);
}

bvec4 usedAxes(Lattice lattice) {
    return lessThan(ivec4(0, 1, 2, 3), ivec4(lattice.dimensions));
}

vec4 onAxes(vec4 vector, Lattice lattice) {
    return mix(vec4(0.0), vector, usedAxes(lattice));
}

ivec4 onAxes(ivec4 vector, Lattice lattice) {
    return mix(ivec4(0), vector, usedAxes(lattice));
}

float componentSum(vec4 vector) {
    return vector.x + vector.y + vector.z + vector.w;
}

// `point` on the lattice's axes, and within the first tile if it has tiles.
vec4 latticePoint(vec4 point, Lattice lattice) {
    return onAxes(lattice.period > 0 ? mod(point, float(lattice.period)) : point, lattice);
}

// The multipliers are 2^32 over the powers of the root of x^5 = x + 1, so that no nearby cells share a key.
uint cellKey(ivec4 cell) {
    uvec4 terms = uvec4(cell) * uvec4(0xdb4f0b91u, 0xbbe05633u, 0xa0f2ec75u, 0x89e18285u);
    return terms.x + terms.y + terms.z + terms.w;
}

uint seededKey(uint key, Lattice lattice) {
    return key + lattice.seed * 0x9e3779b9u;
}

uint keyBits(uint key, Lattice lattice) {
    return hash(seededKey(key, lattice));
}

// The name of a cell on a square lattice: the same in every tile. `cell` is at most one cell outside the first tile.
ivec4 cellName(ivec4 cell, Lattice lattice) {
    if (lattice.period == 0)
        return onAxes(cell + lattice.origin, lattice);
    ivec4 period = ivec4(lattice.period);
    return onAxes(cell + period * (ivec4(lessThan(cell, ivec4(0))) - ivec4(greaterThanEqual(cell, period))), lattice);
}

uint cellBits(ivec4 cell, Lattice lattice) {
    return keyBits(cellKey(cellName(cell, lattice)), lattice);
}

const float WIDE = 2147483648.0;

// From -1 to 1.
float signedFloat(uint bits) {
    return float(int(bits)) * (1.0 / WIDE);
}

// A point of the cube from -WIDE to WIDE, with a byte to lead each component. A sum of them is scaled once, at the end.
vec4 wideVector(uint bits) {
    return vec4(ivec4(uvec4(bits) << uvec4(0, 8, 16, 24)));
}
