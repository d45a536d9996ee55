// The local search. The coloring is always proper, but some balls lack colors. Such a ball takes the color
// whose holders around it weigh least, which leaves them in need in turn. A ball gains weight each time that
// it has to, so the need drifts away from the tight places to where there is room.
#pragma once

#include "engine/methods/best/search/budget.h"
#include "engine/methods/best/search/holdings.h"
#include "engine/support/dice.h"

namespace cannonball::search {

class Repair {
public:
    /// `graph` must outlive the search.
    Repair(const DemandGraph& graph, std::uint64_t seed);

    /// Starts over from `holdings`, less the colors from `colors` on. The weights stay.
    void restart(const Holdings& holdings, Demand colors);
    /// Goes on with fewer colors.
    void lowerTo(Demand colors);
    /// From now on a ball declines a color that costs much more than it weighs itself, and old weights fade.
    /// That is slower at first, but finds colorings that leave hardly any room.
    void becomePatient() { patient_ = true; }
    /// Moves until no ball is in need, which gives true, or the budget is used up.
    bool run(Budget& budget);

    const Holdings& holdings() const { return holdings_; }
    /// Up to `count` connected balls of great weight, the greatest first: the place where the search is
    /// stuck.
    Vertices tightest(std::size_t count) const;

private:
    void takeFreeColors(Vertex v);
    void pressForColor(Vertex v);
    Demand cheapestColor(Vertex v);
    void seize(Vertex v, Demand color);

    const DemandGraph& graph_;
    Dice dice_;
    bool patient_ = false;
    std::size_t patientMoves_ = 0;
    Holdings holdings_;
    std::vector<Demand> need_;
    std::vector<std::uint32_t> weights_;
    /// The color that each ball lost last, and may not take straight back.
    std::vector<Demand> lost_;
    Vertices needy_;
    std::vector<std::uint32_t> costs_;
    std::vector<Demand> ties_;
};

} // namespace cannonball::search
