#include "app/charts/bar_layout.h"

#include "app/base/text.h"

#include <QFontMetricsF>
#include <algorithm>

namespace cannonball::app {

BarLayout::BarLayout(const BarChart& chart, QFont font, double width) : chart_(chart), width_(width) {
    font.setPixelSize(textSize);
    font.setWeight(QFont::DemiBold);
    const QFontMetricsF metrics(font);
    for (const BarRow& row : chart.rows) {
        labelWidth_ = std::max(labelWidth_, metrics.horizontalAdvance(qString(toString(row.ball.site))) + 23);
    }
    labelWidth_ = std::min(labelWidth_, width * 0.38);

    // All columns share one scale, so that lengths can be compared. A short one only gets more space after
    // it.
    double total = 0;
    for (const BarColumn& column : chart.columns) {
        total += column.length;
    }
    constexpr double gap = 6;
    constexpr double narrowest = 10;
    const double room = std::max(width - labelWidth_ - gap * static_cast<double>(chart.columns.size()), 60.0);
    const auto isShort = [&](const BarColumn& column) { return room * column.length / total < narrowest; };
    const double unit =
        (room - narrowest * static_cast<double>(std::ranges::count_if(chart.columns, isShort))) /
        std::max(total, 1.0);
    double left = labelWidth_;
    for (const BarColumn& column : chart.columns) {
        spans_.emplace_back(left, unit * column.length);
        left += unit * column.length + gap + (isShort(column) ? narrowest : 0);
    }
}

std::size_t BarLayout::indexOf(int palette) const {
    return static_cast<std::size_t>(std::ranges::find(chart_.columns, palette, &BarColumn::palette) -
                                    chart_.columns.begin());
}

QRectF BarLayout::row(std::size_t row) const {
    constexpr double firstHeight = 21;
    return row == 0 ? QRectF(0, headerHeight, width_, firstHeight)
                    : QRectF(0, headerHeight + firstHeight + 2 + lineHeight * static_cast<double>(row - 1),
                             width_, lineHeight);
}

QRectF BarLayout::column(int palette) const {
    const auto [left, width] = spans_.at(indexOf(palette));
    return {left, headerHeight, width, row(chart_.rows.size() - 1).bottom() - headerHeight};
}

double BarLayout::unit(int palette) const {
    return column(palette).width() / chart_.columns.at(indexOf(palette)).length;
}

QRectF BarLayout::bar(std::size_t row, int palette, Range indices) const {
    const QRectF line = this->row(row);
    return {column(palette).left() + unit(palette) * (indices.first - 1), line.top() + 1.5,
            std::max(unit(palette) * indices.size(), 2.0), line.height() - 3};
}

double BarLayout::gaugeTop(std::size_t clash) const {
    const auto gauges = std::ranges::count_if(std::span(chart_.clashes).first(clash),
                                              [](const BarClash& one) { return one.flaw != Flaw::Broken; });
    return row(chart_.rows.size() - 1).bottom() + 5 + (gaugeHeight + 3) * static_cast<double>(gauges);
}

std::optional<std::size_t> BarLayout::rowAt(QPointF point) const {
    for (std::size_t i = 0; i < chart_.rows.size(); ++i) {
        if (row(i).contains(point)) {
            return i;
        }
    }
    return std::nullopt;
}

std::optional<std::pair<Grant, Demand>> BarLayout::grantAt(QPointF point) const {
    if (const auto row = rowAt(point)) {
        for (const Grant& grant : chart_.rows[*row].grants) {
            const QRectF box = bar(*row, grant.palette, grant.indices);
            if (point.x() >= box.left() && point.x() <= box.right()) {
                const auto along = static_cast<Demand>((point.x() - box.left()) / unit(grant.palette));
                return std::pair(grant, std::min(grant.indices.first + along, grant.indices.last));
            }
        }
    }
    return std::nullopt;
}

} // namespace cannonball::app
