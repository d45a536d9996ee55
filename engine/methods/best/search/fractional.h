// The fractional coloring: the fewest colors if a color could be split. It is what the optimum tends to as
// the demands are multiplied up. Its linear program has a column for each set of balls that can share a
// color, made when it is needed. The dual gives weights for a proof, which are then checked in whole numbers,
// so that no bound rests on floating point.
#pragma once

#include "engine/methods/best/search/bound.h"
#include "engine/methods/best/search/covering.h"
#include "engine/methods/best/search/holdings.h"
#include "engine/methods/best/search/independent_sets.h"
#include "engine/support/dice.h"

namespace cannonball::search {

class FractionalColoring {
public:
    enum class Ending {
        Enough,     ///< It has no more colors than were asked for.
        Least,      ///< No set was found that would lower it.
        Unfinished, ///< The budget ran out. Another call goes on from there.
    };

    /// `graph` must have a ball.
    FractionalColoring(DemandGraph graph, std::uint64_t seed);

    const DemandGraph& graph() const { return graph_; }
    /// Takes up the sets of a good coloring, for any demands, which saves most of the work. Ball i is
    /// vertices[i] there.
    void learn(const Holdings& holdings, std::span<const Vertex> vertices);
    void setDemands(std::vector<Demand> demands);
    Ending lower(double enough, Budget& budget);

    /// These three are for after a `lower` that finished.
    double colors() const { return covering_.colors(); }
    std::vector<ColorClass> classes() const { return covering_.classes(); }
    /// On at most ballSetSize balls, so it falls short of colors() where the reason needs more.
    std::optional<Bound> bound(Budget& budget) const;

private:
    bool addBetterSets(Budget& budget);

    DemandGraph graph_;
    Dice dice_;
    Covering covering_;
    std::vector<double> smoothed_;
};

/// Nothing if the budget runs out, or once it is clear that `enough` colors will do.
std::optional<Bound> fractionalBound(const DemandGraph& graph, double enough, Budget& budget);

} // namespace cannonball::search
