// Edits of whole layers. A layer whose hollows move slides into the nearest new ones and keeps its demands,
// so a stack stays upright. Each throws InputError for a result past a limit.
#pragma once

#include "engine/edits/edit.h"

namespace cannonball {

/// Layers past the end of `stacking` go. New layers come filled, as from addLayer.
Edit changeStacking(const Stack& stack, const Stacking& stacking, Demand demand);

/// Gives every layer from the third on the same arrangement.
Edit arrangeAll(const Stack& stack, Arrangement arrangement);

/// Turns layer z >= 2 from (a) to (b) or back. Every other layer keeps its arrangement.
Edit flipLayer(const Stack& stack, int z);

/// A new top layer in the arrangement of the one below, with a ball of `demand` in each of its resting sites.
Edit addLayer(const Stack& stack, Demand demand);

/// The layers above come down and keep their arrangements. The only layer is emptied instead.
Edit removeLayer(const Stack& stack, int z);

/// Puts a copy of layer z on top of it.
Edit duplicateLayer(const Stack& stack, int z);

/// The sites that "fill layer" paints: the layer's own, or its resting sites if it has none.
std::vector<Site> layerSites(const Stack& stack, int z);

/// The empty sites of layer z that invite a ball: those of demand 0, and those that touch a ball in the layer
/// or below it. Never none, so that there is always a place to start painting.
std::vector<Site> vacancies(const Stack& stack, int z);

} // namespace cannonball
