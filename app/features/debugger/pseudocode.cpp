#include "app/features/debugger/pseudocode.h"

#include "app/base/controls.h"
#include "app/base/text.h"

#include <QListWidget>

namespace cannonball::app {
namespace {

void showLines(QListWidget& list, const Coloring& coloring, Moment moment) {
    const std::vector<CodeLine> lines = coloring.pseudocode(moment);
    QColor wash = list.palette().color(QPalette::Highlight);
    wash.setAlpha(60);
    QPixmap indent(list.iconSize()); // Unlike spaces, it indents a wrapped line too.
    indent.fill(Qt::transparent);
    while (list.count() > std::ssize(lines)) {
        delete list.item(0);
    }
    int row = 0;
    int step = -1;
    for (const CodeLine& line : lines) {
        QListWidgetItem* item = row < list.count() ? list.item(row) : new QListWidgetItem(&list);
        ++row;
        const bool heading = std::exchange(step, line.step) != line.step;
        QFont font;
        font.setWeight(heading ? QFont::DemiBold : QFont::Normal);
        item->setFont(font);
        item->setText((heading ? QString("%1  ").arg(step) : "") + qString(line.text));
        item->setIcon(heading ? QIcon() : indent);
        item->setData(Qt::UserRole, step);
        item->setBackground(line.current ? QBrush(wash) : QBrush());
        item->setForeground(
            list.palette().color(step <= moment.step ? QPalette::Text : QPalette::PlaceholderText));
        item->setData(Qt::AccessibleDescriptionRole, line.current ? "current" : "");
        if (line.current) {
            list.scrollToItem(item);
        }
    }
}

QListWidget* makeCodeList(Workspace& workspace) {
    auto* list = new QListWidget;
    list->setObjectName("pseudocode");
    list->setAccessibleName("Pseudocode");
    list->setStyleSheet("#pseudocode { border: none; border-left: 1px solid palette(mid); padding: 3px; }");
    list->setFixedWidth(list->fontMetrics().horizontalAdvance("3  for each v of degree 4 in G2") + 36);
    list->setWordWrap(true);
    list->setTextElideMode(Qt::ElideNone);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setIconSize({12, 1});
    list->setSpacing(1);
    const auto go = [&workspace](const QModelIndex& index) {
        workspace.goTo({index.data(Qt::UserRole).toInt()});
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
    QCheckBox* box = checkBoxFor(action, "Pseudocode");
    box->setObjectName("showPseudocode");
    shell.stepOptions->addWidget(box);
    const auto follow = [&workspace, list, action] {
        // While a coloring is on its way the last lines stay, so that the view does not jump.
        const auto& coloring = workspace.coloring();
        if (coloring) {
            showLines(*list, *coloring, clamped(*coloring, workspace.view().moment));
        }
        const bool hasCode = list->count() > 0 && workspace.solver().refusal().isEmpty();
        action->setEnabled(hasCode);
        list->setVisible(hasCode && action->isChecked());
    };
    QObject::connect(action, &QAction::toggled, list, follow);
    for (const auto signal :
         {&Workspace::coloringChanged, &Workspace::viewChanged, &Workspace::backdropChanged}) {
        QObject::connect(&workspace, signal, list, follow);
    }
    follow();
}

} // namespace cannonball::app
