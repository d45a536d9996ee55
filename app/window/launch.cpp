#include "app/window/launch.h"

#include "app/base/text.h"
#include "app/features/files/examples.h"
#include "app/features/files/file_actions.h"
#include "app/shell/export_actions.h"
#include "app/view/stack_view.h"
#include "engine/io/files.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QThread>
#include <QWindow>
#include <ostream>

namespace cannonball::app {
namespace {

void saveScreenshot(MainWindow& window, const QString& path) {
    constexpr int longestWait = 5000;
    window.show();
    QElapsedTimer waited;
    for (waited.start(); !window.windowHandle()->isExposed() && !waited.hasExpired(longestWait);
         QThread::msleep(5)) {
        QCoreApplication::processEvents();
    }
    window.finishJobs();
    window.grab(); // Panels that are out of date start their work when they are painted.
    window.finishJobs();
    window.shell().view->settle();
    QBuffer png;
    if (!window.grab().save(&png, "PNG")) {
        throw OutputError(path.toStdString() + ": the window could not be captured");
    }
    writeFile(toPath(path), [&png](std::ostream& out) { out.write(png.data().constData(), png.size()); });
}

} // namespace

void applyLaunchOptions(MainWindow& window, const LaunchOptions& options) {
    Shell& shell = window.shell();
    Workspace& workspace = *shell.workspace;
    const bool setsView = options.step || options.selected || !options.lesson.isEmpty();
    if (options.file.isEmpty()) {
        window.files().openExample(firstExample);
    } else if (options.scripted() || setsView) {
        window.files().openAtOnce(options.file);
    } else {
        window.files().open(options.file, FileActions::Preview::WhenInDoubt);
    }
    if (!options.lesson.isEmpty()) {
        shell.openLesson(options.lesson);
    }
    if (options.method || options.asPrinted) {
        workspace.solver().setMethod(options.method.value_or(Method::Paper));
        workspace.solver().setAsPrinted(options.asPrinted);
    }
    if (options.step) {
        workspace.goTo({*options.step});
    }
    if (options.selected) {
        if (workspace.stack().demandAt(*options.selected) == 0) {
            throw InputError(options.file.toStdString(), 0,
                             "--select: there is no ball at " + toString(*options.selected));
        }
        workspace.select(*options.selected);
    }
}

void writeLaunchOutput(MainWindow& window, const LaunchOptions& options) {
    Workspace& workspace = *window.shell().workspace;
    workspace.settle();
    if (!options.figure.isEmpty()) {
        if (!workspace.coloring()) {
            throw InputError(options.file.toStdString(), 0, workspace.solver().refusal().toStdString());
        }
        const FigureStyle style{.size = options.size.value_or(FigureStyle().size),
                                .legend = workspace.view().legend};
        saveFigure(window.shell().exports->currentFigure(style), options.figure);
    }
    if (!options.screenshot.isEmpty()) {
        saveScreenshot(window, options.screenshot);
    }
}

} // namespace cannonball::app
