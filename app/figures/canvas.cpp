#include "app/figures/canvas.h"

#include "engine/support/lists.h"

#include <algorithm>

namespace cannonball::app {

void Canvas::rod(QLineF line, double radius, QRgb color, bool arrow) {
    paint([&](QPainter& painter) { paintRod(painter, line.p1(), line.p2(), radius, color, arrow); });
}

QRgb Canvas::toned(QRgb color) const {
    if (!grayscale_) {
        return color;
    }
    // By brightness alone, three of the four base colors would be the same gray.
    constexpr std::array<int, paletteColors.size()> grays{242, 186, 128, 66, 30, 157, 214, 97};
    const std::size_t palette = indexIn(paletteColors, color | ~RGB_MASK);
    const int gray = palette < grays.size() ? grays.at(palette) : qGray(color);
    return qRgba(gray, gray, gray, qAlpha(color));
}

BallInks Canvas::tonedInks(const DrawnBall& drawn, const Backdrop& backdrop) const {
    return inksOf(drawn, backdrop, [this](QRgb color) { return toned(color); });
}

QFont figureFont(double pixels) {
    QFont font;
    font.setPixelSize(std::max(qRound(pixels), 1));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

QString decimal(double number, int decimals) {
    QString text = QString::number(number, 'f', decimals);
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.'))) {
        text.chop(1);
    }
    return text == "-0" ? "0" : text;
}

QString printable(const QString& text) {
    std::u32string letters = text.toStdU32String();
    for (char32_t& letter : letters) {
        if (QChar::category(letter) == QChar::Other_Control || QChar::isNonCharacter(letter) ||
            QChar::isSurrogate(letter) || letter == QChar::LineSeparator ||
            letter == QChar::ParagraphSeparator) {
            letter = ' ';
        }
    }
    return QString::fromStdU32String(letters);
}

} // namespace cannonball::app
