// Reads winding numbers, which are running sums of the crossings along a ray, 16 samples at a time, and fills cells.

#include "fx/voxel/grid.glsl"
#include "fx/voxel/samples.glsl"

layout(binding = 0) uniform usamplerBuffer crossings;

// The crossings of the 16 samples from `place` upwards.
uvec4 crossingsAt(ivec3 place) {
    return texelFetch(crossings, crossingWord(place) >> 2);
}

// One bit for each of 16 signed bytes that is not zero, the bits `spacing` apart.
uint nonZeroBits(uvec4 sums, int spacing) {
    // The bias makes every byte positive, which settles the borrows between them.
    uvec4 bytes = (sums + 0x80808080u) ^ 0x80808080u;
    uvec4 flags = ((bytes | ((bytes & 0x7f7f7f7fu) + 0x7f7f7f7fu)) & 0x80808080u) >> 7;
    // One multiplication moves the four flags of a word into its top byte.
    uvec4 gathered = (flags * (spacing == 1 ? 0x01020408u : 0x01041040u)) >> 24 << (ivec4(0, 4, 8, 12) * spacing);
    return gathered.x | gathered.y | gathered.z | gathered.w;
}

// Sets bits of one word in the columns of cells that a column of samples stands for.
void fillSamples(ivec2 column, int word, uint bits) {
    ivec2 corner = column * SPACING;
    cells[columnStart(corner) + word] |= bits;
#if SPACING == 2
    // Where a side of the grid is odd, the last block has one column across it, not two.
    ivec2 far = min(corner + 1, gridSize.xz - 1);
    cells[columnStart(ivec2(corner.x, far.y)) + word] |= bits;
    cells[columnStart(ivec2(far.x, corner.y)) + word] |= bits;
    cells[columnStart(far) + word] |= bits;
#endif
}
