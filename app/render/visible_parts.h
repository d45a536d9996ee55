// What a camera sees of a picture, in pixels and from back to front. The 3D view and the figures draw just
// this.
//
// The projection is parallel and balls do not intersect, so of two balls that overlap on the screen the one
// with the nearer center is in front. A ball can thus be drawn as a flat disc at its center's height. Plates
// cut space into slabs, which are drawn one after the other, and what is in focus comes last.
#pragma once

#include "app/look/camera.h"
#include "app/look/picture.h"

#include <QLineF>
#include <QPolygonF>
#include <QSize>

namespace cannonball::app {

/// Something to draw, and a disc around it.
struct ScreenPart {
    enum class Kind : std::uint8_t { Ball, Ghost, Line, Plate };
    float x = 0;
    float y = 0;
    float radius = 0;
    /// Larger is drawn later.
    float order = 0;
    /// Its place among the picture's balls or ghosts, or among the lines or plates here.
    std::uint32_t index = 0;
    Kind kind = Kind::Ball;
    /// The share of the light that reaches a ball, of 255.
    std::uint8_t light = 255;
};

/// A rod, or a piece of one.
struct ScreenLine {
    QLineF line;
    float radius = 0;
    QRgb color = 0;
    bool arrow = false;
};

struct ScreenPlate {
    const Plate* plate = nullptr;
    /// Closed, unless it is a contour line.
    QPolygonF outline;
    double lineWidth = 1;
    std::vector<QRectF> shadows;
};

/// Text that stands over everything.
struct ScreenLabel {
    QRectF box;
    /// It may have several lines.
    QString text;
    int fontSize = 0;
    /// The plate whose number it is. Any other text is a ball's, on a card.
    const Plate* plate = nullptr;
    std::uint8_t fade = 0;
    bool bold = false;
};

/// It points into the picture.
struct VisibleParts {
    /// Less those that are out of view or wholly hidden by nearer balls.
    std::vector<ScreenPart> parts;
    std::vector<ScreenLine> lines;
    std::vector<ScreenPlate> plates;
    std::vector<ScreenLabel> labels;
};

/// A Projection that is inlined, for loops over a million balls.
class PartMaker {
public:
    PartMaker(const Picture& picture, const Camera& camera, QSize size);

    /// Its order is its height toward the viewer.
    ScreenPart operator()(QVector3D center, float radius) const {
        // However far the camera is, a ball stays a visible dot.
        constexpr float smallestRadius = 0.7F;
        const QVector3D offset = center - target_;
        return {width_ / 2 + QVector3D::dotProduct(offset, right_),
                height_ / 2 + QVector3D::dotProduct(offset, down_), std::max(radius * scale_, smallestRadius),
                QVector3D::dotProduct(offset, back_)};
    }

    bool inView(const ScreenPart& part, float reach) const {
        return part.x > -reach && part.y > -reach && part.x < width_ + reach && part.y < height_ + reach;
    }

    /// A large stack is lit as one body, by the lamp that lights each ball. That shows its shape and depth.
    std::uint8_t lightAt(QVector3D center) const {
        return static_cast<std::uint8_t>(
            std::clamp(brightest_ + QVector3D::dotProduct(center, lamp_), darkest_, 255.0F));
    }

private:
    QVector3D target_;
    QVector3D right_;
    QVector3D down_;
    QVector3D back_;
    float width_;
    float height_;
    float scale_;
    QVector3D lamp_;
    float brightest_ = 255;
    float darkest_ = 255;
};

/// A ghost takes every click inside its ring, so it is not shown over a ball's number, which takes its own.
inline constexpr float numberReach = 0.35F;

/// `size` is in pixels; `pixelRatio` of them make one pixel of a screen of ordinary density. `specks`
/// leaves out what specksOf() draws.
VisibleParts visibleParts(const Picture& picture, const Camera& camera, QSize size, double pixelRatio = 1,
                          bool specks = false);

} // namespace cannonball::app
