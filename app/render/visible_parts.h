// What a camera sees of a picture, in pixels and from back to front. The 3D view and the figures draw just
// this.
//
// The projection is parallel and balls do not intersect, so of two balls that overlap on the screen the one
// with the nearer center is in front. A ball can thus be drawn as a flat disc at its center's height.
#pragma once

#include "app/look/camera.h"
#include "app/look/picture.h"

#include <QSize>

namespace cannonball::app {

/// A disc on the screen.
struct ScreenDisc {
    float x = 0;
    float y = 0;
    /// As Projection::height.
    float height = 0;
    float radius = 0;
    /// Its place in the picture's balls, rods or ghosts.
    std::uint32_t index = 0;
};

struct VisibleParts {
    /// Less those that are out of view or wholly hidden by nearer balls.
    std::vector<ScreenDisc> balls;
    /// For each rod, a disc around it at the height of its nearer end.
    std::vector<ScreenDisc> rods;
    std::vector<ScreenDisc> ghosts;
    /// The heights of the picture's nearest and farthest balls, in view or not.
    float nearest = 0;
    float farthest = 0;

    /// The share of the light that reaches a height. Far balls get less.
    float lightAt(float height) const;
};

/// `size` is in pixels; `pixelRatio` of them make one pixel of a screen of ordinary density.
VisibleParts visibleParts(const Picture& picture, const Camera& camera, QSize size, double pixelRatio = 1);

} // namespace cannonball::app
