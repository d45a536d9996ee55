#include "app/features/methods/methods.h"

#include "app/base/controls.h"
#include "app/features/methods/hunt_dialog.h"
#include "app/features/methods/methods_panel.h"

#include <QSplitter>

namespace cannonball::app {
namespace {

/// In a low window the chart would lose its last row, which is the best. So it takes room from the inspector.
void makeRoomForChart(QTabWidget& tabs, const QWidget& panel) {
    constexpr int linesOfText = 17;
    auto* splitter = qobject_cast<QSplitter*>(tabs.parentWidget());
    const int lacking = linesOfText * panel.fontMetrics().height() - panel.height();
    if (splitter != nullptr && splitter->isVisible() && lacking > 0) {
        QList<int> sizes = splitter->sizes();
        sizes.first() = std::max(1, sizes.first() - lacking);
        sizes.last() += lacking;
        splitter->setSizes(sizes);
    }
}

} // namespace

void installMethods(Shell& shell) {
    shell.stepsMenu->addSeparator();
    auto* panel = new MethodsPanel(*shell.workspace, *shell.exports);
    shell.tabs->addTab(panel, "Methods");
    QObject::connect(shell.tabs, &QTabWidget::currentChanged, panel, [tabs = shell.tabs, panel] {
        if (tabs->currentWidget() == panel) {
            makeRoomForChart(*tabs, *panel);
        }
    });
    addCommand(*shell.stepsMenu, {.text = "Compare the Metho&ds", .help = "Color the stack by every method"},
               [tabs = shell.tabs, panel] { tabs->setCurrentWidget(panel); });
    panel->addButton(addCommand(*shell.stepsMenu,
                                {.text = "&Hunt for Bad Inputs…",
                                 .shortText = "Hunt…",
                                 .help = "Search for inputs that need many colors in proportion to ω"},
                                [&shell] { showHunt(shell); }));
}

} // namespace cannonball::app
