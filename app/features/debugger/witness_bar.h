// The strip under the 3D view that tells the witness on show, with the buttons to walk on, color and shrink.
#pragma once

#include "app/features/debugger/witness_tour.h"

#include <QLabel>
#include <QMenu>

namespace cannonball::app {

class WitnessBar : public QWidget {
public:
    /// Its commands go into `menu` too.
    WitnessBar(Workspace& workspace, Checker& checker, WitnessTour& tour, QMenu& menu);

private:
    void follow();
    QString story() const;

    Workspace& workspace_;
    Checker& checker_;
    WitnessTour& tour_;
    /// The bar itself is shown and hidden with the window's chrome, and this with the tour.
    QFrame* frame_;
    QLabel* title_;
    QLabel* count_;
    QLabel* text_;
    QAction* previous_;
    QAction* next_;
    QAction* slack_;
    QAction* shrink_;
    QAction* close_;
};

} // namespace cannonball::app
