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

} // namespace

ToolBar::ToolBar(Workspace& workspace, Toolbox& toolbox, QWidget& window, QMenu& editMenu, QMenu& viewMenu)
    : QToolBar("Tools"), workspace_(workspace), toolbox_(toolbox), window_(window) {
    setMovable(false);
    setIconSize({18, 18});
    toggleViewAction()->setVisible(false);
    addHistory(editMenu);
    addTools(editMenu);
    addBrush(editMenu);
    addFills(editMenu);
    addSelection(editMenu);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    addColorBy(viewMenu);
    addShow(viewMenu);
    squeezeWhenNarrow(*this);
}

void ToolBar::addHistory(QMenu& menu) {
    QUndoStack* history = &workspace_.document().history();
    QAction* undo = addCommand(menu, {"&Undo", {"Ctrl+Z"}, "undo"},
                               [this, history] { workspace_.attempt([history] { history->undo(); }); });
    QAction* redo = addCommand(menu, {"&Redo", {"Ctrl+Shift+Z"}, "redo"},
                               [this, history] { workspace_.attempt([history] { history->redo(); }); });
    redo->setShortcuts({redo->shortcut(), {"Ctrl+Y"}});
    keepUp(history, &QUndoStack::indexChanged, this, [history, undo, redo] {
        undo->setEnabled(history->canUndo());
        redo->setEnabled(history->canRedo());
        undo->setText(("&Undo " + history->undoText()).trimmed());
        redo->setText(("&Redo " + history->redoText()).trimmed());
    });
    addWidget(buttonFor(undo, Qt::ToolButtonIconOnly));
    addWidget(buttonFor(redo, Qt::ToolButtonIconOnly));
    addSeparator();
    menu.addSeparator();
}

void ToolBar::addTools(QMenu& menu) {
    auto* group = new QActionGroup(this);
    for (const Tool* tool : tools()) {
        QAction* action = addSwitch(menu, tool->command(), [this, tool](bool) { toolbox_.setTool(*tool); });
        group->addAction(action)->setChecked(toolbox_.tool() == *tool);
        connect(&toolbox_, &Toolbox::changed, action,
                [=, this] { action->setChecked(toolbox_.tool() == *tool); });
        addWidget(buttonFor(action));
    }
}

void ToolBar::addBrush(QMenu& menu) {
    QComboBox* mode =
        comboBox("Brush mode", {"Set to", "Add", "Subtract"}, "What the brush does to a ball's demand");
    QSpinBox* demand = numberBox("Brush demand", 0, maxDemand, toolbox_.brush().demand);
    demand->setToolTip("The brush's demand. Digits typed over the view set it too.");
    QSpinBox* radius = numberBox("Brush radius", 0, Toolbox::largestRadius, 0);
    radius->setToolTip("How far the brush and the eraser reach. 0 is one ball.");
    // Who changes the brush means to paint.
    const auto take = [this, mode, demand, radius] {
        toolbox_.setBrush({demand->value(), radius->value(), static_cast<BrushMode>(mode->currentIndex())});
        if (!toolbox_.tool().paints()) {
            toolbox_.setTool(Tool::Brush);
        }
    };
    connect(mode, &QComboBox::activated, this, take);
    connect(demand, &QSpinBox::valueChanged, this, take);
    connect(radius, &QSpinBox::valueChanged, this, take);
    connect(&toolbox_, &Toolbox::changed, this, [this, mode, demand, radius] {
        const QSignalBlocker silentDemand(demand);
        const QSignalBlocker silentRadius(radius);
        mode->setCurrentIndex(static_cast<int>(toolbox_.brush().mode));
        demand->setValue(toolbox_.brush().demand);
        radius->setValue(toolbox_.brush().radius);
    });
    addWidget(mode);
    addWidget(demand);
    addWidget(faintLabel(" Radius"));
    addWidget(radius);

    for (const auto& [command, change] : {std::pair(Command{"&Larger Brush", Qt::Key_BracketRight}, 1),
                                          std::pair(Command{"S&maller Brush", Qt::Key_BracketLeft}, -1)}) {
        addCommand(menu, command, [radius, by = change] { radius->setValue(radius->value() + by); });
    }
    for (int digit = 0; digit <= 9; ++digit) {
        connect(new QShortcut(Qt::Key_0 + digit, &window_), &QShortcut::activated, this,
                [this, digit] { toolbox_.typeDigit(digit); });
    }
}

void ToolBar::addFills(QMenu& menu) {
    addSeparator();
    menu.addSeparator();
    addWidget(buttonFor(addCommand(
        menu,
        {"&Fill Layer", {}, "fill", "Fill layer", "Give every site of the current layer the brush's demand"},
        [this] { toolbox_.fillLayer(); })));
    addWidget(buttonFor(addCommand(
        menu,
        {"Paint a &Pattern…", {"P"}, "pattern", "Pattern…", "Paint random demands, hot spots or a skeleton"},
        [this] { askAndPaintPattern(window(), workspace_, toolbox_); })));
}

void ToolBar::addSelection(QMenu& menu) {
    constexpr int mixed = -1;
    QSpinBox* demand = numberBox("Demand of the selection", mixed, maxDemand, mixed);
    demand->setSpecialValueText("–");
    demand->setToolTip("The demand of the selected balls. Type a number and press Enter.");
    QLabel* name = faintLabel("Selected");
    addSeparator();
    addWidget(name);
    addWidget(demand);
    connect(demand, &QSpinBox::valueChanged, this, [this](int value) {
        if (value != mixed) {
            toolbox_.setSelectionDemand(value);
        }
    });
    menu.addSeparator();
    addCommand(menu, {"Select &All", QKeySequence::SelectAll}, [this] { toolbox_.selectAll(); });
    const QList<QAction*> needSelection{
        addCommand(menu, {"Select &None", {"Ctrl+Shift+A"}}, [this] { toolbox_.selectMany({}, false); }),
        addCommand(menu, {"Type the Selection's &Demand", Qt::Key_F2},
                   [demand] {
                       demand->setFocus();
                       demand->selectAll();
                   }),
        addCommand(menu, {"Erase the Sele&ction", QKeySequence::Delete},
                   [this] { toolbox_.setSelectionDemand(0); })};
    keepUp(&workspace_, &Workspace::viewChanged, this, [this, demand, needSelection] {
        const std::vector<Site>& selection = workspace_.view().selection;
        const Demand first = selection.empty() ? mixed : workspace_.stack().demandAt(selection.front());
        const bool alike = selection.size() <= instantBalls && std::ranges::all_of(selection, [&](Site site) {
                               return workspace_.stack().demandAt(site) == first;
                           });
        const QSignalBlocker silence(demand);
        demand->setValue(alike ? first : mixed);
        demand->setEnabled(!selection.empty());
        for (QAction* action : needSelection) {
            action->setEnabled(!selection.empty());
        }
    });
}

void ToolBar::addColorBy(QMenu& menu) {
    const QStringList names{"Base color", "Demand", "κ", "Remaining demand"};
    const QMenu* choices = addChoices(menu, "Color &By", workspace_, &ViewState::colorBy, names);
    QComboBox* box = comboBox("Color by", names);
    box->setPlaceholderText("Slack or filter");
    connect(box, &QComboBox::activated, this,
            [choices](int index) { choices->actions().at(index)->trigger(); });
    connect(&workspace_, &Workspace::viewChanged, box, [this, box] {
        const ColorBy colorBy = workspace_.view().colorBy;
        box->setCurrentIndex(colorBy == ColorBy::Values ? -1 : static_cast<int>(colorBy));
    });
    addWidget(faintLabel("Color by"));
    addWidget(box);
}

void ToolBar::addShow(QMenu& menu) {
    auto* show = new QMenu(this);
    show->addMenu(addChoices(menu, "N&umbers", workspace_, &ViewState::numbers,
                             {"Automatic", "Demand", "κ", "Remaining demand", "Base color", "None"}));
    show->addMenu(addChoices(menu, "&Edges", workspace_, &ViewState::edges,
                             {"Of the current step", "G1", "G2", "G3", "None"}));
    show->addAction(addViewSwitch(menu, {"Shrin&k Finished Balls"}, workspace_, &ViewState::shrinkFinished));
    show->addAction(
        addViewSwitch(menu, {"&Part the Layers from Step 1"}, workspace_, &ViewState::partLayers));
    show->addAction(addViewSwitch(menu, {"D&ials in the Steps", {"I"}}, workspace_, &ViewState::dials));
    show->addAction(addViewSwitch(menu, {"Na&mes on the Balls"}, workspace_, &ViewState::names));
    show->addAction(addViewSwitch(menu, {"&Legend", {"L"}}, workspace_, &ViewState::legend));
    addWidget(menuButton("Show", "Show", show));
}

} // namespace cannonball::app
