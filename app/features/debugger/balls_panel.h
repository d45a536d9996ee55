// The Balls tab: a table to sort and filter, whose selection is the view's. Its filter can color the balls
// too.
#pragma once

#include "app/features/debugger/ball_model.h"
#include "app/features/debugger/value_colors.h"

#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QToolButton>

namespace cannonball::app {

class BallsPanel : public QWidget {
public:
    explicit BallsPanel(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* summaryRow();
    void selectListed();
    void colorByFilter(bool on);
    void setUpTable();
    void followRows();
    void fitColumns();
    void showSelection(bool scroll);
    void takeSelection();

    Workspace& workspace_;
    BallModel* model_;
    QTableView* table_;
    QLabel* summary_;
    QLineEdit* filter_;
    QToolButton* select_;
    QToolButton* color_;
    ValueColors* colors_;
    /// The colors on show are those of an earlier filter.
    bool recolor_ = false;
    /// The view's selection as the table last saw it.
    std::vector<Site> selection_;
    /// Kept while the rows are away, so that an edit does not scroll the table.
    int scrolled_ = 0;
    bool echoing_ = false;
};

} // namespace cannonball::app
