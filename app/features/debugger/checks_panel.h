// The Checks tab: each claim in words, with its result and its slack. A click opens its witnesses.
#pragma once

#include "app/features/debugger/witness_tour.h"

#include <QLabel>
#include <QListView>

namespace cannonball::app {

class ChecksPanel : public QWidget {
public:
    ChecksPanel(Workspace& workspace, Checker& checker, WitnessTour& tour, QWidget* parent = nullptr);

private:
    void followChecks();
    void followTour();

    Checker& checker_;
    WitnessTour& tour_;
    QLabel* summary_;
    QListView* list_;
    std::vector<Claim> failing_;
};

} // namespace cannonball::app
