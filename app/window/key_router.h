// Decides who gets a key that is both a shortcut and of use to the widget with the focus. The window's keys
// work wherever the mouse has been, and a widget that was reached with Tab keeps those that it needs.
#pragma once

#include <QKeyEvent>
#include <QWidget>

namespace cannonball::app {

class KeyRouter : public QObject {
public:
    /// `home` gets the focus back when a number has been entered.
    KeyRouter(QWidget& window, QWidget& home);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool route(QWidget& widget, QKeyEvent& key) const;

    QWidget& window_;
    QWidget& home_;
    bool tabbed_ = false;
};

} // namespace cannonball::app
