// The points at which the winding number is found, and the rays along AXIS that pass through them.
//
// With SPACING 1 they are the centres of the cells. With SPACING 2 there is one at the middle of each block of
// 2 x 2 x 2 cells, which is enough for a closed mesh: that point is a corner of all eight cells, and a cell that no
// triangle touches is inside or outside as a whole. A cell that one does touch is filled anyway. The cells
// across a hole are the exception: there the solid ends in steps of two cells.
//
// Each sample has a signed byte, four to a word along y, for the crossings between it and the one before it on its ray.
// Plain integer addition sums four at once: a borrow from a neighbouring byte is paid back when the word is decoded.

uniform ivec3 firstSample; // the part of the grid in hand, which is whole along AXIS and y
uniform ivec3 sampleCount;

// The word of a sample, counted from firstSample.
int crossingWord(ivec3 place) {
    return ((place.x * sampleCount.z + place.z) * sampleCount.y + place.y) >> 2;
}

// For fill.comp, each bundle of 16 rays along x also has a word with a bit for each stretch that has a crossing.
int bundleOf(ivec3 place) {
    return (place.y >> 4) * sampleCount.z + place.z;
}

// A stretch is 2 to this power samples long, so that 32 of them reach the spare sample.
int stretchBits() {
    return max(findMSB(sampleCount.x - 1) - 4, 0);
}
