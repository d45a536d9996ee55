#include "tests/end_to_end/program.h"

#include <QTest>
#include <gtest/gtest.h>

namespace cannonball::test {
namespace {

constexpr int patience = 120'000;

} // namespace

Program::Program(const QStringList& arguments, const QStringList& environment) {
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const QString& setting : environment) {
        if (setting.contains('=')) {
            variables.insert(setting.section('=', 0, 0), setting.section('=', 1));
        } else {
            variables.remove(setting);
        }
    }
    process_.setProcessEnvironment(variables);
    process_.start(CANNONBALL_PROGRAM, arguments);
}

int Program::wait() {
    return process_.waitForFinished(patience) && process_.exitStatus() == QProcess::NormalExit
               ? process_.exitCode()
               : -1;
}

void Program::kill() {
    process_.kill();
    process_.waitForFinished();
}

bool Program::focus(const QString& title) {
    const bool found = QTest::qWaitFor(
        [&] {
            QProcess search;
            search.start("xdotool", {"search", "--all", "--onlyvisible", "--pid", QString::number(id()),
                                     "--name", title});
            search.waitForFinished();
            window_ = QString(search.readLine()).trimmed();
            return !window_.isEmpty();
        },
        patience);
    if (found) {
        drive("windowraise WINDOW windowfocus --sync WINDOW");
    }
    return found;
}

void Program::drive(QString commands) const {
    EXPECT_EQ(QProcess::execute("xdotool", commands.replace("WINDOW", window_).split(' ')), 0)
        << commands.toStdString();
}

} // namespace cannonball::test
