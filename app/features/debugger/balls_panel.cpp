#include "app/features/debugger/balls_panel.h"

#include "app/base/controls.h"
#include "app/features/debugger/ball_filter.h"
#include "app/workspace/links.h"

#include <QApplication>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QShowEvent>
#include <QStyledItemDelegate>

namespace cannonball::app {
namespace {

/// Qt compares selections range by range, so a table holds at most this many. The rest are only drawn.
constexpr qsizetype mostSelectedRanges = 1000;

class BallCellDelegate : public QStyledItemDelegate {
public:
    BallCellDelegate(const Workspace& workspace, BallModel& model)
        : QStyledItemDelegate(&model), workspace_(workspace), model_(model) {}

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->state.setFlag(QStyle::State_Selected, workspace_.view().selected(model_.siteAt(index.row())));
    }

private:
    const Workspace& workspace_;
    const BallModel& model_;
};

} // namespace

BallsPanel::BallsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), model_(new BallModel(workspace, this)), table_(new QTableView),
      summary_(faintLabel({}, {.objectName = "ballsSummary", .wraps = true})), filter_(new QLineEdit),
      select_(toolButton("Select", "Select the balls that are listed (Enter)", [this] { selectListed(); })),
      color_(toolButton("Color", "Color the balls by the filter's number, or let those that pass stand out",
                        [this] { colorByFilter(color_->isChecked()); })),
      colors_(new ValueColors(workspace, this)) {
    filter_->setObjectName("ballFilter");
    filter_->setAccessibleName("Filter the balls");
    filter_->setPlaceholderText("Filter: heavy z=1, d2 > kappa/2, d/kappa");
    filter_->setToolTip(
        "Compare any column by =, !=, <, <=, > or >=, or to a range: x=2..5.\nchannel=12 "
        "keeps the balls that hold channel 12.\nAny claim keeps the balls at which it is true, "
        "and a number, such as d/kappa, ranks them.");
    filter_->setClearButtonEnabled(true);
    setUpTable();
    QBoxLayout* top = newColumn({filter_, summaryRow()}, {.margins = {8, 5, 6, 3}, .spacing = 3});
    setLayout(newColumn({top, table_}, tightBox));

    connect(filter_, &QLineEdit::textChanged, model_, &BallModel::setFilter);
    connect(model_, &BallModel::modelAboutToBeReset, this, [this] {
        scrolled_ = model_->rowCount() > 0 ? table_->verticalScrollBar()->value() : scrolled_;
    });
    connect(model_, &BallModel::modelReset, this, &BallsPanel::followRows);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &BallsPanel::takeSelection);
    connect(&workspace, &Workspace::viewChanged, this, [this] {
        if (isVisible() && selection_ != workspace_.view().selection) {
            showSelection(true);
        }
    });
}

QLayout* BallsPanel::summaryRow() {
    select_->setObjectName("selectListed");
    color_->setObjectName("colorByFilter");
    color_->setCheckable(true);
    setStyleSheet("#selectListed, #colorByFilter { border-color: palette(mid); padding: 1px 6px; }");
    connect(filter_, &QLineEdit::returnPressed, select_, &QToolButton::click);
    connect(filter_, &QLineEdit::textChanged, this, [this] { recolor_ = colors_->shown(); });
    connect(colors_, &ValueColors::changed, this, [this] { color_->setChecked(colors_->shown()); });
    return newRow({{summary_, 1}, {select_, 0, Qt::AlignTop}, {color_, 0, Qt::AlignTop}});
}

void BallsPanel::selectListed() {
    std::vector<Site> sites;
    sites.reserve(static_cast<std::size_t>(model_->rowCount()));
    for (int row = 0; row < model_->rowCount(); ++row) {
        sites.push_back(model_->siteAt(row));
    }
    workspace_.changeView([&](ViewState& view) { view.select(std::move(sites)); });
}

void BallsPanel::colorByFilter(bool on) {
    const QString text = filter_->text().simplified();
    if (!on || text.isEmpty()) {
        colors_->hide();
        return;
    }
    const auto measure = [filter = model_->filter(), text](const Coloring& coloring,
                                                           const Progress& progress) {
        return filterValues(filter, text, coloring, progress);
    };
    colors_->show(measure, model_->filter().cost());
}

void BallsPanel::setUpTable() {
    table_->setObjectName("balls");
    table_->setAccessibleName("Balls");
    table_->setModel(model_);
    table_->setItemDelegate(new BallCellDelegate(workspace_, *model_));
    table_->setFrameShape(QFrame::NoFrame);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setAlternatingRowColors(true);
    table_->setTabKeyNavigation(false);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setMinimumSectionSize(1);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QHeaderView* header = table_->horizontalHeader();
    // With the table's own, each repaint would walk every row to see whether a whole column is selected.
    header->setSelectionModel(new QItemSelectionModel(model_, header));
    table_->verticalHeader()->setSelectionModel(header->selectionModel());
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table_->verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("-0.00000"));
    header->setStretchLastSection(true);
    header->setMinimumSectionSize(20);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    table_->setSortingEnabled(true);
}

void BallsPanel::showEvent(QShowEvent* event) {
    model_->setActive(true);
    showSelection(true);
    // The tabs hand the focus to the filter, which would keep the keys that step.
    if (!event->spontaneous()) {
        QTimer::singleShot(0, this, [this] {
            if (isAncestorOf(QApplication::focusWidget())) {
                table_->setFocus();
            }
        });
    }
}

void BallsPanel::hideEvent(QHideEvent* /*event*/) {
    model_->setActive(false);
}

void BallsPanel::followRows() {
    summary_->setText(model_->summary());
    QPalette ink;
    if (model_->filterIsBad()) {
        ink.setColor(QPalette::PlaceholderText, alarmInk(workspace_.backdrop()));
    }
    summary_->setPalette(ink);
    const bool usable = !model_->filterIsBad() && workspace_.coloring() != nullptr;
    // A filter that is only half typed leaves the colors as they are.
    if (usable && isVisible() && std::exchange(recolor_, false)) {
        colorByFilter(colors_->shown());
    }
    select_->setEnabled(model_->rowCount() > 0);
    color_->setEnabled(colors_->shown() || (usable && !filter_->text().trimmed().isEmpty()));
    table_->verticalHeader()->setVisible(model_->filter().isNumber());
    if (model_->rowCount() > 0) {
        fitColumns();
        table_->doItemsLayout();
        table_->verticalScrollBar()->setValue(scrolled_);
        showSelection(false);
    }
}

/// By the largest values that there can be, since no sample of a million rows would find them.
void BallsPanel::fitColumns() {
    const auto& coloring = workspace_.coloring();
    const QString demand = QString::number(coloring ? coloring->omega().front() : maxDemand);
    const Site first = model_->siteAt(0);
    const Site last = model_->siteAt(model_->rowCount() - 1);
    const int farthest = std::max({std::abs(first.x), std::abs(first.y), std::abs(last.x), std::abs(last.y),
                                   workspace_.stack().stacking().layers()});
    int section = 0;
    for (const BallColumn& column : model_->columns()) {
        QString widest = column.field <= BallField::Z ? "-" + QString::number(farthest) : demand;
        if (column.field == BallField::Base ||
            (column.field >= BallField::Degree1 && column.field <= BallField::Brooks)) {
            widest = "0";
        } else if (column.field == BallField::Name) {
            widest = "A longish name";
        } else if (column.field == BallField::Weight || column.field == BallField::Channels) {
            widest = column.field == BallField::Weight ? "very heavy"
                                                       : QString("%1–%1, %1–%1, %1–%1, %1–%1").arg(demand);
        }
        const QFontMetrics metrics = table_->fontMetrics();
        table_->setColumnWidth(section++, std::max(metrics.horizontalAdvance(widest) + 14,
                                                   metrics.horizontalAdvance(column.title) + 24));
    }
}

void BallsPanel::showSelection(bool scroll) {
    const QScopedValueRollback echo(echoing_, true);
    selection_ = workspace_.view().selection;
    // After Select All there is no need to look up a million rows.
    const bool all =
        selection_.size() > instantBalls && selection_.size() == workspace_.stack().vertexCount();
    std::vector<int> rows;
    for (const Site site : std::span(selection_).first(all ? 0 : selection_.size())) {
        if (const int row = model_->rowOf(site); row >= 0) {
            rows.push_back(row);
        }
    }
    std::ranges::sort(rows);
    QItemSelection ranges;
    if (all) {
        ranges.select(model_->index(0, 0), model_->index(model_->rowCount() - 1, model_->columnCount() - 1));
    }
    for (std::size_t i = 0, start = 0; i < rows.size() && ranges.size() < mostSelectedRanges; ++i) {
        if (i + 1 == rows.size() || rows[i + 1] != rows[i] + 1) {
            ranges.select(model_->index(rows[start], 0), model_->index(rows[i], model_->columnCount() - 1));
            start = i + 1;
        }
    }
    table_->selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
    const auto& focus = workspace_.view().focus;
    if (const int row = focus && scroll ? model_->rowOf(*focus) : -1; row >= 0) {
        const QModelIndex current = model_->index(row, std::max(table_->columnAt(0), 0));
        table_->selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
        table_->scrollTo(current);
    }
    table_->viewport()->update();
}

void BallsPanel::takeSelection() {
    if (echoing_) {
        return;
    }
    std::vector<Site> sites;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            sites.push_back(model_->siteAt(row));
        }
    }
    const QModelIndex current = table_->currentIndex();
    const bool hasFocus = current.isValid() && table_->selectionModel()->isSelected(current);
    workspace_.changeView([&](ViewState& view) {
        view.select(std::move(sites), hasFocus ? std::optional(model_->siteAt(current.row())) : std::nullopt);
        view.currentLayer = view.focus ? view.focus->z : view.currentLayer;
        selection_ = view.selection;
    });
    table_->viewport()->update();
}

} // namespace cannonball::app
