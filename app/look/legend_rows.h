// What a picture's legend says: a key to exactly the marks that are in it.
#pragma once

#include "app/look/rods.h"

namespace cannonball::app {

std::vector<LegendRow> legendFor(const Picture& picture, const Styler& styler, RodKinds rods);

} // namespace cannonball::app
