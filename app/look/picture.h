// A Picture is everything to be drawn, as plain data. The 3D view, the layer map and the exported figures all
// draw from one, so they cannot disagree. Lengths are in ball diameters, and z is up.
#pragma once

#include "app/look/colors.h"
#include "engine/lattice/site.h"

#include <QString>
#include <QVector3D>
#include <cstdint>
#include <vector>

namespace cannonball::app {

inline constexpr std::int32_t noLabel = -1;

struct DrawnBall {
    QVector3D center;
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
};

/// An empty site that can be painted: a small, faint ring that never hides a ball.
struct Ghost {
    QVector3D center;
    Site site;
    static constexpr float radius = 0.2F;
};

struct LegendEntry {
    enum class Kind {
        Ball,  ///< `sample`, drawn as a ball.
        Line,  ///< An edge in the sample's color.
        Arrow, ///< An arrow in the sample's color.
        Ramp,  ///< `ramp`, with `text` at its low end and `highText` at its high end.
    };
    Kind kind = Kind::Ball;
    QString text;
    DrawnBall sample;
    std::vector<QRgb> ramp;
    QString highText;
};

/// One row of the legend: "Base color  ● 0  ● 1  ● 2  ● 3". It may have a title only.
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
};

} // namespace cannonball::app
