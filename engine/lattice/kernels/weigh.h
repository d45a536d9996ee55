// Every clique of a stack, weighed in one pass. The plain version is heaviestCliqueAt.
#pragma once

#include "engine/lattice/cliques.h"
#include "engine/lattice/kernels/instructions.h"

namespace cannonball::kernels {

struct Weights {
    CliqueNumbers omega{};
    /// For each base color, the largest min(κ, d) among its balls.
    std::array<Demand, baseColorCount> withinKappa{};
};

/// Unless `kappa` is empty, each ball's entry becomes the largest ⌈total demand / 3⌉ among its 24 triangles.
Weights weighCliques(const Stack& stack, std::span<Demand> kappa, int threads,
                     Instructions instructions = widestInstructions());
/// The same with other weights than the demands.
Weights weighCliques(const Stack& stack, std::span<const Demand> weights, std::span<Demand> kappa,
                     int threads, Instructions instructions = widestInstructions());

} // namespace cannonball::kernels
