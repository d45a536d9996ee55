#include "app/render/marks.h"

#include <QFontMetricsF>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace cannonball::app::marks {

std::pair<double, double> arcTurns(Range channels, Demand dial) {
    constexpr double narrowest = 1.0 / 100;
    const double span = 1.0 * channels.size() / dial;
    const double drawn = std::max(span, narrowest);
    return {std::clamp((channels.first - 1.0) / dial - (drawn - span) / 2, 0.0, 1 - drawn), drawn};
}

Demand channelAt(const BallDetails& details, QPointF place) {
    const double reach = std::hypot(place.x(), place.y());
    const double turn = std::fmod(std::atan2(place.x(), place.y()) / (2 * std::numbers::pi) + 1, 1.0);
    for (const DialArc& arc : details.arcs) {
        const auto [start, span] = arcTurns(arc.channels, details.dial);
        if (reach >= dialCore && reach <= 1 && turn >= start && turn < start + span) {
            return arc.channels.first + static_cast<Demand>((turn - start) / span * arc.channels.size());
        }
    }
    return 0;
}

QRgb shaded(QRgb color, double light, double gloss) {
    const auto lit = [=](int part) {
        const double deepened = part * light * std::lerp(part / 255.0, 1.0, 0.5 + 0.5 * light);
        return qRound(deepened + (255 - deepened) * gloss);
    };
    return qRgb(lit(qRed(color)), lit(qGreen(color)), lit(qBlue(color)));
}

QRgb bandInk(QRgb color, int bands) {
    const bool white = qGray(color) < (bands == 1 ? 195 : 85);
    return white ? qRgb(255, 255, 255) : shaded(color, 0.16);
}

double digitHeight(const DrawnBall& ball) {
    if (ball.label < 0 || ball.label > 99'999'999) {
        return 0;
    }
    int digits = 1;
    for (std::int32_t rest = ball.label; rest >= 10; rest /= 10) {
        ++digits;
    }
    const double room = ball.bands == 0 ? 1.5 : ball.bands == 1 ? 1.2 : 1.08;
    return std::min(tallestDigit, room / (digits * digitAdvance));
}

QFont labelFont() {
    QFont font;
    font.setStyleHint(QFont::SansSerif);
    font.setBold(true);
    font.setPixelSize(64);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

double fontDigitHeight() {
    static const double height = std::max(QFontMetricsF(labelFont()).capHeight(), 1.0);
    return height;
}

double digitSqueeze() {
    static const double width = std::max(QFontMetricsF(labelFont()).horizontalAdvance('0'), 1.0);
    return std::min(digitAdvance * fontDigitHeight() / width, 1.0);
}

PlateInks plateInks(const Plate& plate, const Backdrop& backdrop) {
    constexpr QRgb slate = 0xff6f86ad;
    const bool dark = qGray(backdrop.paper) < 128;
    const auto ink = [&](QRgb color, float opacity) {
        QColor sheer(color);
        sheer.setAlphaF(opacity * plate.presence);
        return sheer;
    };
    return {
        ink(mixColors(backdrop.paper, slate, dark ? 0.3 : 0.24), 0.56F * plate.opacity),
        ink(dark ? 0xff000000 : 0xff23304d, (dark ? 0.36F : 0.15F) * std::min(2 * plate.opacity, 1.0F)),
        ink(mixColors(slate, backdrop.ink, plate.opacity > 0 ? 0 : 0.6), plate.opacity > 0 ? 0.75F : 0.6F),
        ink(mixColors(slate, backdrop.ink, 0.5), 1)};
}

} // namespace cannonball::app::marks
