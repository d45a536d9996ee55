// The program with the window.
#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/features/files/autosave.h"
#include "app/scene/scene_view.h"
#include "app/window/launch.h"

#include <QApplication>
#include <QMessageBox>
#include <QPointer>
#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <iostream>

namespace {

using namespace cannonball::app;

constexpr int badInput = 2;

/// Qt aborts where it finds no display. That is no crash, so it gets a plain message instead.
void explainMissingDisplay(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    static std::string firstWarning;
    if (type == QtFatalMsg) {
        std::cerr << "cannonball: no window can be opened (" << firstWarning
                  << "). Without a display, use --export, "
                  << "cannonball-cli, or xvfb-run.\n";
        std::_Exit(badInput);
    }
    if (firstWarning.empty() && !message.contains("XDG_RUNTIME_DIR")) {
        firstWarning = message.trimmed().toStdString();
    }
}

/// What a command throws is shown as a problem, so that the window and the work in it live on.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::exception& error) {
            if (!window) {
                throw;
            }
            // A repaint that keeps failing must not pile up messages.
            QTimer::singleShot(0, window, [this, cause = causeOf(error)] {
                if (qobject_cast<QMessageBox*>(activeModalWidget()) == nullptr) {
                    showProblem(*window, "That could not be done: " + cause + ". Save your work.");
                }
            });
            return true;
        }
    }

    QPointer<QWidget> window;
};

int run(int argc, char** argv) {
    QStringList arguments;
    std::transform(argv, argv + argc, std::back_inserter(arguments),
                   [](const char* text) { return QString::fromLocal8Bit(text); });
    const LaunchOptions options = parseLaunchOptions(arguments);
    if (!options.reply.isEmpty()) {
        std::cout << options.reply.toStdString() << '\n';
        return 0;
    }
    for (const QString& warning : options.warnings) {
        std::cerr << "cannonball: warning: " << warning.toStdString() << '\n';
    }
    if (options.scripted() && options.screenshots.isEmpty()) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    SceneView::prepare();
    QApplication::setOrganizationName("Cannonball");
    QApplication::setApplicationName("Cannonball");
    QApplication::setApplicationVersion(CANNONBALL_VERSION);
    QApplication::setDesktopFileName("cannonball");
    const QtMessageHandler usual = qInstallMessageHandler(explainMissingDisplay);
    Application application(argc, argv);
    qInstallMessageHandler(usual);
    application.setProperty("scripted", options.scripted());
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(QLocale::c());

    MainWindow window;
    if (options.size) {
        window.resize(*options.size);
    } else if (!options.scripted()) {
        window.restoreLayout();
    }
    applyLaunchOptions(window, options);
    if (options.scripted()) {
        writeLaunchOutput(window, options);
        window.autosave().release();
        return 0;
    }
    application.window = &window;
    window.show();
    window.offerRecovery();
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << "cannonball: " << error.what() << '\n';
        return badInput;
    }
}
