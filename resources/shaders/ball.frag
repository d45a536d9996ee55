// Gives a ball its light, its bands and its halo. app/render/marks.h names the measures.

uniform vec3 paper;

flat in vec4 disc;
flat in vec4 bodyInk;
flat in vec4 bandInk;
flat in vec4 haloInk;
flat in vec4 light;

out vec4 pixel;

// How much of a pixel lies inside an edge that is `depth` pixels away.
float inside(float depth) {
    return clamp(depth + 0.5, 0.0, 1.0);
}

float onRing(float reach, float radius, float width) {
    return min(inside((width / 2.0 - abs(reach - radius)) * haloInk.a), width * haloInk.a);
}

// As marks::shaded().
vec3 shaded(vec3 color, float share) {
    return color * share * mix(color, vec3(1.0), 0.5 + 0.5 * share);
}

void main() {
    vec2 offset = gl_FragCoord.xy - disc.xy;
    float away = length(offset);
    float cover = inside(disc.z + disc.w - away);
    if (cover <= 0.0) {
        discard;
    }
    vec3 at = vec3(offset, away) * (1.0 / haloInk.a);

    // As marks::shadeAt(), along a radial gradient whose focus is the highlight.
    const vec2 focus = vec2(highlightX, highlightY);
    const float room = 1.0 - dot(focus, focus);
    vec2 ray = at.xy - focus;
    float along = dot(focus, ray);
    float way = min((along + sqrt(along * along + dot(ray, ray) * room)) * (1.0 / room), 1.0);
    float near = max(1.0 - way * (1.0 / glossReach), 0.0);
    way *= way;
    vec3 color = mix(shaded(bodyInk.rgb, 1.0 - rimShade * way * way), vec3(1.0), brightestGloss * near * near);

    bool single = bandInk.a < 1.5;
    float band = single ? singleBand : at.z < (innerBand + outerBand) / 2.0 ? innerBand : outerBand;
    float banded = onRing(at.z, band, single ? singleBandWidth : doubleBandWidth) * min(bandInk.a, 1.0);
    color = mix(mix(color, bandInk.rgb, banded), paper, bodyInk.a);
    color = shaded(color, clamp(dot(light, vec4(1.0, at.xy, at.z * at.z)), 0.0, 1.0));

    // Paper lies between the ball and its halo, and under its dial.
    float rim = min(haloInk.a, disc.z * (1.0 - haloGap));
    color = mix(paper, color, disc.w > 0.0 || haloInk.a < disc.z ? inside(rim - away) : 1.0);
    color = mix(haloInk.rgb, color, disc.w > 0.0 ? inside(disc.z - away) : 1.0);
    pixel = vec4(color, 1.0) * cover;
}
