// Every clique of a stack, weighed in one pass. The plain version is heaviestCliqueAt.
#pragma once

#include "engine/lattice/cliques.h"
#include "engine/lattice/kernels/instructions.h"

namespace cannonball::kernels {

/// Returns ω1 to ω4. Unless `kappa` is empty, each ball's entry becomes the largest ⌈total demand / 3⌉ among
/// its 24 triangles.
CliqueNumbers weighCliques(const Stack& stack, std::span<Demand> kappa, int threads,
                           Instructions instructions = widestInstructions());

} // namespace cannonball::kernels
