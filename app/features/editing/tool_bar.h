// The strip along the top: the tools and their settings, and what the balls show.
#pragma once

#include "app/view/toolbox.h"

#include <QMenu>
#include <QToolBar>

namespace cannonball::app {

class ToolBar : public QToolBar {
    Q_OBJECT

public:
    /// Its commands go into the menus too. The digit keys hang on `window`, which is never hidden.
    ToolBar(Workspace& workspace, Toolbox& toolbox, QWidget& window, QMenu& editMenu, QMenu& viewMenu);

private:
    void addHistory(QMenu& menu);
    void addTools(QMenu& menu);
    void addBrush(QMenu& menu);
    void addFills(QMenu& menu);
    void addSelection(QMenu& menu);
    void addColorBy(QMenu& menu);
    void addShow(QMenu& menu);

    Workspace& workspace_;
    Toolbox& toolbox_;
    QWidget& window_;
};

} // namespace cannonball::app
