// Reads the G-buffer, and converts between view space and the screen.
//
// A point on the screen is (x, y) in pixels and its nearness, 1 / depth. All three are linear along the image of a
// straight line, which depth itself is not.

#include "lib/math.glsl"

const ivec2 SHRINK = ivec2(SHRINK_ACROSS, SHRINK_UP); // The pixels to a traced texel: 1 or 2.

layout(binding = 0) uniform sampler2D colorTexture;
layout(binding = 1) uniform sampler2D depthTexture;
layout(binding = 2) uniform sampler2D normalTexture;

uniform ivec2 size;
uniform vec4 lens;          // focal length (xy) and optical centre (zw), in pixels
uniform vec2 nearnessRange; // of the near plane and the far
uniform mat3 worldToView;
uniform vec4 floorPlane; // in view space

// Whatever lies this close to the floor is part of it, inlays included.
const float floorSkin = 0.004;
// Things rougher than this reflect only the stage's lights, as they were shaded. The floor reflects however rough.
const float leastSmoothness = 0.5;

struct Receiver {
    vec3 position; // view space, as is the normal
    vec3 normal;
    float smoothness; // 0 where nothing is reflected
    bool isFloor;
};

float nearnessOf(float depthValue) {
    return nearnessRange.y + (1.0 - depthValue) * (nearnessRange.x - nearnessRange.y);
}

// The line of sight through a place on the screen, scaled to a depth of 1.
vec3 sightThrough(vec2 place) {
    return vec3((place - lens.zw) / lens.xy, -1.0);
}

vec3 toScreen(vec3 position) {
    float nearness = -1.0 / position.z;
    return vec3(position.xy * nearness * lens.xy + lens.zw, nearness);
}

float heightOf(vec3 position) {
    return dot(floorPlane.xyz, position) + floorPlane.w;
}

// `stored` is a texel of the normals.
bool facesUp(vec4 stored) {
    return stored.y > 0.99;
}

// The foot of a wall is not floor, however low.
bool isOnFloor(vec3 position, vec4 stored) {
    // The stage draws its floor a 32nd of a pixel back in depth, so that it loses to flat models.
    float setBack = -position.z / (16.0 * lens.y);
    return abs(heightOf(position)) < floorSkin + setBack && facesUp(stored);
}

Receiver receiverAt(ivec2 pixel) {
    float depthValue = texelFetch(depthTexture, pixel, 0).r;
    Receiver receiver;
    receiver.position = sightThrough(vec2(pixel) + 0.5) / nearnessOf(depthValue);
    vec4 stored = texelFetch(normalTexture, pixel, 0);
    receiver.isFloor = isOnFloor(receiver.position, stored);
    float height = heightOf(receiver.position);
    if (receiver.isFloor && floorPlane.w > 2.0 * abs(height))
        receiver.position *= floorPlane.w / (floorPlane.w - height); // along the line of sight, onto the true floor
    receiver.normal = normalizeOr(worldToView * (stored.xyz * 2.0 - 1.0), floorPlane.xyz);
    receiver.smoothness = receiver.isFloor || stored.a > leastSmoothness ? stored.a : 0.0;
    return receiver;
}

// One number that tells surfaces apart: 0 where nothing reflects, -1 all over the floor, and otherwise the depth.
float surfaceKey(Receiver receiver) {
    return receiver.smoothness == 0.0 ? 0.0 : receiver.isFloor ? -1.0 : -receiver.position.z;
}

// 1 on the same surface, falling to 0 across an edge in depth. `otherKey` may be a traced texel's alpha.
float sameSurface(float key, float otherKey) {
    return saturate(2.0 - abs(max(otherKey, -1.0) - key) / max(0.03 * abs(key), 1e-6));
}
