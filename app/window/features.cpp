#include "app/window/features.h"

#include "app/debugger/debugger.h"
#include "app/help/help.h"
#include "app/lessons/teaching.h"
#include "app/methods/methods.h"

namespace cannonball::app {

void installFeatures(Shell& shell) {
    // In the order of their tabs and menu entries.
    installDebugger(shell);
    installMethods(shell);
    installLessons(shell);
    installHelp(shell);
}

} // namespace cannonball::app
