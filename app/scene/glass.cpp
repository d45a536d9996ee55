#include "app/scene/glass.h"

#include <QGuiApplication>
#include <algorithm>

namespace cannonball::app {
namespace {

QRect placeInWindow(const QWidget& widget) {
    return {widget.mapTo(widget.window(), QPoint()), widget.size()};
}

bool isOverlaid(const QWidget& widget) {
    const QRect place = placeInWindow(widget);
    return std::ranges::any_of(widget.window()->findChildren<QWidget*>(), [&](const QWidget* other) {
        return other != &widget && other->isVisible() && other->window() == widget.window() &&
               !other->isAncestorOf(&widget) &&
               other->visibleRegion()
                   .translated(placeInWindow(*other).topLeft())
                   .intersects(place.adjusted(4, 4, -4, -4)); // A splitter's handle reaches in a little.
    });
}

} // namespace

QWindow* Glass::cover() {
    QWindow* top = widget_.window()->windowHandle();
    const bool covers = window_ && window_->isVisible() && window_->parent() == top;
    if (QGuiApplication::platformName() != "xcb" || top == nullptr || !top->isExposed() ||
        !widget_.isVisible() || (!covers && isOverlaid(widget_))) {
        return nullptr;
    }
    if (!window_) {
        window_ = new QWindow;
        window_->setSurfaceType(QSurface::OpenGLSurface);
        window_->setFlags(Qt::WindowTransparentForInput | Qt::WindowDoesNotAcceptFocus);
    }
    window_->setParent(top);
    window_->setGeometry(placeInWindow(widget_));
    window_->setVisible(true);
    return window_;
}

void Glass::lift() {
    if (window_) {
        window_->hide();
    }
}

} // namespace cannonball::app
