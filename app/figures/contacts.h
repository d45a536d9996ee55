// The balls close to a ball, which keep light from it. Their shade is what sets touching balls apart.
#pragma once

#include "app/render/visible_parts.h"

#include <QVector4D>
#include <array>

namespace cannonball::app {

/// Each is a neighbor's center in the ball's radii (x right, y up, z toward the viewer) and in w the square
/// of its radius, less as it leaves or fades. Those nearest to the viewer come first; unused ones are 0.
using Contacts = std::array<QVector4D, 8>;

/// Contact shading sets in between these radii, in pixels. On smaller balls it would not be seen.
inline constexpr float smallestShaded = 9;
inline constexpr float fullyShaded = 14;

/// For each of the sight's balls.
std::vector<Contacts> contactsOf(const Picture& picture, const VisibleParts& visible, const Camera& camera,
                                 QSize size);

/// The share of the light that reaches the ball's surface at `normal`. ball.frag does the same.
float lightPast(const Contacts& contacts, QVector3D normal);

} // namespace cannonball::app
