// Each round of the hunt is two short local searches, each on a patch of sites of its own.
#pragma once

#include "engine/hunt/hunt.h"
#include "engine/methods/best/search/demand_graph.h"
#include "engine/support/dice.h"

namespace cannonball::hunting {

/// The input to beat: one ball.
HuntFind loneBall(const HuntOptions& options);

/// Later rounds take larger patches and longer.
HuntResult searchOnce(const HuntOptions& options, int round, std::uint64_t seed,
                      const search::Interrupt& interrupt);

/// A round cluster of sites of a random stacking, each with demand 1.
struct Patch {
    Stack stack;
    /// Where a third of a turn about the upright axis takes each ball. Every stacking has this symmetry.
    std::vector<BallId> turned;
};

/// With `sites` sites, or the few more that its symmetry takes.
Patch randomPatch(std::size_t sites, search::Dice& dice);

/// The patch's balls of positive demand, with `factor` times these demands, and without the layers that they
/// leave empty below and above.
Stack multipliedUp(const Stack& patch, std::span<const Demand> demands, Demand factor);

/// `stack` as an input for a method. One that the method refuses counts as taking no colors.
HuntFind judgeByMethod(Stack stack, const HuntOptions& options);

HuntResult searchMethodRatio(const HuntOptions& options, int round, search::Dice& dice,
                             const search::Interrupt& interrupt);
HuntResult searchOptimumRatio(int round, search::Dice& dice, const search::Interrupt& interrupt);

} // namespace cannonball::hunting
