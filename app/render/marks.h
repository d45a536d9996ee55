// The measures and inks of a ball's marks, and of rods and ghosts. The shaders, the flat ball and the TikZ
// macros all take them from here. Lengths are in ball radii from the ball's center, with y up.
#pragma once

#include "app/look/picture.h"

#include <QColor>
#include <QFont>
#include <algorithm>
#include <array>

namespace cannonball::app::marks {

/// The one band of a heavy ball, and the two of a very heavy one.
inline constexpr double singleBand = 0.73;
inline constexpr double singleBandWidth = 0.13;
inline constexpr double innerBand = 0.65;
inline constexpr double outerBand = 0.82;
inline constexpr double doubleBandWidth = 0.09;

/// The cap is the part of the ball within a circle above it. A white seam sets off each of its colors.
inline constexpr double capCenter = 1.55;
inline constexpr double capRadius = 1.12;
inline constexpr double capHalfWidth = 0.6;
inline constexpr double seamWidth = 0.06;

/// A halo starts at the ball's rim, and a line of paper inside the rim sets it off.
inline constexpr double haloGap = 0.07;
/// A failing ball's is the widest, so that it stands out without hue.
constexpr double haloWidth(Halo halo) {
    return halo == Halo::None ? 0 : halo == Halo::Failing ? 0.24 : 0.14;
}
/// In pixels, so that one ball in a million can still be found.
inline constexpr double thinnestHalo = 2;
constexpr double haloWidth(Halo halo, double pixelRadius) {
    return halo == Halo::None ? 0 : std::max(haloWidth(halo), thinnestHalo / pixelRadius);
}

/// A dial is a track around the ball, which shrinks to `dialCore` inside it.
inline constexpr double dialCore = 0.63;
inline constexpr double dialInner = 0.69;
inline constexpr double dialOuter = 0.97;
/// The ball's own share of the radius: 1 without a dial, or where that would be too small to read.
inline double coreOf(const DrawnBall& ball, double pixelRadius) {
    return ball.wearsDial() && pixelRadius >= 6 ? dialCore : 1;
}
/// The channel whose arc is at this place on a dial, or 0. A narrow arc is drawn wider than it is.
Demand channelAt(const BallDetails& details, QPointF place);
/// Where an arc starts and how far it goes, in turns.
std::pair<double, double> arcTurns(Range channels, Demand dial);

/// Where the light falls most directly. From there, at `way` 0, to the rim, at 1, a color is multiplied by
/// `light`, and then `gloss` of white is mixed in.
inline constexpr QPointF highlight{-0.34, 0.44};
inline constexpr double rimShade = 0.36;
inline constexpr double brightestGloss = 0.5;
inline constexpr double glossReach = 0.6;
struct Shade {
    double way;
    double light;
    double gloss;
};
constexpr Shade shadeAt(double way) {
    const double near = std::max(1 - way / glossReach, 0.0);
    return {way, 1 - rimShade * way * way * way * way, brightestGloss * near * near};
}
/// The stops of a gradient that follows it.
inline constexpr std::array shades{shadeAt(0),    shadeAt(0.15), shadeAt(0.33), shadeAt(0.55),
                                   shadeAt(0.75), shadeAt(0.89), shadeAt(1)};
/// How much the neighbors of a ball darken it.
inline constexpr double contactShade = 0.62;
/// In the shade a color deepens, and does not turn gray.
QRgb shaded(QRgb color, double light, double gloss = 0);

/// One band is white and two are dark, wherever the ball's color lets them be seen.
QRgb bandInk(QRgb color, int bands);

/// The height of a label's digits, which must fit inside the bands; 0 without a label of at most 8 digits.
double digitHeight(const DrawnBall& ball);
inline constexpr double tallestDigit = 0.54;
/// The width of a digit, in digit heights.
inline constexpr double digitAdvance = 0.84;
/// Digits lower than this, in pixels, are left out.
inline constexpr double smallestDigit = 5.5;
/// The labels' font, whose digits are `fontDigitHeight` high.
QFont labelFont();
double fontDigitHeight();
/// Fonts differ in width, and every label must fit its ball: this is what their width is multiplied by.
double digitSqueeze();

/// An arrow's head, in radii of its rod.
inline constexpr double headLength = 6;
inline constexpr double headRadius = 2.8;

inline constexpr double ghostOpacity = 0.4;
/// In the ghost's radii.
inline constexpr double ghostLine = 0.16;

struct PlateInks {
    QColor fill;
    QColor shadow;
    QColor edge;
    QColor number;
};
PlateInks plateInks(const Plate& plate, const Backdrop& backdrop);

} // namespace cannonball::app::marks
