#version 450 core
// Fills an open mesh. A ray that leaves through a hole finds a winding number of zero, so no one direction can be
// trusted: a sample is inside if at most two of the six axis directions miss. This runs for AXIS 0, 1 and 2 in turn,
// and each adds the two directions along it, a word of cells at a time. With AXES 1 the mesh is capped, and x decides
// alone.

layout(local_size_x = 64) in;

#include "fx/voxel/grid.glsl"
#include "fx/voxel/winding.glsl"
#include "lib/compute.glsl"

#if AXES == 3
// The two bits of each cell's count of misses, which stops at three.
layout(std430, binding = 5) buffer MissOnes { uint missOnes[]; };
layout(std430, binding = 6) buffer MissTwos { uint missTwos[]; };
#endif

const int SAMPLES_PER_WORD = 32 / SPACING;

// A signed byte for each sample of a word. With SPACING 2 there are 16, and `high` repeats `low`.
struct Sums {
    uvec4 low, high;
};

uint zeroBits(uvec4 low, uvec4 high) {
#if SPACING == 1
    return ~(nonZeroBits(low, 1) | nonZeroBits(high, 1) << 16);
#else
    return ~(nonZeroBits(low, 2) * 3u);
#endif
}

// `misses` holds the ones and the twos.
uvec2 addMiss(uvec2 misses, uint missed) {
    return uvec2((misses.x ^ missed) | (misses.x & misses.y), misses.y | (misses.x & missed));
}

#if AXIS == 1
// Four copies of a word's top signed byte.
uint spreadTop(uint sums) {
    return uint(int(sums + 0x00808080u) >> 24) * 0x01010101u;
}

// Running sums up 16 samples, carried on from the word below.
uvec4 runningSums(uvec4 counts, uint below) {
    uvec4 sums = counts * 0x01010101u;
    sums.x += spreadTop(below);
    sums.y += spreadTop(sums.x);
    sums.z += spreadTop(sums.y);
    sums.w += spreadTop(sums.z);
    return sums;
}
#endif

// The winding numbers at a word, given those at the word before it on the ray.
Sums advance(Sums before, ivec3 word) {
    ivec3 place = ivec3(word.x, word.y * SAMPLES_PER_WORD, word.z);
#if AXIS == 1
    uvec4 low = runningSums(crossingsAt(place), before.high.w);
#else
    uvec4 low = before.low + crossingsAt(place);
#endif
#if SPACING == 2
    return Sums(low, low);
#elif AXIS == 1
    return Sums(low, runningSums(crossingsAt(place + ivec3(0, 16, 0)), low.w));
#else
    return Sums(low, before.high + crossingsAt(place + ivec3(0, 16, 0)));
#endif
}

void vote(ivec3 word, Sums winding, Sums total) {
    ivec2 column = firstSample.xz + word.xz;
    int index = (column.x * ((gridSize.z + SPACING - 1) / SPACING) + column.y) * wordsPerColumn() + word.y;
#if AXIS == 0
    uvec2 misses = uvec2(0u);
#else
    uvec2 misses = uvec2(missOnes[index], missTwos[index]);
#endif
    misses = addMiss(misses, zeroBits(winding.low, winding.high));
    misses = addMiss(misses, zeroBits(winding.low - total.low, winding.high - total.high));
#if AXIS == AXES - 1
    uint inside = ~(AXES == 1 ? misses.x | misses.y : misses.x & misses.y) & cellBits(word.y);
    if (inside != 0u)
        fillSamples(column, word.y, inside);
#else
    missOnes[index] = misses.x;
    missTwos[index] = misses.y;
#endif
}

void main() {
    ivec3 words = ivec3(sampleCount.x, sampleCount.y / SAMPLES_PER_WORD, sampleCount.z);
    ivec3 walkers = words;
    walkers[AXIS] = 1;
    ivec3 word = unflatten(threadIndex(), walkers);
    // Spare samples count towards a ray's total, but have no cells.
    ivec3 used = ivec3((gridSize.xz + SPACING - 1) / SPACING - firstSample.xz, wordsPerColumn()).xzy;
    if (word.x >= walkers.x || any(greaterThanEqual(word, used)))
        return;

    Sums total = Sums(uvec4(0u), uvec4(0u));
    for (word[AXIS] = 0; word[AXIS] < words[AXIS]; ++word[AXIS])
        total = advance(total, word);
#if AXIS == 1
    total.low = total.high = uvec4(spreadTop(total.high.w));
#endif

    Sums winding = Sums(uvec4(0u), uvec4(0u));
    for (word[AXIS] = 0; word[AXIS] < used[AXIS]; ++word[AXIS]) {
        winding = advance(winding, word);
        vote(word, winding, total);
    }
}
