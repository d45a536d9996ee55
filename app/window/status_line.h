// The last line of the window: what the mouse does, passing remarks, and background work with its Cancel.
#pragma once

#include "app/view/toolbox.h"

#include <QLabel>
#include <QPointer>
#include <QProgressBar>
#include <QStatusBar>

namespace cannonball::app {

class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    /// It shows the labeled jobs among the descendants of `window`.
    StatusLine(Workspace& workspace, Toolbox& toolbox, QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followTool();
    void followJobs();

    Toolbox& toolbox_;
    QWidget& window_;
    QLabel* hint_;
    QWidget* work_;
    QLabel* workName_;
    QProgressBar* progress_;
    /// Runs only while there is work. Work that ends before its first tick never shows.
    QTimer poll_;
    QPointer<Job> job_;
};

} // namespace cannonball::app
