// Places a quad along a line or around a ring or an oval, or makes a triangle of it.
// app/scene/instances.h describes the inputs.

uniform vec2 viewSize;

in vec4 ends;
in vec4 form;
in vec4 color;

out vec2 at;        // In pixels, along the line from its start and across it.
flat out vec4 line; // Where its head starts, its length, its radius, and the radius of a ring.
flat out vec2 head; // How fast the head narrows, and its sides' slant.
flat out vec4 ink;

void main() {
    bool arrow = form.z == 1.0;
    bool ring = form.z == 2.0;
    bool triangle = form.z == 4.0;
    vec2 corner = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
    float span = distance(ends.xy, ends.zw);
    vec2 along = span > 0.001 ? (ends.zw - ends.xy) / span : vec2(1.0, 0.0);
    float reach = form.x * (arrow ? headRadius : ring ? 1.0 + ghostLine : 1.0) + 1.0;
    at = vec2(corner.x < 0.0 ? -reach : span + reach, corner.y * reach);
    vec2 place = ends.xy + along * at.x + vec2(-along.y, along.x) * at.y * form.y;
    float headSpan = arrow ? min(headLength * form.x, span) : 0.0;
    float slope = arrow ? headRadius * form.x / max(headSpan, 0.01) : 0.0;
    line = vec4(span - headSpan, span, ring ? form.x * ghostLine / 2.0 : form.x, ring ? form.x : 0.0);
    head = vec2(slope, arrow ? inversesqrt(1.0 + slope * slope) : 0.0);
    ink = vec4(color.rgb, 1.0) * color.a;
    if (triangle) {
        place = gl_VertexID == 0 ? ends.xy : gl_VertexID == 1 ? ends.zw : form.xy;
        at = vec2(0.0);
        line = vec4(0.0, 0.0, 1.0, 0.0);
    }
    place = 2.0 * place / viewSize - 1.0;
    gl_Position = vec4(place.x, -place.y, form.w, 1.0);
}
