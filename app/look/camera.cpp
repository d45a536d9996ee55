#include "app/look/camera.h"

#include <QRectF>
#include <QtMath>
#include <algorithm>
#include <cmath>
#include <limits>

namespace cannonball::app {
namespace {

constexpr float nearestReach = 0.6F;
constexpr float farthestReach = 4e6F;

/// The extent of some spheres along the three axes of a view.
struct ViewBox {
    QVector3D low = QVector3D(1, 1, 1) * std::numeric_limits<float>::max();
    QVector3D high = -low;

    void add(const Projection& view, QVector3D center, float radius) {
        const QVector3D at(QVector3D::dotProduct(center, view.right()),
                           QVector3D::dotProduct(center, view.up()),
                           QVector3D::dotProduct(center, view.back()));
        for (int axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], at[axis] - radius);
            high[axis] = std::max(high[axis], at[axis] + radius);
        }
    }
};

} // namespace

Projection::Projection(const Camera& camera, QSizeF size)
    : target_(camera.target), middle_(size.width() / 2, size.height() / 2),
      scale_(std::max(size.height(), 1.0) / (2.0 * camera.reach)) {
    const float yaw = qDegreesToRadians(camera.yaw);
    const float pitch = qDegreesToRadians(camera.pitch);
    right_ = {std::cos(yaw), std::sin(yaw), 0};
    back_ = {std::sin(yaw) * std::cos(pitch), -std::cos(yaw) * std::cos(pitch), std::sin(pitch)};
    up_ = QVector3D::crossProduct(back_, right_);
}

QPointF Projection::toPixel(QVector3D point) const {
    const QVector3D offset = point - target_;
    return middle_ +
           scale_ * QPointF(QVector3D::dotProduct(offset, right_), -QVector3D::dotProduct(offset, up_));
}

float Projection::height(QVector3D point) const {
    return QVector3D::dotProduct(point - target_, back_);
}

Ray Projection::rayAt(QPointF pixel) const {
    const QPointF offset = (pixel - middle_) / scale_;
    return {target_ + right_ * static_cast<float>(offset.x()) - up_ * static_cast<float>(offset.y()), -back_};
}

Camera fitted(Camera camera, const Picture& picture, QSizeF size, QMarginsF margins) {
    if (picture.balls.empty() && picture.ghosts.empty()) {
        return camera;
    }
    const Projection view(camera, size);
    ViewBox box;
    for (const DrawnBall& ball : picture.balls) {
        box.add(view, ball.center, ball.details ? 0.62F : 0.5F);
    }
    for (const Plate& plate : picture.plates) {
        for (const QVector3D corner : plate.outline) {
            box.add(view, corner, 0);
            box.add(view, corner - view.right() * 0.4F, 0); // Its number.
        }
    }
    if (picture.balls.empty()) {
        for (const Ghost& ghost : picture.ghosts) {
            box.add(view, ghost.center, 0.5F);
        }
    }
    const QRectF whole(QPointF(), size.expandedTo({1, 1}));
    const QRectF room = (whole - margins).isValid() ? whole - margins : whole;
    const QVector3D middle = (box.low + box.high) / 2;
    const QVector3D extent = (box.high - box.low) * 1.04F;
    const double scale = std::min(room.width() / extent.x(), room.height() / extent.y());
    camera.target = view.right() * middle.x() + view.up() * middle.y() + view.back() * middle.z();
    camera.reach = std::clamp(static_cast<float>(whole.height() / (2 * scale)), 1.5F, farthestReach);
    return panned(camera, room.center() - whole.center(), size);
}

Camera orbited(Camera camera, float yaw, float pitch, QVector3D pivot) {
    const Projection before(camera, {1, 1});
    const QVector3D offset = camera.target - pivot;
    camera.yaw = std::remainder(camera.yaw + yaw, 360.0F);
    camera.pitch = std::clamp(camera.pitch + pitch, -90.0F, 90.0F);
    const Projection after(camera, {1, 1});
    camera.target = pivot + after.right() * QVector3D::dotProduct(offset, before.right()) +
                    after.up() * QVector3D::dotProduct(offset, before.up());
    return camera;
}

Camera panned(Camera camera, QPointF pixels, QSizeF size) {
    camera.target =
        Projection(camera, size).rayAt(QPointF(size.width() / 2, size.height() / 2) - pixels).origin;
    return camera;
}

Camera zoomed(Camera camera, float factor, QPointF pixel, QSizeF size) {
    const QVector3D fixed = Projection(camera, size).rayAt(pixel).origin;
    const float reach = std::clamp(camera.reach / factor, nearestReach, farthestReach);
    camera.target = fixed + (camera.target - fixed) * (reach / camera.reach);
    camera.reach = reach;
    return camera;
}

Camera between(const Camera& from, const Camera& to, float share) {
    if (share >= 1) {
        return to;
    }
    return {from.target + (to.target - from.target) * share,
            from.yaw + std::remainder(to.yaw - from.yaw, 360.0F) * share,
            std::lerp(from.pitch, to.pitch, share), from.reach * std::pow(to.reach / from.reach, share)};
}

} // namespace cannonball::app
