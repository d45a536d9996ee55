#include "app/features/editing/tool_bar.h"

#include "app/base/controls.h"
#include "app/shell/pattern_editor.h"
#include "app/workspace/links.h"

#include <QActionGroup>
#include <QShortcut>

namespace cannonball::app {
namespace {

/// A submenu with one entry for each value of an enum in the view state.
template <class Choice>
QMenu* addChoices(QMenu& menu, const QString& title, Workspace& workspace, Choice ViewState::* setting,
                  const QStringList& names) {
    QMenu* choices = menu.addMenu(title);
    for (int i = 0; i < names.size(); ++i) {
        const auto choice = static_cast<Choice>(i);
        QAction* action = addSwitch(*choices, {names[i]}, [&workspace, setting, choice](bool) {
            workspace.changeView([&](ViewState& view) { view.*setting = choice; }, Motion::Glide);
        });
        keepUp(&workspace, &Workspace::viewChanged, action, [&workspace, setting, choice, action] {
            action->setChecked(workspace.view().*setting == choice);
        });
    }
    return choices;
}

void addHistory(QToolBar& bar, QMenu& menu, Workspace& workspace) {
    QUndoStack* history = &workspace.document().history();
    QAction* undo = addCommand(menu, {"&Undo", {"Ctrl+Z"}, "undo"},
                               [&workspace, history] { workspace.attempt([history] { history->undo(); }); });
    QAction* redo = addCommand(menu, {"&Redo", {"Ctrl+Shift+Z"}, "redo"},
                               [&workspace, history] { workspace.attempt([history] { history->redo(); }); });
    redo->setShortcuts({redo->shortcut(), {"Ctrl+Y"}});
    keepUp(history, &QUndoStack::indexChanged, &bar, [history, undo, redo] {
        undo->setEnabled(history->canUndo());
        redo->setEnabled(history->canRedo());
        undo->setText(("&Undo " + history->undoText()).trimmed());
        redo->setText(("&Redo " + history->redoText()).trimmed());
    });
    bar.addWidget(buttonFor(undo, Qt::ToolButtonIconOnly));
    bar.addWidget(buttonFor(redo, Qt::ToolButtonIconOnly));
    bar.addSeparator();
    menu.addSeparator();
}

void addTools(QToolBar& bar, QMenu& menu, Toolbox& toolbox) {
    auto* group = new QActionGroup(&bar);
    for (const Tool* tool : tools()) {
        QAction* action =
            addSwitch(menu, tool->command(), [&toolbox, tool](bool) { toolbox.setTool(*tool); });
        group->addAction(action)->setChecked(toolbox.tool() == *tool);
        QObject::connect(&toolbox, &Toolbox::changed, action,
                         [&toolbox, action, tool] { action->setChecked(toolbox.tool() == *tool); });
        bar.addWidget(buttonFor(action));
    }
}

void addBrush(QToolBar& bar, QMenu& menu, Toolbox& toolbox, QWidget& window) {
    QComboBox* mode =
        comboBox("Brush mode", {"Set to", "Add", "Subtract"}, "What the brush does to a ball's demand");
    QSpinBox* demand = numberBox("Brush demand", 0, maxDemand, toolbox.brush().demand);
    demand->setToolTip("The brush's demand. Digits typed over the view set it too.");
    QSpinBox* radius = numberBox("Brush radius", 0, Toolbox::largestRadius, 0);
    radius->setToolTip("How far the brush and the eraser reach. 0 is one ball.");
    // Who changes the brush means to paint.
    const auto take = [&toolbox, mode, demand, radius] {
        toolbox.setBrush({demand->value(), radius->value(), static_cast<BrushMode>(mode->currentIndex())});
        if (!toolbox.tool().paints()) {
            toolbox.setTool(Tool::Brush);
        }
    };
    QObject::connect(mode, &QComboBox::activated, &bar, take);
    QObject::connect(demand, &QSpinBox::valueChanged, &bar, take);
    QObject::connect(radius, &QSpinBox::valueChanged, &bar, take);
    QObject::connect(&toolbox, &Toolbox::changed, &bar, [&toolbox, mode, demand, radius] {
        const QSignalBlocker silentDemand(demand);
        const QSignalBlocker silentRadius(radius);
        mode->setCurrentIndex(static_cast<int>(toolbox.brush().mode));
        demand->setValue(toolbox.brush().demand);
        radius->setValue(toolbox.brush().radius);
    });
    bar.addWidget(mode);
    bar.addWidget(demand);
    bar.addWidget(faintLabel(" Radius"));
    bar.addWidget(radius);

    for (const auto& [command, change] : {std::pair(Command{"&Larger Brush", Qt::Key_BracketRight}, 1),
                                          std::pair(Command{"S&maller Brush", Qt::Key_BracketLeft}, -1)}) {
        addCommand(menu, command, [radius, by = change] { radius->setValue(radius->value() + by); });
    }
    // They hang on the window, which is never hidden.
    for (int digit = 0; digit <= 9; ++digit) {
        QObject::connect(new QShortcut(Qt::Key_0 + digit, &window), &QShortcut::activated, &bar,
                         [&toolbox, digit] { toolbox.typeDigit(digit); });
    }
}

void addFills(QToolBar& bar, QMenu& menu, Workspace& workspace, Toolbox& toolbox) {
    bar.addSeparator();
    menu.addSeparator();
    bar.addWidget(buttonFor(addCommand(
        menu,
        {"&Fill Layer", {}, "fill", "Fill layer", "Give every site of the current layer the brush's demand"},
        [&toolbox] { toolbox.fillLayer(); })));
    bar.addWidget(buttonFor(addCommand(
        menu,
        {"Paint a &Pattern…", {"P"}, "pattern", "Pattern…", "Paint random demands, hot spots or a skeleton"},
        [&bar, &workspace, &toolbox] { askAndPaintPattern(bar.window(), workspace, toolbox); })));
}

void addSelection(QToolBar& bar, QMenu& menu, Workspace& workspace, Toolbox& toolbox) {
    constexpr int mixed = -1;
    QSpinBox* demand = numberBox("Demand of the selection", mixed, maxDemand, mixed);
    demand->setSpecialValueText("–");
    demand->setToolTip("The demand of the selected balls. Type a number and press Enter.");
    QLabel* name = faintLabel("Selected");
    bar.addSeparator();
    bar.addWidget(name);
    bar.addWidget(demand);
    QObject::connect(demand, &QSpinBox::valueChanged, &bar, [&toolbox](int value) {
        if (value != mixed) {
            toolbox.setSelectionDemand(value);
        }
    });
    menu.addSeparator();
    addCommand(menu, {"Select &All", QKeySequence::SelectAll}, [&toolbox] { toolbox.selectAll(); });
    const QList<QAction*> needSelection{
        addCommand(menu, {"Select &None", {"Ctrl+Shift+A"}}, [&toolbox] { toolbox.selectMany({}, false); }),
        addCommand(menu, {"Type the Selection's &Demand", Qt::Key_F2},
                   [demand] {
                       demand->setFocus();
                       demand->selectAll();
                   }),
        addCommand(menu, {"Erase the Sele&ction", QKeySequence::Delete},
                   [&toolbox] { toolbox.setSelectionDemand(0); })};
    keepUp(&workspace, &Workspace::viewChanged, &bar, [&workspace, demand, needSelection] {
        const std::vector<Site>& selection = workspace.view().selection;
        const Demand first = selection.empty() ? mixed : workspace.stack().demandAt(selection.front());
        const bool alike = selection.size() <= instantBalls && std::ranges::all_of(selection, [&](Site site) {
                               return workspace.stack().demandAt(site) == first;
                           });
        const QSignalBlocker silence(demand);
        demand->setValue(alike ? first : mixed);
        demand->setEnabled(!selection.empty());
        for (QAction* action : needSelection) {
            action->setEnabled(!selection.empty());
        }
    });
}

void addColorBy(QToolBar& bar, QMenu& menu, Workspace& workspace) {
    const QStringList names{"Base color", "Demand", "κ", "Remaining demand"};
    const QMenu* choices = addChoices(menu, "Color &By", workspace, &ViewState::colorBy, names);
    QComboBox* box = comboBox("Color by", names);
    box->setPlaceholderText("Slack or filter");
    QObject::connect(box, &QComboBox::activated, &bar,
                     [choices](int index) { choices->actions().at(index)->trigger(); });
    QObject::connect(&workspace, &Workspace::viewChanged, box, [&workspace, box] {
        const ColorBy colorBy = workspace.view().colorBy;
        box->setCurrentIndex(colorBy == ColorBy::Values ? -1 : static_cast<int>(colorBy));
    });
    bar.addWidget(faintLabel("Color by"));
    bar.addWidget(box);
}

void addShow(QToolBar& bar, QMenu& menu, Workspace& workspace) {
    auto* show = new QMenu(&bar);
    show->addMenu(addChoices(menu, "N&umbers", workspace, &ViewState::numbers,
                             {"Automatic", "Demand", "κ", "Remaining demand", "Base color", "None"}));
    show->addMenu(addChoices(menu, "&Edges", workspace, &ViewState::edges,
                             {"Of the current step", "G1", "G2", "G3", "None"}));
    show->addAction(addViewSwitch(menu, {"Shrin&k Finished Balls"}, workspace, &ViewState::shrinkFinished));
    show->addAction(addViewSwitch(menu, {"&Part the Layers from Step 1"}, workspace, &ViewState::partLayers));
    show->addAction(addViewSwitch(menu, {"D&ials in the Steps", {"I"}}, workspace, &ViewState::dials));
    show->addAction(addViewSwitch(menu, {"Na&mes on the Balls"}, workspace, &ViewState::names));
    show->addAction(addViewSwitch(menu, {"&Legend", {"L"}}, workspace, &ViewState::legend));
    bar.addWidget(menuButton("Show", "Show", show));
}

} // namespace

QToolBar* makeToolBar(const Shell& shell, QMenu& editMenu) {
    Workspace& workspace = *shell.workspace;
    Toolbox& toolbox = *shell.toolbox;
    auto* bar = new QToolBar("Tools");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->toggleViewAction()->setVisible(false);
    addHistory(*bar, editMenu, workspace);
    addTools(*bar, editMenu, toolbox);
    addBrush(*bar, editMenu, toolbox, *shell.window);
    addFills(*bar, editMenu, workspace, toolbox);
    addSelection(*bar, editMenu, workspace, toolbox);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addColorBy(*bar, *shell.viewMenu, workspace);
    addShow(*bar, *shell.viewMenu, workspace);
    squeezeWhenNarrow(*bar);
    return bar;
}

} // namespace cannonball::app
