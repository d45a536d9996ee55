// A picture's legend and warning drawn with a QPainter, for the screen and for figures alike.
#pragma once

#include "app/look/picture.h"

#include <QPainter>

namespace cannonball::app {

/// The room that the legend takes when it wraps at `width`. Its font shrinks a little to keep it to two rows.
QSizeF legendSize(const Picture& picture, const QFont& font, double width);

/// The height that the warning takes; 0 without one.
double warningHeight(const Picture& picture, const QFont& font, double width);

/// The legend's font in a figure of this size. It is about 7 points when the figure is 15 cm wide.
QFont legendFont(QSizeF figure);

/// Puts the legend into the bottom left corner of `area`, and the warning, if any, at its top. Everything
/// scales with the painter's font.
void paintLegend(QPainter& painter, const QRectF& area, const Picture& picture);

} // namespace cannonball::app
