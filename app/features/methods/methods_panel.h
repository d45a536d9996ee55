// The Methods tab: the chart, what the search has proved, and a button to export each coloring.
#pragma once

#include "app/features/methods/chart.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace cannonball::app {

class ExportActions;

class MethodsPanel : public QWidget {
public:
    MethodsPanel(Workspace& workspace, ExportActions& exports);

    /// At the right end of the bottom row.
    void addButton(QAction* action);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Row {
        MethodBar* bar = nullptr;
        QToolButton* save = nullptr;
    };

    QWidget* makeChart();
    void addRow(Method method);
    void addControls();
    void follow();
    QString remarkFor(Method method) const;
    void choose(Method method);
    void showProof();

    Workspace& workspace_;
    Comparison* comparison_;
    ChartAxis* axis_;
    std::map<Method, Row> rows_;
    ExportActions& exports_;
    QGridLayout* grid_;
    QLabel* verdict_;
    QBoxLayout* controls_ = nullptr;
    QToolButton* proof_ = nullptr;
    /// Follows the search's progress.
    QTimer ticker_;
};

} // namespace cannonball::app
