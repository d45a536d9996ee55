// From coarse to fine, for large demands. A coloring in blocks shows which balls go well together. The
// fractional coloring starts from those sets, and finds out how many colors each should have. Its whole
// colors are kept, and the few hundred that remain are searched for one by one.
#pragma once

#include "engine/methods/best/search/descent.h"
#include "engine/methods/best/search/fractional.h"

namespace cannonball::search {

/// Past this many balls, the easy ones not counted, a single step of the linear program takes too long.
inline constexpr std::size_t mostRefinedBalls = 3000;

class Refinement {
public:
    /// `graph` must outlive it, and `peeling` must leave a core.
    Refinement(const DemandGraph& graph, Peeling peeling, std::uint64_t seed);

    /// Takes up `coarse`, raises `bound` if it can, and colors the graph unless the options' work runs out.
    std::optional<Assignment> refine(const Assignment& coarse, Bound& bound, const DescentOptions& options);
    /// More work would not help.
    bool finished() const { return finished_; }

private:
    const DemandGraph& graph_;
    Peeling peeling_;
    FractionalColoring fractional_;
    bool finished_ = false;
};

} // namespace cannonball::search
