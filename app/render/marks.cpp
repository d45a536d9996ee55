#include "app/render/marks.h"

#include <QFontMetricsF>
#include <algorithm>

namespace cannonball::app::marks {

QRgb shaded(QRgb color, double light, double gloss) {
    return mixColors(mixColors(qRgb(0, 0, 0), color, light), qRgb(255, 255, 255), gloss);
}

QRgb bandInk(QRgb color, int bands) {
    const bool white = qGray(color) < (bands == 1 ? 195 : 85);
    return white ? qRgb(255, 255, 255) : shaded(color, 0.16);
}

double digitHeight(const DrawnBall& look) {
    if (look.label < 0 || look.label > 99'999'999) {
        return 0;
    }
    int digits = 1;
    for (std::int32_t rest = look.label; rest >= 10; rest /= 10) {
        ++digits;
    }
    const double room = look.bands == 0 ? 1.5 : look.bands == 1 ? 1.2 : 1.08;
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

} // namespace cannonball::app::marks
