#include "app/window/features.h"

#include "app/help/help.h"
#include "app/lessons/teaching.h"

namespace cannonball::app {

void installFeatures(Shell& shell) {
    // In the order of their tabs and menu entries.
    installLessons(shell);
    installHelp(shell);
}

} // namespace cannonball::app
