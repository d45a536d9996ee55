// A picture drawn on a canvas from back to front, so that nearer things cover farther ones.
#pragma once

#include "app/figures/canvas.h"
#include "engine/support/progress.h"

namespace cannonball::app {

/// What a picture's backdrop becomes in a figure: a light one gets pure white paper. For print, so does a
/// dark one.
Backdrop figureBackdrop(const Backdrop& backdrop, bool forPrint);

/// Draws what the camera sees on a view the size of `area`. Nothing is clipped.
void drawScene(Canvas& canvas, const Picture& picture, const Backdrop& backdrop, const Camera& camera,
               const QRectF& area, const Progress& progress, double pixelRatio = 1);

/// The same over a whole image, and quick enough for the screen.
void paintScene(QImage& image, const Picture& picture, const Camera& camera);

/// The picture with nothing but its legend and warning, on another backdrop: what paintLegend() needs.
Picture legendOn(const Picture& picture, const Backdrop& backdrop);

/// For one of several equal parts of some work.
Progress partOfProgress(const Progress& whole, std::size_t part, std::size_t parts);

} // namespace cannonball::app
