// Any QPainter drawing as a figure: PNG, SVG, PDF or TikZ, in color or in gray.
#pragma once

#include "app/figures/figure.h"

#include <QPainter>
#include <functional>

namespace cannonball::app {

struct Drawing {
    /// In the units that `paint` uses. The drawing is scaled to fit the style's size and keeps its
    /// proportions, so the figure may be narrower or lower than that size.
    QSizeF size;
    /// It may use paths, shapes, text, solid and gradient brushes, transformations and paintBall(), but no
    /// images and no clipping. It gets a painter with antialiasing and a font of 13 pixels.
    std::function<void(QPainter&)> paint;
    /// Fills the figure first, unless the style is transparent.
    QRgb paper = 0xffffffff;
    /// For the file's metadata. It is the user's text.
    QString title;
};

QImage renderDrawing(const Drawing& drawing, const FigureStyle& style);

/// Writes the format that the extension names, whole or not at all. Throws OutputError.
void saveDrawing(const Drawing& drawing, const FigureStyle& style, const QString& path);

} // namespace cannonball::app
