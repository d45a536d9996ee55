// The Lemma 4.3 explorer: every set of neighbors that a ball of G2 can have, with the colors that it leaves
// free.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

/// Opens the explorer's window, or raises it.
void showExplorer(Shell& shell, Method method);

} // namespace cannonball::app
