// Fitting a picture into a view that also holds its legend.
#pragma once

#include "app/look/camera.h"

#include <QFont>

namespace cannonball::app {

/// `camera` moved and zoomed so that the balls are as large as they can be without going under the legend.
Camera framedBesideLegend(const Camera& camera, const Picture& picture, QSizeF size, const QFont& font,
                          bool withWarning = true);

} // namespace cannonball::app
