// A native window that is laid over a widget for a while, so that OpenGL can draw straight to the screen. The
// mouse goes through it.
#pragma once

#include <QPointer>
#include <QWidget>
#include <QWindow>

namespace cannonball::app {

class Glass {
public:
    explicit Glass(QWidget& widget) : widget_(widget) {}
    ~Glass() { delete window_; }
    Glass(const Glass&) = delete;
    Glass& operator=(const Glass&) = delete;

    /// Null where it would hide another widget, and on any window system but X11, where alone it was tried.
    QWindow* cover();
    void lift();

private:
    QWidget& widget_;
    /// The widget's top-level window may take it along as it goes.
    QPointer<QWindow> window_;
};

} // namespace cannonball::app
