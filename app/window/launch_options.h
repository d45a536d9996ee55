// The window's command line.
#pragma once

#include "app/shell/figure_recipe.h"
#include "engine/methods/method.h"

#include "engine/io/formats.h"
#include <QSize>
#include <QStringList>

namespace cannonball::app {

struct LaunchOptions {
    /// What to print instead of starting: the help or the version.
    QString reply;
    /// For standard error.
    QStringList warnings;
    QString file;
    /// If any input option is given.
    std::optional<ReadOptions> reading;
    QString lesson;
    std::optional<int> step;
    std::optional<Method> method;
    QString rule;
    bool asPrinted = false;
    std::optional<Site> selected;
    /// The direction, if it is not the one from which a stack is first seen.
    std::optional<Camera> direction;
    bool turnsCamera = false;
    QStringList screenshots;
    QStringList exports;
    FigureKind figure = FigureKind::Scene;
    bool transparent = false;
    std::optional<QSize> size;

    /// It writes its files and quits, with nobody there to answer a dialog.
    bool scripted() const { return !screenshots.isEmpty() || !exports.isEmpty(); }
};

/// The first of `arguments` is the program. Needs no QApplication. Throws InputError.
LaunchOptions parseLaunchOptions(const QStringList& arguments);

} // namespace cannonball::app
