// The handouts and the web page, in the menus and for --export.
#pragma once

#include "app/features/lessons/tour.h"
#include "app/shell/shell.h"

namespace cannonball::app {

void addDeckExports(Shell& shell, Tour& tour);

} // namespace cannonball::app
