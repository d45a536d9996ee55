// Where the parts of a bar chart go at one width. The units are pixels at a font of 13 pixels.
#pragma once

#include "app/charts/bar_chart.h"

#include <QFont>
#include <QRectF>

namespace cannonball::app {

class BarLayout {
public:
    static constexpr double headerHeight = 29;
    static constexpr double lineHeight = 16;
    static constexpr double gaugeHeight = 3 * lineHeight;
    static constexpr int textSize = 11;

    /// The chart must outlive this.
    BarLayout(const BarChart& chart, QFont font, double width);

    const BarChart& chart() const { return chart_; }
    QSizeF size() const { return {width_, keyTop() + lineHeight * (chart_.asPrinted ? 2 : 1)}; }

    /// A whole row, its label included.
    QRectF row(std::size_t row) const;
    double labelWidth() const { return labelWidth_; }
    /// A palette's column, from the first row to the last.
    QRectF column(int palette) const;
    /// The width of one color.
    double unit(int palette) const;
    /// Wide enough to be seen, however few colors of however many.
    QRectF bar(std::size_t row, int palette, Range indices) const;
    /// The need of two balls that clash, against what is spare.
    double gaugeTop(std::size_t clash) const;
    double keyTop() const { return gaugeTop(chart_.clashes.size()); }

    std::optional<std::size_t> rowAt(QPointF point) const;
    /// The grant under `point`, and the index there.
    std::optional<std::pair<Grant, Demand>> grantAt(QPointF point) const;

private:
    std::size_t indexOf(int palette) const;

    const BarChart& chart_;
    double width_;
    double labelWidth_ = 0;
    /// For each column, its left edge and its width.
    std::vector<std::pair<double, double>> spans_;
};

} // namespace cannonball::app
