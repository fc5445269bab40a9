#version 450 core
// Lets the flow carry the nodes themselves, so that a trail streams from its emitter like smoke or silk.

layout(local_size_x = 64) in;
#include "fx/flow/field.glsl"
#include "fx/trails/ring.glsl"
#include "lib/compute.glsl"

layout(binding = 0, rgba32ui) restrict uniform uimage2D nodeImage;
uniform float share;   // Of the flow's velocity that a node takes in the end.
uniform float seconds; // Since the nodes last drifted.
uniform float stepSeconds;
uniform uvec2 nodeRange; // The first node of this dispatch, and one past the last.

const float TAKE_UP_SECONDS = 0.35;
const float FANNING = 0.22; // The loosest trail of a bundle drifts this much slower, so the bundle widens with age.

// A node starts at rest and is taken up gradually. By this age it has gone as far as the flow goes in the result.
float secondsCarried(float age) {
    return age > 0.0 ? age * age / (age + TAKE_UP_SECONDS) : 0.0;
}

void main() {
    uint index = nodeRange.x + threadIndex();
    if (index >= nodeRange.y)
        return;
    ivec2 texel = texelOf(index);
    Node node = unpackNode(imageLoad(nodeImage, texel));
    float age = min(float(int(stepsOld(node))) * stepSeconds, 100.0);
    float ownShare = share * (1.0 - FANNING * placeInBundle(index / nodeCount));
    float carried = ownShare * (secondsCarried(age) - secondsCarried(age - seconds));
    vec3 position = keepOutside(node.position + carried * flowVelocity(node.position));
    imageStore(nodeImage, texel, uvec4(floatBitsToUint(position), node.stamp));
}
