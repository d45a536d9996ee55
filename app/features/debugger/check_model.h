// The checks as a list, a row for each claim. The user's own come first, under the field where they are
// typed.
#pragma once

#include "app/features/debugger/checker.h"

#include <QAbstractListModel>
#include <QColor>

namespace cannonball::app {

class CheckModel : public QAbstractListModel {
public:
    explicit CheckModel(Checker& checker, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    /// A row is displayed as "Lemma 4.2: holds, slack 0".
    QVariant data(const QModelIndex& index, int role) const override;
    Claim claimAt(const QModelIndex& index) const;
    QModelIndex indexOf(Claim claim) const;

private:
    Checker& checker_;
};

/// With a true minus sign. Empty for noSlack.
QString slackText(Demand slack);
QColor outcomeInk(Outcome outcome, const Backdrop& backdrop);

} // namespace cannonball::app
