// Copies a pixel of an image, whose bytes are in the order of a QImage's.

uniform sampler2D image;

in vec2 at;
flat in float light;

out vec4 pixel;

void main() {
    pixel = textureLod(image, at, 0.0).bgra * vec4(vec3(light), 1.0);
    if (pixel.a <= 0.0) {
        discard;
    }
}
