// The Help menu: the keys, the glossary and About.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

void installHelp(Shell& shell);

} // namespace cannonball::app
