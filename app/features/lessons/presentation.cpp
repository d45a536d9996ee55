#include "app/features/lessons/presentation.h"

#include "app/charts/palette_bars.h"
#include "app/features/lessons/welcome.h"
#include "app/view/stack_view.h"

#include <QApplication>
#include <QPointer>

namespace cannonball::app {
namespace {

QList<QWidget*> widgetsIn(const QLayout& area) {
    QList<QWidget*> widgets;
    for (int i = 0; i < area.count(); ++i) {
        if (QWidget* widget = area.itemAt(i)->widget()) {
            widgets << widget;
        }
    }
    return widgets;
}

/// The bars at half height, on the view's own paper.
QWidget* barsPane(Shell& shell) {
    auto* pane = new QWidget;
    QPalette colors;
    colors.setColor(QPalette::Window, shell.workspace->backdrop().paper);
    pane->setPalette(colors);
    pane->setAutoFillBackground(true);
    pane->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(pane);
    column->addStretch(1);
    column->addWidget(new PaletteBars(*shell.workspace, pane));
    column->addStretch(1);
    shell.besideView->addWidget(pane);
    return pane;
}

} // namespace

Presentation::Presentation(Shell& shell) : QObject(shell.window), shell_(shell) {
    shell.window->installEventFilter(this);
}

void Presentation::setRunning(bool running) {
    if (running == std::exchange(running_, running)) {
        return;
    }
    if (running) {
        stateBefore_ = shell_.window->windowState();
        clearStage();
        shell_.window->setWindowState(stateBefore_ | Qt::WindowFullScreen);
        shell_.view->setFocus();
    } else {
        for (const std::function<void()>& undo : std::exchange(undoings_, {})) {
            undo();
        }
        shell_.window->setWindowState(stateBefore_);
    }
    arrange();
}

void Presentation::clearStage() {
    for (QWidget* widget : shell_.chrome) {
        if (!widget->isHidden()) {
            widget->hide();
            undoings_.emplace_back([widget] { widget->show(); });
        }
    }
    withdrawOffer(shell_);
    // These show and hide themselves as the scenes go by, so they are left no room instead.
    for (const QPointer<QWidget> widget : widgetsIn(*shell_.besideView)) {
        undoings_.emplace_back([widget, least = widget->minimumSize(), most = widget->maximumSize()] {
            if (widget) {
                widget->setMaximumSize(most);
                widget->setMinimumSize(least);
            }
        });
        widget->setFixedSize(0, 0);
    }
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
    // The as-printed banner stays: the class has to know that the coloring may be improper.
    for (QWidget* banner : widgetsIn(*shell_.aboveView)) {
        banner->setFont(running_ ? fontOfLines(34) : QFont());
    }
    // Beside the bars, a large legend would leave the balls too little room.
    shell_.view->setFont(running_ ? fontOfLines(showsBars_ ? 48 : 40) : QFont());
    if (running_ && showsBars_) {
        if (bars_ == nullptr) {
            bars_ = barsPane(shell_);
        }
        const int margin = shell_.window->width() / 64;
        bars_->layout()->setContentsMargins(margin / 2, margin / 2, margin, margin / 2);
        bars_->setFont(fontOfLines(30));
        bars_->setFixedWidth(shell_.window->width() / 2);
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
