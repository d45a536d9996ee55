#include "app/window/features.h"

#include "app/features/debugger/debugger.h"
#include "app/features/help/help.h"
#include "app/features/lessons/teaching.h"
#include "app/features/methods/methods.h"
#include "app/features/rules/rules.h"

namespace cannonball::app {

void installFeatures(Shell& shell) {
    // In the order of their tabs and menu entries.
    installDebugger(shell);
    installMethods(shell);
    installRules(shell);
    installLessons(shell);
    installHelp(shell);
}

} // namespace cannonball::app
