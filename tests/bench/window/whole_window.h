// The waits for input that the panels add, in the real main window.
#pragma once

#include "engine/lattice/stack.h"

#include <QString>

namespace cannonball::bench {

/// In milliseconds.
struct WindowPauses {
    std::vector<std::pair<QString, double>> longest;
    double frame = 0;
};

/// For saving, selecting all and scrolling the table: the longest time between two turns of the event loop.
WindowPauses windowPauses(const Stack& stack);

} // namespace cannonball::bench
