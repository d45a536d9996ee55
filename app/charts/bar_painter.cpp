#include "app/charts/bar_painter.h"

#include "app/base/text.h"
#include "app/figures/flat_ball.h"

namespace cannonball::app {
namespace {

class BarPainter {
public:
    BarPainter(QPainter& painter, const BarLayout& layout, const Backdrop& backdrop)
        : painter_(painter), layout_(layout), chart_(layout.chart()), backdrop_(backdrop),
          faint_(washed(backdrop.ink, 0.35)), alarm_(alarmInk(backdrop)) {}

    void paint() {
        write({0, 0, layout_.labelWidth() - 6, 14}, {"Palette"}, faint_, Qt::AlignRight);
        for (const BarColumn& column : chart_.columns) {
            paintColumn(column);
        }
        for (std::size_t row = 0; row < chart_.rows.size(); ++row) {
            paintRow(row);
        }
        for (const BarColumn& column : chart_.columns) {
            if (const QRectF box = layout_.column(column.palette); chart_.hasKappaLine(column)) {
                paintKappa(box.left() + layout_.unit(column.palette) * *chart_.kappa, box.top() - 1,
                           box.bottom() + 1);
            }
        }
        for (std::size_t i = 0; i < chart_.clashes.size(); ++i) {
            const BarClash& clash = chart_.clashes[i];
            const QRectF mine = layout_.bar(0, clash.palette, clash.indices);
            const QRectF theirs = layout_.bar(clash.row, clash.palette, clash.indices);
            // One frame around both must not take in a row between them.
            paintShared(clash.row == 1 ? mine | theirs : mine);
            if (clash.row > 1) {
                paintShared(theirs);
            }
            if (clash.flaw != Flaw::Broken) {
                paintGauge(clash, layout_.gaugeTop(i));
            }
        }
        paintKey();
    }

private:
    QRgb hueOfPalette(int palette) const { return colorOfHue(chart_.column(palette).hue); }
    QRgb washed(QRgb color, double share) const { return mixColors(color, backdrop_.paper, share); }

    /// Writes the first of `choices` that fits, in smaller type if need be, and returns its width.
    double write(const QRectF& box, const QStringList& choices, QRgb ink, Qt::Alignment alignment,
                 bool bold = false) {
        QFont font = painter_.font();
        font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
        for (const QString& text : choices) {
            for (int size = BarLayout::textSize; size >= 8; --size) {
                font.setPixelSize(size);
                if (const double width = QFontMetricsF(font).horizontalAdvance(text); width <= box.width()) {
                    painter_.setFont(font);
                    painter_.setPen(QColor(ink));
                    painter_.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                                      text);
                    return width;
                }
            }
        }
        return 0;
    }

    void fill(const QRectF& box, QRgb color, const QPen& pen = Qt::NoPen) {
        painter_.setPen(pen);
        painter_.setBrush(QColor(color));
        painter_.drawRect(box);
    }

    void paintColumn(const BarColumn& column) {
        const QRectF box = layout_.column(column.palette);
        fill(box, washed(backdrop_.ink, 0.95));
        for (const Grant& spare : chart_.rows.front().spare) {
            if (spare.palette == column.palette) {
                const QRectF band = layout_.bar(0, spare.palette, spare.indices);
                fill({band.left(), box.top(), band.width(), box.height()},
                     washed(hueOfPalette(spare.palette), 0.84));
            }
        }
        const QString number = QString::number(column.palette);
        const double width = std::max(box.width(), 10.0) + 4;
        write({box.left(), 0, width, 14},
              {QString(column.name).remove("palette ") + (column.free ? " free" : ""), number}, backdrop_.ink,
              Qt::AlignLeft, true);
        QStringList note;
        if (column.margin) {
            const QString value = grouped(*column.margin).replace('-', "−");
            note = {QString("D%1 = %2").arg(column.hue).arg(value), value};
        } else if (chart_.hasKappaLine(column)) {
            note = {"own"};
        }
        write({box.left(), 13, width, 14}, note, faint_, Qt::AlignLeft);
    }

    void paintRow(std::size_t index) {
        const BarRow& row = chart_.rows[index];
        const QRectF line = layout_.row(index);
        paintBall(painter_, {7, line.center().y()}, index == 0 ? 7 : 5.5,
                  {.color = colorOfHue(row.group), .bands = static_cast<std::uint8_t>(row.status)},
                  backdrop_);
        const bool rival = index > 0 && index <= chart_.clashes.size();
        const bool quiet = index > 0 && chart_.kappa && row.status == Status::Light;
        const QString name = qString(toString(row.ball.site));
        write({17, line.top(), layout_.labelWidth() - 20, line.height()}, {name, QString(name).remove(' ')},
              rival ? alarm_ : (quiet ? faint_ : backdrop_.ink), Qt::AlignLeft, index == 0 || rival);
        for (const Grant& spare : row.spare) {
            paintSpare(layout_.bar(index, spare.palette, spare.indices), hueOfPalette(spare.palette));
        }
        for (const Grant& grant : row.grants) {
            const QRectF box = layout_.bar(index, grant.palette, grant.indices);
            const QRgb color = washed(hueOfPalette(grant.palette), chart_.preview ? 0.45 : 0);
            if (chart_.borrowed(row, grant)) {
                paintBorrowed(box, color);
            } else {
                fill(box, color);
            }
            labelBar(box, grant.indices, chart_.borrowed(row, grant) ? lightBackdrop.ink : inkOn(color));
        }
    }

    /// Few colors are cells that can be counted. Many are one bar with its ends written on it.
    void labelBar(const QRectF& box, Range indices, QRgb ink) {
        const double cell = box.width() / indices.size();
        if (cell < (indices.last < 10 ? 8 : 14)) {
            const QString ends = indices.size() == 1 ? grouped(indices.first)
                                                     : grouped(indices.first) + "–" + grouped(indices.last);
            write(box.adjusted(1, 0, -1, 0), {ends}, ink, Qt::AlignHCenter);
            return;
        }
        for (Demand i = 0; i < indices.size(); ++i) {
            const QRectF part(box.left() + cell * i, box.top(), cell, box.height());
            if (i > 0) {
                fill({part.left() - 0.4, part.top(), 0.8, part.height()}, backdrop_.paper);
            }
            write(part, {QString::number(indices.first + i)}, ink, Qt::AlignHCenter);
        }
    }

    void paintSpare(const QRectF& box, QRgb color) {
        fill(box, washed(color, 0.8), QPen(QColor(mixColors(color, backdrop_.ink, 0.2)), 1, Qt::DotLine));
    }

    /// The stripes are shapes and no pattern brush, which a vector figure cannot hold.
    void paintBorrowed(const QRectF& box, QRgb color) {
        fill(box, color);
        painter_.setBrush(QColor(mixColors(color, 0xffffffff, 0.55)));
        constexpr double pitch = 7;
        const double slant = box.height();
        for (int i = 0; i * pitch < box.width() + slant; ++i) {
            const double x = box.left() + i * pitch;
            const QPolygonF stripe({{x, box.top()},
                                    {x + pitch / 2, box.top()},
                                    {x + pitch / 2 - slant, box.bottom()},
                                    {x - slant, box.bottom()}});
            painter_.drawPolygon(stripe.intersected(box));
        }
        if (const double rim = box.height() / 5; rim > 2.5) {
            fill(box.adjusted(0, rim, 0, -rim), mixColors(color, 0xffffffff, 0.55)); // For the numbers.
        }
        outline(box, backdrop_.ink, 1);
    }

    void outline(const QRectF& box, QRgb color, double width) {
        painter_.setPen(QPen(QColor(color), width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRect(box);
    }

    void paintShared(const QRectF& box) { outline(box.adjusted(-0.5, -1, 0.5, 1), alarm_, 2.2); }

    void paintKappa(double x, double top, double bottom) {
        fill({x - 0.6, top, 1.2, bottom - top}, backdrop_.ink);
    }

    void paintGauge(const BarClash& clash, double top) {
        constexpr double line = BarLayout::lineHeight;
        const double width = layout_.size().width();
        const QString rival = qString(toString(chart_.rows[clash.row].ball.site));
        const QString kind = clash.hard() ? "Hard clash%1: no choice of channels helps"
                                          : "Soft clash%1: other channels would do";
        write({0, top, width, line}, {kind.arg(" with " + rival), kind.arg(QString())}, alarm_, Qt::AlignLeft,
              true);
        const Demand need = clash.needs[0] + clash.needs[1];
        const double left = layout_.labelWidth();
        const double unit = (width - left - 6) / std::max(need, clash.pooled);
        const auto bar = [&](int row, Demand from, Demand count) {
            return QRectF(left + unit * from, top + line * row + 1.5, unit * count, line - 3);
        };
        const QRgb color = hueOfPalette(clash.palette);
        write({0, top + line, left - 6, line}, {"the two need", "need"}, backdrop_.ink, Qt::AlignRight);
        for (const std::size_t i : {0U, 1U}) {
            const QRectF box = bar(1, i == 0 ? 0 : clash.needs[0], clash.needs.at(i));
            paintBorrowed(box, color);
            write(box, {grouped(clash.needs.at(i))}, lightBackdrop.ink, Qt::AlignHCenter, true);
        }
        write({0, top + 2 * line, left - 6, line}, {"free and spare", "spare"}, backdrop_.ink,
              Qt::AlignRight);
        paintSpare(bar(2, 0, clash.pooled), color);
        write(bar(2, 0, clash.pooled), {grouped(clash.pooled)}, backdrop_.ink, Qt::AlignHCenter, true);
        if (clash.hard()) {
            const Demand missing = need - clash.pooled;
            write(bar(2, clash.pooled, missing), {grouped(missing) + " short", grouped(missing)}, alarm_,
                  Qt::AlignHCenter, true);
        }
    }

    void paintKey() {
        const double top = layout_.keyTop();
        const double width = layout_.size().width();
        double x = 1;
        const auto sample = [&] { return QRectF(x, top + 3.5, 13, 9); };
        const auto name = [&](const QString& text, double after = 17) {
            x += after + 9 +
                 write({x + after, top, width - x - after, BarLayout::lineHeight}, {text}, faint_,
                       Qt::AlignLeft);
        };
        const QRgb gray = 0xff8d97a5;
        fill(sample(), washed(gray, chart_.preview ? 0.45 : 0));
        name(chart_.preview ? "to come in Step 1" : (chart_.kappa ? "own" : "held"));
        if (!chart_.kappa) {
            return;
        }
        if (!chart_.preview) {
            paintBorrowed(sample(), gray);
            name("borrowed");
        }
        paintSpare(sample(), gray);
        name("spare");
        paintKappa(x, top + 2, top + 14);
        name("κ = " + grouped(*chart_.kappa), 5);
        if (!chart_.clashes.empty() && x + 50 < width) {
            paintShared(sample().adjusted(1, 1, -1, -1));
            name("shared");
        }
        if (chart_.asPrinted) {
            write({0, top + BarLayout::lineHeight, width, BarLayout::lineHeight},
                  {"As printed: no repairs, so the coloring may be improper"}, alarm_, Qt::AlignLeft);
        }
    }

    QPainter& painter_;
    const BarLayout& layout_;
    const BarChart& chart_;
    Backdrop backdrop_;
    QRgb faint_;
    QRgb alarm_;
};

} // namespace

void paintBars(QPainter& painter, const BarLayout& layout, const Backdrop& backdrop) {
    painter.save();
    BarPainter(painter, layout, backdrop).paint();
    painter.restore();
}

Drawing barDrawing(const BarChart& chart) {
    constexpr double width = 520;
    constexpr double margin = 10;
    return {.size = BarLayout(chart, {}, width).size() + QSizeF(2 * margin, 2 * margin),
            .paint =
                [chart = chart](QPainter& painter) {
                    painter.translate(margin, margin);
                    paintBars(painter, BarLayout(chart, painter.font(), width), Backdrop{});
                },
            .title = "Palette bars of ball " + qString(toString(chart.rows.front().ball.site))};
}

} // namespace cannonball::app
