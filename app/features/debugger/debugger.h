// The debugger answers "why did this ball get these colors, and how close did the proof come to failing
// here?"
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

void installDebugger(Shell& shell);

} // namespace cannonball::app
