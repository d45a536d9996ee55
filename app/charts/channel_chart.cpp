#include "app/charts/channel_chart.h"

#include "app/base/text.h"
#include "app/figures/canvas.h"

#include "app/look/captions.h"
#include <cmath>

namespace cannonball::app {
namespace {

constexpr std::size_t mostNamedRows = 64;
constexpr double namedRowHeight = 16;
constexpr double plotTop = 42;

QColor chartShade(double share) {
    return mixColors(Backdrop().paper, Backdrop().ink, share);
}

/// 1, 2 or 5 times a power of ten.
Demand roundedUp(double least) {
    for (Demand power = 1;; power *= 10) {
        for (const Demand factor : {1, 2, 5}) {
            if (factor * power >= least) {
                return factor * power;
            }
        }
    }
}

void paintChannelAxis(QPainter& painter, const QRectF& plot, Demand colors) {
    const double unit = plot.width() / std::max(colors, 1);
    const double room = QFontMetricsF(painter.font()).horizontalAdvance(grouped(colors)) + 14;
    const Demand stride = roundedUp(room / unit);
    painter.setPen(chartShade(0.7));
    painter.drawText(QRectF(plot.left(), 6, plot.width(), 16), Qt::AlignCenter, "channel");
    for (Demand channel = 1; channel <= colors; channel = (channel / stride + 1) * stride) {
        const double x = plot.left() + (channel - 0.5) * unit;
        painter.setPen(QPen(chartShade(0.12), 1));
        painter.drawLine(QLineF(x, plot.top() - 3, x, plot.bottom()));
        painter.setPen(chartShade(1));
        painter.drawText(QRectF(x - room, plot.top() - 19, 2 * room, 16), Qt::AlignCenter, grouped(channel));
    }
}

void paintChannelRows(QPainter& painter, const QRectF& plot, const ChannelChart& chart) {
    const bool named = chart.rows.size() <= mostNamedRows;
    const double unit = plot.width() / std::max(chart.colors, 1);
    const double height = plot.height() / static_cast<double>(std::max<std::size_t>(chart.rows.size(), 1));
    const double gap = named ? 2 : 0;
    const auto color = [](int hue) { return QColor(colorOfHue(hue % hueCount)); };
    double y = plot.top();
    for (const ChannelChart::Row& row : chart.rows) {
        if (named) {
            painter.setPen(chartShade(1));
            painter.drawText(QRectF(0, y, plot.left() - 20, height), Qt::AlignRight | Qt::AlignVCenter,
                             row.name);
            painter.setPen(QPen(chartShade(0.08), 1));
            painter.drawLine(QLineF(plot.left(), y + height, plot.right(), y + height));
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(row.group ? color(chart.classes.firstHue + *row.group) : chartShade(0.3));
        if (named) {
            painter.drawEllipse(QPointF(plot.left() - 10, y + height / 2), 5, 5);
        } else {
            painter.drawRect(QRectF(plot.left() - 14, y, 8, height));
        }
        for (const ChannelChart::Bar& bar : row.bars) {
            painter.fillRect(QRectF(plot.left() + (bar.channels.first - 1) * unit, y + gap,
                                    std::max(bar.channels.size() * unit, 0.6), height - 2 * gap),
                             color(bar.hue));
        }
        y += height;
    }
}

} // namespace

ChannelChart::ChannelChart(const Coloring& coloring, Moment moment, const std::vector<Site>& chosen)
    : colors(coloring.colors()), classes(coloring.classesAt({0})) {
    const Stack& stack = coloring.stack();
    std::vector<BallId> ids;
    for (const Ball& ball : stack.balls()) {
        if (ball.demand > 0 && (chosen.size() < 2 || std::ranges::binary_search(chosen, ball.site))) {
            ids.push_back(stack.find(ball.site));
        }
    }
    std::ranges::stable_sort(ids, {}, [&](BallId id) { return coloring.classAt(id, {0}); });
    balls = ids.size();
    const std::size_t count = std::min(balls, mostRows);
    const QFontMetricsF metrics(figureFont(13));
    for (std::size_t i = 0; i < count; ++i) {
        const BallId id = ids[i * balls / count];
        const QString name = printable(shortLabel(stack.label(id)));
        Row row{name.isEmpty() ? qString(toString(stack.site(id)))
                               : metrics.elidedText(name, Qt::ElideRight, 180),
                coloring.classAt(id, {0})};
        for (const Grant& grant : grantsAt(coloring, id, clamped(coloring, moment))) {
            row.bars.push_back({coloring.channels(grant), coloring.hueOf(grant.palette)});
        }
        rows.push_back(std::move(row));
    }
}

QString ChannelChart::sentence() const {
    const QString all = counted(balls, "ball");
    return QString(
               "A row for each of %1, sorted by %2. Its bars are the channels that it holds, in the hue of "
               "their palette.")
        .arg(rows.size() < balls ? grouped(std::ssize(rows)) + " balls, an even sample of the " + all : all,
             qString(classes.name).toLower());
}

Drawing ChannelChart::drawing(double width) const {
    const bool named = rows.size() <= mostNamedRows;
    const QFontMetricsF metrics(figureFont(13));
    double names = 0;
    for (std::size_t i = 0; named && i < rows.size(); ++i) {
        names = std::max(names, metrics.horizontalAdvance(rows[i].name) + 6);
    }
    const double right = std::max(12.0, metrics.horizontalAdvance(grouped(colors)) / 2);
    const QRectF plot(names + 24, plotTop, width - names - 24 - right,
                      named ? namedRowHeight * static_cast<double>(rows.size()) : width * 0.7);
    return {.size = {width, plot.bottom() + 10},
            .paint =
                [chart = *this, plot](QPainter& painter) {
                    paintChannelAxis(painter, plot, chart.colors);
                    paintChannelRows(painter, plot, chart);
                },
            .title = "Balls against channels"};
}

} // namespace cannonball::app
