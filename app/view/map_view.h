// The current layer from above, over the outlines of the layer below. One paints and selects on it as in the
// 3D view.
#pragma once

#include "app/view/pointer.h"

#include <QImage>

namespace cannonball::app {

class MapView : public QWidget {
    Q_OBJECT

public:
    MapView(Workspace& workspace, Toolbox& toolbox, QWidget* parent = nullptr);

    /// Frames the layer, and keeps it framed until the user pans or zooms.
    void fit();
    QPoint pixelOf(Site site) const;
    QSize sizeHint() const override { return {240, 240}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Contents {
        StyledPicture shown;
        /// The layer below, to be drawn as outlines.
        std::vector<QVector3D> below;
    };
    static Contents compose(const Styler& original);

    void follow();
    void present(Contents contents);
    void look(const Camera& camera);
    void render();

    Workspace& workspace_;
    Pointer* pointer_;
    Job* composer_;
    Contents contents_;
    Camera camera_{.yaw = 0, .pitch = 90};
    bool framed_ = true;
    bool stale_ = true;
    /// Null after a change. Moving the pointer only draws over it.
    QImage rendered_;
};

} // namespace cannonball::app
