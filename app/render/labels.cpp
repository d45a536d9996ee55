#include "app/render/labels.h"

#include "app/render/marks.h"

#include <QFontMetricsF>
#include <algorithm>

namespace cannonball::app {
namespace {

/// In font sizes.
constexpr double labelPitch = 1.15;
constexpr double labelPadding = 0.3;

QFont fontOfLabel(int size, bool bold) {
    QFont font = marks::labelFont();
    font.setPixelSize(size);
    font.setBold(bold);
    return font;
}

/// Broken at spaces into three lines at most, and cut short if that is not enough.
QStringList wrapped(const QString& text, const QFontMetricsF& metrics, double width) {
    QStringList lines;
    for (const QString& word : text.split(' ')) {
        if (!lines.isEmpty() &&
            (lines.size() == 3 || metrics.horizontalAdvance(lines.back() + ' ' + word) <= width)) {
            lines.back() += ' ' + word;
        } else {
            lines.append(word);
        }
    }
    for (QString& line : lines) {
        line = metrics.elidedText(line, Qt::ElideRight, 1.3 * width);
    }
    return lines;
}

class LabelPlacer {
public:
    LabelPlacer(const Picture& picture, double scale, double pixelRatio)
        : picture_(picture), scale_(scale), pixelRatio_(pixelRatio) {}

    /// At the plate's left, and further out if one of the `balls` is there.
    void addNumber(const ScreenPlate& seen, const std::vector<ScreenPart>& balls) {
        const int size =
            qRound(std::clamp(scale_ * 0.3, 12 * pixelRatio_, std::max(24 * pixelRatio_, scale_ / 6)));
        const QString text = QString::number(seen.plate->layer);
        const QPointF left = *std::ranges::min_element(seen.outline, {}, &QPointF::x);
        const double width = QFontMetricsF(fontOfLabel(size, true)).horizontalAdvance(text) + 0.2 * size;
        QRectF box(left.x() - width - 0.3 * size, left.y() - labelPitch * size / 2, width, labelPitch * size);
        const auto inTheWay = [&](const ScreenPart& ball) {
            return picture_.balls[ball.index].label != noLabel &&
                   QLineF(box.center(), {ball.x, ball.y}).length() < ball.radius + width / 2;
        };
        while (std::ranges::any_of(balls, inTheWay)) {
            box.translate(-size, 0);
        }
        place({box, text, size, seen.plate});
    }

    /// `balls` are those in sight, from back to front.
    void addText(const std::vector<ScreenPart>& balls, std::size_t own, const QString& text, bool above,
                 bool onBall = false) {
        const ScreenPart& ball = balls[own];
        const int size =
            qRound(std::max(scale_ * 0.112 * std::min(picture_.stretch.x(), 1.4F), 10.5 * pixelRatio_));
        const QFontMetricsF metrics(fontOfLabel(size, above));
        const QStringList lines = wrapped(text.left(200).simplified(), metrics,
                                          std::max(0.9 * scale_ * picture_.stretch.x(), 5.0 * size));
        double width = 0;
        for (const QString& line : lines) {
            width = std::max(width, metrics.horizontalAdvance(line) + 2 * labelPadding * size);
        }
        const double height = labelPitch * size * static_cast<double>(lines.size());
        const double reach =
            ball.radius * (marks::coreOf(picture_.balls[ball.index], ball.radius) < 1 ? 1.03 : 0.62);
        const double top = above ? ball.y - reach - height : ball.y + reach;
        const QRectF box(ball.x - width / 2, onBall ? ball.y - height / 2 : top, width, height);
        for (std::size_t i = 0; i < balls.size(); ++i) {
            const ScreenPart& other = balls[i];
            const DrawnBall& drawn = picture_.balls[other.index];
            const QPointF nearest(std::clamp<double>(other.x, box.left(), box.right()),
                                  std::clamp<double>(other.y, box.top(), box.bottom()));
            const bool covers = QLineF(nearest, {other.x, other.y}).length() < 0.55 * other.radius &&
                                (drawn.label != noLabel || drawn.details) && (i > own || drawn.radius < 0.5F);
            const bool buries = i > own && std::hypot(other.x - ball.x, other.y - ball.y) < other.radius;
            if (i != own && (covers || buries)) {
                return;
            }
        }
        place({box, lines.join('\n'), size, nullptr, picture_.balls[ball.index].fade, above});
    }

    std::vector<ScreenLabel> labels;

private:
    void place(ScreenLabel label) {
        if (std::ranges::none_of(labels,
                                 [&](const ScreenLabel& other) { return other.box.intersects(label.box); })) {
            labels.push_back(std::move(label));
        }
    }

    const Picture& picture_;
    double scale_;
    double pixelRatio_;
};

} // namespace

std::vector<ScreenLabel> labelsOf(const Picture& picture, const VisibleParts& visible, const Camera& camera,
                                  QSize size, double pixelRatio) {
    constexpr double leastScaleForText = 52;
    constexpr std::size_t mostBallsForText = 1500;
    const double scale = Projection(camera, size).scale();
    LabelPlacer placer(picture, scale, pixelRatio);
    std::vector<ScreenPart> balls;
    if (scale * picture.stretch.x() >= leastScaleForText * pixelRatio) {
        std::ranges::copy_if(visible.parts, std::back_inserter(balls),
                             [](const ScreenPart& part) { return part.kind == ScreenPart::Kind::Ball; });
    }
    for (const ScreenPlate& plate : visible.plates) {
        placer.addNumber(plate, balls);
    }
    const auto addAll = [&](LabelPlacer& to, bool above, bool onBall) {
        for (std::size_t i = balls.size(); i-- > 0 && balls.size() <= mostBallsForText;) {
            const auto& details = picture.balls[balls[i].index].details;
            if (details && !(above ? details->above : details->below).isEmpty()) {
                to.addText(balls, i, above ? details->above : details->below, above, onBall);
            }
        }
    };
    // Channels first: a name can also be read in the tooltip.
    const std::size_t numbers = placer.labels.size();
    addAll(placer, false, false);
    LabelPlacer crowded = placer;
    addAll(placer, true, false);
    // Where channels fill the gaps, the names cover the demands, which the channels tell as well.
    if (crowded.labels.size() > numbers) {
        addAll(crowded, true, true);
        if (crowded.labels.size() > placer.labels.size()) {
            return std::move(crowded.labels);
        }
    }
    return std::move(placer.labels);
}

void paintLabel(QPainter& painter, const ScreenLabel& label, const Backdrop& backdrop) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (label.plate == nullptr) {
        QColor card(backdrop.paper);
        card.setAlpha(228);
        painter.setPen(Qt::NoPen);
        painter.setBrush(card);
        painter.drawRoundedRect(label.box, 0.4 * label.fontSize, 0.4 * label.fontSize);
    }
    const QFont font = fontOfLabel(label.fontSize, label.bold || label.plate != nullptr);
    const QFontMetricsF metrics(font);
    painter.setFont(font);
    painter.setPen(label.plate != nullptr
                       ? marks::plateInks(*label.plate, backdrop).number
                       : QColor(mixColors(backdrop.ink, backdrop.paper, label.fade / 255.0)));
    double base = label.box.top() + (labelPitch * label.fontSize + metrics.capHeight()) / 2;
    for (const QString& line : label.text.split('\n')) {
        painter.drawText(QPointF(label.box.center().x() - metrics.horizontalAdvance(line) / 2, base), line);
        base += labelPitch * label.fontSize;
    }
    painter.restore();
}

} // namespace cannonball::app
