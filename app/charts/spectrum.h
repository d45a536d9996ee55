// The spectrum: the palettes end to end as the channels 1 to N, filled as far as a moment has used them.
// Above them stands the room that the guarantee allows each palette, on the same scale.
#pragma once

#include "app/figures/drawing.h"
#include "engine/coloring/moment.h"

#include <array>

namespace cannonball::app {

struct Spectrum {
    struct Palette {
        QString name;
        int hue = 0;
        /// The channels before it, and its own: in the end, and by now.
        Demand offset = 0;
        Demand width = 0;
        Demand used = 0;
    };

    Spectrum(const Coloring& coloring, Moment moment);

    /// What the strip shows, in words.
    QString sentence() const;

    static double height(const QFont& font);
    /// From (0, 0), in the painter's font.
    void paint(QPainter& painter, double width, const Backdrop& backdrop) const;
    /// Where paint() puts these channels, and which it puts at x; 0 for none.
    QRectF rectOf(Range channels, double width, const QFont& font) const;
    Demand channelAt(double x, double width) const;

    std::vector<Palette> palettes;
    std::vector<GuaranteePart> parts;
    Demand omega = 0;
    std::optional<Demand> guarantee;
    std::optional<std::array<int, 2>> worstRatio;
    Demand colors = 0;
    Demand used = 0;
};

/// On white paper.
Drawing spectrumDrawing(const Coloring& coloring, Moment moment, double width = 720);

} // namespace cannonball::app
