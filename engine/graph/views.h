// G1, G2 and G3 as Boost graphs: views of the Stack that keep the balls still in need after a step.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/graph/stack_graph.h"

#include <boost/graph/filtered_graph.hpp>

namespace cannonball {

struct InNeedAfter {
    const Coloring* coloring = nullptr;
    int step = 0;

    bool operator()(BallId id) const { return coloring->remaining(id, step) > 0; }
};

using GraphAfterStep = boost::filtered_graph<Stack, boost::keep_all, InNeedAfter>;

/// For a Run, steps 1, 2 and 3 give G1, G2 and G3. The view refers to `coloring`, which must outlive it.
inline GraphAfterStep graphAfter(const Coloring& coloring, int step) {
    return {coloring.stack(), boost::keep_all(), InNeedAfter{&coloring, step}};
}

GraphAfterStep graphAfter(const Coloring&& coloring, int step) = delete;

} // namespace cannonball
