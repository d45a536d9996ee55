#include "app/scene/scene_view.h"

#include "app/figures/flat_scene.h"
#include "app/render/specks.h"
#include "app/scene/frames.h"
#include "app/scene/glass.h"
#include "app/scene/opengl_check.h"

#include <QPainter>
#include <QSurfaceFormat>
#include <utility>

namespace cannonball::app {

struct SceneView::Parts {
    explicit Parts(QWidget& view) : glass(view), frames([&view] { view.update(); }) {}

    FrameRequest requestFor(const QWidget& view) const {
        const double ratio = view.devicePixelRatioF();
        return {picture, camera, (view.size() * ratio).expandedTo({1, 1}), ratio};
    }

    /// Without OpenGL, the figures' painter draws what it can in good time, under a word on why.
    void paintPlainly(const QWidget& view, QPainter& painter, const QString& problem) {
        constexpr std::size_t mostPainted = 30'000;
        const FrameRequest request = requestFor(view);
        const bool paints =
            picture->balls.size() <= mostPainted || seenAsSpecks(*picture, camera, request.size);
        if (std::exchange(painted, request) != request) {
            plain = QImage(request.size, QImage::Format_RGB32);
            plain.setDevicePixelRatio(request.pixelRatio);
            plain.fill(picture->backdrop.paper);
            if (paints) {
                paintScene(plain, *picture, camera);
            }
        }
        painter.drawImage(QPoint(), plain);
        const int margin = view.fontMetrics().height() / 2;
        const QString text = problem + (paints ? " This is a slower stand-in."
                                               : " Hide layers or slice the stack for a slower stand-in.");
        const QRect box =
            painter.boundingRect(view.rect().adjusted(margin, margin, -margin, 0), Qt::TextWordWrap, text);
        painter.fillRect(box, QColor(picture->backdrop.paper));
        painter.save();
        painter.setPen(QColor(alarmInk(picture->backdrop)));
        painter.drawText(box, Qt::TextWordWrap, text);
        painter.restore();
    }

    FrameRequest painted;
    QImage plain;
    std::shared_ptr<const Picture> picture = std::make_shared<Picture>();
    Camera camera;
    std::function<void(QPainter&)> overlay;
    /// Reading a frame back costs more than drawing it. So while the camera moves, frames go to the glass.
    Glass glass;
    Frames frames;
    bool moving = false;
    /// Runs from each frame that moved the camera, until that counts as being at rest.
    QTimer rest;
    QTimer nextFrame;
    Camera framed;
};

void SceneView::prepare() {
    // Qt 3D's default renderer, RHI, silently draws nothing for an OpenGL technique.
    qputenv("QT3D_RENDERER", "opengl");
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    format.setSwapInterval(0);
    QSurfaceFormat::setDefaultFormat(format);
}

SceneView::SceneView(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>(*this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName("3D view");
    setAccessibleDescription(problem());
    constexpr int restsAfter = 200;
    parts_->rest.setSingleShot(true);
    parts_->rest.setInterval(restsAfter);
    parts_->nextFrame.setSingleShot(true);
    connect(&parts_->rest, &QTimer::timeout, this, &SceneView::comeToRest);
    connect(&parts_->nextFrame, &QTimer::timeout, this, &SceneView::drawMoving);
}

SceneView::~SceneView() = default;

QString SceneView::problem() const {
    return parts_->frames.failed() ? "The graphics driver could not draw the 3D view with OpenGL."
                                   : openGlProblem();
}

void SceneView::setPicture(std::shared_ptr<const Picture> picture) {
    if (picture != parts_->picture) {
        parts_->picture = picture ? std::move(picture) : std::make_shared<Picture>();
        updateOverlay();
    }
}

void SceneView::setCamera(const Camera& camera) {
    if (camera != parts_->camera) {
        parts_->camera = camera;
        parts_->moving = parts_->moving || parts_->rest.isActive();
        updateOverlay();
    }
}

void SceneView::setOverlay(std::function<void(QPainter&)> paint) {
    parts_->overlay = std::move(paint);
    update();
}

void SceneView::updateOverlay() {
    if (parts_->moving) {
        parts_->nextFrame.start(0);
    } else {
        update();
    }
}

void SceneView::drawMoving() {
    const FrameRequest request = parts_->requestFor(*this);
    QWindow* window = problem().isEmpty() && request.isQuick() ? parts_->glass.cover() : nullptr;
    if (window == nullptr) {
        comeToRest();
        return;
    }
    QPicture overlay;
    if (QPainter painter(&overlay); parts_->overlay) {
        parts_->overlay(painter);
    }
    parts_->frames.present(request, overlay, *window);
    if (std::exchange(parts_->framed, request.camera) != request.camera) {
        parts_->rest.start();
    }
}

void SceneView::comeToRest() {
    parts_->rest.stop();
    parts_->nextFrame.stop();
    if (std::exchange(parts_->moving, false)) {
        repaint();
        parts_->glass.lift();
    }
}

void SceneView::finishFrame() {
    if (problem().isEmpty()) {
        parts_->frames.drawNow(parts_->requestFor(*this));
    }
    parts_->framed = parts_->camera;
    parts_->moving = true;
    comeToRest();
}

std::uint64_t SceneView::frameCount() const {
    return parts_->frames.count();
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
    if (problem().isEmpty()) {
        parts_->frames.request(parts_->requestFor(*this));
    }
    if (std::exchange(parts_->framed, parts_->camera) != parts_->camera) {
        parts_->rest.start();
    }
    QPainter painter(this);
    const Backdrop& backdrop = parts_->picture->backdrop;
    painter.setPen(QColor(backdrop.ink));
    if (!problem().isEmpty()) {
        parts_->paintPlainly(*this, painter, problem());
    } else {
        const QImage& frame = parts_->frames.latest();
        if (frame.size() != parts_->requestFor(*this).size) {
            painter.fillRect(rect(), QColor(backdrop.paper));
        }
        painter.drawImage(QPoint(), frame);
    }
    if (parts_->overlay) {
        parts_->overlay(painter);
    }
}

} // namespace cannonball::app
