// Figures: a picture, as seen from a camera, in a file.
#pragma once

#include "app/look/camera.h"
#include "app/look/picture.h"
#include "engine/support/progress.h"

#include <QImage>
#include <QSize>
#include <memory>
#include <optional>

namespace cannonball::app {

enum class FigureFormat { Png, Svg, Pdf, Tikz };

/// By the extension, in any case: png, svg, pdf, tex.
std::optional<FigureFormat> figureFormatOf(const QString& path);

/// QPainter draws no farther than 32,767 pixels.
inline constexpr int largestFigureSide = 32'000;

struct FigureStyle {
    /// Pixels for PNG; for the vector formats, units of 1/96 inch.
    QSize size{1600, 1200};
    bool transparent = false;
    /// For print: base colors stay distinct without hue.
    bool grayscale = false;
    bool legend = true;
};

struct Figure {
    std::shared_ptr<const Picture> picture;
    /// If the legend would cover part of a stack that is wholly in view, the stack is framed above it.
    Camera camera;
    /// For the file's metadata. It is the user's text.
    QString title;
    FigureStyle style;
};

/// Needs no display and no OpenGL, and may run on any thread.
QImage renderFigure(const Figure& figure, const Progress& progress = {});

/// Writes the format that the extension names, whole or not at all. Throws OutputError. As renderFigure, it
/// needs no display.
void saveFigure(const Figure& figure, const QString& path, const Progress& progress = {});

} // namespace cannonball::app
