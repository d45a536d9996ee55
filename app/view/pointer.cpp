#include "app/view/pointer.h"

#include "app/base/icons.h"
#include "app/look/captions.h"
#include "app/look/compose.h"
#include "app/view/picking.h"

#include <QApplication>
#include <QToolTip>
#include <cmath>

namespace cannonball::app {

Pointer::Pointer(QWidget& widget, Workspace& workspace, Toolbox& toolbox, Surface surface)
    : QObject(&widget), widget_(widget), workspace_(workspace), toolbox_(toolbox),
      surface_(std::move(surface)) {
    widget.setMouseTracking(true);
    widget.setFocusPolicy(Qt::StrongFocus);
    widget.installEventFilter(this);
    connect(&toolbox, &Toolbox::changed, this, [this] {
        widget_.setCursor(toolbox_.tool().paints() ? toolCursor(toolbox_.tool().command().icon) : QCursor());
        surface_.repaint();
    });
    // Undo or a new document in the middle of a stroke can take away the layers that it was picking from.
    connect(&workspace.document(), &OpenDocument::stackChanged, this, [this](const StackChange& change) {
        if (change.kind != StackChange::Kind::Sites && gesture_ == Gesture::Stroke) {
            gesture_ = Gesture::None;
        }
    });
}

bool Pointer::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        press(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::MouseMove:
        move(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::MouseButtonRelease:
        release(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::Wheel: {
        const auto& wheel = static_cast<QWheelEvent&>(*event);
        const float factor = std::pow(1.2F, static_cast<float>(wheel.angleDelta().y()) / 120);
        surface_.setCamera(zoomed(surface_.camera(), factor, wheel.position(), widget_.size()));
        hover(std::nullopt);
        return true;
    }
    case QEvent::KeyPress:
        if (const int key = static_cast<QKeyEvent&>(*event).key();
            key != Qt::Key_Return && key != Qt::Key_Enter) {
            return false;
        }
        toolbox_.setSelectionDemand(toolbox_.brush().demand);
        return true;
    case QEvent::ToolTip:
        explain(static_cast<QHelpEvent&>(*event));
        return true;
    case QEvent::Leave:
        hover(std::nullopt);
        return false;
    default:
        return false;
    }
}

std::optional<Site> Pointer::siteAt(const StyledPicture& shown, QPointF pixel) const {
    const Stack& stack = shown.styler->stack();
    if (stack.stacking() != workspace_.stack().stacking()) {
        return std::nullopt; // The picture has yet to catch up.
    }
    const std::optional<Site> site =
        surface_.flat ? pickInLayer(*shown.styler, shown.styler->view().currentLayer, projection(), pixel)
                      : pick(*shown.picture, stack, projection(), pixel);
    return site && (toolbox_.tool().makesBalls() || stack.demandAt(*site) > 0) ? site : std::nullopt;
}

void Pointer::press(const QMouseEvent& event) {
    if (gesture_ != Gesture::None && event.buttons() != event.button()) {
        return;
    }
    widget_.setFocus(Qt::MouseFocusReason);
    pressedAt_ = lastAt_ = event.position();
    pivot_ = pivot();
    const bool left = event.button() == Qt::LeftButton;
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    if (event.button() == Qt::MiddleButton ||
        (left ? event.modifiers().testFlag(Qt::ControlModifier) : shift)) {
        gesture_ = Gesture::Pan;
    } else if (!left) {
        gesture_ = surface_.flat ? Gesture::Pan : Gesture::Orbit;
    } else if (const auto site =
                   !toolbox_.tool().paints() || shift ? std::nullopt : siteAt(surface_.shown(), pressedAt_)) {
        beginStroke(*site);
    } else {
        gesture_ = Gesture::Undecided;
    }
}

void Pointer::beginStroke(Site site) {
    gesture_ = Gesture::Stroke;
    stroked_ = surface_.shown();
    strokedLayer_ =
        surface_.flat || workspace_.stack().demandAt(site) == 0 ? std::optional(site.z) : std::nullopt;
    toolbox_.beginStroke();
    toolbox_.dab({site}, surface_.flat);
}

void Pointer::move(const QMouseEvent& event) {
    const QPointF at = event.position();
    if (gesture_ == Gesture::Undecided) {
        if ((at - pressedAt_).manhattanLength() < QApplication::startDragDistance()) {
            return;
        }
        const bool boxes =
            event.modifiers().testFlag(Qt::ShiftModifier) || (surface_.flat && !toolbox_.tool().paints());
        const Gesture moves = surface_.flat ? Gesture::Pan : Gesture::Orbit;
        gesture_ = boxes ? Gesture::Box : moves;
    }
    constexpr double degreesPerPixel = 0.4;
    const QPointF turn = (at - lastAt_) * degreesPerPixel;
    switch (gesture_) {
    case Gesture::Stroke:
        strokeTo(at);
        break;
    case Gesture::Orbit:
        surface_.setCamera(
            orbited(surface_.camera(), static_cast<float>(-turn.x()), static_cast<float>(turn.y()), pivot_));
        break;
    case Gesture::Pan:
        surface_.setCamera(panned(surface_.camera(), at - lastAt_, widget_.size()));
        break;
    case Gesture::Box:
        surface_.repaint();
        break;
    default:
        if (QToolTip::isVisible()) {
            explain({QEvent::ToolTip, at.toPoint(), event.globalPosition().toPoint()});
        }
    }
    lastAt_ = at;
    hover(gesture_ == Gesture::None || gesture_ == Gesture::Stroke ? std::optional(at) : std::nullopt);
}

/// A quick hand skips pixels, so the way between two events is walked too.
void Pointer::strokeTo(QPointF pixel) {
    constexpr int mostSamples = 48;
    const double stride = std::max(projection().scale() * std::max(0.2, toolbox_.brush().radius / 2.0), 2.0);
    const int samples = std::min(static_cast<int>(QLineF(lastAt_, pixel).length() / stride) + 1, mostSamples);
    std::vector<Site> centers;
    for (int i = 1; i <= samples; ++i) {
        const QPointF at = lastAt_ + (pixel - lastAt_) * i / samples;
        const auto site = strokedLayer_ ? pickInLayer(*stroked_.styler, *strokedLayer_, projection(), at)
                                        : siteAt(stroked_, at);
        if (site && (centers.empty() || centers.back() != *site)) {
            centers.push_back(*site);
        }
    }
    toolbox_.dab(centers, surface_.flat);
}

void Pointer::release(const QMouseEvent& event) {
    if (event.buttons() != Qt::NoButton) {
        return;
    }
    const Gesture ended = std::exchange(gesture_, Gesture::None);
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    const StyledPicture shown = surface_.shown();
    const Stack& stack = shown.styler->stack();
    stroked_ = {};
    if (ended == Gesture::Box) {
        // The picture on show lacks the buried balls, and the box reaches them too.
        const Picture whole = surface_.flat ? *shown.picture : composePicture(*shown.styler);
        toolbox_.selectMany(
            pickBox(whole, stack, projection(), QRectF(pressedAt_, event.position()).normalized()), shift);
        surface_.repaint();
    } else if (ended == Gesture::Undecided && (shift || !toolbox_.tool().paints())) {
        const std::optional<Site> site = siteAt(shown, pressedAt_);
        const std::optional<Site> ball = site && stack.demandAt(*site) > 0 ? site : std::nullopt;
        shift ? toolbox_.click(ball, true) : toolbox_.tool().click(toolbox_, ball);
    }
}

void Pointer::hover(std::optional<QPointF> pixel) {
    std::optional<QPointF> center;
    if (pixel && toolbox_.tool().paints()) {
        const StyledPicture shown = surface_.shown();
        if (const std::optional<Site> site = siteAt(shown, *pixel)) {
            const DrawnBall* ball = findBall(*shown.picture, shown.styler->stack().find(*site));
            center = projection().toPixel(ball != nullptr ? ball->center : shown.styler->position(*site));
        }
    }
    if (std::exchange(brushAt_, center) != center) {
        surface_.repaint();
    }
    const StyledPicture shown = surface_.shown();
    const bool points = pixel && !toolbox_.tool().paints() && shown.styler->view().dials;
    workspace_.pointAtChannel(points ? pickChannel(*shown.picture, projection(), *pixel) : 0);
}

void Pointer::explain(const QHelpEvent& event) {
    const StyledPicture shown = surface_.shown();
    const std::optional<Site> site = gesture_ == Gesture::None ? siteAt(shown, event.pos()) : std::nullopt;
    if (!site) {
        QToolTip::hideText();
        return;
    }
    // Before Step 0, κ and the status are still to be revealed.
    const Styler& styler = *shown.styler;
    const bool revealed = styler.showsStatus() || styler.view().moment.step >= 0;
    QStringList lines = describeBall(styler.stack(), revealed ? styler.coloring().get() : nullptr, *site,
                                     styler.view().moment);
    for (QString& line : lines) {
        line = line.toHtmlEscaped();
    }
    lines.front() = "<b>" + lines.front() + "</b>";
    QToolTip::showText(event.globalPos(), "<p style='white-space:pre'>" + lines.join("<br>"), &widget_);
}

QVector3D Pointer::pivot() const {
    const StyledPicture shown = surface_.shown();
    const std::vector<Site>& selection = workspace_.view().selection;
    if (selection.empty()) {
        // The middle of the stack while that is in view, else the middle of the view.
        const bool inView = widget_.rect().contains(projection().toPixel({}).toPoint());
        return inView && !shown.styler->view().spotlight.isolate ? QVector3D() : surface_.camera().target;
    }
    const std::size_t stride = selection.size() / 1000 + 1; // A sample will do.
    QVector3D sum;
    float count = 0;
    for (std::size_t i = 0; i < selection.size(); i += stride, ++count) {
        sum += shown.styler->position(selection[i]);
    }
    return sum / count;
}

void Pointer::paint(QPainter& painter) const {
    const QColor accent = widget_.palette().color(QPalette::Highlight);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(accent, 2));
    painter.setBrush(QColor(accent.red(), accent.green(), accent.blue(), 36));
    if (gesture_ == Gesture::Box) {
        painter.drawRect(QRectF(pressedAt_, lastAt_).normalized());
    } else if (brushAt_ && toolbox_.tool().paints()) {
        const double radius =
            (toolbox_.brush().radius * surface_.shown().styler->spread() + 0.5) * projection().scale();
        painter.drawEllipse(*brushAt_, radius, radius);
    }
    painter.restore();
}

} // namespace cannonball::app
