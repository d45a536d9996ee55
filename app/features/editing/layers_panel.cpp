#include "app/features/editing/layers_panel.h"

#include "app/base/controls.h"
#include "app/base/icons.h"
#include "app/base/text.h"
#include "engine/edits/layers.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace cannonball::app {

LayersPanel::LayersPanel(Workspace& workspace, Toolbox& toolbox, Panels& panels, QMenu& menu)
    : workspace_(workspace), toolbox_(toolbox), model_(new LayerModel(workspace, this)),
      list_(new QTableView), letters_(new QLineEdit), mapTitle_(headingLabel({})),
      map_(new MapView(workspace, toolbox)) {
    QBoxLayout* column = newColumn({headingLabel("Layers")}, {.margins = {8, 8, 8, 8}, .spacing = 4});
    setLayout(column);
    addList(*column);
    addLayerCommands(*column, menu);
    addStackingCommands(*column, menu);
    addViewCommands(menu);
    addMap(*column, panels);
    connect(&workspace, &Workspace::viewChanged, this, &LayersPanel::follow);
    follow();
}

void LayersPanel::addList(QBoxLayout& column) {
    list_->setAccessibleName("Layers");
    list_->setModel(model_);
    list_->setShowGrid(false);
    list_->setWordWrap(false);
    list_->setTabKeyNavigation(false);
    list_->setSelectionBehavior(QAbstractItemView::SelectRows);
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list_->setMinimumSize(fontMetrics().horizontalAdvance("0 M (b) 999 balls") + 104, 56);
    list_->verticalHeader()->hide();
    list_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    QHeaderView& header = *list_->horizontalHeader();
    header.hide();
    header.setMinimumSectionSize(24);
    header.resizeSection(LayerModel::Rule, fontMetrics().horizontalAdvance("(b)") + 32);
    header.resizeSection(LayerModel::Visible, 26);
    header.setSectionResizeMode(LayerModel::Balls, QHeaderView::Stretch);
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid() && !following_) {
                    makeCurrent(model_->mirrored(index.row()));
                }
            });
    connect(list_, &QTableView::clicked, this, [this](const QModelIndex& index) {
        const int z = model_->mirrored(index.row());
        if (index.column() == LayerModel::Visible) {
            toggleHidden(z);
        } else if (index.column() == LayerModel::Rule && z >= 2) {
            flip(z);
        }
    });
    column.addWidget(list_, 4);
}

void LayersPanel::addLayerCommands(QBoxLayout& column, QMenu& menu) {
    QAction* add =
        addCommand(menu, {"&Add Layer", {"Ctrl+L"}, "add", "Add", "Put a new, filled layer on top"}, [this] {
            if (workspace_.edit("Add Layer",
                                [this](const Stack& stack) { return addLayer(stack, fillDemand()); })) {
                makeCurrent(workspace_.stack().stacking().layers() - 1);
            }
        });
    flip_ = addCommand(menu,
                       {"&Flip Between (a) and (b)",
                        {"Ctrl+F"},
                        "flip",
                        "Flip",
                        "Turn the current layer from (a) to (b), or back"},
                       [this] { flip(current()); });
    QAction* duplicate = addCommand(
        menu,
        {"&Duplicate Layer", {"Ctrl+D"}, "duplicate", {}, "Put a copy of the current layer on top of it"},
        [this] {
            const int z = current();
            if (workspace_.edit("Duplicate Layer",
                                [z](const Stack& stack) { return duplicateLayer(stack, z); })) {
                makeCurrent(z + 1);
            }
        });
    QAction* remove =
        addCommand(menu, {"&Remove Layer", {}, "remove", {}, "Take the current layer out"}, [this] {
            workspace_.edit("Remove Layer",
                            [this](const Stack& stack) { return removeLayer(stack, current()); });
        });
    QBoxLayout* row = newRow({buttonFor(add), buttonFor(flip_), buttonFor(duplicate, Qt::ToolButtonIconOnly),
                              buttonFor(remove, Qt::ToolButtonIconOnly)},
                             {.spacing = 0});
    row->insertStretch(2);
    column.addLayout(row);
}

void LayersPanel::addStackingCommands(QBoxLayout& column, QMenu& menu) {
    letters_->setAccessibleName("Stacking letters");
    letters_->setToolTip(
        "The stacking, from the bottom up. Type letters A, B and C, or fcc or hcp, and press Enter.");
    connect(letters_, &QLineEdit::editingFinished, this, &LayersPanel::applyLetters);
    QBoxLayout* row = newRow({{letters_, 1}}, {.spacing = 2});
    menu.addSeparator();
    const auto addAll = [&](Arrangement arrangement, const QString& letter, const QString& name) {
        const QString text = "All (" + letter + ")";
        arrangeAll_ << addCommand(
            menu, {"Make " + text, {}, {}, text, "Give every layer arrangement (" + letter + "): " + name},
            [this, text, arrangement] {
                workspace_.edit("Make " + text,
                                [arrangement](const Stack& stack) { return arrangeAll(stack, arrangement); });
            });
        row->addWidget(buttonFor(arrangeAll_.back()));
    };
    addAll(Arrangement::A, "a", "cubic close packing, ABCABC");
    addAll(Arrangement::B, "b", "hexagonal close packing, ABAB");
    column.addLayout(row);
}

void LayersPanel::addViewCommands(QMenu& menu) {
    menu.addSeparator();
    addCommand(menu, {"Go to the Layer A&bove", {"Ctrl+Up"}}, [this] { makeCurrent(current() + 1); });
    addCommand(menu, {"Go to the Layer Be&low", {"Ctrl+Down"}}, [this] { makeCurrent(current() - 1); });
    addCommand(menu, {"&Hide or Show Layer", {"H"}}, [this] { toggleHidden(current()); });
    addCommand(menu, {"&Show All Layers", {"Shift+H"}},
               [this] { workspace_.changeView([](ViewState& view) { view.hiddenLayers.clear(); }); });
}

void LayersPanel::addMap(QBoxLayout& column, Panels& panels) {
    auto* fit = new QAction(lineIcon("fit"), "Fit the map", this);
    connect(fit, &QAction::triggered, map_, &MapView::fit);
    connect(&panels, &Panels::traded, this, [this](bool mapIsLarge) {
        mapIsLarge_ = mapIsLarge;
        follow();
    });
    column.addSpacing(4);
    column.addLayout(newRow({{mapTitle_, 1},
                             buttonFor(panels.tradeAction(), Qt::ToolButtonIconOnly),
                             buttonFor(fit, Qt::ToolButtonIconOnly)},
                            {.spacing = 0}));
    column.addWidget(frameFor(map_, {160, 90}), 5);
}

void LayersPanel::follow() {
    const QScopedValueRollback guard(following_, true);
    const Stacking& stacking = workspace_.stack().stacking();
    const int row = model_->mirrored(current());
    if (list_->currentIndex().row() != row) {
        list_->setCurrentIndex(model_->index(row, 0));
        // Later, since a list that has just been refilled does not know its height yet.
        QTimer::singleShot(0, list_, [this] { list_->scrollTo(list_->currentIndex()); });
    }
    list_->setColumnWidth(LayerModel::Name,
                          fontMetrics().horizontalAdvance(QString("%1   M").arg(stacking.layers())) + 20);
    if (!letters_->isModified()) {
        letters_->setText(qString(stacking.letters()));
    }
    mapTitle_->setText(mapIsLarge_ ? "3D view" : QString("Map of layer %1").arg(current()));
    flip_->setEnabled(current() >= 2);
    for (QAction* action : arrangeAll_) {
        action->setEnabled(stacking.layers() > 2);
    }
}

void LayersPanel::makeCurrent(int z) {
    workspace_.changeView([z](ViewState& view) { view.currentLayer = z; });
}

void LayersPanel::toggleHidden(int z) {
    workspace_.changeView([z](ViewState& view) {
        if (view.hiddenLayers.erase(z) == 0) {
            view.hiddenLayers.insert(z);
        }
    });
}

void LayersPanel::flip(int z) {
    workspace_.edit("Flip Layer", [z](const Stack& stack) { return flipLayer(stack, z); });
}

void LayersPanel::applyLetters() {
    if (!letters_->isModified()) {
        return;
    }
    letters_->setModified(false);
    const std::string typed = letters_->text().remove(' ').toStdString();
    workspace_.edit("Change Stacking", [&](const Stack& stack) {
        return changeStacking(stack, Stacking::parse(typed, stack.stacking().layers()), fillDemand());
    });
    follow();
    letters_->clearFocus();
}

/// The middle demand of the top layer, so that a new layer looks like a part of the stack.
Demand LayersPanel::fillDemand() const {
    const Stack& stack = workspace_.stack();
    const BallRange top = stack.layer(stack.stacking().layers() - 1);
    std::vector<Demand> demands;
    std::ranges::copy_if(stack.demands().subspan(top.begin, top.size()), std::back_inserter(demands),
                         [](Demand demand) { return demand > 0; });
    if (demands.empty()) {
        return std::max(toolbox_.brush().demand, 1);
    }
    const auto middle = demands.begin() + std::ssize(demands) / 2;
    std::ranges::nth_element(demands, middle);
    return *middle;
}

} // namespace cannonball::app
