// Fills what lies within a radius of a line or of a circle, and the head of an arrow.

in vec2 at;
flat in vec4 line;
flat in vec2 head;
flat in vec4 ink;

out vec4 pixel;

void main() {
    float away = abs(length(vec2(at.x - clamp(at.x, 0.0, line.x), at.y)) - line.w);
    float cover = clamp(line.z + 0.5 - away, 0.0, min(2.0 * line.z, 1.0));
    float tip = clamp(min((head.x * (line.y - at.x) - abs(at.y)) * head.y, at.x - line.x) + 0.5, 0.0, 1.0);
    pixel = ink * max(cover, head.y > 0.0 ? tip : 0.0);
}
