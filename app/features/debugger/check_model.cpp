#include "app/features/debugger/check_model.h"

#include "app/base/text.h"
#include "app/workspace/links.h"

#include <QTextDocument>

namespace cannonball::app {

CheckModel::CheckModel(Checker& checker, QObject* parent) : QAbstractListModel(parent), checker_(checker) {
    connect(&checker, &Checker::changed, this,
            [this] { Q_EMIT dataChanged(index(0), index(rowCount() - 1)); });
    connect(&checker, &Checker::aboutToRelist, this, &CheckModel::beginResetModel);
    connect(&checker, &Checker::relisted, this, &CheckModel::endResetModel);
}

int CheckModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(checker_.infos().size());
}

Claim CheckModel::claimAt(const QModelIndex& index) const {
    return static_cast<Claim>((index.row() + static_cast<int>(checker_.placeOf(0))) % rowCount());
}

QModelIndex CheckModel::indexOf(Claim claim) const {
    return index((static_cast<int>(claim) + static_cast<int>(checker_.ownClaims().size())) % rowCount());
}

QVariant CheckModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const CheckInfo& text = checker_.info(claimAt(index));
    const Check* check = checker_.check(claimAt(index));
    const QString error = checker_.errorOf(claimAt(index));
    switch (role) {
    case Qt::DisplayRole:
        if (check == nullptr || !error.isEmpty()) {
            return qString(text.title) + (error.isEmpty() ? "" : ": unread");
        }
        return qString(text.title) + ": " + qString(toString(check->outcome)) +
               (check->slack == noSlack ? "" : ", slack " + slackText(check->slack));
    case Qt::AccessibleDescriptionRole:
        return qString(text.statement);
    case Qt::ToolTipRole:
        return Qt::convertFromPlainText(
            !error.isEmpty() ? error
                             : QString("%1.\nSlack: %2.\nOn the command line: %3")
                                   .arg(qString(text.statement), qString(text.slack), qString(text.id)),
            Qt::WhiteSpaceNormal);
    default:
        return {};
    }
}

QString slackText(Demand slack) {
    return slack == noSlack ? QString() : grouped(slack).replace('-', "−");
}

QColor outcomeInk(Outcome outcome, const Backdrop& backdrop) {
    const bool dark = qGray(backdrop.ink) > 128;
    switch (outcome) {
    case Outcome::Fails:
        return alarmInk(backdrop);
    case Outcome::Repaired:
        return dark ? 0xffffc247U : 0xff8f5b00U;
    case Outcome::Holds:
        return dark ? 0xff5fd394U : 0xff0b7439U;
    default:
        return mixColors(backdrop.ink, backdrop.paper, 0.38);
    }
}

} // namespace cannonball::app
