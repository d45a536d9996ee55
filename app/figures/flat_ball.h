// The parts of a picture drawn with a QPainter. The 3D view takes its numbers, caps and dials from here too.
#pragma once

#include "app/render/visible_parts.h"

#include <QPainter>
#include <functional>

namespace cannonball::app {

/// `radius` is in the painter's units and stands in for the ball's own. The label is left out where it would
/// be too small to read.
void paintBall(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
               const Backdrop& backdrop);

/// The dial around a ball, with its halo, and the ball that stands inside it.
void paintDial(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
               const Backdrop& backdrop);
DrawnBall insideDial(DrawnBall drawn);

/// A paint device that draws balls in its own way, such as in gray or as a TikZ macro. paintBall() hands
/// them to it.
class BallDevice {
public:
    virtual ~BallDevice() = default;
    virtual void drawBall(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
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
/// Each passes through `tone`, if there is one.
BallInks inksOf(const DrawnBall& drawn, const Backdrop& backdrop, const std::function<QRgb(QRgb)>& tone = {});

/// paintBall() in other colors than the ball's own.
void paintInkedBall(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
                    const BallInks& inks);

/// Its cap and its label alone.
void paintBallMarks(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
                    const BallInks& inks);

/// An edge or an arrow, `radius` being half its width.
void paintRod(QPainter& painter, QPointF from, QPointF to, double radius, QRgb color, bool arrow);

void paintGhost(QPainter& painter, QPointF center, double radius, const Backdrop& backdrop);

void paintPlate(QPainter& painter, const ScreenPlate& plate, const Backdrop& backdrop);

} // namespace cannonball::app
