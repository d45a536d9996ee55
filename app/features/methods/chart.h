// The chart of the Methods tab: a bar for each method, against the lines for ω and the paper's guarantee.
#pragma once

#include "app/features/methods/comparison.h"

#include <QAbstractButton>

namespace cannonball::app {

/// What the bars are measured against. All 0 while nothing is known.
struct ChartScale {
    Demand omega = 0;
    Demand guarantee = 0;
    /// At the right end.
    Demand most = 0;
};

/// Names the two lines, above the bars.
class ChartAxis : public QWidget {
public:
    ChartAxis();

    void setScale(const ChartScale& scale);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    ChartScale scale_;
};

/// A method's figures and its bar. As a button, it chooses the method.
class MethodBar : public QAbstractButton {
public:
    explicit MethodBar(Method method);

    /// `remark` stands in for the figures where there is no coloring.
    void present(const MethodResult* result, const ChartScale& scale, const QString& remark);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void nextCheckState() override {}

private:
    void paintFigures(QPainter& painter, QRect line) const;
    void paintBar(QPainter& painter, const QRectF& lane) const;

    ChartScale scale_;
    std::optional<Demand> colors_;
    /// The colors, the ratio and the time; or the remark alone.
    QStringList figures_;
};

} // namespace cannonball::app
