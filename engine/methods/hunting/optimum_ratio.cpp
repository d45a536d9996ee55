// More demand never needs fewer colors. So this search fixes ω, and moves among demands to which nothing can
// be added. It judges them by their fractional coloring, which is the limit of the optimum as they are
// multiplied up.
#include "engine/lattice/cliques.h"
#include "engine/methods/hunting/outing.h"
#include "engine/methods/search/fractional.h"

#include <algorithm>
#include <numeric>

namespace cannonball::hunting {
namespace {

using search::Bound;
using search::DemandGraph;
using search::Vertex;
using search::Vertices;

/// Before the demands are multiplied up.
constexpr Demand largestOmega = 6;

/// Demands on a patch, with no clique above ω.
class Packing {
public:
    Packing(const DemandGraph& patch, Demand omega, Demand top, search::Dice& dice)
        : patch_(patch), omega_(omega), top_(top), dice_(dice), cliquesAt_(patch.size()),
          demands_(patch.size()) {
        visitCliques(patch, [&](std::span<const Vertex> clique) {
            for (const Vertex v : clique) {
                cliquesAt_[v].emplace_back(clique.begin(), clique.end());
            }
        });
        fill();
    }

    const std::vector<Demand>& demands() const { return demands_; }
    void restore(std::vector<Demand> demands) { demands_ = std::move(demands); }

    /// Raises one ball's demand at the cost of its neighbors.
    void shake() {
        Vertex v = dice_.below(patch_.size());
        for (std::size_t turn = 0; turn < patch_.size() && demands_[v] == top_; ++turn) {
            v = dice_.below(patch_.size());
        }
        demands_[v] = dice_.between(std::min(demands_[v] + 1, top_), top_);
        for (const Vertices& clique : cliquesAt_[v]) {
            while (total(clique) > omega_) {
                const Vertex u = clique[dice_.below(clique.size())];
                demands_[u] -= u != v && demands_[u] > 0 ? 1 : 0;
            }
        }
        fill();
    }

private:
    Demand total(const Vertices& clique) const {
        return std::accumulate(clique.begin(), clique.end(), 0,
                               [&](Demand sum, Vertex v) { return sum + demands_[v]; });
    }

    void fill() {
        for (Vertices open = patch_.vertices(); !open.empty();) {
            Vertex& v = open[dice_.below(open.size())];
            if (demands_[v] < top_ &&
                std::ranges::all_of(
                    cliquesAt_[v], [&](const Vertices& clique) { return total(clique) < omega_; })) {
                ++demands_[v];
            } else {
                v = open.back();
                open.pop_back();
            }
        }
    }

    const DemandGraph& patch_;
    Demand omega_;
    Demand top_;
    search::Dice& dice_;
    std::vector<std::vector<Vertices>> cliquesAt_;
    std::vector<Demand> demands_;
};

std::int64_t weightedDemand(const Bound& bound, std::span<const Demand> demands) {
    std::int64_t total = 0;
    for (std::size_t i = 0; i < bound.balls.size(); ++i) {
        total += bound.weights[i] * demands[bound.balls[i]];
    }
    return total;
}

/// Nothing if `enough` colors will do, or if it takes too long to tell.
std::optional<Bound> weighPatch(const DemandGraph& patch, const std::vector<Demand>& demands, double enough) {
    Vertices balls = patch.vertices();
    std::erase_if(balls, [&](Vertex v) { return demands[v] == 0; });
    const DemandGraph graph = patch.withDemands(demands);
    balls = search::picked(balls, peel(graph.induced(balls), static_cast<Demand>(enough)).core);
    if (balls.empty() || balls.size() > search::ballSetSize) {
        return std::nullopt;
    }
    search::Budget budget(10'000'000);
    const auto fractional = colorFractionally(graph.induced(balls), enough, budget);
    return fractional ? std::optional(fractional->bound.lifted(balls)) : std::nullopt;
}

/// Only the balls that the proof needs, with demands on which it does not round.
HuntFind findFrom(const Stack& patch, std::span<const Demand> demands, const Bound& bound) {
    std::vector<Demand> kept(demands.size());
    for (const Vertex v : bound.balls) {
        kept[v] = demands[v];
    }
    const std::int64_t total = weightedDemand(bound, demands);
    const std::int64_t factor = std::min<std::int64_t>(
        std::lcm(bound.capacity / std::gcd(total, bound.capacity), 30), maxDemand / largestOmega);
    Stack stack = multipliedUp(patch, kept, static_cast<Demand>(factor));
    const Demand omega = cliqueNumbers(stack).back();
    return {HuntGoal::OptimumRatio, std::move(stack), omega,
            static_cast<Demand>(total * factor / bound.capacity)};
}

} // namespace

HuntResult stalkOptimum(int round, search::Dice& dice, const search::Interrupt& interrupt) {
    const Demand omega = std::max(2, dice.between(0, largestOmega));
    const int most = omega == 2 ? 130 : 80;
    const Stack patch =
        randomPatch(static_cast<std::size_t>(dice.between(18, std::min(24 + 6 * round, most))), dice);
    const DemandGraph graph = *DemandGraph::of(patch);
    Packing packing(graph, omega, dice.between(omega / 2, omega - 1), dice);
    HuntResult result{loneBall(HuntGoal::OptimumRatio)};

    const int turns = 200 * std::min(round + 1, 10);
    double colors = omega;
    for (int turn = 0; turn < turns && !interrupt(); ++turn) {
        std::vector<Demand> before = packing.demands();
        packing.shake();
        ++result.tried;
        const double least = colors - 0.002 - 0.01 * omega * (turns - turn) / turns;
        if (const std::optional<Bound> bound =
                weighPatch(graph, packing.demands(), std::max<double>(least, omega))) {
            colors = static_cast<double>(weightedDemand(*bound, packing.demands())) /
                     static_cast<double>(bound->capacity);
            if (HuntFind find = findFrom(patch, packing.demands(), *bound); find.beats(result.worst)) {
                result.worst = std::move(find);
            }
        } else if (least > omega) {
            packing.restore(std::move(before));
        }
    }
    return result;
}

} // namespace cannonball::hunting
