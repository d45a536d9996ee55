// The layers as a table, the top layer first.
#pragma once

#include "app/workspace/workspace.h"

#include <QAbstractTableModel>

namespace cannonball::app {

class LayerModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Rule, Balls, Visible, ColumnCount };

    explicit LayerModel(Workspace& workspace, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : stack_.stacking().layers();
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;

    /// Both ways: a row's layer, and a layer's row.
    int mirrored(int rowOrLayer) const { return rowCount() - 1 - rowOrLayer; }

private:
    void follow();
    QString text(int z, int column) const;
    QString tip(int z, int column) const;

    Workspace& workspace_;
    Stack stack_;
};

} // namespace cannonball::app
