// A picture's legend and warning drawn with a QPainter, for the screen and for figures alike.
#pragma once

#include "app/look/picture.h"

#include <QPainter>

namespace cannonball::app {

/// The room that the legend takes in this font, when its rows wrap at `width`.
QSizeF legendSize(const Picture& picture, const QFont& font, double width);

/// Puts the legend into the bottom left corner of `area`, and the warning, if any, at its top. Everything
/// scales with the painter's font.
void paintLegend(QPainter& painter, const QRectF& area, const Picture& picture);

} // namespace cannonball::app
