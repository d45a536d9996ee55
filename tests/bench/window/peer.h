// The peer: VTK's vtkOpenGLSphereMapper, run by vtk_peer.py on the same display.
#pragma once

#include "app/look/camera.h"

#include <QSize>
#include <optional>

namespace cannonball::bench {

/// As in vtk_peer.py.
inline constexpr float degreesAFrame = 3;

struct PeerFrame {
    /// The median, in milliseconds.
    double time;
    /// The share of the view that the balls cover from the first camera.
    double covered;
};

/// Orbits the picture's balls. None without python3-vtk9.
std::optional<PeerFrame> peerFrame(const app::Picture& picture, const app::Camera& camera, QSize size,
                                   int frames);

} // namespace cannonball::bench
