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
#include <QFileInfo>
#include <QThread>
#include <QWindow>
#include <iostream>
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
    if (const QString problem = window.shell().view->problem(); !problem.isEmpty()) {
        throw OutputError(path.toStdString() + " shows a stand-in for the 3D view. " + problem.toStdString());
    }
}

void goToStep(Workspace& workspace, int step) {
    // Every method answers to the paper's steps, and a rule may have more.
    constexpr int usualLast = 4;
    if (step > usualLast && step != Moment::result) {
        workspace.settle();
        const int last = std::max(usualLast, workspace.coloring() ? workspace.coloring()->lastStep() : 0);
        if (step > last) {
            throw InputError(QString("--step takes a step from 0 to %1, or result, not \"%2\"")
                                 .arg(last)
                                 .arg(step)
                                 .toStdString());
        }
    }
    workspace.goTo({step});
}

} // namespace

void applyLaunchOptions(MainWindow& window, const LaunchOptions& options) {
    Shell& shell = window.shell();
    Workspace& workspace = *shell.workspace;
    // A coloring that came later would put its own channels in the place of the method's.
    const bool recolors = (options.method || options.asPrinted || !options.rule.isEmpty()) &&
                          formatOf(toPath(options.file)) == Format::Json;
    const bool setsView =
        recolors || options.step || options.selected || options.turnsCamera || !options.lesson.isEmpty();
    for (const QString& path : options.exports) {
        if (!figureFormatOf(path) && !shell.writers.contains(QFileInfo(path).suffix().toLower())) {
            throw InputError("--export takes a file that ends in .png, .svg, .pdf, .tex or .html, not \"" +
                             path.toStdString() + '"');
        }
    }
    if (options.file.isEmpty()) {
        window.files().openExample(firstExample);
    } else if (options.scripted() || setsView || options.reading) {
        for (const std::string& notice :
             window.files().openAtOnce(options.file, options.reading.value_or(ReadOptions()))) {
            std::cerr << "cannonball: " << options.file.toStdString() << ": " << notice << '\n';
        }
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
    if (!options.rule.isEmpty()) {
        shell.openRule(options.rule);
    }
    if (options.step) {
        goToStep(workspace, *options.step);
    }
    if (options.turnsCamera) {
        const Camera direction = options.direction.value_or(firstCamera(workspace.stack()));
        workspace.fit(direction.yaw, direction.pitch, Motion::Cut);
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
    for (const QString& path : options.exports) {
        if (!workspace.coloring()) {
            throw InputError(options.file.toStdString(), 0, workspace.solver().refusal().toStdString());
        }
        if (figureFormatOf(path)) {
            const FigureStyle style{.size = options.size.value_or(FigureStyle().size),
                                    .transparent = options.transparent,
                                    .legend = workspace.view().legend};
            FigureRecipe(workspace).save(options.figure, style, path);
        } else {
            window.shell().writers.at(QFileInfo(path).suffix().toLower())(path);
        }
    }
    for (const QString& path : options.screenshots) {
        saveScreenshot(window, path);
    }
}

} // namespace cannonball::app
