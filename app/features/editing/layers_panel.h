// The list of layers with everything that changes the stacking, above the map of the current layer.
#pragma once

#include "app/features/editing/layer_model.h"
#include "app/shell/panels.h"
#include "app/view/map_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QTableView>

namespace cannonball::app {

class LayersPanel : public QWidget {
    Q_OBJECT

public:
    /// Its commands go into `menu` too.
    LayersPanel(Workspace& workspace, Toolbox& toolbox, Panels& panels, QMenu& menu);

    QWidget& map() const { return *map_; }

private:
    void addList(QBoxLayout& column);
    void addLayerCommands(QBoxLayout& column, QMenu& menu);
    void addStackingCommands(QBoxLayout& column, QMenu& menu);
    void addViewCommands(QMenu& menu);
    void addMap(QBoxLayout& column, Panels& panels);
    void follow();

    int current() const { return workspace_.view().currentLayer; }
    void makeCurrent(int z);
    void toggleHidden(int z);
    void flip(int z);
    void applyLetters();
    /// What a new layer's balls demand.
    Demand fillDemand() const;

    Workspace& workspace_;
    Toolbox& toolbox_;
    LayerModel* model_;
    QTableView* list_;
    QLineEdit* letters_;
    QLabel* mapTitle_;
    MapView* map_;
    bool mapIsLarge_ = false;
    QAction* flip_ = nullptr;
    QList<QAction*> arrangeAll_;
    bool following_ = false;
};

} // namespace cannonball::app
