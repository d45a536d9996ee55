// A sheet is any figure, ready to be drawn in any format.
#pragma once

#include "app/figures/canvas.h"
#include "app/figures/figure.h"

namespace cannonball::app {

struct Sheet {
    /// Its size is the sheet's.
    FigureStyle style;
    QRgb paper = 0xffffffff;
    QString title;
    std::function<void(Canvas&)> draw;
};

/// Both throw OutputError.
QImage renderSheet(const Sheet& sheet);
void saveSheet(const Sheet& sheet, const QString& path);

/// Whole or not at all.
void saveBytes(const QByteArray& bytes, const QString& path);

} // namespace cannonball::app
