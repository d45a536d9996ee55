// From a fractional coloring to a real one. The whole colors of each class are kept. What is then left of the
// demands is small, however large they were.
#pragma once

#include "engine/methods/best/search/fractional.h"

namespace cannonball::search {

/// The colors that have been given out, and what each ball still needs.
class PartlyRounded {
public:
    explicit PartlyRounded(const DemandGraph& graph)
        : demands_(graph.demands().begin(), graph.demands().end()), needs_(demands_) {}

    const std::vector<Demand>& needs() const { return needs_; }
    Demand used() const { return used_; }

    void startOver();
    void give(const Vertices& balls, Demand count);
    /// Gives each class its whole colors but the last, which leaves some room for what follows.
    void giveWholeColors(std::span<const ColorClass> classes);
    /// With `rest`, a coloring of the needs, after the colors given.
    Assignment completedBy(const Assignment& rest) const;

private:
    std::vector<Demand> demands_;
    std::vector<Demand> needs_;
    std::vector<std::pair<Vertices, Demand>> given_;
    Demand used_ = 0;
};

/// With at most `colors` colors. What `state` leaves is solved again and again, and where no class has a
/// whole color, one is rounded up. It starts over with other choices until it is clear that there is no such
/// coloring, or the budget runs out; another call then goes on from there. `fractional` is left with the
/// needs as demands.
std::optional<Assignment> colorByRounding(FractionalColoring& fractional, PartlyRounded& state, Demand colors,
                                          Dice& dice, Budget& budget);

} // namespace cannonball::search
