// The palette bars of the workspace's focused ball, at its moment. They grow with the widget's font, and
// shrink to fit where the widget is too small. A click on a name selects that ball; after the last step, a
// click on a bar picks that channel.
#pragma once

#include "app/charts/bar_chart.h"
#include "app/workspace/workspace.h"

#include <QWidget>

namespace cannonball::app {

class PaletteBars : public QWidget {
    Q_OBJECT

public:
    explicit PaletteBars(Workspace& workspace, QWidget* parent = nullptr);

    /// None without a focused ball or a coloring.
    const std::optional<BarChart>& chart() const { return chart_; }
    /// Where a row's bar for these colors is drawn.
    QRectF barRect(std::size_t row, int palette, Range indices) const;

    QSize sizeHint() const override;
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    /// What is under the pointer.
    struct Target {
        std::optional<Site> ball;
        Demand channel = 0;
        QString tip;
    };

    void follow();
    double scaleFor(int width) const;
    double scale() const;
    Target targetAt(QPointF position) const;

    Workspace& workspace_;
    std::optional<BarChart> chart_;
};

} // namespace cannonball::app
