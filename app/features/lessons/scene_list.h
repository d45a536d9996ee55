// The lesson editor: the list of scenes, which is also the table of contents, and the commands that change
// it.
#pragma once

#include "app/features/lessons/tour.h"
#include "app/shell/shell.h"

#include <QListWidget>

namespace cannonball::app {

/// A tab that is there while the document has a lesson.
class SceneList : public QWidget {
    Q_OBJECT

public:
    /// Adds its commands to `menu`.
    SceneList(Shell& shell, Tour& tour, QMenu& menu);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addScene();
    void editScene();
    void refresh();

    Shell& shell_;
    Tour& tour_;
    QListWidget* list_;
    /// They act on the scene on show.
    QList<QAction*> onScene_;
    QAction* earlier_;
    QAction* later_;
};

} // namespace cannonball::app
