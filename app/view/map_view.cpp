#include "app/view/map_view.h"

#include "app/figures/flat_scene.h"
#include "app/look/compose.h"
#include "engine/edits/layers.h"

#include <algorithm>

namespace cannonball::app {

MapView::MapView(Workspace& workspace, Toolbox& toolbox, QWidget* parent)
    : QWidget(parent), workspace_(workspace),
      pointer_(new Pointer(*this, workspace, toolbox,
                           {.shown = [this] { return contents_.shown; },
                            .camera = [this] { return camera_; },
                            .setCamera =
                                [this](const Camera& camera) {
                                    framed_ = false;
                                    look(camera);
                                },
                            .repaint = [this] { update(); },
                            .flat = true})),
      composer_(new Job(this)), contents_(compose(*workspace.styler())) {
    setAccessibleName("Layer map");
    setMinimumSize(160, 110);
    const auto invalidate = [this] {
        stale_ = true;
        update();
    };
    connect(&workspace, &Workspace::pictureChanged, this, invalidate);
    workspace.document().onLoad(this, [this] { framed_ = true; });
}

MapView::Contents MapView::compose(const Styler& original) {
    ViewState view = original.view();
    if (view.kappaTriangle) {
        view.spotlight = {}; // The new styler finds it again.
    }
    view.explode = 0;
    view.partLayers = false;
    view.legend = false;
    const auto styler =
        std::make_shared<const Styler>(original.stack(), original.coloring(), view, original.backdrop());
    const int z = view.currentLayer;
    Picture picture = composeLayer(*styler, z);
    for (const Site site : vacancies(styler->stack(), z)) {
        picture.ghosts.push_back({styler->position(site), site});
    }
    Contents contents{{styler, std::make_shared<const Picture>(std::move(picture))}, {}};
    for (const Ball& ball : styler->stack().balls(styler->stack().layer(z - 1))) {
        if (ball.demand > 0) {
            contents.below.push_back(styler->position(ball.site));
        }
    }
    return contents;
}

void MapView::follow() {
    constexpr std::size_t instantLayer = 20'000;
    const std::shared_ptr<const Styler> styler = workspace_.shown().styler;
    const int z = styler->view().currentLayer;
    if (styler->stack().layer(z).size() + styler->stack().layer(z - 1).size() <= instantLayer) {
        stale_ = false;
        composer_->abandon();
        present(compose(*styler));
    } else if (!composer_->running()) {
        stale_ = false;
        composer_->start(
            {}, [styler](const Progress&) { return compose(*styler); },
            [this](Contents contents) {
                present(std::move(contents));
                update();
            });
    }
}

void MapView::present(Contents contents) {
    contents_ = std::move(contents);
    rendered_ = {};
    // The map must not move under a painting hand.
    if (framed_ && !(underMouse() && workspace_.view().painting)) {
        fit();
    }
}

void MapView::fit() {
    Picture extent;
    extent.ghosts = contents_.shown.picture->ghosts;
    for (const DrawnBall& ball : contents_.shown.picture->balls) {
        extent.ghosts.push_back({ball.center, {}});
    }
    framed_ = true;
    if (const Camera camera = fitted(camera_, extent, size()); camera != camera_) {
        look(camera);
    }
}

void MapView::look(const Camera& camera) {
    camera_ = camera;
    rendered_ = {};
    update();
}

QPoint MapView::pixelOf(Site site) const {
    return Projection(camera_, size()).toPixel(contents_.shown.styler->position(site)).toPoint();
}

void MapView::render() {
    const Picture& picture = *contents_.shown.picture;
    const Projection view(camera_, size());
    rendered_ = QImage(size() * devicePixelRatio(), QImage::Format_RGB32);
    rendered_.setDevicePixelRatio(devicePixelRatio());
    rendered_.fill(picture.backdrop.paper);
    if (const double radius = 0.49 * view.scale(); radius >= 4) {
        const QRectF inSight = QRectF(rect()).adjusted(-radius, -radius, radius, radius);
        QPainter painter(&rendered_);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QColor(mixColors(picture.backdrop.paper, picture.backdrop.ink, 0.16)));
        painter.setBrush(QColor(mixColors(picture.backdrop.paper, picture.backdrop.ink, 0.07)));
        for (const QVector3D center : contents_.below) {
            if (const QPointF at = view.toPixel(center); inSight.contains(at)) {
                painter.drawEllipse(at, radius, radius);
            }
        }
    }
    paintScene(rendered_, picture, camera_);
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    if (stale_) {
        follow();
    }
    if (rendered_.size() != size() * devicePixelRatio()) {
        render();
    }
    QPainter painter(this);
    painter.drawImage(0, 0, rendered_);
    pointer_->paint(painter);
    if (width() > 2 * sizeHint().width()) { // In the 3D view's place, far from the list of layers.
        painter.setPen(QColor(workspace_.backdrop().ink));
        painter.drawText(rect().adjusted(12, 8, 0, 0),
                         QString("Layer %1, from above").arg(workspace_.view().currentLayer));
    }
    painter.setPen(palette().color(hasFocus() ? QPalette::Highlight : QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    if (framed_) {
        fit();
    }
}

void MapView::leaveEvent(QEvent* /*event*/) {
    if (framed_) {
        fit();
    }
}

} // namespace cannonball::app
