#include "app/window/features.h"

namespace cannonball::app {

void installFeatures([[maybe_unused]] Shell& shell) {
    // In the order of their tabs and menu entries.
}

} // namespace cannonball::app
