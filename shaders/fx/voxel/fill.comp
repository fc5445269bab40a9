#version 450 core
// Fills a closed or capped mesh. A thread walks 16 rays along x together, and fills the blocks whose winding number is
// not zero. While all 16 are outside, it leaps to the next stretch that has a crossing.

layout(local_size_x = 16) in;

#include "fx/voxel/grid.glsl"
#include "fx/voxel/winding.glsl"
#include "lib/compute.glsl"

layout(std430, binding = 5) readonly buffer Stretches { uint crossedStretches[]; };

// The first sample from `x` on that lies in a crossed stretch, or the end of the ray.
int nextCrossed(uint stretches, int x) {
    int stretch = x >> stretchBits();
    uint ahead = stretch < 32 ? stretches >> stretch << stretch : 0u;
    return ahead == 0u ? sampleCount.x : max(x, findLSB(ahead) << stretchBits());
}

void main() {
    int word = int(threadIndex()) / sampleCount.z;
    ivec3 place = ivec3(0, word * 16, int(threadIndex()) % sampleCount.z);
    uint stretches = word < wordsPerColumn() ? crossedStretches[bundleOf(place)] : 0u;
    if (stretches == 0u)
        return;

    // Each ray sums to zero. If an animation tears the mesh, one may not, and would leave a streak to the grid's end.
    uvec4 total = uvec4(0u);
    place.x = nextCrossed(stretches, 0);
    do {
        total += crossingsAt(place);
        place.x = nextCrossed(stretches, place.x + 1);
    } while (place.x < sampleCount.x);

    uvec4 winding = uvec4(0u);
    place.x = nextCrossed(stretches, 0);
    do {
        winding += crossingsAt(place);
        // By the spare sample the winding is the total, so nothing is filled there.
        uint inside = (nonZeroBits(winding, 2) & nonZeroBits(winding - total, 2)) * 3u & cellBits(word);
        if (inside != 0u)
            fillSamples(firstSample.xz + place.xz, word, inside);
        place.x = inside != 0u ? place.x + 1 : nextCrossed(stretches, place.x + 1);
    } while (place.x < sampleCount.x);
}
