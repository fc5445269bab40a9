#version 450 core
// One level of a prefix sum, as in prefix_sum.comp, but a workgroup to each chunk and a thread to every four values.
// The threads scan their totals in shared memory, doubling the reach in each step (Hillis and Steele).

const uint THREADS = CHUNK / 4;
layout(local_size_x = THREADS) in;
#include "lib/compute.glsl"

layout(std430, binding = 0) buffer Values { uint values[]; };
layout(std430, binding = 1) buffer Chunks { uint chunks[]; };

uniform uint count;

shared uint sums[2][THREADS];

// The sum of `own` over this thread and those before it.
uint scanThreads(uint own) {
    uint thread = gl_LocalInvocationID.x;
    uint side = 0u;
    for (uint reach = 1u; reach < THREADS; reach *= 2u) {
        sums[side][thread] = own;
        memoryBarrierShared();
        barrier();
        if (thread >= reach)
            own += sums[side][thread - reach];
        side ^= 1u;
    }
    return own;
}

void main() {
    uint first = 4u * threadIndex();
    uvec4 own = uvec4(0u);
    for (uint i = 0u; i < 4u; ++i) {
        if (first + i < count)
            own[i] = values[first + i];
    }
    uint total = own.x + own.y + own.z + own.w;
    uint through = scanThreads(total);
    if (groupIndex() * CHUNK >= count)
        return;
#if SPREAD
    uint sum = chunks[groupIndex()] + through - total;
    for (uint i = 0u; i < 4u; ++i) {
        if (first + i < count)
            values[first + i] = sum;
        sum += own[i];
    }
#else
    if (gl_LocalInvocationID.x == THREADS - 1u)
        chunks[groupIndex()] = through;
#endif
}
