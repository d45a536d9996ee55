// The hunt in a window of its own, with the worst input so far on show. The open document is not touched
// until the user opens that input.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

/// Opens the dialog, or raises it if it is open.
void showHunt(Shell& shell);

} // namespace cannonball::app
