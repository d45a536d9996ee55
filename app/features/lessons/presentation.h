// Presentation mode: full screen and large type, with only the view, the caption and, on request, the palette
// bars.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

class Presentation : public QObject {
    Q_OBJECT

public:
    explicit Presentation(Shell& shell);

    bool running() const { return running_; }
    void setRunning(bool running);
    bool showsBars() const { return showsBars_; }
    void setShowsBars(bool shows);
    /// For the caption. It grows with the screen.
    QFont captionFont() const;
    QFont controlFont() const { return fontOfLines(32); }

Q_SIGNALS:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QFont fontOfLines(int lines) const;
    void clearStage();
    void arrange();

    Shell& shell_;
    bool running_ = false;
    bool showsBars_ = false;
    QWidget* bars_ = nullptr;
    std::vector<std::function<void()>> undoings_;
    Qt::WindowStates stateBefore_;
};

} // namespace cannonball::app
