// The Checks tab: each claim in words, with its result and its slack. A click opens its witnesses.
#pragma once

#include "app/features/debugger/check_model.h"
#include "app/features/debugger/claim_bar.h"

#include <QLabel>
#include <QListView>

namespace cannonball::app {

class ChecksPanel : public QWidget {
public:
    /// The commands about claims go into `menu`.
    ChecksPanel(Workspace& workspace, Checker& checker, WitnessTour& tour, QMenu& menu);

    ClaimBar& claimBar() { return *bar_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void followChecks();
    void followTour();

    Checker& checker_;
    WitnessTour& tour_;
    QLabel* summary_;
    QListView* list_;
    CheckModel* model_;
    ClaimBar* bar_;
    std::vector<Claim> failing_;
};

} // namespace cannonball::app
