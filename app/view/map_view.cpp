#include "app/view/map_view.h"

#include "app/figures/flat_ball.h"
#include "app/look/compose.h"
#include "engine/edits/layers.h"

#include <algorithm>

namespace cannonball::app {
namespace {

/// Balls too small for their marks are plain dots, which a whole layer of a crystal can afford.
void paintSpecks(QImage& image, const Picture& picture, const Projection& view) {
    const double ratio = image.devicePixelRatio();
    for (const DrawnBall& ball : picture.balls) {
        const QPointF center = view.toPixel(ball.center) * ratio;
        const double reach = std::max(ball.radius * view.scale() * ratio * 0.85, 0.5);
        const QRect box =
            QRectF(center.x() - reach, center.y() - reach, 2 * reach, 2 * reach).toRect() & image.rect();
        const QRgb own = mixColors(mixColors(ball.color, 0xff000000, ball.bands * 0.3),
                                   picture.backdrop.paper, ball.fade / 255.0);
        const QRgb color = ball.halo == Halo::None ? own : haloColor(ball.halo, picture.backdrop);
        for (int y = box.top(); y <= box.bottom(); ++y) {
            std::fill_n(reinterpret_cast<QRgb*>(image.scanLine(y)) + box.left(), box.width(), color);
        }
    }
}

} // namespace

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
    setMinimumSize(160, 140);
    const auto invalidate = [this] {
        stale_ = true;
        update();
    };
    connect(&workspace, &Workspace::pictureChanged, this, invalidate);
    connect(&workspace.document(), &OpenDocument::stackChanged, this, [this](const StackChange& change) {
        framed_ = framed_ || change.kind == StackChange::Kind::Loaded;
    });
}

MapView::Contents MapView::compose(const Styler& original) {
    ViewState view = original.view();
    if (view.kappaTriangle) {
        view.spotlight = {}; // The new looks find it again.
    }
    view.explode = 0;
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
    const double radius = view.scale() / 2;
    if (radius < 4) {
        paintSpecks(rendered_, picture, view);
        return;
    }
    const QRectF inSight = QRectF(rect()).adjusted(-radius, -radius, radius, radius);
    QPainter painter(&rendered_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    const auto circle = [&](QVector3D center, double share) {
        if (const QPointF at = view.toPixel(center); inSight.contains(at)) {
            painter.drawEllipse(at, radius * share, radius * share);
        }
    };
    const auto shade = [&](double share) {
        return QColor(mixColors(picture.backdrop.paper, picture.backdrop.ink, share));
    };
    painter.setPen(shade(0.16));
    painter.setBrush(shade(0.07));
    for (const QVector3D center : contents_.below) {
        circle(center, 0.98);
    }
    painter.setPen(QPen(shade(0.42), 1.2));
    painter.setBrush(Qt::NoBrush);
    for (const Ghost& ghost : picture.ghosts) {
        circle(ghost.center, 2 * Ghost::radius);
    }
    for (const Rod& rod : picture.rods) {
        if (const QPointF from = view.toPixel(rod.from); !rod.arrow && inSight.contains(from)) {
            painter.setPen(QPen(QColor(rod.color), 2 * rod.radius * view.scale()));
            painter.drawLine(from, view.toPixel(rod.to));
        }
    }
    for (const bool ringed : {false, true}) {
        for (const DrawnBall& ball : picture.balls) {
            if (const QPointF at = view.toPixel(ball.center);
                (ball.halo != Halo::None) == ringed && inSight.contains(at)) {
                paintBall(painter, at, ball.radius * view.scale(), ball, picture.backdrop);
            }
        }
    }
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
