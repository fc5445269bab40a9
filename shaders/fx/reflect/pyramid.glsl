// The layout of a depth pyramid: level 0, and the smaller levels in a row along its longer side, in one plain texture.
// Each level has half the size of the last, rounded up, so that no pixel of an odd-sized image is left out.
// Real mip levels would round down, and some drivers choose one level for a whole quad of pixels.

uniform ivec2 baseSize;
uniform int topLevel;
// Where the row starts, and its extent: the longer side, rounded up to a whole cell of the top level. Every level then
// halves it exactly, and it never passes a texture limit that level 0 is within.
uniform ivec4 levelRow;

// Twin of DepthPyramid::cornerOf.
ivec2 levelCorner(int level) {
    return level == 0 ? ivec2(0) : levelRow.xy + levelRow.zw - (levelRow.zw >> max(level - 1, 0));
}

// The cell of `level` that holds this texel of level 0.
vec2 pyramidAt(sampler2D pyramid, ivec2 texel, int level) {
    return texelFetch(pyramid, levelCorner(level) + (texel >> level), 0).xy;
}
