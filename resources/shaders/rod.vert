// Places a quad along a rod, or around a ghost. app/scene/instances.h describes the inputs.

uniform vec2 viewSize;

in vec4 from;
in vec4 to;
in vec4 color;

out vec2 at;        // In pixels, along the rod from its start and across it.
flat out vec4 rod;  // Its length, radius and shape, and how far the light falls across it.
flat out vec4 ink;
flat out vec2 ends; // Their depths.

void main() {
    vec2 corner = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
    float span = distance(from.xy, to.xy);
    vec2 along = span > 0.001 ? (to.xy - from.xy) / span : vec2(1.0, 0.0);
    vec2 across = vec2(-along.y, along.x);
    float reach = from.w * (to.w == 1.0 ? headRadius : 1.0 + ghostLine) + 1.0;
    at = vec2(corner.x < 0.0 ? -reach : span + reach, corner.y * reach);
    rod = vec4(span, from.w, to.w, dot(across, vec2(highlightX, -highlightY)));
    ink = color;
    ends = vec2(from.z, to.z);
    vec2 place = 2.0 * (from.xy + along * at.x + across * at.y) / viewSize - 1.0;
    gl_Position = vec4(place.x, -place.y, 0.0, 1.0);
}
