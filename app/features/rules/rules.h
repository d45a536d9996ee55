// Rules: methods that the user writes in Python, and that the window runs again as they are saved.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

void installRules(Shell& shell);

} // namespace cannonball::app
