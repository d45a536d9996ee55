// The dialog that chooses a figure's size and style.
#pragma once

#include "app/figures/figure.h"

#include <QWidget>
#include <functional>

namespace cannonball::app {

/// Draws a figure in some style. It is called on another thread.
using FigureRenderer = std::function<QImage(const FigureStyle&, const Progress&)>;

/// Starts from `style`. None if the user cancels.
std::optional<FigureStyle> askFigureStyle(QWidget& parent, const QString& title, const FigureStyle& style,
                                          const FigureRenderer& render);

} // namespace cannonball::app
