// Draws an edge as a round rod, an arrow as a rod with a cone, and a ghost as a ring.

in vec2 at;
flat in vec4 rod;
flat in vec4 ink;
flat in vec2 ends;

out vec4 pixel;

// How much of a pixel a line of this half width covers, at some distance from its middle.
float onLine(float away, float halfWidth) {
    return clamp(halfWidth + 0.5 - away, 0.0, min(2.0 * halfWidth, 1.0));
}

void main() {
    float span = rod.x;
    float radius = rod.y;
    float head = rod.z == 1.0 ? min(headLength * radius, span) : 0.0;
    float away = length(vec2(at.x - clamp(at.x, 0.0, span - head), at.y));
    float cover = onLine(away, radius);
    float side = at.y / radius;
    if (head > 0.0) {
        float halfWidth = headRadius * radius * (span - at.x) / head;
        float slope = inversesqrt(1.0 + pow(headRadius * radius / head, 2.0));
        float cone = clamp(min((halfWidth - abs(at.y)) * slope, at.x - (span - head)) + 0.5, 0.0, 1.0);
        side = cone > 0.0 ? at.y / max(halfWidth, 1.0) : side;
        cover = max(cover, cone);
    }
    side = clamp(side, -1.0, 1.0);
    float light = 0.72 + 0.28 * sqrt(1.0 - side * side) + 0.25 * side * rod.w;
    vec3 color = ink.rgb * min(light, 1.0) + max(light - 0.95, 0.0);
    if (rod.z == 2.0) {
        cover = onLine(abs(away - radius), radius * ghostLine / 2.0);
        color = ink.rgb;
    }
    pixel = vec4(color, 1.0) * cover * ink.a;
    gl_FragDepth = clamp(mix(ends.x, ends.y, clamp(at.x / max(span, 0.001), 0.0, 1.0)) / 2.0 + 0.5, 0.0, 1.0);
}
