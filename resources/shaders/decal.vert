// Places a part of an image. app/scene/instances.h describes the inputs.

uniform vec2 viewSize;
uniform sampler2D image;

in vec4 box;
in vec4 cell;
in vec2 depthAndLight;

out vec2 at;
flat out float light;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    at = mix(cell.xy, cell.zw, corner) / vec2(textureSize(image, 0));
    light = depthAndLight.y;
    vec2 place = 2.0 * mix(box.xy, box.zw, corner) / viewSize - 1.0;
    // A hair in front of its ball.
    gl_Position = vec4(place.x, -place.y, max(depthAndLight.x - 5e-7, -1.0), 1.0);
}
