#include "app/scene/scene_view.h"

#include "app/scene/opengl_check.h"
#include "app/scene/renderer.h"

#include <QPainter>
#include <QSurfaceFormat>

namespace cannonball::app {

struct SceneView::Parts {
    std::shared_ptr<const Picture> picture = std::make_shared<Picture>();
    Camera camera;
    std::function<void(QPainter&)> overlay;
    QString problem = openGlProblem();
    /// Made for the first frame, so that a view that is never shown costs nothing.
    std::unique_ptr<Renderer> renderer;
    QImage frame;
    bool stale = true;
    std::uint64_t frameCount = 0;

    void refresh(const QWidget& view) {
        const double ratio = view.devicePixelRatioF();
        const QSize size = view.size() * ratio;
        if (!problem.isEmpty() || size.isEmpty() ||
            (!stale && frame.size() == size && frame.devicePixelRatio() == ratio)) {
            return;
        }
        if (!renderer) {
            renderer = std::make_unique<Renderer>();
        }
        frame = renderer->draw(*picture, camera, size, ratio);
        stale = false;
        ++frameCount;
        if (frame.isNull()) {
            problem = "The graphics driver could not draw the 3D view with OpenGL.";
        }
    }
};

void SceneView::prepare() {
    // Qt 3D's default renderer, RHI, silently draws nothing for an OpenGL technique.
    qputenv("QT3D_RENDERER", "opengl");
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setSwapInterval(0);
    QSurfaceFormat::setDefaultFormat(format);
}

SceneView::SceneView(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>()) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName("3D view");
    setAccessibleDescription(parts_->problem);
}

SceneView::~SceneView() = default;

QString SceneView::problem() const {
    return parts_->problem;
}

void SceneView::setPicture(std::shared_ptr<const Picture> picture) {
    if (picture != parts_->picture) {
        parts_->picture = picture ? std::move(picture) : std::make_shared<Picture>();
        parts_->stale = true;
        update();
    }
}

void SceneView::setCamera(const Camera& camera) {
    if (camera != parts_->camera) {
        parts_->camera = camera;
        parts_->stale = true;
        update();
    }
}

void SceneView::setOverlay(std::function<void(QPainter&)> paint) {
    parts_->overlay = std::move(paint);
    update();
}

void SceneView::updateOverlay() {
    update();
}

void SceneView::finishFrame() {
    parts_->refresh(*this);
    repaint();
}

std::uint64_t SceneView::frameCount() const {
    return parts_->frameCount;
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
    parts_->refresh(*this);
    QPainter painter(this);
    const Backdrop& backdrop = parts_->picture->backdrop;
    painter.setPen(QColor(backdrop.ink));
    if (!parts_->problem.isEmpty()) {
        const int margin = 2 * fontMetrics().height();
        painter.fillRect(rect(), QColor(backdrop.paper));
        painter.drawText(rect().adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         parts_->problem + "\n\nThe layer map, the panels and the figures work without it.");
        return;
    }
    painter.drawImage(QPoint(), parts_->frame);
    if (parts_->overlay) {
        parts_->overlay(painter);
    }
}

} // namespace cannonball::app
