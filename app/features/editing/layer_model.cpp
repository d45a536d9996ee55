#include "app/features/editing/layer_model.h"

#include "app/base/icons.h"
#include "app/base/text.h"

#include <algorithm>

namespace cannonball::app {

LayerModel::LayerModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace), stack_(workspace.stack()) {
    connect(&workspace, &Workspace::viewChanged, this, &LayerModel::follow);
}

void LayerModel::follow() {
    if (workspace_.stack().stacking().layers() != rowCount()) {
        beginResetModel();
        stack_ = workspace_.stack();
        endResetModel();
    } else {
        stack_ = workspace_.stack();
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

QString LayerModel::text(int z, int column) const {
    const Stacking& stacking = stack_.stacking();
    if (column == Name) {
        return QString("%1   %2").arg(z).arg(stacking.letters().at(static_cast<std::size_t>(z)));
    }
    if (column == Rule && z >= 2) {
        return stacking.arrangement(z) == Arrangement::A ? "(a)" : "(b)";
    }
    if (column == Balls) {
        const BallRange range = stack_.layer(z);
        const auto demands = stack_.demands().subspan(range.begin, range.size());
        const qint64 balls = std::ssize(demands) - std::ranges::count(demands, 0);
        return balls < 1000 ? counted(balls, "ball") : grouped(balls); // The column is narrow.
    }
    return {};
}

QString LayerModel::tip(int z, int column) const {
    if (column == Visible) {
        return QString(workspace_.view().hiddenLayers.contains(z) ? "Show layer %1" : "Hide layer %1").arg(z);
    }
    if (column != Rule) {
        return QString("Layer %1, in position %2")
            .arg(z)
            .arg(stack_.stacking().letters().at(static_cast<std::size_t>(z)));
    }
    if (z < 2) {
        return "Arrangements begin with the third layer.";
    }
    return stack_.stacking().arrangement(z) == Arrangement::A
               ? "Arrangement (a): shifted on in the same direction. Click for (b)."
               : "Arrangement (b): straight above the layer two below. Click for (a).";
}

QVariant LayerModel::data(const QModelIndex& index, int role) const {
    const int z = mirrored(index.row());
    const int column = index.column();
    switch (index.isValid() ? role : -1) {
    case Qt::DisplayRole:
        return text(z, column);
    case Qt::ToolTipRole:
        return tip(z, column);
    case Qt::AccessibleTextRole:
        return column == Balls ? text(z, column) : tip(z, column);
    case Qt::DecorationRole:
        if (column == Visible) {
            return lineIcon(workspace_.view().hiddenLayers.contains(z) ? "hidden" : "shown");
        }
        return column == Rule && z >= 2 ? lineIcon("flip") : QVariant();
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignVCenter | (column == Rule ? Qt::AlignLeft : Qt::AlignRight));
    default:
        return {};
    }
}

} // namespace cannonball::app
