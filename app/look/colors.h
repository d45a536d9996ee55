// The colors that carry meaning. They are Okabe and Ito's, which color-blind people can tell apart.
#pragma once

#include <QRgb>
#include <array>

namespace cannonball::app {

/// Hues 0 to 3 are the base colors; the rest are for the palettes that later steps add. See Coloring::hueOf.
inline constexpr std::array<QRgb, 8> paletteColors{0xffe69f00, 0xff56b4e9, 0xff009e73, 0xffcc79a7,
                                                   0xff0072b2, 0xffd55e00, 0xfff0e442, 0xff5c6470};

constexpr QRgb colorOfHue(int hue) {
    return paletteColors.at(static_cast<std::size_t>(hue));
}

/// The surroundings of a picture.
struct Backdrop {
    QRgb paper = 0xffffffff;
    /// Text and outlines on `paper`.
    QRgb ink = 0xff1d232b;

    friend bool operator==(const Backdrop&, const Backdrop&) = default;
};
inline constexpr Backdrop lightBackdrop{0xfff7f8fa, 0xff1d232b};
inline constexpr Backdrop darkBackdrop{0xff171b21, 0xffe8ecf1};

/// A line around a ball that singles it out.
enum class Halo : std::uint8_t { None, Selected, Lit, Failing, Right, Missed, Warned, Related };

constexpr QRgb haloColor(Halo halo, const Backdrop& backdrop) {
    constexpr std::array<QRgb, 8> colors{0,          0,          0xff7a5cff, 0xffe5202e,
                                         0xff12a150, 0xffffb000, 0xfff07800, 0xff76839a};
    return halo == Halo::Selected ? backdrop.ink : colors.at(static_cast<std::size_t>(halo));
}

/// `from` at share 0, `to` at share 1.
constexpr QRgb mixColors(QRgb from, QRgb to, double share) {
    const int weight = static_cast<int>(share * 1024);
    const auto mix = [weight](int a, int b) { return (a * (1024 - weight) + b * weight + 512) / 1024; };
    return qRgb(mix(qRed(from), qRed(to)), mix(qGreen(from), qGreen(to)), mix(qBlue(from), qBlue(to)));
}

/// The color of what fails, readable as text on this backdrop.
constexpr QRgb alarmInk(const Backdrop& backdrop) {
    return mixColors(haloColor(Halo::Failing, backdrop), backdrop.ink,
                     qGray(backdrop.ink) > 128 ? 0.35 : 0.1);
}

/// Near black or white, whichever reads better on `color`.
constexpr QRgb inkOn(QRgb color) {
    return qGray(color) > 120 ? 0xff10141a : 0xffffffff;
}

} // namespace cannonball::app
