// Simplex noise (Perlin 2001), from -1 to 1, with its gradient.
// Skewing space along its diagonal turns a lattice of simplices into one of cubes, where the cell is a floor() and the
// simplex is the order of the fractions. Each of its n + 1 corners adds a random ramp under a round kernel.
// Calls at one point with different seeds share all but the hashing, so three noises cost far less than three calls.

#include "lib/noise/lattice.glsl"

// The squared height of a simplex, in any dimension. With the often-copied 0.6 the kernel is cut off at the far face.
const float SIMPLEX_RADIUS_SQUARED = 0.5;

// One over the greatest possible sum, found numerically.
float simplexScale(int dimensions) {
    return dimensions == 2 ? 70.14 : dimensions == 3 ? 62.15 : 54.36;
}

float regularSkew(int dimensions) {
    return (sqrt(float(dimensions + 1)) - 1.0) / float(dimensions);
}

// The regular skew is irrational in 2D and 4D, so that no step along an axis lands on the lattice again. To tile, it is
// rounded to a whole number of cells per period, which stretches the noise a little along the diagonal.
int skewPerPeriod(Lattice lattice) {
    return int(regularSkew(lattice.dimensions) * float(lattice.period) + 0.5);
}

float simplexSkew(Lattice lattice) {
    return lattice.period > 0 ? float(skewPerPeriod(lattice)) / float(lattice.period) : regularSkew(lattice.dimensions);
}

float regularUnskew(int dimensions) {
    return regularSkew(dimensions) * inversesqrt(float(dimensions + 1));
}

vec4 unskew(vec4 skewed, Lattice lattice) {
    return onAxes(skewed - regularUnskew(lattice.dimensions) * componentSum(skewed), lattice);
}

// The slope of the ramp at the corner `cell + steps`, times WIDE. With tiles, a corner is named by its unskewed place
// in the tile, scaled to whole numbers.
vec4 simplexSlope(ivec4 cell, ivec4 steps, Lattice lattice) {
    uint key = cellKey(onAxes(cell + lattice.origin, lattice)) + cellKey(steps);
    if (lattice.period > 0) {
        ivec4 corner = cell + steps;
        int skew = skewPerPeriod(lattice);
        int scale = lattice.period + lattice.dimensions * skew;
        int tile = scale * lattice.period;
        ivec4 place = corner * scale - skew * (corner.x + corner.y + corner.z + corner.w);
        key = cellKey(onAxes((place + 4 * tile) % tile, lattice)); // % is undefined below zero
    }
    // Zero alone hashes to zero, which is no slope, and it is the key of the origin with seed 0.
    return onAxes(wideVector(hash(max(seededKey(key, lattice), 1u))), lattice);
}

// 1 for the components that `axis` comes before in falling order. Ties go to the earlier axis, so that the order is
// complete even on the diagonal.
ivec4 ledBy(int axis, vec4 fraction, Lattice lattice) {
    vec4 own = vec4(fraction[axis]);
    bvec4 later = lessThan(ivec4(axis), ivec4(0, 1, 2, 3));
    bvec4 led = mix(not(greaterThanEqual(fraction, own)), greaterThanEqual(own, fraction), later);
    return axis < lattice.dimensions ? ivec4(led) : ivec4(0);
}

void addSimplexCorner(inout NoiseSample sum, int corner, ivec4 cell, ivec4 ranks, vec4 fromCell, Lattice lattice) {
    if (corner > lattice.dimensions)
        return;
    bvec4 stepped = corner == 0 || corner == lattice.dimensions ? bvec4(corner > 0) : lessThan(ranks, ivec4(corner));
    ivec4 steps = onAxes(ivec4(stepped), lattice);
    vec4 offset = onAxes(fromCell - vec4(stepped) + float(corner) * regularUnskew(lattice.dimensions), lattice);
    vec4 slope = simplexSlope(cell, steps, lattice);
    float ramp = dot(slope, offset);
    float falloff = max(SIMPLEX_RADIUS_SQUARED - dot(offset, offset), 0.0);
    float cubed = falloff * falloff * falloff;
    sum.value += cubed * falloff * ramp;
    sum.gradient += (cubed * falloff) * slope - (8.0 * cubed * ramp) * offset;
}

NoiseSample simplexNoise(vec4 point, Lattice lattice) {
    point = latticePoint(point, lattice);
    float skew = simplexSkew(lattice);
    vec4 skewed = onAxes(point + skew * componentSum(point), lattice);
    ivec4 cell = ivec4(floor(skewed));
    vec4 fraction = skewed - floor(skewed);
    ivec4 ranks = ledBy(0, fraction, lattice) + ledBy(1, fraction, lattice) + ledBy(2, fraction, lattice) +
                  ledBy(3, fraction, lattice);
    vec4 fromCell = unskew(fraction, lattice);

    // Written out, since this is more than drivers will unroll.
    NoiseSample sum = NoiseSample(0.0, vec4(0.0));
    addSimplexCorner(sum, 0, cell, ranks, fromCell, lattice);
    addSimplexCorner(sum, 1, cell, ranks, fromCell, lattice);
    addSimplexCorner(sum, 2, cell, ranks, fromCell, lattice);
    addSimplexCorner(sum, 3, cell, ranks, fromCell, lattice);
    addSimplexCorner(sum, 4, cell, ranks, fromCell, lattice);

    if (lattice.period > 0) {
        float stretch = (skew - regularSkew(lattice.dimensions)) * inversesqrt(float(lattice.dimensions + 1));
        sum.gradient += stretch * componentSum(sum.gradient);
    }
    float scale = simplexScale(lattice.dimensions) / WIDE;
    return NoiseSample(scale * sum.value, scale * onAxes(sum.gradient, lattice));
}

// 3D noise as (gradient, value), at `point` from the lattice cell `origin`.
vec4 simplexNoise(vec3 point, uint seed, ivec3 origin) {
    NoiseSample noise = simplexNoise(vec4(point, 0.0), Lattice(3, seed, ivec4(origin, 0), 0));
    return vec4(noise.gradient.xyz, noise.value);
}

vec4 simplexNoise(vec3 point, uint seed) {
    return simplexNoise(point, seed, ivec3(0));
}

float simplexValue(vec3 point, uint seed, ivec3 origin) {
    return simplexNoise(point, seed, origin).w;
}

float simplexValue(vec3 point, uint seed) {
    return simplexNoise(point, seed).w;
}
