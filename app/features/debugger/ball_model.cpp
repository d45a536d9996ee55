#include "app/features/debugger/ball_model.h"

#include "app/base/text.h"
#include "app/features/debugger/ball_filter.h"
#include "app/features/debugger/value_colors.h"
#include "app/look/captions.h"

#include <cmath>

namespace cannonball::app {

BallModel::BallModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace), job_(new Job(this)) {
    connect(&workspace, &Workspace::coloringChanged, this, [this] {
        if (active_) {
            refresh();
        }
    });
}

void BallModel::setActive(bool active) {
    if (std::exchange(active_, active) != active) {
        refresh();
    }
}

void BallModel::setFilter(const QString& text) {
    filterText_ = text;
    refresh();
}

void BallModel::sort(int column, Qt::SortOrder order) {
    const bool known = column >= 0 && column < columnCount();
    sortBy_ = known ? std::optional(columns_[static_cast<std::size_t>(column)].field) : std::nullopt;
    descending_ = order == Qt::DescendingOrder;
    refresh();
}

std::optional<BallQuery> BallModel::currentQuery() {
    try {
        const bool sortable =
            sortBy_ && std::ranges::find(columns_, *sortBy_, &BallColumn::field) != columns_.end();
        const BallFilter filter = parseFilter(filterText_, columns_);
        if (filter.expression && !coloring_) {
            throw InputError("an expression needs a coloring, and there is none");
        }
        return BallQuery{filter, sortable ? sortBy_ : std::nullopt, descending_};
    } catch (const ExpressionError& error) {
        error_ = sentence(qString(error.reason()));
    } catch (const InputError& error) {
        error_ = sentence(qString(error.what()));
    }
    return std::nullopt;
}

void BallModel::refresh() {
    beginResetModel();
    job_->abandon();
    listing_ = {};
    filter_ = {};
    error_.clear();
    stack_ = active_ ? workspace_.stack() : Stack();
    coloring_ = active_ ? workspace_.coloring() : nullptr;
    // While a coloring is on its way the columns stay, so that the header and the filter do not flicker.
    const bool ready = active_ && !workspace_.solver().job().running();
    if (ready) {
        columns_ = ballColumns(stack_, coloring_.get());
    }
    if (const auto query = ready ? currentQuery() : std::nullopt) {
        const auto list = [stack = stack_, coloring = coloring_, query](const Progress& progress) {
            return runQuery(stack, coloring.get(), *query, progress);
        };
        filter_ = query->filter;
        if (isInstant(stack_, filter_.cost())) {
            listing_ = list({});
        } else {
            job_->start(
                {}, list,
                [this](BallListing listing) {
                    beginResetModel();
                    listing_ = std::move(listing);
                    endResetModel();
                },
                [this](const std::exception& error) {
                    Q_EMIT workspace_.problem("The balls could not be listed: " + qString(error.what()) +
                                              ".");
                });
        }
    }
    endResetModel();
}

QString BallModel::summary() const {
    if (!error_.isEmpty()) {
        return error_;
    }
    if (job_->running() || workspace_.solver().job().running()) {
        return "Listing…";
    }
    const QString all = counted(stack_.vertexCount(), "ball");
    return listing_.ids.size() == stack_.vertexCount() ? all : grouped(rowCount()) + " of " + all;
}

Site BallModel::siteAt(int row) const {
    return stack_.site(listing_.ids.at(static_cast<std::size_t>(row)));
}

int BallModel::rowOf(Site site) const {
    const BallId id = stack_.find(site);
    return id < listing_.rows.size() ? listing_.rows[id] : -1;
}

int BallModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(listing_.ids.size());
}

int BallModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant BallModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const BallId id = listing_.ids[static_cast<std::size_t>(index.row())];
    const BallField field = columns_[static_cast<std::size_t>(index.column())].field;
    const bool words = field == BallField::Weight || field == BallField::Channels || field == BallField::Name;
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>((words ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    }
    if (field == BallField::Channels && (role == Qt::DisplayRole || role == Qt::ToolTipRole)) {
        return qString(toString(coloring_->channels(id)));
    }
    if (field == BallField::Name && (role == Qt::DisplayRole || role == Qt::ToolTipRole)) {
        const Label& label = stack_.label(id);
        return role == Qt::DisplayRole ? shortLabel(label) : "<p>" + fullLabel(label).toHtmlEscaped();
    }
    const auto value = role == Qt::DisplayRole ? fieldOf(stack_, coloring_.get(), id, field) : std::nullopt;
    if (!value) {
        return {};
    }
    return words ? statusText(static_cast<Status>(*value)) : QString::number(*value);
}

QVariant BallModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical && role == Qt::DisplayRole && filter_.isNumber() && section >= 0 &&
        section < rowCount()) {
        const double value = *listing_.values[listing_.ids[static_cast<std::size_t>(section)]];
        return QString::number(value, 'g', std::abs(value) < 100 ? 4 : 9);
    }
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    const BallColumn& column = columns_[static_cast<std::size_t>(section)];
    if (role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole) {
        return column.field == BallField::Name ? QString(column.help)
                                               : QString("%1. In a filter: %2").arg(column.help, column.name);
    }
    return role == Qt::DisplayRole ? QString(column.title) : QVariant();
}

} // namespace cannonball::app
