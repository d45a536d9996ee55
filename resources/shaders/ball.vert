// Places a square around a ball: an instanced quad for a large ball, a point for a small one.
// app/scene/instances.h describes the inputs, and app/scene/batch.cpp puts the constants in front.

uniform vec2 viewSize;
uniform float pixelRatio;

in vec4 spot;
in vec4 body;
in vec4 band;
in vec4 halo;
in vec4 state;

flat out vec4 disc; // The center, counted from the bottom left; the radius; and the halo's width, in pixels.
flat out vec4 bodyInk;
flat out vec4 bandInk;
flat out vec4 haloInk; // And the fade.
flat out int cap;      // Three bits for each worn palette, above three for their number.

#ifdef QUADS
// These make 16 inputs, and OpenGL promises no more.
in uint digits;
in float digitHeight;
in vec4 ink;
in vec4 contact0;
in vec4 contact1;
in vec4 contact2;
in vec4 contact3;
in vec4 contact4;
in vec4 contact5;
in vec4 contact6;
in vec4 contact7;

flat out uint label;
flat out vec3 labelSize; // The digits' height and number, and the level of the atlas that suits them.
flat out vec3 labelInk;
flat out vec4 contacts[8];
#endif

int wornPalettes(int bits) {
    int list = 0;
    int count = 0;
    for (int palette = 6; palette >= 0; --palette) {
        int worn = (bits >> palette) & 1;
        list = (list << (3 * worn)) | (palette * worn);
        count += worn;
    }
    return (list << 3) | count;
}

void main() {
    float haloWidth = halo.a > 0.0 ? max(halo.a * spot.w, thinnestHalo * pixelRatio) : 0.0;
    float reach = spot.w + haloWidth + 0.5;
    disc = vec4(spot.x, viewSize.y - spot.y, spot.w, haloWidth);
    bodyInk = body;
    bandInk = vec4(band.rgb, band.a * 255.0);
    haloInk = vec4(halo.rgb, state.x);
    cap = wornPalettes(int(state.y * 255.0 + 0.5));
#ifdef QUADS
    vec2 corner = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
    vec2 place = disc.xy + corner * reach;
    label = digits;
    labelSize = vec3(digitHeight, round(ink.a * 255.0), log2(atlasDigitHeight / (digitHeight * spot.w)));
    labelInk = ink.rgb;
    contacts = vec4[](contact0, contact1, contact2, contact3, contact4, contact5, contact6, contact7);
#else
    // A point whose center is out of view would be dropped whole.
    vec2 place = clamp(disc.xy, vec2(0.25), viewSize - 0.25);
    gl_PointSize = 2.0 * reach;
#endif
    gl_Position = vec4(2.0 * place / viewSize - 1.0, spot.z, 1.0);
}
