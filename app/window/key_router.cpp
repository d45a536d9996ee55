#include "app/window/key_router.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSlider>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QTabBar>
#include <QTimer>

namespace cannonball::app {
namespace {

bool isSideways(int key) {
    return key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Home || key == Qt::Key_End;
}

/// No number has letters or spaces, and until one is being typed there is nothing to move in or to undo.
bool isUselessTo(const QAbstractSpinBox& box, const QKeyEvent& key) {
    const bool plain = (key.modifiers() & ~Qt::ShiftModifier) == Qt::NoModifier;
    if (plain && (key.key() == Qt::Key_Space || (key.key() >= Qt::Key_A && key.key() <= Qt::Key_Z))) {
        return true;
    }
    const bool history =
        key.modifiers().testFlag(Qt::ControlModifier) && (key.key() == Qt::Key_Z || key.key() == Qt::Key_Y);
    return !box.findChild<QLineEdit*>()->isModified() && (history || isSideways(key.key()));
}

bool isNeededBy(const QWidget& widget, const QKeyEvent& key) {
    if (key.modifiers() != Qt::NoModifier) {
        return false;
    }
    if (key.key() == Qt::Key_Space) {
        return qobject_cast<const QAbstractButton*>(&widget) != nullptr ||
               qobject_cast<const QComboBox*>(&widget) != nullptr ||
               qobject_cast<const QAbstractItemView*>(&widget) != nullptr;
    }
    return isSideways(key.key()) && (qobject_cast<const QAbstractSlider*>(&widget) != nullptr ||
                                     qobject_cast<const QTabBar*>(&widget) != nullptr);
}

} // namespace

KeyRouter::KeyRouter(QWidget& window, QWidget& home) : QObject(&home), window_(window), home_(home) {
    qApp->installEventFilter(this);
}

bool KeyRouter::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::FocusIn && type != QEvent::ShortcutOverride && type != QEvent::KeyPress) {
        return false;
    }
    QWidget* widget = QApplication::focusWidget();
    if (watched != widget || widget->window() != &window_) {
        return false;
    }
    if (type != QEvent::FocusIn) {
        return route(*widget, static_cast<QKeyEvent&>(*event));
    }
    const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
    if (reason != Qt::ActiveWindowFocusReason && reason != Qt::PopupFocusReason) {
        tabbed_ = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
    }
    return false;
}

bool KeyRouter::route(QWidget& widget, QKeyEvent& key) const {
    const auto* box = qobject_cast<const QAbstractSpinBox*>(&widget);
    if (key.type() == QEvent::KeyPress) {
        if (box != nullptr && !tabbed_ && (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter)) {
            QTimer::singleShot(0, &home_, [home = &home_] { home->setFocus(); });
        }
        return false;
    }
    // An accepted ShortcutOverride gives the key to the widget, and an ignored one to the shortcut.
    if (box != nullptr && isUselessTo(*box, key)) {
        key.ignore();
        return true;
    }
    if (tabbed_ && isNeededBy(widget, key)) {
        key.accept();
        return true;
    }
    return false;
}

} // namespace cannonball::app
