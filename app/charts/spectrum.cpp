#include "app/charts/spectrum.h"

#include "app/base/text.h"
#include "app/figures/canvas.h"
#include "engine/methods/method.h"

#include <QPainterPath>
#include <map>
#include <ranges>

namespace cannonball::app {
namespace {

std::vector<Demand> paletteWidthsAt(const Coloring& coloring, Moment moment) {
    const int done =
        std::min(moment.part == Moment::whole ? moment.step : moment.step - 1, coloring.lastStep());
    std::vector<Demand> widths = coloring.paletteWidths(std::max(done, 0));
    // Partway through a step it takes a look at every ball, so a large stack shows where the step began.
    constexpr std::size_t mostScanned = 20'000;
    if (moment.part != Moment::whole && coloring.stack().size() <= mostScanned) {
        widths.resize(coloring.paletteWidths(coloring.lastStep()).size());
        for (const Ball& ball : coloring.stack().balls()) {
            for (const Grant& grant : grantsAt(coloring, coloring.stack().find(ball.site), moment)) {
                Demand& width = widths.at(static_cast<std::size_t>(grant.palette));
                width = std::max(width, grant.indices.last);
            }
        }
    }
    return widths;
}

double channelWidth(const Spectrum& spectrum, double width) {
    return (width - 2) / std::max({spectrum.colors, spectrum.omega, spectrum.guarantee.value_or(0), 1});
}

/// From the top: the parts' names, the palettes' room, ribbons, the channels, and the marks' names.
class SpectrumPainter {
public:
    static constexpr double roomTop = 1.05;
    static constexpr double roomBottom = 1.5;
    static constexpr double stripTop = 2;
    static constexpr double stripBottom = 3.1;
    static constexpr double lines = 4.3;

    SpectrumPainter(QPainter& painter, const Spectrum& spectrum, double width, const Backdrop& backdrop)
        : painter_(painter), spectrum_(spectrum), backdrop_(backdrop), metrics_(painter.font()),
          line_(metrics_.height()), width_(width), unit_(channelWidth(spectrum, width)) {}

    void paint() {
        const Demand most = std::max(spectrum_.colors, spectrum_.guarantee.value_or(spectrum_.omega));
        painter_.fillRect(box(0, most, stripTop, stripBottom), shade(0.05));
        paintRoom();
        for (const Spectrum::Palette& palette : spectrum_.palettes) {
            paintPalette(palette);
        }
        paintMarks();
    }

private:
    double x(Demand channels) const { return 1 + channels * unit_; }
    QRectF box(Demand from, Demand count, double top, double bottom) const {
        return {x(from), top * line_, count * unit_, (bottom - top) * line_};
    }
    QColor shade(double share) const { return mixColors(backdrop_.paper, backdrop_.ink, share); }
    QColor tint(const Spectrum::Palette& palette, double share) const {
        return mixColors(backdrop_.paper, colorOfHue(palette.hue), share);
    }

    /// Writes the first of `texts` that fits.
    void write(const QRectF& place, const QStringList& texts, const QColor& ink) {
        for (const QString& text : texts) {
            if (metrics_.horizontalAdvance(text) + 4 <= place.width()) {
                painter_.setPen(ink);
                painter_.drawText(place, Qt::AlignCenter, text);
                return;
            }
        }
    }

    void divide(const QRectF& place, double thickness) {
        painter_.setPen(QPen(QColor(backdrop_.paper), thickness, Qt::SolidLine, Qt::FlatCap));
        painter_.drawLine(place.topLeft(), place.bottomLeft());
    }

    void paintRoom() {
        Demand at = 0;
        std::size_t next = 0;
        for (const GuaranteePart& part : spectrum_.parts) {
            const QRectF place = box(at, part.palettes * part.width, 0, roomTop - 0.1).adjusted(1, 0, -1, 0);
            paintBracket(place, {qString(part.name) + " = " + grouped(part.palettes * part.width),
                                 qString(part.name)});
            for (int i = 0; i < part.palettes && next < spectrum_.palettes.size(); ++i, at += part.width) {
                paintSlot(spectrum_.palettes[next++], at, part.width);
            }
        }
        if (spectrum_.parts.empty() && spectrum_.colors > 0) {
            paintBracket(box(0, spectrum_.colors, stripTop - 1.15, stripTop - 0.2),
                         {"channels 1 to " + grouped(spectrum_.colors)});
        }
    }

    void paintBracket(const QRectF& place, const QStringList& names) {
        if (place.width() < 2) {
            return;
        }
        const auto name = std::ranges::find_if(names, [&](const QString& text) {
            return metrics_.horizontalAdvance(text) + 4 <= place.width();
        });
        const double gap = name == names.end() ? 0 : metrics_.horizontalAdvance(*name) / 2 + 5;
        const double y = place.center().y() + 1;
        painter_.setPen(QPen(shade(0.5), 1));
        for (const double side : {-1, 1}) {
            const double end = place.center().x() + side * place.width() / 2;
            const std::array corners{QPointF(place.center().x() + side * std::min(gap, place.width() / 2), y),
                                     QPointF(end, y), QPointF(end, place.bottom())};
            painter_.drawPolyline(corners.data(), corners.size());
        }
        write(place, names, backdrop_.ink);
    }

    /// A palette's room, how much of it is used, and a ribbon from there to its channels.
    void paintSlot(const Spectrum::Palette& palette, Demand at, Demand room) {
        const QRectF whole = box(at, room, roomTop, roomBottom);
        const QRectF used = box(at, std::min(palette.used, room), roomTop, roomBottom);
        const QRectF below = box(palette.offset, palette.used, stripTop, stripBottom);
        painter_.fillRect(whole, tint(palette, 0.25));
        if (palette.used > 0) {
            painter_.fillRect(used, tint(palette, 1));
            QPainterPath ribbon;
            ribbon.addPolygon(
                QList{used.bottomLeft(), used.bottomRight(), below.topRight(), below.topLeft()});
            painter_.fillPath(ribbon, tint(palette, 0.4));
        }
        divide(whole, std::min(2.0, whole.width() / 4));
    }

    void paintPalette(const Spectrum::Palette& palette) {
        if (palette.width == 0) {
            return;
        }
        const QRectF whole = box(palette.offset, palette.width, stripTop, stripBottom);
        const QRectF used = box(palette.offset, palette.used, stripTop, stripBottom);
        painter_.fillRect(whole, tint(palette, 0.16));
        if (palette.used > 0) {
            painter_.fillRect(used, tint(palette, 1));
        }
        // Notches, where channels are few enough to be counted.
        constexpr double leastNotched = 6;
        for (Demand i = 1; unit_ >= leastNotched && i < palette.width; ++i) {
            divide(box(palette.offset + i, 0, stripBottom - 0.17, stripBottom), 1);
        }
        divide(whole, std::min(2.0, whole.width() / 4));
        const bool empty = palette.used == 0;
        QRectF place = (empty ? whole : used).translated(0, -1);
        if (const double omega = x(spectrum_.omega); omega > place.left() && omega < place.right()) {
            place = omega > place.center().x() ? place.adjusted(0, 0, omega - place.right(), 0)
                                               : place.adjusted(omega - place.left(), 0, 0, 0);
        }
        write(place, {palette.name, palette.name.section(' ', 1)},
              empty ? shade(0.65) : QColor(inkOn(tint(palette, 1).rgb())));
    }

    /// ω is solid and the guarantee dotted, as in the chart of the methods.
    void paintMarks() {
        std::map<Demand, QStringList> names;
        const auto mark = [&](Demand at, const QString& name, double top, Qt::PenStyle style) {
            names[at] << name;
            painter_.setPen(QPen(QColor(backdrop_.ink), 1.6, style, Qt::FlatCap));
            painter_.drawLine(QLineF(x(at), top * line_, x(at), (stripBottom + 0.25) * line_));
        };
        if (spectrum_.used > 0) {
            mark(spectrum_.colors, spectrum_.used < spectrum_.colors ? "in the end" : "used", stripBottom,
                 Qt::SolidLine);
        }
        mark(spectrum_.omega, "ω", stripTop - 0.2, Qt::SolidLine);
        if (spectrum_.guarantee) {
            mark(*spectrum_.guarantee, "guarantee", spectrum_.parts.empty() ? stripTop - 0.2 : roomTop,
                 Qt::DotLine);
        }
        // From the right, each under its mark or as near as the one before it allows.
        double right = width_;
        painter_.setPen(QColor(backdrop_.ink));
        for (const auto& [channel, words] : std::views::reverse(names)) {
            const QString text = words.join(" = ") + ' ' + grouped(channel);
            const double length = metrics_.horizontalAdvance(text);
            right = std::min(right, x(channel) + length / 2) - length;
            painter_.drawText(QPointF(std::max(right, 0.0), (stripBottom + 0.2) * line_ + metrics_.ascent()),
                              text);
            right -= line_ * 0.7;
        }
    }

    QPainter& painter_;
    const Spectrum& spectrum_;
    Backdrop backdrop_;
    QFontMetricsF metrics_;
    double line_;
    double width_;
    double unit_;
};

} // namespace

Spectrum::Spectrum(const Coloring& coloring, Moment moment)
    : parts(coloring.guaranteeParts()), omega(coloring.omega().back()), guarantee(coloring.guarantee()),
      worstRatio(infoOf(coloring.method()).worstRatio) {
    const std::vector<Demand> widths = coloring.paletteWidths(coloring.lastStep());
    std::vector<Demand> now = paletteWidthsAt(coloring, clamped(coloring, moment));
    now.resize(widths.size());
    for (std::size_t i = 0; i < widths.size(); ++i) {
        const int palette = static_cast<int>(i);
        palettes.push_back(
            {qString(coloring.paletteName(palette)), coloring.hueOf(palette), colors, widths[i], now[i]});
        colors += widths[i];
        used += now[i];
    }
}

QString Spectrum::sentence() const {
    QString text = used < colors
                       ? QString("%1 of the %2 in use so far.")
                             .arg(grouped(used), counted(colors, "channel") + (used == 1 ? " is" : " are"))
                       : "End to end, the palettes take " + counted(colors, "channel") + '.';
    text += " No coloring has fewer than ω\u00a0=\u00a0" + grouped(omega);
    if (guarantee) {
        QStringList sum;
        for (const GuaranteePart& part : parts) {
            sum << qString(part.name);
        }
        text += ", and this method never takes more than " + (sum.isEmpty() ? "" : sum.join(" + ") + " = ") +
                grouped(*guarantee);
        if (worstRatio) {
            text += QString(", which is about %1/%2 of ω at worst")
                        .arg((*worstRatio)[0])
                        .arg((*worstRatio)[1])
                        .replace("/1 of", " ×");
        }
    }
    return text + '.';
}

double Spectrum::height(const QFont& font) {
    return SpectrumPainter::lines * QFontMetricsF(font).height();
}

void Spectrum::paint(QPainter& painter, double width, const Backdrop& backdrop) const {
    if (omega > 0) {
        SpectrumPainter(painter, *this, width, backdrop).paint();
    }
}

QRectF Spectrum::rectOf(Range channels, double width, const QFont& font) const {
    const double unit = channelWidth(*this, width);
    const double line = QFontMetricsF(font).height();
    return {QPointF(1 + (channels.first - 1) * unit, SpectrumPainter::stripTop * line),
            QPointF(1 + channels.last * unit, SpectrumPainter::stripBottom * line)};
}

Demand Spectrum::channelAt(double x, double width) const {
    const double before = (x - 1) / channelWidth(*this, width);
    return before >= 0 && before < colors ? static_cast<Demand>(before) + 1 : 0;
}

Drawing spectrumDrawing(const Coloring& coloring, Moment moment, double width) {
    constexpr double margin = 10;
    return {.size = {width, Spectrum::height(figureFont(13)) + 2 * margin},
            .paint =
                [spectrum = Spectrum(coloring, moment), width](QPainter& painter) {
                    painter.translate(margin, margin);
                    spectrum.paint(painter, width - 2 * margin, {});
                },
            .title = "Spectrum"};
}

} // namespace cannonball::app
