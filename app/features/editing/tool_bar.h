// The strip along the top: the tools and their settings, and what the balls show.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

/// Its commands go into `editMenu` and the View menu too.
QToolBar* makeToolBar(const Shell& shell, QMenu& editMenu);

} // namespace cannonball::app
