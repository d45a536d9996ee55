// Qt 3D, driven by hand: it draws one frame when asked, into an image or straight into a window.
//
// A Qt3DWindow would always be a native window, which covers the widgets over it and is missing from
// QWidget::grab(). Its frame loop would also keep running while nothing changes.
#pragma once

#include "app/scene/batch.h"
#include "app/scene/instances.h"

#include <QImage>
#include <QOffscreenSurface>
#include <QWindow>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DRender/QAbstractTexture>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderSurfaceSelector>

namespace cannonball::app {

/// Make one only where openGlProblem() is empty.
class Renderer {
public:
    Renderer();
    ~Renderer();
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;

    /// Starts a frame on empty paper. `size` is in device pixels.
    void begin(QRgb paper, QSize size, double pixelRatio);
    /// Draws the whole frame into `window`.
    void present(const Instances& instances, QWindow& window);
    /// Draws over what the frame has so far, and waits for the driver.
    void add(const Instances& instances);
    /// As add(), and returns the frame: a null image if the driver gives none.
    QImage finish(const Instances& instances);

private:
    Qt3DRender::QFrameGraphNode* makeFrameGraph();
    void resize(QSize size);
    void load(const Instances& instances, QObject& surface);
    /// Returns that part of the frame; an empty `part` is all of it.
    QImage draw(const Instances& instances, const QRect& part);

    QOffscreenSurface surface_;
    Qt3DCore::QAspectEngine engine_;
    // The engine owns the root, and the root all other nodes.
    Qt3DCore::QEntity* root_;
    /// One for each Pass.
    std::vector<Batch> batches_;
    Qt3DRender::QRenderSurfaceSelector* selector_ = nullptr;
    Qt3DRender::QFrameGraphNode* offscreen_ = nullptr;
    Qt3DRender::QClearBuffers* clear_ = nullptr;
    Qt3DRender::QRenderCapture* capture_ = nullptr;
    std::vector<Qt3DRender::QAbstractTexture*> targets_;
    Qt3DRender::QParameter* viewSize_;
    Qt3DRender::QParameter* pixelRatio_;
    Qt3DRender::QParameter* paper_;
};

} // namespace cannonball::app
