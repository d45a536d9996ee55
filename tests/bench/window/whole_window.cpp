#include "tests/bench/window/whole_window.h"

#include "app/features/files/file_actions.h"
#include "app/view/stack_view.h"
#include "app/window/main_window.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QScrollBar>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QThread>

namespace cannonball::bench {
namespace {

double timeOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

double pauseIn(app::MainWindow& window, const std::function<void()>& act) {
    constexpr int calm = 300;
    double longest = timeOf(act);
    QElapsedTimer idle;
    for (idle.start(); !idle.hasExpired(calm); QThread::msleep(1)) {
        longest = std::max(longest, timeOf([] { QCoreApplication::processEvents(); }));
        if (std::ranges::any_of(window.findChildren<app::Job*>(), &app::Job::running)) {
            idle.start();
        }
    }
    return longest;
}

} // namespace

WindowPauses windowPauses(const Stack& stack) {
    const QTemporaryDir folder;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder.path());
    qApp->setProperty("scripted", true);
    app::MainWindow window;
    app::Shell& shell = window.shell();
    app::Workspace& workspace = *shell.workspace;
    window.resize(1280, 720);
    window.show();
    workspace.document().load({.stack = stack}, "bench");
    auto* table = window.findChild<QTableView*>("balls");
    shell.tabs->setCurrentWidget(table->parentWidget());
    window.finishJobs();
    shell.view->settle();

    WindowPauses pauses;
    pauses.frame = timeOf([&] {
        workspace.setCamera(orbited(workspace.camera(), 2, 0, workspace.camera().target));
        shell.view->finishFrame();
    });
    const QString path = folder.filePath("bench.cannonball");
    pauses.longest.emplace_back("saving", pauseIn(window, [&] { window.files().saveTo(path); }));
    pauses.longest.emplace_back("selecting all", pauseIn(window, [&] { shell.toolbox->selectAll(); }));
    QScrollBar& bar = *table->verticalScrollBar();
    double scrolling = 0;
    for (int tenth = 1; tenth <= 10; ++tenth) {
        scrolling = std::max(scrolling, pauseIn(window, [&] { bar.setValue(bar.maximum() / 10 * tenth); }));
    }
    pauses.longest.emplace_back("scrolling the table, all selected", scrolling);
    if (!QFile::exists(path) || workspace.view().selection.size() != stack.vertexCount() ||
        bar.value() == 0) {
        throw std::runtime_error("the window did not do the work that was timed");
    }
    return pauses;
}

} // namespace cannonball::bench
