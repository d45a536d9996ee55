// A Picture is everything to be drawn, as plain data. The 3D view, the layer map and the exported figures all
// draw from one, so they cannot disagree. Lengths are in ball diameters, and z is up.
#pragma once

#include "app/look/colors.h"
#include "engine/coloring/grant.h"

#include <QString>
#include <QVector3D>
#include <cstdint>
#include <memory>
#include <vector>

namespace cannonball::app {

inline constexpr std::int32_t noLabel = -1;

/// Some channels on a dial, in their palette's color.
struct DialArc {
    Range channels;
    QRgb color = 0;
};

/// What only some balls carry.
struct BallDetails {
    /// If positive, the ball sits inside a dial of the channels 1 to this, clockwise from the top.
    Demand dial = 0;
    /// The channels that it holds, filled in on the dial.
    std::vector<DialArc> arcs;
    /// A channel that a needle points at, or 0.
    Demand needle = 0;
    /// Plain text above and below it, wherever there is room: its name, and its channels as "{1–3, 9}".
    QString above;
    QString below;
};

struct DrawnBall {
    QVector3D center;
    /// With its dial, if it has one.
    float radius = 0.5F;
    QRgb color = 0;
    /// The number that stands on the ball wherever it is large enough to read.
    std::int32_t label = noLabel;
    /// Its BallId.
    std::uint32_t id = 0;
    /// Rings around the label that face the viewer: 0 for light, 1 for heavy, 2 for very heavy.
    std::uint8_t bands = 0;
    /// Bit c is set where the ball has borrowed from palette c. It wears those colors as a cap, side by side.
    std::uint8_t worn = 0;
    Halo halo = Halo::None;
    /// How far the ball, marks and all, has faded into the paper: 0 to 255. It stays opaque.
    std::uint8_t fade = 0;
    /// In focus: drawn in front of all that is not.
    bool inFocus = false;
    std::shared_ptr<const BallDetails> details;

    bool wearsDial() const { return details && details->dial > 0; }
    friend bool operator==(const DrawnBall&, const DrawnBall&) = default;
};

/// An edge or an arrow. It is drawn from end to end, so its maker stops it at the balls' surfaces.
struct Rod {
    QVector3D from;
    QVector3D to;
    float radius = 0.04F;
    QRgb color = 0;
    /// A head at `to`.
    bool arrow = false;
    /// Drawn over everything, so that no ball hides it.
    bool onTop = false;
    /// Drawn among the balls in focus.
    bool inFocus = false;
};

/// The pale sheet that a layer rests on. It veils what lies behind it, unless that is in focus.
struct Plate {
    /// Its number, which stands at its left.
    int layer = 0;
    /// Convex and level.
    std::vector<QVector3D> outline;
    /// The balls with these ids cast a round shadow straight down on it.
    std::uint32_t firstBall = 0;
    std::uint32_t endBall = 0;
    /// 0 is only the near half of its outline, like a contour line, and has no shadows.
    float opacity = 1;
    /// Below 1 while it fades in, outline and number too.
    float presence = 1;
};

/// An empty site that can be painted: a small, faint ring that never hides a ball.
struct Ghost {
    QVector3D center;
    Site site;
    static constexpr float radius = 0.2F;
};

struct LegendEntry {
    enum class Kind {
        Ball,   ///< `sample`, drawn as a ball.
        Line,   ///< An edge in the sample's color.
        Dashes, ///< The same, broken.
        Arrow,  ///< An arrow in the sample's color.
        Plate,  ///< A small plate, with the sample's label as its number.
        Ramp,   ///< `ramp`, with `text` at its low end and `highText` at its high end.
    };
    Kind kind = Kind::Ball;
    QString text;
    DrawnBall sample;
    std::vector<QRgb> ramp;
    QString highText;
};

/// Entries that belong together: "Base color  ● 0  ● 1  ● 2  ● 3". It may lack the title or the entries.
struct LegendRow {
    QString title;
    std::vector<LegendEntry> entries;
};

struct Picture {
    /// By ascending id.
    std::vector<DrawnBall> balls;
    std::vector<Rod> rods;
    std::vector<Ghost> ghosts;
    std::vector<LegendRow> legend;
    /// A warning that goes wherever the picture goes, such as "As printed: may be improper".
    QString warning;
    Backdrop backdrop = lightBackdrop;
    /// From the bottom up.
    std::vector<Plate> plates;
    /// What the places of touching balls have been multiplied by, to pull them apart.
    QVector3D stretch{1, 1, 1};
};

} // namespace cannonball::app
