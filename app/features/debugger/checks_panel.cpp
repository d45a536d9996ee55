#include "app/features/debugger/checks_panel.h"

#include "app/base/controls.h"
#include "app/base/text.h"

#include <QApplication>
#include <QPainter>
#include <QShowEvent>
#include <QStyledItemDelegate>

namespace cannonball::app {
namespace {

class CheckDelegate : public QStyledItemDelegate {
public:
    CheckDelegate(const Workspace& workspace, const Checker& checker, const CheckModel& model,
                  QListView& list)
        : QStyledItemDelegate(&list), workspace_(workspace), checker_(checker), model_(model), list_(list) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRect room(0, 0, list_.viewport()->width() - 2 * margin, 0);
        const QRect statement = QFontMetrics(smaller(option.font))
                                    .boundingRect(room, Qt::TextWordWrap, qString(textAt(index).statement));
        return {0, option.fontMetrics.height() + statement.height() + 8};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->save();
        paintGround(*painter, option);
        const QRect box = option.rect.adjusted(margin, 3, -margin, -3);
        const QRect line(box.topLeft(), QSize(box.width(), option.fontMetrics.height()));
        QFont strong = option.font;
        strong.setWeight(QFont::DemiBold);
        painter->setFont(strong);
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(line, Qt::AlignVCenter, qString(textAt(index).title));
        painter->setFont(smaller(option.font));
        painter->setPen(option.palette.color(QPalette::PlaceholderText));
        painter->drawText(box.adjusted(0, line.height() + 1, 0, 2), Qt::TextWordWrap,
                          qString(textAt(index).statement));
        if (const Check* check = checker_.check(model_.claimAt(index))) {
            paintResult(*painter, line, *check, !checker_.errorOf(check->claim).isEmpty());
        }
        painter->restore();
    }

private:
    static constexpr int margin = 10;

    const CheckInfo& textAt(const QModelIndex& index) const { return checker_.info(model_.claimAt(index)); }

    static QFont smaller(QFont font) {
        font.setPixelSize(QFontInfo(font).pixelSize() * 12 / 13);
        return font;
    }

    static void paintGround(QPainter& painter, const QStyleOptionViewItem& option) {
        QColor wash = option.palette.color(QPalette::Highlight);
        if (option.state.testFlag(QStyle::State_Selected) || option.state.testFlag(QStyle::State_HasFocus)) {
            painter.fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), wash);
        }
        wash.setAlpha(option.state.testFlag(QStyle::State_Selected)
                          ? 45
                          : (option.state.testFlag(QStyle::State_MouseOver) ? 18 : 0));
        painter.fillRect(option.rect, wash);
    }

    void paintResult(QPainter& painter, const QRect& line, const Check& check, bool unread) const {
        const int width = painter.fontMetrics().horizontalAdvance("repaired") + 14;
        const QRect pill(line.right() - width, line.top(), width, line.height());
        if (check.slack != noSlack) {
            painter.drawText(line.adjusted(0, 0, -width - 8, 0), Qt::AlignRight | Qt::AlignVCenter,
                             "slack " + slackText(check.slack));
        }
        const bool fails = check.outcome == Outcome::Fails;
        const QColor ink = outcomeInk(unread ? Outcome::Fails : check.outcome, workspace_.backdrop());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(fails ? ink : QColor(ink.red(), ink.green(), ink.blue(), 34));
        painter.drawRoundedRect(pill, pill.height() / 2.0, pill.height() / 2.0);
        painter.setPen(fails ? QColor(workspace_.backdrop().paper) : ink);
        painter.drawText(pill, Qt::AlignCenter, unread ? "unread" : qString(toString(check.outcome)));
    }

    const Workspace& workspace_;
    const Checker& checker_;
    const CheckModel& model_;
    const QListView& list_;
};

QString tallyOf(const Checker& checker) {
    QStringList parts;
    const auto add = [&](Outcome outcome, const char* one, const char* many) {
        const auto has = [&](const Check& check) {
            return check.outcome == outcome && checker.errorOf(check.claim).isEmpty();
        };
        if (const auto count = std::ranges::count_if(checker.checks(), has); count > 0) {
            parts << QString("%1\u00A0%2").arg(count).arg(count == 1 ? one : many);
        }
    };
    add(Outcome::Fails, "fails", "fail");
    add(Outcome::Repaired, "repaired", "repaired");
    add(Outcome::Holds, "holds", "hold");
    add(Outcome::Vacuous, "vacuous", "vacuous");
    return parts.join(" · ");
}

} // namespace

ChecksPanel::ChecksPanel(Workspace& workspace, Checker& checker, WitnessTour& tour, QMenu& menu)
    : checker_(checker), tour_(tour),
      summary_(faintLabel({}, {.objectName = "checksSummary", .wraps = true, .yields = true})),
      list_(new QListView), model_(new CheckModel(checker, list_)),
      bar_(new ClaimBar(workspace, checker, tour, menu, summary_)) {
    summary_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    list_->setObjectName("checks");
    list_->setAccessibleName("Checks");
    list_->setFrameShape(QFrame::NoFrame);
    list_->setResizeMode(QListView::Adjust);
    list_->setWordWrap(true);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->viewport()->setAttribute(Qt::WA_Hover);
    list_->setItemDelegate(new CheckDelegate(workspace, checker, *model_, *list_));
    list_->setModel(model_);
    setLayout(newColumn({bar_, {list_, 1}}, tightBox));

    // A press and an arrow key both select a row. A click on the selected one starts its witnesses over.
    const auto open = [this](const QModelIndex& index) { bar_->choose(model_->claimAt(index)); };
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, open](const QItemSelection& selected) {
                if (!selected.isEmpty() && tour_.claim() != model_->claimAt(selected.first().topLeft())) {
                    open(selected.first().topLeft());
                }
            });
    connect(list_, &QListView::clicked, this, open);
    connect(list_, &QListView::activated, this, open);
    connect(list_, &QListView::doubleClicked, bar_, &ClaimBar::change);
    connect(&checker, &Checker::changed, this, &ChecksPanel::followChecks);
    connect(&tour, &WitnessTour::changed, this, &ChecksPanel::followTour);
    followChecks();
}

void ChecksPanel::showEvent(QShowEvent* event) {
    // The tabs hand the focus to the claim's field, which would keep the keys that step.
    if (!event->spontaneous()) {
        QTimer::singleShot(0, this, [this] {
            if (isAncestorOf(QApplication::focusWidget())) {
                list_->setFocus();
            }
        });
    }
}

void ChecksPanel::followChecks() {
    summary_->setText(checker_.checks().empty() ? checker_.excuse() : tallyOf(checker_));
    if (checker_.checks().empty()) {
        return;
    }
    followTour();
    // The list is longer than the panel, and a failure must not hide below its edge.
    if (const auto failing = checker_.failing();
        std::exchange(failing_, failing) != failing && !failing.empty() && !tour_.claim()) {
        // Later, since the rows of a window that is only now opening have no heights yet.
        QTimer::singleShot(0, list_, [this, row = model_->indexOf(failing.front()).row()] {
            list_->scrollTo(model_->index(row), QAbstractItemView::PositionAtTop);
        });
    }
}

void ChecksPanel::followTour() {
    if (const auto claim = tour_.claim()) {
        list_->selectionModel()->setCurrentIndex(model_->indexOf(*claim),
                                                 QItemSelectionModel::ClearAndSelect);
    } else {
        list_->clearSelection();
    }
}

} // namespace cannonball::app
