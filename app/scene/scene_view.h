// The 3D view. This header is all that the rest of the program knows of Qt 3D.
#pragma once

#include "app/look/camera.h"
#include "app/look/picture.h"

#include <QImage>
#include <QWidget>
#include <functional>
#include <memory>

namespace cannonball::app {

/// Draws a Picture from a Camera, and only when one of them changes. To everything else it is an ordinary
/// widget: it gets the mouse, wheel, key and drop events, shows its cursor, and leaves input to its subclass.
class SceneView : public QWidget {
    Q_OBJECT

public:
    /// Call this before the QApplication is made.
    static void prepare();

    explicit SceneView(QWidget* parent = nullptr);
    ~SceneView() override;

    /// Why OpenGL cannot draw here, in plain words, or empty. The widget then shows that, and paints instead.
    QString problem() const;

    void setPicture(std::shared_ptr<const Picture> picture);
    void setCamera(const Camera& camera);

    /// Paints over the scene, in the widget's coordinates: the legend, a selection box.
    void setOverlay(std::function<void(QPainter&)> paint);
    /// Paints the overlay again, which at rest is cheaper than a new frame.
    void updateOverlay();

    /// Waits until the latest picture and camera are on the screen. QWidget::grab() then has them too.
    void finishFrame();
    /// Counts the frames drawn so far.
    std::uint64_t frameCount() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void drawMoving();
    void comeToRest();

    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace cannonball::app
