// The switch that takes the repairs out of Steps 2 and 3, and the banner that stands over the view meanwhile.
#pragma once

#include "app/features/debugger/witness_tour.h"
#include "app/shell/shell.h"

namespace cannonball::app {

void installAsPrinted(Shell& shell, Checker& checker, WitnessTour& tour);

} // namespace cannonball::app
