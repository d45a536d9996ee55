#include "engine/methods/best/search/independent_sets.h"

#include <algorithm>
#include <bit>

namespace cannonball::search {
namespace {

constexpr BallSet only(std::size_t ball) {
    return BallSet{1} << ball;
}

std::size_t firstOf(BallSet set) {
    return static_cast<std::size_t>(std::countr_zero(set));
}

} // namespace

IndependentSets::IndependentSets(const DemandGraph& graph) : touching_(graph.size()) {
    for (Vertex v = 0; v < graph.size(); ++v) {
        for (const Vertex u : graph.neighbors(v)) {
            touching_[v] |= only(u);
        }
    }
}

std::optional<BallSet> IndependentSets::heaviest(std::span<const double> weights, double above,
                                                 bool anyWillDo, Budget& budget) {
    order_.clear();
    for (Vertex v = 0; v < touching_.size(); ++v) {
        if (weights[v] > 1e-9) {
            order_.push_back(v);
        }
    }
    std::ranges::sort(order_, {}, [&](Vertex v) { return std::pair(-weights[v], v); });
    std::array<BallSet, ballSetSize> ranked{};
    BallSet all = 0;
    for (std::size_t i = 0; i < order_.size(); ++i) {
        ranked[order_[i]] = only(i);
        all |= only(i);
    }
    for (std::size_t i = 0; i < order_.size(); ++i) {
        rankedWeights_[i] = weights[order_[i]];
        rankedTouching_[i] = 0;
        for (BallSet rest = touching_[order_[i]]; rest != 0; rest &= rest - 1) {
            rankedTouching_[i] |= ranked[firstOf(rest)];
        }
    }
    best_ = 0;
    bestWeight_ = above;
    patience_ = anyWillDo ? 60 : std::numeric_limits<std::int64_t>::max();
    branch(0, 0, all, budget);
    if (!budget.spend(0)) {
        return std::nullopt;
    }
    BallSet set = 0;
    for (BallSet rest = best_; rest != 0; rest &= rest - 1) {
        set |= only(order_[firstOf(rest)]);
    }
    return set;
}

void IndependentSets::branch(BallSet chosen, double weight, BallSet open, Budget& budget) {
    if (weight > bestWeight_) {
        best_ = chosen;
        bestWeight_ = weight;
    }
    // A set has at most one ball of a clique. So cover the open balls' weights with cliques, for as long as
    // the cliques together cannot beat the best: a better set must then have one of the balls that are left
    // over.
    std::array<double, ballSetSize> uncovered = rankedWeights_;
    BallSet left = open;
    for (double room = bestWeight_ - weight; left != 0;) {
        const std::size_t lightest = ballSetSize - 1 - static_cast<std::size_t>(std::countl_zero(left));
        const double share = uncovered[lightest];
        room -= share;
        if (room < 0) {
            break;
        }
        left ^= only(lightest);
        for (BallSet mates = left & rankedTouching_[lightest]; mates != 0;) {
            const std::size_t mate = firstOf(mates);
            uncovered[mate] -= share;
            left ^= uncovered[mate] <= 0 ? only(mate) : 0;
            mates &= rankedTouching_[mate];
        }
    }
    patience_ -= best_ != 0 ? 1 : 0;
    for (; left != 0 && patience_ > 0 && budget.spend(40); left &= left - 1) {
        const std::size_t ball = firstOf(left);
        open ^= only(ball);
        branch(chosen | only(ball), weight + rankedWeights_[ball], open & ~rankedTouching_[ball], budget);
    }
}

} // namespace cannonball::search
