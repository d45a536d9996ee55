#include "app/features/methods/methods.h"

#include "app/base/controls.h"
#include "app/features/methods/grant_changes.h"
#include "app/features/methods/hunt_dialog.h"
#include "app/features/methods/methods_panel.h"

namespace cannonball::app {

void installMethods(Shell& shell) {
    new GrantChanges(*shell.workspace);
    shell.stepsMenu->addSeparator();
    auto* panel = new MethodsPanel(*shell.workspace, *shell.exports);
    shell.tabs->addTab(panel, "Methods");
    addCommand(*shell.stepsMenu, {.text = "Compare the Metho&ds", .help = "Color the stack by every method"},
               [tabs = shell.tabs, panel] { tabs->setCurrentWidget(panel); });
    panel->addButton(addCommand(*shell.stepsMenu,
                                {.text = "&Hunt for Bad Inputs…",
                                 .shortText = "Hunt…",
                                 .help = "Search for inputs that need many colors in proportion to ω"},
                                [&shell] { showHunt(shell); }));
}

} // namespace cannonball::app
