#include "app/figures/flat_ball.h"

#include "app/render/marks.h"

#include <QPainterPath>
#include <QRadialGradient>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace cannonball::app {
namespace {

/// The radius at which every ball is drawn before it is scaled. Curves and fonts are coarse at a radius of 1.
constexpr double drawnRadius = 100;

QPainterPath discPath(QPointF center, double radius) {
    QPainterPath path;
    path.addEllipse(center, radius, radius);
    return path;
}

/// The part of the cap between two x, as a polygon.
QPolygonF capStripe(double left, double right, double capRadius) {
    using marks::capCenter;
    const double cornerY = (1 + capCenter * capCenter - capRadius * capRadius) / (2 * capCenter);
    const double cornerX = std::sqrt(1 - cornerY * cornerY);
    left = std::max(left, -cornerX);
    right = std::min(right, cornerX);
    const int steps = 2 + static_cast<int>((right - left) * 16);
    QPolygonF outline;
    for (int i = 0; i <= steps; ++i) {
        const double x = std::lerp(left, right, 1.0 * i / steps);
        outline.append(QPointF(x, -std::sqrt(1 - x * x)) * drawnRadius);
        outline.prepend(QPointF(x, std::sqrt(capRadius * capRadius - x * x) - capCenter) * drawnRadius);
    }
    return outline;
}

double pixelsIn(const QPainter& painter, double length) {
    return length * std::sqrt(std::abs(painter.worldTransform().determinant()));
}

/// On a dial of radius 1, clockwise from the top.
QPointF dialPoint(double turn, double reach) {
    return QPointF(std::sin(2 * std::numbers::pi * turn), -std::cos(2 * std::numbers::pi * turn)) * reach;
}

/// Bold text whose capitals are `height` high, with its middle at `center`.
void paintDigits(QPainter& painter, QPointF center, double height, const QString& text, QRgb color) {
    if (pixelsIn(painter, height) < marks::smallestDigit) {
        return;
    }
    const double scale = height / marks::fontDigitHeight();
    const QFont font = marks::labelFont();
    painter.save();
    painter.translate(center);
    painter.scale(scale * marks::digitSqueeze(), scale);
    painter.setFont(font);
    painter.setPen(QColor(color));
    painter.drawText(QPointF(-QFontMetricsF(font).horizontalAdvance(text) / 2, marks::fontDigitHeight() / 2),
                     text);
    painter.restore();
}

/// Draws about the origin, at `drawnRadius`.
class FlatBall {
public:
    FlatBall(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn, const BallInks& inks)
        : painter_(painter), drawn_(drawn), inks_(inks), pixelRadius_(pixelsIn(painter, radius)) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(center);
        painter.scale(radius / drawnRadius, radius / drawnRadius);
    }
    ~FlatBall() { painter_.restore(); }
    FlatBall(const FlatBall&) = delete;
    FlatBall& operator=(const FlatBall&) = delete;

    void body() const {
        painter_.setPen(Qt::NoPen);
        // On a dot no shading would show, and it would be most of a PDF's size.
        if (pixelRadius_ < 5) {
            painter_.setBrush(faded(marks::shaded(inks_.body, 0.92)));
            painter_.drawEllipse(QPointF(), drawnRadius, drawnRadius);
            return;
        }
        const QPointF focus(marks::highlight.x(), -marks::highlight.y());
        QRadialGradient gradient(QPointF(), drawnRadius, focus * drawnRadius);
        for (const marks::Shade& shade : marks::shades) {
            gradient.setColorAt(shade.way, faded(marks::shaded(inks_.body, shade.light, shade.gloss)));
        }
        painter_.setBrush(gradient);
        painter_.drawEllipse(QPointF(), drawnRadius, drawnRadius);
    }

    void bands() const {
        const QColor ink = faded(marks::bandInk(inks_.body, drawn_.bands));
        if (drawn_.bands == 1) {
            ring(marks::singleBand, marks::singleBandWidth, ink);
        } else if (drawn_.bands > 1) {
            ring(marks::innerBand, marks::doubleBandWidth, ink);
            ring(marks::outerBand, marks::doubleBandWidth, ink);
        }
    }

    void cap() const {
        if (inks_.cap.empty()) {
            return;
        }
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(faded(qRgb(245, 245, 245)));
        painter_.drawPolygon(capStripe(-1, 1, marks::capRadius));
        const double width = 2 * marks::capHalfWidth / static_cast<double>(inks_.cap.size());
        for (std::size_t i = 0; i < inks_.cap.size(); ++i) {
            const double left = width * static_cast<double>(i) - marks::capHalfWidth;
            painter_.setBrush(faded(marks::shaded(inks_.cap[i], 0.96)));
            painter_.drawPolygon(
                capStripe(i == 0 ? -1 : left + marks::seamWidth / 2,
                          i + 1 == inks_.cap.size() ? 1 : left + width - marks::seamWidth / 2,
                          marks::capRadius - marks::seamWidth));
        }
    }

    void label() const {
        if (const double height = marks::digitHeight(drawn_); height > 0) {
            paintDigits(painter_, {}, height * drawnRadius, QString::number(drawn_.label), inks_.label);
        }
    }

    void dial(const Backdrop& backdrop) const {
        using namespace marks;
        constexpr double middle = (dialInner + dialOuter) / 2;
        const BallDetails& details = *drawn_.details;
        const QRgb face = qGray(backdrop.paper) > 128 ? qRgb(255, 255, 255) : backdrop.paper;
        ring((dialCore + 0.99) / 2, 0.99 - dialCore, faded(face));
        ring(middle, dialOuter - dialInner, faded(mixColors(face, backdrop.ink, 0.11)));
        const QRectF track(QPointF(-middle, -middle) * drawnRadius, QPointF(middle, middle) * drawnRadius);
        for (const DialArc& arc : details.arcs) {
            const auto [start, span] = arcTurns(arc.channels, details.dial);
            QPainterPath path;
            path.arcMoveTo(track, 90 - 360 * start);
            path.arcTo(track, 90 - 360 * start, -360 * span);
            painter_.strokePath(path, flatPen(faded(arc.color), dialOuter - dialInner));
        }
        // A few channels are told apart, and a very few are numbered like the hours.
        const bool divided = details.dial <= 48 && pixelRadius_ > details.dial;
        QPainterPath ticks;
        for (Demand channel = 0; channel < (divided ? details.dial : 0); ++channel) {
            addSpoke(ticks, 1.0 * channel / details.dial, dialInner - 0.01, dialOuter + 0.01);
        }
        painter_.strokePath(ticks, flatPen(faded(face), details.dial <= 16 ? 0.045 : 0.022));
        for (std::size_t i = 0; i < details.arcs.size() && details.dial <= 16; ++i) {
            const DialArc& arc = details.arcs[i];
            for (Demand channel = arc.channels.first; channel <= arc.channels.last; ++channel) {
                paintDigits(painter_, dialPoint((channel - 0.5) / details.dial, middle * drawnRadius),
                            (details.dial < 10 ? 0.18 : 0.14) * drawnRadius, QString::number(channel),
                            inkOn(faded(arc.color).rgb()));
            }
        }
        const QColor rim = faded(mixColors(face, backdrop.ink, 0.5));
        ring(0.985, 0.03, rim);
        QPainterPath top;
        addSpoke(top, 0, dialCore, 1);
        painter_.strokePath(top, flatPen(rim, 0.03));
        if (details.needle > 0) {
            QPainterPath needle;
            addSpoke(needle, (details.needle - 0.5) / details.dial, dialCore, details.dial <= 16 ? 0.72 : 1);
            painter_.strokePath(needle, flatPen(QColor(backdrop.ink), 0.07));
        }
    }

    void halo() const {
        if (drawn_.halo == Halo::None) {
            return;
        }
        const double width = marks::haloWidth(drawn_.halo, pixelRadius_);
        ring(1, drawn_.wearsDial() ? 0.01 : 2 * marks::haloGap, inks_.paper);
        ring(1 + width / 2, width, inks_.halo);
    }

private:
    QColor faded(QRgb color) const { return mixColors(color, inks_.paper, drawn_.fade / 255.0); }

    static QPen flatPen(const QColor& color, double width) {
        return {color, width * drawnRadius, Qt::SolidLine, Qt::FlatCap};
    }

    static void addSpoke(QPainterPath& path, double turn, double from, double to) {
        path.moveTo(dialPoint(turn, from * drawnRadius));
        path.lineTo(dialPoint(turn, to * drawnRadius));
    }

    void ring(double radius, double width, const QColor& color) const {
        painter_.strokePath(discPath({}, radius * drawnRadius), QPen(color, width * drawnRadius));
    }

    QPainter& painter_;
    const DrawnBall& drawn_;
    const BallInks& inks_;
    double pixelRadius_;
};

} // namespace

BallInks inksOf(const DrawnBall& drawn, const Backdrop& backdrop, const std::function<QRgb(QRgb)>& tone) {
    const auto toned = [&](QRgb color) { return tone ? tone(color) : color; };
    BallInks inks{toned(drawn.color), toned(haloColor(drawn.halo, backdrop)), toned(backdrop.paper), 0, {}};
    // A ball that fades into dark paper is too dim for dark digits.
    const QRgb seen = mixColors(inks.body, inks.paper, drawn.fade / 255.0);
    const bool dim = drawn.fade > 30 && qGray(inks.paper) < 128 && qGray(seen) < 170;
    inks.label = toned(mixColors(inkOn(dim ? inks.paper : seen), seen, drawn.fade / 400.0));
    for (std::size_t palette = 0; palette < paletteColors.size(); ++palette) {
        if ((drawn.worn >> palette & 1) != 0) {
            inks.cap.push_back(toned(paletteColors.at(palette)));
        }
    }
    return inks;
}

DrawnBall insideDial(DrawnBall drawn) {
    drawn.halo = Halo::None;
    drawn.details = nullptr;
    return drawn;
}

void paintDial(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
               const Backdrop& backdrop) {
    const BallInks inks = inksOf(drawn, backdrop);
    const FlatBall ball(painter, center, radius, drawn, inks);
    ball.dial(backdrop);
    ball.halo();
}

void paintBall(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
               const Backdrop& backdrop) {
    if (const double core = marks::coreOf(drawn, pixelsIn(painter, radius)); core < 1) {
        paintDial(painter, center, radius, drawn, backdrop);
        paintBall(painter, center, radius * core, insideDial(drawn), backdrop);
    } else if (auto* device = dynamic_cast<BallDevice*>(painter.device())) {
        device->drawBall(painter, center, radius, drawn, backdrop);
    } else {
        paintInkedBall(painter, center, radius, drawn, inksOf(drawn, backdrop));
    }
}

void paintInkedBall(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
                    const BallInks& inks) {
    if (radius > 0) {
        const FlatBall ball(painter, center, radius, drawn, inks);
        ball.body();
        ball.bands();
        ball.halo();
    }
    paintBallMarks(painter, center, radius, drawn, inks);
}

void paintBallMarks(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
                    const BallInks& inks) {
    if (radius > 0) {
        const FlatBall ball(painter, center, radius, drawn, inks);
        ball.cap();
        ball.label();
    }
}

void paintRod(QPainter& painter, QPointF from, QPointF to, double radius, QRgb color, bool arrow) {
    const double length = QLineF(from, to).length();
    const QPointF along = length > 0 ? (to - from) / length : QPointF(1, 0);
    const QPointF across = QPointF(-along.y(), along.x()) * radius * marks::headRadius;
    const double head = arrow ? std::min(marks::headLength * radius, length) : 0;
    const QPointF neck = to - along * head;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(color), 2 * radius, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(from, neck);
    if (arrow) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(color));
        painter.drawPolygon(QPolygonF({to, neck + across, neck - across}));
    }
    painter.restore();
}

void paintGhost(QPainter& painter, QPointF center, double radius, const Backdrop& backdrop) {
    QColor ink(backdrop.ink);
    ink.setAlphaF(static_cast<float>(marks::ghostOpacity));
    painter.strokePath(discPath(center, radius), QPen(ink, radius * marks::ghostLine));
}

void paintPlate(QPainter& painter, const ScreenPlate& plate, const Backdrop& backdrop) {
    const marks::PlateInks inks = marks::plateInks(*plate.plate, backdrop);
    QPainterPath outline;
    outline.addPolygon(plate.outline);
    if (plate.plate->opacity > 0) {
        painter.fillPath(outline, inks.fill);
    }
    QPainterPath shadows;
    for (const QRectF& shadow : plate.shadows) {
        shadows.addEllipse(shadow);
    }
    painter.fillPath(shadows, inks.shadow);
    painter.strokePath(outline, QPen(inks.edge, plate.lineWidth, Qt::SolidLine, Qt::FlatCap));
}

} // namespace cannonball::app
