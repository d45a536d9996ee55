// Places a square around a ball: an instanced quad for a large ball, a point for a small one.
// app/scene/instances.h describes the inputs, and app/scene/batch.cpp puts the constants in front.

uniform vec2 viewSize;
uniform float pixelRatio;

in vec4 circle;
in vec4 body;
in vec4 band;
in vec4 halo;
in vec4 daylight;
in float core;

flat out vec4 disc; // The center, counted from the bottom left; the radius; and the halo's width, in pixels.
flat out vec4 bodyInk;
flat out vec4 bandInk;
flat out vec4 haloInk; // And the radius of the ball inside its dial.
flat out vec4 light;

void main() {
    float haloWidth = halo.a > 0.0 ? max(halo.a * circle.w, thinnestHalo * pixelRatio) : 0.0;
    float reach = circle.w + haloWidth + 0.5;
    disc = vec4(circle.x, viewSize.y - circle.y, circle.w, haloWidth);
    bodyInk = body;
    bandInk = vec4(band.rgb, band.a * 255.0);
    haloInk = vec4(halo.rgb, core * circle.w);
    light = daylight;
#ifdef QUADS
    vec2 place = disc.xy + (2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0) * reach;
#else
    // A point whose center is out of view would be dropped whole.
    vec2 place = clamp(disc.xy, vec2(0.25), viewSize - 0.25);
    gl_PointSize = 2.0 * reach;
#endif
    gl_Position = vec4(2.0 * place / viewSize - 1.0, circle.z, 1.0);
}
