// What the mouse does over a picture: the tools, box selection, the camera and the tooltip. The 3D view and
// the layer map each have one.
#pragma once

#include "app/view/toolbox.h"

#include <QMouseEvent>
#include <QPainter>
#include <QWidget>

namespace cannonball::app {

/// The widget's side of the bargain.
struct Surface {
    std::function<StyledPicture()> shown;
    std::function<Camera()> camera;
    std::function<void(const Camera&)> setCamera;
    /// Pointer::paint() has something new to draw.
    std::function<void()> repaint;
    /// A map shows one layer, and pans where the 3D view orbits.
    bool flat = false;
};

class Pointer : public QObject {
    Q_OBJECT

public:
    /// Takes the mouse events of `widget`, which owns it.
    Pointer(QWidget& widget, Workspace& workspace, Toolbox& toolbox, Surface surface);

    /// The selection box and the reach of the brush.
    void paint(QPainter& painter) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Undecided, Stroke, Orbit, Pan, Box };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void beginStroke(Site site);
    void strokeTo(QPointF pixel);
    void hover(std::optional<QPointF> pixel);
    void explain(const QHelpEvent& event);
    std::optional<Site> siteAt(const StyledPicture& shown, QPointF pixel) const;
    Projection projection() const { return {surface_.camera(), widget_.size()}; }
    QVector3D pivot() const;

    QWidget& widget_;
    Workspace& workspace_;
    Toolbox& toolbox_;
    Surface surface_;
    Gesture gesture_ = Gesture::None;
    QPointF pressedAt_;
    QPointF lastAt_;
    std::optional<QPointF> brushAt_;
    QVector3D pivot_;
    /// A stroke picks from the picture as it began, so the eraser does not dig a tunnel.
    StyledPicture stroked_;
    /// Where it began on an empty site, it stays in that layer.
    std::optional<int> strokedLayer_;
};

} // namespace cannonball::app
