#include "app/figures/flat_ball.h"

#include "app/render/marks.h"

#include <QPainterPath>
#include <QRadialGradient>
#include <algorithm>
#include <cmath>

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

/// Draws about the origin, at `drawnRadius`.
class FlatBall {
public:
    FlatBall(QPainter& painter, const DrawnBall& look, const BallInks& inks)
        : painter_(painter), look_(look), inks_(inks) {}

    void body(double pixelRadius) const {
        painter_.setPen(Qt::NoPen);
        // On a dot no shading would show, and it would be most of a PDF's size.
        if (pixelRadius < 5) {
            painter_.setBrush(faded(marks::shaded(inks_.body, 0.88)));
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
        const QColor ink = faded(marks::shaded(marks::bandInk(inks_.body, look_.bands), 0.96));
        if (look_.bands == 1) {
            ring(marks::singleBand, marks::singleBandWidth, ink);
        } else if (look_.bands > 1) {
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

    void halo(double pixelRadius) const {
        if (look_.halo == Halo::None) {
            return;
        }
        const double width = marks::haloWidth(look_.halo, pixelRadius);
        ring(1, 2 * marks::haloGap, inks_.paper);
        ring(1 + width / 2, width, inks_.halo);
    }

private:
    QColor faded(QRgb color) const { return mixColors(color, inks_.paper, look_.fade / 255.0); }

    void ring(double radius, double width, const QColor& color) const {
        painter_.strokePath(discPath({}, radius * drawnRadius), QPen(color, width * drawnRadius));
    }

    QPainter& painter_;
    const DrawnBall& look_;
    const BallInks& inks_;
};

} // namespace

BallInks inksOf(const DrawnBall& look, const Backdrop& backdrop) {
    BallInks inks{look.color, haloColor(look.halo, backdrop), backdrop.paper, inkOn(look.color), {}};
    for (std::size_t palette = 0; palette < paletteColors.size(); ++palette) {
        if ((look.worn >> palette & 1) != 0) {
            inks.cap.push_back(paletteColors.at(palette));
        }
    }
    return inks;
}

void paintBall(QPainter& painter, QPointF center, double radius, const DrawnBall& look,
               const Backdrop& backdrop) {
    if (auto* device = dynamic_cast<BallDevice*>(painter.device())) {
        device->drawBall(painter, center, radius, look, backdrop);
    } else {
        paintInkedBall(painter, center, radius, look, inksOf(look, backdrop));
    }
}

void paintInkedBall(QPainter& painter, QPointF center, double radius, const DrawnBall& look,
                    const BallInks& inks) {
    const double pixelRadius = radius * std::sqrt(std::abs(painter.worldTransform().determinant()));
    if (pixelRadius <= 0) {
        return;
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(center);
    painter.scale(radius / drawnRadius, radius / drawnRadius);
    const FlatBall ball(painter, look, inks);
    ball.body(pixelRadius);
    ball.bands();
    ball.cap();
    ball.halo(pixelRadius);
    painter.restore();
    paintBallLabel(painter, center, radius, look, inks);
}

void paintBallLabel(QPainter& painter, QPointF center, double radius, const DrawnBall& look,
                    const BallInks& inks) {
    const double height = marks::digitHeight(look) * radius;
    if (height * std::sqrt(std::abs(painter.worldTransform().determinant())) < marks::smallestDigit) {
        return;
    }
    const double scale = height / marks::fontDigitHeight();
    const QString text = QString::number(look.label);
    const QFont font = marks::labelFont();
    painter.save();
    painter.translate(center);
    painter.scale(scale * marks::digitSqueeze(), scale);
    painter.setFont(font);
    painter.setPen(QColor(mixColors(inks.label, inks.paper, look.fade / 255.0)));
    painter.drawText(QPointF(-QFontMetricsF(font).horizontalAdvance(text) / 2, marks::fontDigitHeight() / 2),
                     text);
    painter.restore();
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

} // namespace cannonball::app
