// The parts of the main window that a feature may add to. A feature is a folder with one install function.
#pragma once

#include "app/workspace/workspace.h"

#include <QBoxLayout>
#include <QMainWindow>
#include <QMenu>
#include <QTabWidget>
#include <QToolBar>
#include <map>

namespace cannonball::app {

class StackView;
class ExportActions;
class Panels;
class Player;
class Toolbox;

struct Shell {
    QMainWindow* window = nullptr;
    Workspace* workspace = nullptr;
    StackView* view = nullptr;
    Player* player = nullptr;
    Toolbox* toolbox = nullptr;
    ExportActions* exports = nullptr;
    Panels* panels = nullptr;

    QMenu* exportMenu = nullptr;
    QMenu* viewMenu = nullptr;
    QMenu* stepsMenu = nullptr;
    QMenu* lessonsMenu = nullptr;
    QMenu* helpMenu = nullptr;

    /// The upper half of the right side, for the inspector, and the tabs below it.
    QBoxLayout* inspectorArea = nullptr;
    QTabWidget* tabs = nullptr;
    /// Strips across the middle column, above and below the 3D view, and a column at its right.
    QBoxLayout* aboveView = nullptr;
    QBoxLayout* belowView = nullptr;
    QBoxLayout* besideView = nullptr;
    /// In the step bar, for small controls that change how the steps run.
    QBoxLayout* stepOptions = nullptr;
    /// Everything that a presentation hides: the bars, the side panels and the view's controls.
    QList<QWidget*> chrome;
    /// It is no part of that, so a class sees it unless it is switched off.
    QWidget* spectrum = nullptr;

    /// Offers to save unsaved work. False if the user would rather keep things as they are.
    std::function<bool()> mayDiscard;
    /// Shows no dialog, and returns when the file is open. Throws InputError.
    std::function<void(const QString& path)> openAtOnce;
    /// For --lesson. The lessons set it. Throws InputError, with the names that there are, for an unknown
    /// one.
    std::function<void(const QString& name)> openLesson;
    /// Hunts for a stack on which the chosen method is improper, and opens it.
    std::function<void()> refuteProper;
    /// For --rule. Throws InputError.
    std::function<void(const QString& path)> openRule;
    /// For --export, by extension, beside the figures' formats. Each returns when its file is written, and
    /// throws OutputError or InputError.
    std::map<QString, std::function<void(const QString& path)>> writers;
};

} // namespace cannonball::app
