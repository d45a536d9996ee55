// The paper's method as pseudocode beside the view. It marks the lines that the moment on show has just run.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

void installPseudocode(Shell& shell);

} // namespace cannonball::app
