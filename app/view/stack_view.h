// The workspace in the 3D view: transitions, the legend and the tools.
#pragma once

#include "app/scene/scene_view.h"
#include "app/view/pointer.h"

#include <QVariantAnimation>

namespace cannonball::app {

class StackView : public SceneView {
    Q_OBJECT

public:
    StackView(Workspace& workspace, Toolbox& toolbox, QWidget* parent = nullptr);

    /// `camera` moved and zoomed so that `picture` fills a view of `size`, clear of its legend in this font.
    Camera framed(const Camera& camera, const Picture& picture, QSizeF size) const;
    /// Where the center of a site is drawn.
    QPoint pixelOf(Site site) const;
    /// Ends the transitions, and waits until the workspace's present state is on the screen.
    void settle();

protected:
    void resizeEvent(QResizeEvent* event) override;
    /// The legend is in the widget's font, so a larger font gives a larger legend.
    void changeEvent(QEvent* event) override;

private:
    void followPicture(Motion motion);
    void followCamera(Motion motion);
    void showCamera(const Camera& camera);
    void paintOverlay(QPainter& painter) const;
    void reframe();
    void keepInView();

    Workspace& workspace_;
    Pointer* pointer_;
    QVariantAnimation pictureGlide_;
    QVariantAnimation cameraGlide_;
    /// What is on the screen, and where the transitions under way began.
    StyledPicture drawn_;
    std::shared_ptr<const Picture> pictureFrom_;
    Camera drawnCamera_;
    Camera cameraFrom_;
};

} // namespace cannonball::app
