// The window's command line.
#pragma once

#include "engine/methods/method.h"

#include <QSize>
#include <QStringList>

namespace cannonball::app {

struct LaunchOptions {
    /// What to print instead of starting: the help or the version.
    QString reply;
    QString file;
    QString lesson;
    std::optional<int> step;
    std::optional<Method> method;
    bool asPrinted = false;
    std::optional<Site> selected;
    QString screenshot;
    QString figure;
    std::optional<QSize> size;

    /// It writes its files and quits, with nobody there to answer a dialog.
    bool scripted() const { return !screenshot.isEmpty() || !figure.isEmpty(); }
};

/// The first of `arguments` is the program. Needs no QApplication. Throws InputError.
LaunchOptions parseLaunchOptions(const QStringList& arguments);

} // namespace cannonball::app
