#include "app/scene/scene_view.h"

#include "app/scene/frames.h"
#include "app/scene/opengl_check.h"

#include <QPainter>
#include <QSurfaceFormat>

namespace cannonball::app {

struct SceneView::Parts {
    explicit Parts(QWidget& view) : frames([&view] { view.update(); }) {}

    FrameRequest requestFor(const QWidget& view) const {
        const double ratio = view.devicePixelRatioF();
        return {picture, camera, (view.size() * ratio).expandedTo({1, 1}), ratio};
    }

    std::shared_ptr<const Picture> picture = std::make_shared<Picture>();
    Camera camera;
    std::function<void(QPainter&)> overlay;
    Frames frames;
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

SceneView::SceneView(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>(*this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName("3D view");
    setAccessibleDescription(problem());
}

SceneView::~SceneView() = default;

QString SceneView::problem() const {
    return parts_->frames.failed() ? "The graphics driver could not draw the 3D view with OpenGL."
                                   : openGlProblem();
}

void SceneView::setPicture(std::shared_ptr<const Picture> picture) {
    if (picture != parts_->picture) {
        parts_->picture = picture ? std::move(picture) : std::make_shared<Picture>();
        update();
    }
}

void SceneView::setCamera(const Camera& camera) {
    if (camera != parts_->camera) {
        parts_->camera = camera;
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
    if (problem().isEmpty()) {
        parts_->frames.drawNow(parts_->requestFor(*this));
    }
    repaint();
}

std::uint64_t SceneView::frameCount() const {
    return parts_->frames.count();
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
    if (problem().isEmpty()) {
        parts_->frames.request(parts_->requestFor(*this));
    }
    QPainter painter(this);
    const Backdrop& backdrop = parts_->picture->backdrop;
    painter.setPen(QColor(backdrop.ink));
    const QImage& frame = parts_->frames.latest();
    if (frame.size() != parts_->requestFor(*this).size) {
        painter.fillRect(rect(), QColor(backdrop.paper));
    }
    if (!problem().isEmpty()) {
        const int margin = 2 * fontMetrics().height();
        painter.drawText(rect().adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         problem() + "\n\nThe layer map, the panels and the figures work without it.");
        return;
    }
    painter.drawImage(QPoint(), frame);
    if (parts_->overlay) {
        parts_->overlay(painter);
    }
}

} // namespace cannonball::app
