// The cells of a grid, a bit each: columns along y, padded to whole words, in order of z and then x.

layout(std430, binding = 0) buffer Cells { uint cells[]; };
layout(binding = 1) uniform usamplerBuffer cellTexels; // the same, and quicker to read

uniform ivec3 gridSize;
uniform int gridResolution; // cells along the longest side of the bounds,
uniform vec3 gridLow;       // which are in the model's coordinates
uniform vec3 gridHigh;
// The fixed-point units in one of the model's are powers.x * powers.y * (1 + fraction / 2^32 + rest).
uniform vec2 gridScalePowers;
uniform uint gridScaleFraction;
uniform float gridScaleRest;

int wordsPerColumn() {
    return (gridSize.y + 31) >> 5;
}

// The index of the lowest word of the column at (x, z).
int columnStart(ivec2 column) {
    return (column.x * gridSize.z + column.y) * wordsPerColumn();
}

uint readWord(ivec2 column, int word) {
    return texelFetch(cellTexels, columnStart(column) + word).x;
}

// The bits from `first` to `last`, both included, that fall in a word. `first` is below 32 and `last` is not negative.
uint bitRun(int first, int last) {
    return (~0u << max(first, 0)) & (~0u >> max(31 - last, 0));
}

// The bits of a column's word that are cells rather than padding.
uint cellBits(int word) {
    return bitRun(0, gridSize.y - 1 - word * 32);
}

// A thread's number as a place in a box of this size, in the order of storage. Past the end, x is too large.
ivec3 unflatten(uint index, ivec3 size) {
    int column = int(index) / size.y;
    return ivec3(column / size.z, int(index) % size.y, column % size.z);
}
