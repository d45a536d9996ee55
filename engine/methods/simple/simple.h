// The paper's simpler methods. Each throws Canceled on a stop, and NotApplicable as it says.
#pragma once

#include "engine/methods/method.h"

namespace cannonball::simple {

/// Procedure 2.1 on the whole graph, with exactly ω colors. Step 0 finds the sides, and Steps 1 and 2 serve
/// one each. Refuses with an odd cycle that has no chord.
std::shared_ptr<const Coloring> colorBipartite(const Stack& stack, const Progress& progress);

/// Procedure 2.2 on the whole graph, within 3⌈ω/2⌉. Step 0 finds the classes, and Steps 1 to 3 color H0 to
/// H2. Refuses with a tetrahedron, or when it finds no 3-coloring.
std::shared_ptr<const Coloring> colorByThreeClasses(const Stack& stack, const Progress& progress);

/// McDiarmid and Reed's method on each layer, within 8ω/3 + O(1). Palette 0 is the even layers' and palette 1
/// the odd layers'. Within its range, each layer lays its own four palettes end to end.
std::shared_ptr<const Coloring> colorByLayers(const Stack& stack, const Progress& progress);

} // namespace cannonball::simple
