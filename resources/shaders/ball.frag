// Casts a pixel's ray at a ball, and gives it its light and its marks. app/figures/marks.h names the measures.

uniform vec3 paper;

flat in vec4 disc;
flat in vec4 bodyInk;
flat in vec4 bandInk;
flat in vec4 haloInk;
flat in int cap;

out vec4 pixel;

// How much of a pixel lies inside an edge that is `depth` ball radii away.
float inside(float depth) {
    return clamp(depth * disc.z + 0.5, 0.0, 1.0);
}

float onRing(float reach, float radius, float width) {
    return inside(radius + width / 2.0 - reach) - inside(radius - width / 2.0 - reach);
}

vec3 banded(vec3 color, float reach) {
    bool single = bandInk.a < 1.5;
    float first = onRing(reach, single ? singleBand : innerBand, single ? singleBandWidth : doubleBandWidth);
    float second = single ? 0.0 : onRing(reach, outerBand, doubleBandWidth);
    return mix(color, bandInk.rgb, (first + second) * min(bandInk.a, 1.0));
}

vec3 capped(vec3 color, vec2 at) {
    float count = float(cap & 7);
    float width = 2.0 * capHalfWidth / count;
    float along = (at.x + capHalfWidth) / width;
    int packedColor = paletteColors[(cap >> (3 + 3 * int(clamp(along, 0.0, count - 1.0)))) & 7];
    vec3 stripe = vec3((ivec3(packedColor) >> ivec3(16, 8, 0)) & 255) / 255.0;
    float fromSeam = count > 1.0 ? abs(along - clamp(round(along), 1.0, count - 1.0)) * width : 1.0;
    float depth = capRadius - distance(at, vec2(0.0, capCenter));
    vec3 capColor = mix(vec3(1.0), stripe, inside(min(depth - seamWidth, fromSeam - seamWidth / 2.0)));
    return mix(color, capColor, inside(depth));
}

#ifdef QUADS
uniform sampler2D atlas;

flat in uint label;
flat in vec3 labelSize;
flat in vec3 labelInk;
flat in vec4 contacts[8];

// As lightPast() in app/figures/contacts.cpp.
float lightPastContacts(vec3 normal) {
    float blocked = 0.0;
    for (int i = 0; i < 8; ++i) {
        vec3 way = contacts[i].xyz - normal;
        float inverse = inversesqrt(max(dot(way, way), 0.01));
        blocked += contacts[i].w * inverse * inverse * max(dot(way, normal) * inverse + 0.3, 0.0);
    }
    return 1.0 / (1.0 + contactShade * blocked);
}

vec3 labeled(vec3 color, vec2 at, float open) {
    vec2 place = at / labelSize.x;
    float along = place.x / digitAdvance + labelSize.y / 2.0;
    if (along <= 0.0 || along >= labelSize.y || abs(place.y) > 0.7) {
        return color;
    }
    float digit = float((label >> (4u * uint(along))) & 15u);
    vec2 inCell = vec2((fract(along) - 0.5) * digitAdvance, -place.y) * atlasDigitHeight / atlasCell + 0.5;
    // The next finer level keeps small digits crisp, and a steeper edge does so for huge ones.
    float level = max(floor(labelSize.z + 0.15), 0.0);
    float cover = textureLod(atlas, vec2((digit + inCell.x) / 10.0, inCell.y), level).r;
    cover = clamp((cover - 0.5) * max(exp2(-labelSize.z), 1.1) + 0.5, 0.0, 1.0);
    return mix(color, labelInk * min(open + 0.2, 1.0), cover);
}
#endif

void main() {
    vec2 at = (gl_FragCoord.xy - disc.xy) / disc.z;
    float reach = length(at);
    float cover = inside(1.0 + disc.w / disc.z - reach);
    if (cover <= 0.0) {
        discard;
    }
    vec3 normal = vec3(at / max(reach, 1.0), sqrt(max(1.0 - reach * reach, 0.0)));

    vec3 color = banded(bodyInk.rgb, reach);
    if (cap != 0) {
        color = capped(color, at);
    }

    // A broad lamp over the viewer's left shoulder, and a darker rim.
    float facing = max(dot(normal, vec3(highlightX, highlightY, sqrt(1.0 - highlightX * highlightX - highlightY * highlightY))), 0.0);
    float light = bodyInk.a * (0.56 + 0.38 * facing + 0.14 * normal.z);
    float sheen = facing * facing;
    sheen *= sheen;
    sheen *= sheen;
    float glint = sheen * sheen;
    glint *= glint;
    glint *= glint;
    float gloss = 0.16 * sheen + 0.3 * glint;
#ifdef QUADS
    float open = lightPastContacts(normal);
    light *= open;
    gloss *= open;
#endif
    // In the shade a color deepens, and does not turn gray.
    color = mix(color * color, color, min(0.35 + 0.65 * light, 1.0)) * min(light + 0.04, 1.0);
    color = mix(color, vec3(1.0), gloss * bodyInk.a);
#ifdef QUADS
    color = labeled(color, at, open);
#endif
    color = mix(color, paper, haloInk.a);

    if (disc.w > 0.0) {
        color = mix(haloInk.rgb, mix(paper, color, inside(1.0 - haloGap - reach)), inside(1.0 - reach));
    }
    pixel = vec4(color, 1.0) * cover;
}
