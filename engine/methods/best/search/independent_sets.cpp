#include "engine/methods/best/search/independent_sets.h"

#include <algorithm>
#include <array>
#include <bit>

namespace cannonball::search {
namespace {

using BallSet = std::uint64_t;

constexpr BallSet only(std::size_t ball) {
    return BallSet{1} << ball;
}

std::size_t firstOf(BallSet set) {
    return static_cast<std::size_t>(std::countr_zero(set));
}

class Branching {
public:
    /// `order` has the balls from the heaviest down.
    Branching(const DemandGraph& graph, std::span<const double> weights, const Vertices& order) {
        for (std::size_t i = 0; i < order.size(); ++i) {
            weights_[i] = weights[order[i]];
            for (std::size_t j = 0; j < order.size(); ++j) {
                touching_[i] |= graph.touches(order[i], order[j]) ? only(j) : 0;
            }
        }
    }

    BallSet best() const { return best_; }

    void branch(BallSet chosen, double weight, BallSet open, Budget& budget) {
        if (weight > bestWeight_) {
            best_ = chosen;
            bestWeight_ = weight;
        }
        // A set has at most one ball of a clique. So cover the open balls' weights with cliques, for as long
        // as the cliques together cannot beat the best: a better set must then have one of the balls that are
        // left over.
        std::array<double, ballSetSize> uncovered = weights_;
        BallSet left = open;
        for (double room = bestWeight_ - weight; left != 0;) {
            const std::size_t lightest = ballSetSize - 1 - static_cast<std::size_t>(std::countl_zero(left));
            const double share = uncovered[lightest];
            room -= share;
            if (room < 0) {
                break;
            }
            left ^= only(lightest);
            for (BallSet mates = left & touching_[lightest]; mates != 0;) {
                const std::size_t mate = firstOf(mates);
                uncovered[mate] -= share;
                left ^= uncovered[mate] <= 0 ? only(mate) : 0;
                mates &= touching_[mate];
            }
        }
        for (; left != 0 && budget.spend(40); left &= left - 1) {
            const std::size_t ball = firstOf(left);
            open ^= only(ball);
            branch(chosen | only(ball), weight + weights_[ball], open & ~touching_[ball], budget);
        }
    }

private:
    std::array<BallSet, ballSetSize> touching_{};
    std::array<double, ballSetSize> weights_{};
    BallSet best_ = 0;
    double bestWeight_ = 0;
};

} // namespace

std::optional<Vertices> heaviestSet(const DemandGraph& graph, std::span<const double> weights,
                                    Budget& budget) {
    Vertices order = graph.vertices();
    std::erase_if(order, [&](Vertex v) { return weights[v] <= 0; });
    if (order.size() > ballSetSize) {
        return std::nullopt;
    }
    std::ranges::sort(order, {}, [&](Vertex v) { return std::pair(-weights[v], v); });
    Branching branching(graph, weights, order);
    branching.branch(0, 0, order.empty() ? 0 : ~BallSet{0} >> (ballSetSize - order.size()), budget);
    Vertices set;
    for (BallSet rest = branching.best(); rest != 0; rest &= rest - 1) {
        set.push_back(order[firstOf(rest)]);
    }
    return budget.spend(0) ? std::optional(set) : std::nullopt;
}

} // namespace cannonball::search
