// The features that plug into the main window.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

/// `shell` lives as long as the window. A shortcut works wherever the focus is, and with the menu bar hidden,
/// if its action is in one of the shell's menus when this returns.
void installFeatures(Shell& shell);

} // namespace cannonball::app
