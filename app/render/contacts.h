// The balls that touch a ball keep light from it. Their shade is what sets the balls of a pile apart.
#pragma once

#include "app/render/visible_parts.h"

#include <QVector4D>

namespace cannonball::app {

/// The share of the light that reaches a ball at (x, y), in its radii and with y up, is the product of this
/// with (1, x, y, x² + y²).
using Daylight = QVector4D;

/// Contact shading sets in between these radii, in pixels. On smaller balls it would not be seen.
inline constexpr float smallestShaded = 9;
inline constexpr float fullyShaded = 14;

/// For each of the visible parts. It includes the part's own `light`.
std::vector<Daylight> daylightOf(const Picture& picture, const VisibleParts& visible, const Camera& camera,
                                 QSize size);

} // namespace cannonball::app
