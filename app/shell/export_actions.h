// Colorings and figures out of the window. Each is written in the background, whole or not at all, and
// reports through the workspace's notice() or problem().
#pragma once

#include "app/shell/figure_recipe.h"

#include <QWidget>

namespace cannonball::app {

class StackView;

class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Workspace& workspace, StackView& view, QWidget& window);

    /// Each of these asks for a file first.
    void exportColoring() { exportColoring(workspace_.coloring()); }
    void exportColoring(const std::shared_ptr<const Coloring>& coloring);
    void exportFigure(FigureKind kind);
    void copyImage();

    /// The format is the extension's.
    void writeColoring(const std::shared_ptr<const Coloring>& coloring, const QString& path);

    /// Asks where to save, suggesting the document's name with `tag` added. Each filter reads "Name (*.ext)",
    /// and a path without one of these extensions gets the chosen filter's. Empty if the user cancels.
    QString askPath(const QString& title, const QString& tag, const QStringList& filters);
    /// Calls `work` on another thread, with progress and Cancel, and then says how writing `path` went.
    void write(const QString& path, std::function<void(const Progress&)> work, const QString& remark = {});
    /// Blocks until every export has ended.
    void finish();

private:
    Job* newJob();
    void report(const std::exception& error);

    Workspace& workspace_;
    StackView& view_;
    QWidget& window_;
};

} // namespace cannonball::app
