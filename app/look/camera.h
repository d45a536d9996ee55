// Where a picture is seen from. The 3D view, picking and the vector figures all project through it.
#pragma once

#include "app/look/picture.h"

#include <QMarginsF>
#include <QPointF>
#include <QSizeF>

namespace cannonball::app {

struct Camera {
    /// The point in the middle of the view.
    QVector3D target;
    /// Degrees about z. At 0 the camera looks along +y, with +x to the right.
    float yaw = 38;
    /// Degrees above the layers: 0 from the side, 90 from the top.
    float pitch = 26;
    /// Half the height of the view at the target, in ball diameters. Smaller is closer.
    float reach = 4;

    friend bool operator==(const Camera&, const Camera&) = default;
};

struct Ray {
    QVector3D origin;
    QVector3D direction; ///< Of length 1.
};

/// A camera on a view of some size. The projection is parallel: every ball is a true circle, equal balls look
/// equal, and the top view shows the hollows exactly. Pixels count from the top left.
class Projection {
public:
    Projection(const Camera& camera, QSizeF size);

    QVector3D right() const { return right_; }
    QVector3D up() const { return up_; }
    /// Toward the viewer.
    QVector3D back() const { return back_; }
    /// Pixels for one ball diameter.
    double scale() const { return scale_; }

    QPointF toPixel(QVector3D point) const;
    /// Larger is nearer to the viewer; 0 at the target.
    float height(QVector3D point) const;
    /// Starts in the target's plane and points away from the viewer. It is a whole line: what lies behind its
    /// origin is in view too.
    Ray rayAt(QPointF pixel) const;

private:
    QVector3D target_;
    QVector3D right_;
    QVector3D up_;
    QVector3D back_;
    QPointF middle_;
    double scale_;
};

/// `camera` with the same direction, moved and zoomed so that the picture's balls fill a view of `size`, less
/// `margins` in pixels. Without balls it frames the ghosts.
Camera fitted(Camera camera, const Picture& picture, QSizeF size, QMarginsF margins = {});

/// Turned by some degrees about `pivot`, which stays on its pixel.
Camera orbited(Camera camera, float yaw, float pitch, QVector3D pivot);

/// Moved so that the picture follows a drag by `pixels`.
Camera panned(Camera camera, QPointF pixels, QSizeF size);

/// `factor` times closer, with the point under `pixel` staying there.
Camera zoomed(Camera camera, float factor, QPointF pixel, QSizeF size);

/// `from` at share 0 and `to` at share 1, turning the shorter way.
Camera between(const Camera& from, const Camera& to, float share);

} // namespace cannonball::app
