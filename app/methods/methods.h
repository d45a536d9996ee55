// The Methods tab and the hunt.
#pragma once

#include "app/window/shell.h"

namespace cannonball::app {

void installMethods(Shell& shell);

} // namespace cannonball::app
