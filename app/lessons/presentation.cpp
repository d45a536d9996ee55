#include "app/lessons/presentation.h"

#include "app/debugger/palette_bars.h"
#include "app/panels/stack_view.h"

#include <QApplication>

namespace cannonball::app {

Presentation::Presentation(Shell& shell) : QObject(shell.window), shell_(shell) {
    shell.window->installEventFilter(this);
}

void Presentation::setRunning(bool running) {
    if (running == std::exchange(running_, running)) {
        return;
    }
    if (running) {
        stateBefore_ = shell_.window->windowState();
        QList<QWidget*> others = shell_.chrome;
        for (QBoxLayout* area : {shell_.aboveView, shell_.besideView}) {
            for (int i = 0; i < area->count(); ++i) {
                others << area->itemAt(i)->widget();
            }
        }
        for (QWidget* widget : others) {
            if (widget != nullptr && !widget->isHidden()) {
                hidden_ << widget;
                widget->hide();
            }
        }
        shell_.window->setWindowState(stateBefore_ | Qt::WindowFullScreen);
        shell_.view->setFocus();
    } else {
        for (const QPointer<QWidget>& widget : std::exchange(hidden_, {})) {
            if (widget) {
                widget->show();
            }
        }
        shell_.window->setWindowState(stateBefore_);
    }
    arrange();
}

void Presentation::setShowsBars(bool shows) {
    if (shows != std::exchange(showsBars_, shows)) {
        arrange();
    }
}

/// A font of which so many lines fill the window.
QFont Presentation::fontOfLines(int lines) const {
    QFont font = QApplication::font();
    const double height = std::min(shell_.window->height(), shell_.window->width() * 9 / 16);
    font.setPointSizeF(font.pointSizeF() * std::max(height / lines / QFontMetricsF(font).height(), 1.0));
    return font;
}

QFont Presentation::captionFont() const {
    return running_ ? fontOfLines(26) : QFont();
}

void Presentation::arrange() {
    const QFont font = running_ ? fontOfLines(38) : QFont();
    shell_.view->setFont(font);
    if (running_ && showsBars_) {
        if (bars_ == nullptr) {
            bars_ = new PaletteBars(*shell_.workspace, shell_.window);
            bars_->setObjectName("presentedBars");
            shell_.besideView->addWidget(bars_);
        }
        bars_->setFont(font);
        bars_->setFixedWidth(shell_.window->width() * 2 / 5);
        bars_->show();
    } else {
        delete std::exchange(bars_, nullptr);
    }
    Q_EMIT changed();
}

bool Presentation::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (running_ && event->type() == QEvent::Resize) {
        arrange();
    }
    return false;
}

} // namespace cannonball::app
