// The heaviest set of balls that can share a color, in a graph of at most 64. A set is a word with a bit for
// each.
#pragma once

#include "engine/methods/best/search/budget.h"

namespace cannonball::search {

using BallSet = std::uint64_t;
inline constexpr std::size_t ballSetSize = 64;

class IndependentSets {
public:
    explicit IndependentSets(const DemandGraph& graph);

    /// A set of the largest weight, if that is more than `above`; else the empty set. With `anyWillDo`,
    /// perhaps a lighter one that is still above. Nothing if the budget runs out. Whole weights add up
    /// exactly.
    std::optional<BallSet> heaviest(std::span<const double> weights, double above, bool anyWillDo,
                                    Budget& budget);

private:
    void branch(BallSet chosen, double weight, BallSet open, Budget& budget);

    std::vector<BallSet> touching_;
    /// The search numbers the balls of positive weight from the heaviest down.
    Vertices order_;
    std::array<BallSet, ballSetSize> rankedTouching_{};
    std::array<double, ballSetSize> rankedWeights_{};
    BallSet best_ = 0;
    double bestWeight_ = 0;
    /// A search that any set will satisfy may end once it has one and has taken this many more turns.
    std::int64_t patience_ = 0;
};

} // namespace cannonball::search
