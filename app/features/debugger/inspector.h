// The inspector says why the focused ball got its colors. Without one it sums up the coloring.
#pragma once

#include "app/charts/palette_bars.h"

#include <QLabel>
#include <QScrollArea>
#include <QSpinBox>

namespace cannonball::app {

class Inspector : public QWidget {
public:
    Inspector(Workspace& workspace, QAction* exportBars, QWidget* parent = nullptr);

private:
    void follow();
    void followChannel();

    Workspace& workspace_;
    QAction* exportBars_;
    QLabel* title_;
    QSpinBox* channel_;
    QLabel* lead_;
    PaletteBars* bars_;
    QLabel* details_;
    QScrollArea* scroller_;
    std::optional<Site> focus_;
};

} // namespace cannonball::app
