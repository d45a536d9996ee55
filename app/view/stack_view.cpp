#include "app/view/stack_view.h"

#include "app/figures/framing.h"
#include "app/figures/legend.h"
#include "app/look/compose.h"

namespace cannonball::app {
namespace {

/// With more balls than this a transition would stutter, so the change is shown at once.
constexpr std::size_t mostGlidingBalls = 6000;

void prepareGlide(QVariantAnimation& glide) {
    glide.setStartValue(0.0);
    glide.setEndValue(1.0);
    glide.setDuration(420);
    glide.setEasingCurve(QEasingCurve::InOutCubic);
}

/// A view that has traded places with the map has no room for a legend.
bool showsLegend(const QWidget& view) {
    return view.width() >= 20 * view.fontMetrics().height();
}

QRect legendAreaIn(const QWidget& view) {
    const int margin = view.fontMetrics().height() / 2;
    return view.rect().adjusted(margin, margin, -margin, -margin);
}

} // namespace

StackView::StackView(Workspace& workspace, Toolbox& toolbox, QWidget* parent)
    : SceneView(parent), workspace_(workspace),
      pointer_(new Pointer(*this, workspace, toolbox,
                           {.shown = [this] { return workspace_.shown(); },
                            .camera = [this] { return drawnCamera_; },
                            .setCamera = [this](const Camera& camera) { workspace_.moveCamera(camera); },
                            .repaint = [this] { updateOverlay(); }})) {
    setAccessibleName("3D view");
    setMinimumSize(240, 140);
    prepareGlide(pictureGlide_);
    prepareGlide(cameraGlide_);
    connect(&pictureGlide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        const double share = value.toDouble();
        const auto& goal = workspace_.shown().picture;
        drawn_.picture =
            share < 1 ? std::make_shared<const Picture>(blend(*pictureFrom_, *goal, share)) : goal;
        setPicture(drawn_.picture);
    });
    connect(&cameraGlide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& share) {
        showCamera(between(cameraFrom_, workspace_.camera(), share.toFloat()));
    });
    connect(&workspace, &Workspace::pictureChanged, this, &StackView::followPicture);
    connect(&workspace, &Workspace::cameraChanged, this, &StackView::followCamera);
    workspace.setFraming(
        [this](const Camera& camera, const Picture& picture) { return framed(camera, picture, size()); });
    setOverlay([this](QPainter& painter) { paintOverlay(painter); });
    followPicture(Motion::Cut);
    followCamera(Motion::Cut);
}

Camera StackView::framed(const Camera& camera, const Picture& picture, QSizeF size) const {
    return showsLegend(*this) ? framedBesideLegend(camera, picture, size, font(), false)
                              : fitted(camera, picture, size);
}

QPoint StackView::pixelOf(Site site) const {
    const auto& [styler, picture] = workspace_.shown();
    const DrawnBall* ball = findBall(*picture, styler->stack().find(site));
    return Projection(drawnCamera_, size())
        .toPixel(ball != nullptr ? ball->center : styler->position(site))
        .toPoint();
}

void StackView::settle() {
    workspace_.settle();
    followPicture(Motion::Cut);
    followCamera(Motion::Cut);
    finishFrame();
}

void StackView::followPicture(Motion motion) {
    const StyledPicture& next = workspace_.shown();
    // A cut in the middle of a transition, such as a change of selection, only changes where that is going.
    const bool underWay =
        pictureGlide_.state() == QAbstractAnimation::Running && drawn_.styler != next.styler;
    const bool glides = (motion == Motion::Glide || underWay) && isVisible() && drawn_.styler &&
                        next.picture->balls.size() <= mostGlidingBalls &&
                        sameBalls(drawn_.styler->stack(), next.styler->stack());
    drawn_.styler = next.styler;
    if (!glides) {
        pictureGlide_.stop();
        drawn_.picture = next.picture;
        setPicture(drawn_.picture);
    } else if (motion == Motion::Glide) {
        pictureGlide_.stop();
        pictureFrom_ = drawn_.picture;
        pictureGlide_.start();
    }
    updateOverlay();
    keepInView();
}

/// A framed stack makes way for a growing legend, and for new balls. It never moves under the brush.
void StackView::keepInView() {
    const Picture& picture = *workspace_.shown().picture;
    if (!workspace_.framed() || picture.balls.size() > mostGlidingBalls ||
        (underMouse() && workspace_.view().painting)) {
        return;
    }
    const QRectF area = legendAreaIn(*this);
    const QSizeF legend = showsLegend(*this) ? legendSize(picture, font(), area.width()) : QSizeF();
    if (!inFullView(workspace_.camera(), picture, size(),
                    {area.bottomLeft() - QPointF(0, legend.height()), legend})) {
        workspace_.fit();
    }
}

void StackView::followCamera(Motion motion) {
    cameraGlide_.stop();
    if (motion == Motion::Glide && isVisible() && drawnCamera_ != workspace_.camera()) {
        cameraFrom_ = drawnCamera_;
        cameraGlide_.start();
    } else {
        showCamera(workspace_.camera());
    }
}

void StackView::showCamera(const Camera& camera) {
    drawnCamera_ = camera;
    setCamera(camera);
}

void StackView::paintOverlay(QPainter& painter) const {
    painter.setFont(font());
    // On the screen, the banner above the view stands in for the picture's warning.
    const Picture& picture = *workspace_.shown().picture;
    if (showsLegend(*this)) {
        paintLegend(painter, legendAreaIn(*this), {.legend = picture.legend, .backdrop = picture.backdrop});
    }
    pointer_->paint(painter);
}

void StackView::resizeEvent(QResizeEvent* event) {
    SceneView::resizeEvent(event);
    reframe();
}

void StackView::changeEvent(QEvent* event) {
    SceneView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        reframe();
        updateOverlay();
    }
}

void StackView::reframe() {
    if (workspace_.framed()) {
        workspace_.fit(cameraGlide_.state() == QAbstractAnimation::Running ? Motion::Glide : Motion::Cut);
    }
}

} // namespace cannonball::app
