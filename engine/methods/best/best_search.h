// How the method "best" goes about it, and what it writes down.
#pragma once

#include "engine/methods/best/best.h"
#include "engine/methods/best/search/assignment.h"

namespace cannonball {

struct BestColoring::Record {
    Stack stack;
    CliqueNumbers omega{};
    /// Another method's coloring, if nothing beat it. Else `found` has the channels, by BallId.
    std::shared_ptr<const Coloring> borrowed;
    search::Assignment found;
    Demand colors = 0;
    Proof proof;
    Ending ending = Ending::Optimal;
    Demand blockSize = 1;
    std::vector<Milestone> milestones;
    std::chrono::duration<double> time{};
};

BestColoring::Record searchForBest(Stack stack, const MethodOptions& options);

} // namespace cannonball
