#include "app/features/debugger/pseudocode.h"

#include "app/base/controls.h"

#include <QCheckBox>
#include <QListWidget>

namespace cannonball::app {
namespace {

/// When a line counts, besides in its whole step.
enum class CodeRole { Heading, Body, Repair, Gap, Skip, Borrow, Classes, Halves };

struct CodeLine {
    int step;
    CodeRole role;
    const char* text;
};

constexpr std::array<CodeLine, 18> codeLines{{
    {0, CodeRole::Heading, "0  for each ball v"},
    {0, CodeRole::Body, "find its base color"},
    {0, CodeRole::Body, "κ ← ⌈heaviest triangle / 3⌉"},
    {1, CodeRole::Heading, "1  for each ball v"},
    {1, CodeRole::Body, "take 1 … min(κ, d) of its own palette"},
    {2, CodeRole::Heading, "2  for each v with d > 2κ"},
    {2, CodeRole::Body, "from each other palette c, take used(v, c) + 1 … κ"},
    {2, CodeRole::Repair, "stop at κ colors, or when none is spare"},
    {2, CodeRole::Gap, "stop at κ colors; go past index κ if too few are spare"},
    {3, CodeRole::Heading, "3  for each v of degree 4 in G2"},
    {3, CodeRole::Skip, "if a neighbor has borrowed, skip v"},
    {3, CodeRole::Borrow, "c ← its lowest free palette"},
    {3, CodeRole::Borrow, "take d2 colors of c from used(v, c) + 1 on"},
    {4, CodeRole::Heading, "4  for G3, the balls still in need"},
    {4, CodeRole::Classes, "3-color it by Brooks' theorem"},
    {4, CodeRole::Halves, "color H0 from palette 4"},
    {4, CodeRole::Halves, "color H1 from palette 5"},
    {4, CodeRole::Halves, "color H2 from palette 6"},
}};

bool belongs(const CodeLine& line, bool asPrinted) {
    return asPrinted ? line.role != CodeRole::Repair && line.role != CodeRole::Skip
                     : line.role != CodeRole::Gap;
}

bool isCurrent(std::size_t index, const Run& run, Moment moment) {
    const CodeLine& line = codeLines.at(index);
    if (line.step != moment.step || !belongs(line, run.asPrinted())) {
        return false;
    }
    if (moment.part == Moment::whole) {
        return true;
    }
    if (moment.step == 3) {
        const bool skips = run.degreeFour()[static_cast<std::size_t>(moment.part)].skippedFor != noBall;
        return line.role == (skips ? CodeRole::Skip : CodeRole::Borrow);
    }
    // Step 4's parts are the last four lines.
    return moment.step == 4 ? index + 4 == codeLines.size() + static_cast<std::size_t>(moment.part)
                            : line.role != CodeRole::Heading;
}

void markLines(QListWidget& list, Workspace& workspace) {
    const auto run = workspace.run();
    const Moment moment = run ? clamped(*run, workspace.view().moment) : Moment{};
    QColor wash = list.palette().color(QPalette::Highlight);
    wash.setAlpha(60);
    for (std::size_t i = 0; i < codeLines.size(); ++i) {
        QListWidgetItem* item = list.item(static_cast<int>(i));
        const bool current = run && isCurrent(i, *run, moment);
        item->setHidden(!belongs(codeLines[i], workspace.solver().asPrinted()));
        item->setBackground(current ? QBrush(wash) : QBrush());
        item->setForeground(list.palette().color(
            codeLines[i].step <= moment.step ? QPalette::Text : QPalette::PlaceholderText));
        item->setData(Qt::AccessibleDescriptionRole, current ? "current" : "");
        if (current) {
            list.scrollToItem(item);
        }
    }
}

QListWidget* makeCodeList(Workspace& workspace) {
    auto* list = new QListWidget;
    list->setObjectName("pseudocode");
    list->setAccessibleName("Pseudocode");
    list->setStyleSheet("#pseudocode { border: none; border-left: 1px solid palette(mid); padding: 3px; }");
    list->setFixedWidth(list->fontMetrics().horizontalAdvance(codeLines[9].text) + 36);
    list->setWordWrap(true);
    list->setTextElideMode(Qt::ElideNone);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    QPixmap indent(12, 1);
    indent.fill(Qt::transparent);
    list->setIconSize(indent.size());
    QFont strong;
    strong.setWeight(QFont::DemiBold);
    for (const CodeLine& line : codeLines) {
        auto* item = new QListWidgetItem(line.text, list);
        if (line.role == CodeRole::Heading) {
            item->setFont(strong);
            item->setSizeHint({0, list->fontMetrics().height() + 10});
        } else {
            item->setIcon(indent); // Unlike spaces, it indents a wrapped line too.
        }
    }
    const auto go = [&workspace](const QModelIndex& index) {
        workspace.goTo({codeLines.at(static_cast<std::size_t>(index.row())).step});
    };
    QObject::connect(list, &QListWidget::clicked, list, go);
    QObject::connect(list, &QListWidget::activated, list, go);
    return list;
}

} // namespace

void installPseudocode(Shell& shell) {
    Workspace& workspace = *shell.workspace;
    QListWidget* list = makeCodeList(workspace);
    shell.besideView->addWidget(list);
    QAction* action = addSwitch(
        *shell.stepsMenu,
        {.text = "Pseu&docode", .shortcut = {"C"}, .help = "Show the steps as pseudocode beside the view"},
        [](bool) {});
    auto* box = new QCheckBox("Pseudocode");
    box->setObjectName("showPseudocode");
    box->setToolTip(action->toolTip());
    box->setFocusPolicy(Qt::TabFocus);
    shell.stepOptions->addWidget(box);
    const auto follow = [&workspace, list, action, box] {
        const bool paper = workspace.solver().method() == Method::Paper;
        action->setEnabled(paper);
        box->setEnabled(paper);
        box->setChecked(action->isChecked());
        list->setVisible(paper && action->isChecked());
        if (!list->isHidden()) {
            markLines(*list, workspace);
        }
    };
    QObject::connect(box, &QCheckBox::clicked, action, &QAction::setChecked);
    QObject::connect(action, &QAction::toggled, list, follow);
    for (const auto signal :
         {&Workspace::coloringChanged, &Workspace::viewChanged, &Workspace::backdropChanged}) {
        QObject::connect(&workspace, signal, list, follow);
    }
    follow();
}

} // namespace cannonball::app
