// Draws a bar chart, on the screen or in a figure.
#pragma once

#include "app/charts/bar_layout.h"
#include "app/figures/drawing.h"

namespace cannonball::app {

void paintBars(QPainter& painter, const BarLayout& layout, const Backdrop& backdrop);

/// The chart on white paper. The drawing owns all that it reads.
Drawing barDrawing(const BarChart& chart);

} // namespace cannonball::app
