// Lets a QPainter draw on a Canvas: it reduces the painter's calls to shapes, lines of text and balls.
#pragma once

#include "app/figures/canvas.h"

#include <QPaintDevice>
#include <memory>

namespace cannonball::app {

class CanvasDevice : public QPaintDevice, public BallDevice {
public:
    explicit CanvasDevice(Canvas& canvas);
    ~CanvasDevice() override;

    QPaintEngine* paintEngine() const override;
    void drawBall(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
                  const Backdrop& backdrop) override;

    /// Hands over the last text, which is held back in case its line goes on.
    void flushText();

protected:
    int metric(PaintDeviceMetric metric) const override;

private:
    class Engine;
    Canvas& canvas_;
    std::unique_ptr<Engine> engine_;
};

} // namespace cannonball::app
