// One ball drawn with a QPainter, with the same marks as in the 3D view.
#pragma once

#include "app/look/picture.h"

#include <QPainter>

namespace cannonball::app {

/// `radius` is in the painter's units and stands in for the look's own. The label is left out where it would
/// be too small to read.
void paintBall(QPainter& painter, QPointF center, double radius, const DrawnBall& look,
               const Backdrop& backdrop);

/// A paint device that draws balls in its own way, such as in gray or as a TikZ macro. paintBall() hands
/// them to it.
class BallDevice {
public:
    virtual ~BallDevice() = default;
    virtual void drawBall(QPainter& painter, QPointF center, double radius, const DrawnBall& look,
                          const Backdrop& backdrop) = 0;
};

/// The colors of one ball, before it is shaded and faded.
struct BallInks {
    QRgb body = 0;
    QRgb halo = 0;
    QRgb paper = 0;
    QRgb label = 0;
    std::vector<QRgb> cap;
};
BallInks inksOf(const DrawnBall& look, const Backdrop& backdrop);

/// paintBall() in other colors than the look's own.
void paintInkedBall(QPainter& painter, QPointF center, double radius, const DrawnBall& look,
                    const BallInks& inks);

/// Its label alone.
void paintBallLabel(QPainter& painter, QPointF center, double radius, const DrawnBall& look,
                    const BallInks& inks);

/// An edge or an arrow, `radius` being half its width.
void paintRod(QPainter& painter, QPointF from, QPointF to, double radius, QRgb color, bool arrow);

void paintGhost(QPainter& painter, QPointF center, double radius, const Backdrop& backdrop);

} // namespace cannonball::app
