#include "app/figures/legend.h"

#include "app/figures/canvas.h"
#include "app/figures/flat_ball.h"
#include "app/render/marks.h"

#include <QFontMetricsF>
#include <algorithm>

namespace cannonball::app {
namespace {

/// Where everything in a legend goes, from its top left corner. Measures are in heights of a line of text.
class LegendLayout {
public:
    struct Cell {
        const LegendEntry* entry; ///< Null for a title.
        QString text;
        QPointF left; ///< The middle of its left edge.
    };

    /// `whole` keeps each row of the picture's on one line where it can.
    LegendLayout(const Picture& picture, const QFont& font, double width, bool whole)
        : font_(font), metrics_(font), titleFont_(font), em_(metrics_.height()), right_(width - padding()) {
        titleFont_.setBold(true);
        const QFontMetricsF titles(titleFont_);
        for (const LegendRow& row : picture.legend) {
            const bool joined = whole || !row.title.isEmpty();
            if (lines_ == 0 || (joined && x_ + rowWidth(row, titles) > right_)) {
                newLine();
            }
            addTitle(row.title, titles);
            x_ += row.title.isEmpty() ? 0 : 0.6 * gap();
            for (const LegendEntry& entry : row.entries) {
                add({&entry, entry.text, {}}, entryWidth(entry));
                x_ += (row.title.isEmpty() ? 1 : 0.55) * gap();
            }
            x_ += (row.title.isEmpty() ? 0.1 : 0.7) * gap();
        }
    }

    static LegendLayout fitted(const Picture& picture, const QFont& font, double width) {
        for (const double size : {1.0, 0.92, 0.84, 0.77}) {
            QFont smaller = font;
            if (font.pixelSize() > 0) {
                smaller.setPixelSize(std::max(qRound(font.pixelSize() * size), 1));
            } else {
                smaller.setPointSizeF(font.pointSizeF() * size);
            }
            for (const bool whole : {true, false}) {
                if (LegendLayout layout(picture, smaller, width, whole); layout.lines_ <= 2) {
                    return layout;
                }
            }
        }
        return {picture, font, width, false};
    }

    const QFont& font() const { return font_; }
    const std::vector<Cell>& cells() const { return cells_; }
    const QFont& titleFont() const { return titleFont_; }
    const QFontMetricsF& metrics() const { return metrics_; }
    double em() const { return em_; }
    double padding() const { return 0.55 * em_; }
    double space() const { return 0.3 * em_; }
    QSizeF size() const {
        return cells_.empty() ? QSizeF(0, 0) : QSizeF(widest_ + padding(), lines_ * pitch() + padding());
    }

    double sampleWidth(const LegendEntry& entry) const {
        using enum LegendEntry::Kind;
        return em_ * (entry.kind == Ball ? 1.2 : entry.kind == Ramp ? 7 : entry.kind == Plate ? 2 : 1.5);
    }

private:
    double gap() const { return 0.75 * em_; }
    double pitch() const { return 1.55 * em_; }

    double entryWidth(const LegendEntry& entry) const {
        const double high =
            entry.highText.isEmpty() ? 0 : space() + metrics_.horizontalAdvance(entry.highText);
        return sampleWidth(entry) + space() + metrics_.horizontalAdvance(entry.text) + high;
    }

    double rowWidth(const LegendRow& row, const QFontMetricsF& titles) const {
        double width = titles.horizontalAdvance(row.title);
        for (const LegendEntry& entry : row.entries) {
            width += 0.7 * gap() + entryWidth(entry);
        }
        return width;
    }

    void newLine() {
        ++lines_;
        x_ = padding();
    }

    void addTitle(const QString& title, const QFontMetricsF& titles) {
        QString line;
        for (const QString& word : title.split(' ', Qt::SkipEmptyParts)) {
            const QString longer = line.isEmpty() ? word : line + ' ' + word;
            if (!line.isEmpty() && x_ + titles.horizontalAdvance(longer) > right_ + 0.5) {
                add({nullptr, line, {}}, titles.horizontalAdvance(line));
                newLine();
                line = word;
            } else {
                line = longer;
            }
        }
        if (!line.isEmpty()) {
            add({nullptr, line, {}}, titles.horizontalAdvance(line));
        }
    }

    void add(Cell cell, double width) {
        if (x_ > padding() && x_ + width > right_ + 0.5) {
            newLine();
        }
        cell.left = {x_, padding() / 2 + (lines_ - 0.5) * pitch()};
        cells_.push_back(std::move(cell));
        x_ += width;
        widest_ = std::max(widest_, x_);
    }

    QFont font_;
    QFontMetricsF metrics_;
    QFont titleFont_;
    double em_;
    double right_;
    double x_ = 0;
    double widest_ = 0;
    int lines_ = 0;
    std::vector<Cell> cells_;
};

void paintRamp(QPainter& painter, const QRectF& bar, const std::vector<QRgb>& ramp) {
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    const double last = std::max(static_cast<double>(ramp.size()) - 1, 1.0);
    for (std::size_t i = 0; i < ramp.size(); ++i) {
        gradient.setColorAt(static_cast<double>(i) / last, ramp[i]);
    }
    painter.fillRect(bar, gradient);
}

void paintEntry(QPainter& painter, const LegendLayout& layout, const LegendEntry& entry, QPointF left,
                const Backdrop& backdrop) {
    const double width = layout.sampleWidth(entry);
    const auto write = [&](double x, const QString& text) {
        painter.drawText(left + QPointF(x, layout.metrics().capHeight() / 2), text);
    };
    if (entry.kind == LegendEntry::Kind::Ramp) {
        const double x = layout.metrics().horizontalAdvance(entry.text) + layout.space();
        write(0, entry.text);
        paintRamp(painter, {left + QPointF(x, -0.35 * layout.em()), QSizeF(width, 0.7 * layout.em())},
                  entry.ramp);
        write(x + width + layout.space(), entry.highText);
        return;
    }
    if (entry.kind == LegendEntry::Kind::Ball) {
        const double radius = width * (entry.sample.halo == Halo::None ? 0.5 : 0.42) *
                              std::clamp(2.0 * entry.sample.radius, 0.5, 1.0);
        DrawnBall sample = entry.sample;
        sample.label = noLabel;
        paintBall(painter, left + QPointF(width / 2, 0), radius, sample, backdrop);
        if (entry.sample.label != noLabel) {
            // Larger than a ball's own, which could not be read at this size.
            painter.save();
            painter.setPen(QColor(inkOn(entry.sample.color)));
            painter.drawText(
                left +
                    QPointF(width - layout.metrics().horizontalAdvance('n'), layout.metrics().xHeight()) / 2,
                "n");
            painter.restore();
        }
    } else if (entry.kind == LegendEntry::Kind::Plate) {
        const Plate plate{entry.sample.label};
        const QString number = QString::number(plate.layer);
        const QPointF start =
            left + QPointF(layout.metrics().horizontalAdvance(number) + 0.15 * layout.em(), 0);
        QPainterPath oval;
        oval.addEllipse(
            QRectF(start - QPointF(0, 0.28 * layout.em()), left + QPointF(width, 0.28 * layout.em())));
        paintPlate(painter, {&plate, oval.toFillPolygon(), layout.em() / 16, {}}, backdrop);
        painter.save();
        painter.setFont(layout.titleFont());
        painter.setPen(marks::plateInks(plate, backdrop).number);
        write(0, number);
        painter.restore();
    } else {
        const double radius = 0.085 * layout.em();
        const int dashes = entry.kind == LegendEntry::Kind::Dashes ? 4 : 1;
        for (int dash = 0; dash < dashes; ++dash) {
            const QPointF from = left + QPointF(radius + width * dash / dashes, 0);
            paintRod(painter, from, from + QPointF(dashes > 1 ? radius : width - 2 * radius, 0), radius,
                     entry.sample.color, entry.kind == LegendEntry::Kind::Arrow);
        }
    }
    write(width + layout.space(), entry.text);
}

constexpr int warningFlags = Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap | Qt::TextDontClip;
/// In heights of a line.
constexpr QMarginsF warningPadding(0.7, 0.3, 0.7, 0.3);

QRectF warningCard(const QRectF& area, const QString& warning, const QFont& bold) {
    const QFontMetricsF metrics(bold);
    const QMarginsF padding = warningPadding * metrics.height();
    return metrics.boundingRect(area - padding, warningFlags, warning) + padding;
}

void paintWarning(QPainter& painter, const QRectF& area, const QString& warning, double em) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0xffb3141f));
    painter.drawRoundedRect(warningCard(area, warning, painter.font()), 0.4 * em, 0.4 * em);
    painter.setPen(Qt::white);
    painter.drawText(area - warningPadding * em, warningFlags, warning);
}

} // namespace

QSizeF legendSize(const Picture& picture, const QFont& font, double width) {
    return LegendLayout::fitted(picture, font, width).size();
}

double warningHeight(const Picture& picture, const QFont& font, double width) {
    QFont bold = font;
    bold.setBold(true);
    return picture.warning.isEmpty() ? 0 : warningCard({0, 0, width, width}, picture.warning, bold).height();
}

QFont legendFont(QSizeF figure) {
    return figureFont(std::min(figure.width(), figure.height() * 4 / 3) / 62);
}

void paintLegend(QPainter& painter, const QRectF& area, const Picture& picture) {
    const LegendLayout layout = LegendLayout::fitted(picture, painter.font(), area.width());
    QFont bold = painter.font();
    bold.setBold(true);
    const Backdrop& backdrop = picture.backdrop;
    const QRectF card(area.bottomLeft() - QPointF(0, layout.size().height()), layout.size());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (!card.isEmpty()) {
        QColor paper(backdrop.paper);
        paper.setAlpha(235);
        painter.setPen(QPen(QColor(mixColors(backdrop.paper, backdrop.ink, 0.16)), layout.em() / 16));
        painter.setBrush(paper);
        painter.drawRoundedRect(card, 0.4 * layout.em(), 0.4 * layout.em());
    }
    painter.setPen(QColor(backdrop.ink));
    for (const LegendLayout::Cell& cell : layout.cells()) {
        const QPointF left = card.topLeft() + cell.left;
        painter.setFont(cell.entry != nullptr ? layout.font() : layout.titleFont());
        if (cell.entry != nullptr) {
            paintEntry(painter, layout, *cell.entry, left, backdrop);
        } else {
            painter.drawText(left + QPointF(0, layout.metrics().capHeight() / 2), cell.text);
        }
    }
    if (!picture.warning.isEmpty()) {
        painter.setFont(bold);
        paintWarning(painter, area, picture.warning, QFontMetricsF(bold).height());
    }
    painter.restore();
}

} // namespace cannonball::app
