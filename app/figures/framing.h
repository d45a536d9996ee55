// Fitting a picture into a view that also holds its legend.
#pragma once

#include "app/figures/legend.h"
#include "app/look/camera.h"

namespace cannonball::app {

/// `camera` moved and zoomed so that the balls are as large as they can be without going under the legend.
Camera framedBesideLegend(const Camera& camera, const Picture& picture, QSizeF size, const QFont& font,
                          bool withWarning = true);

/// Whether every ball lies inside the view, and none under the `legend`.
bool inFullView(const Camera& camera, const Picture& picture, QSizeF size, const QRectF& legend);

} // namespace cannonball::app
