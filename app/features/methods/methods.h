// The Methods tab and the hunt.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

void installMethods(Shell& shell);

} // namespace cannonball::app
