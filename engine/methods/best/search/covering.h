// The linear program of a fractional coloring, over the sets of balls that it has been given: the fewest
// colors in all, if each set gets any amount of them and every ball's demand is covered. CLP solves it.
// Two may be solved at once: all that CLP shares between them is a counter for its debugging messages.
#pragma once

#include "engine/methods/best/search/budget.h"

#include <memory>
#include <set>

class ClpSimplex;

namespace cannonball::search {

/// Balls that share colors, and how many.
struct ColorClass {
    Vertices balls;
    double colors = 0;
};

class Covering {
public:
    /// `first` must hold every ball between them, and are never dropped.
    Covering(std::span<const Demand> demands, const std::vector<Vertices>& first);
    ~Covering();

    void setDemands(std::span<const Demand> demands);
    /// Each set is ascending. False if it had all of them already.
    bool add(const std::vector<Vertices>& sets);
    /// Goes on from the last solution. False if the budget runs out, or CLP gives up.
    bool solve(Budget& budget);

    /// These three are of the last solve, which must have succeeded.
    double colors() const;
    std::vector<ColorClass> classes() const;
    /// The dual: what one more color for each ball would cost. No set of the program costs more than 1.
    std::vector<double> prices() const;

private:
    void dropUselessSets();

    std::unique_ptr<ClpSimplex> program_;
    /// CLP's tolerances are absolute, so it counts in units of this many colors.
    double unit_ = 1;
    std::set<Vertices> sets_;
    std::vector<std::set<Vertices>::const_iterator> columns_;
    std::size_t kept_ = 0;
};

} // namespace cannonball::search
