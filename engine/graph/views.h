// G1, G2 and G3 as Boost graphs: views of the Stack that keep the balls still in need after a step.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/graph/stack_graph.h"

#include <boost/graph/filtered_graph.hpp>
#include <boost/range/iterator_range.hpp>

namespace cannonball {

/// `Record` is a Coloring, or anything else that knows what remains.
template <class Record>
struct InNeedAfter {
    const Record* record = nullptr;
    int step = 0;

    bool operator()(BallId id) const { return record->remaining(id, step) > 0; }
};

template <class Record>
auto graphAfter(const Stack& stack, const Record& record, int step) {
    return boost::filtered_graph(stack, boost::keep_all(), InNeedAfter<Record>{&record, step});
}

using GraphAfterStep = boost::filtered_graph<Stack, boost::keep_all, InNeedAfter<Coloring>>;

/// For a Run, steps 1, 2 and 3 give G1, G2 and G3. The view refers to `coloring`, which must outlive it.
inline GraphAfterStep graphAfter(const Coloring& coloring, int step) {
    return graphAfter(coloring.stack(), coloring, step);
}

GraphAfterStep graphAfter(const Coloring&& coloring, int step) = delete;

/// For range-based loops over the Stack or a view of it.
auto ballsIn(const auto& graph) {
    return boost::make_iterator_range(vertices(graph));
}
auto neighborsIn(const auto& graph, BallId v) {
    return boost::make_iterator_range(adjacent_vertices(v, graph));
}

} // namespace cannonball
