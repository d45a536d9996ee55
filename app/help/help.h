// The Help menu: the keys, the glossary and About.
#pragma once

#include "app/window/shell.h"

namespace cannonball::app {

void installHelp(Shell& shell);

} // namespace cannonball::app
