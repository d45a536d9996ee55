// The Balls tab: a table to sort and filter, whose selection is the view's.
#pragma once

#include "app/features/debugger/ball_model.h"

#include <QLabel>
#include <QTableView>

namespace cannonball::app {

class BallsPanel : public QWidget {
public:
    explicit BallsPanel(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void setUpTable();
    void followRows();
    void fitColumns();
    void showSelection(bool scroll);
    void takeSelection();

    Workspace& workspace_;
    BallModel* model_;
    QTableView* table_;
    QLabel* summary_;
    /// The view's selection as the table last saw it.
    std::vector<Site> selection_;
    /// Kept while the rows are away, so that an edit does not scroll the table.
    int scrolled_ = 0;
    bool echoing_ = false;
};

} // namespace cannonball::app
