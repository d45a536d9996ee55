#include "engine/methods/best/search/heavy_sets.h"

#include <algorithm>
#include <limits>

namespace cannonball::search {

Vertices heavySet(const DemandGraph& graph, std::span<const double> weights, std::span<const Vertex> start,
                  int moves, Dice& dice, Budget& budget) {
    constexpr int inside = std::numeric_limits<int>::max();
    Vertices candidates = graph.vertices();
    std::erase_if(candidates, [&](Vertex v) { return weights[v] <= 0; });
    // A ball's weight, less that of the set's balls around it, and the move from which it may come in.
    std::vector<double> gains(weights.begin(), weights.end());
    std::vector<int> freeFrom(graph.size());
    double weight = 0;
    const auto place = [&](Vertex v, int from) {
        const double change = from == inside ? weights[v] : -weights[v];
        freeFrom[v] = from;
        weight += change;
        std::ranges::for_each(graph.neighbors(v), [&](Vertex u) { gains[u] -= change; });
    };
    std::ranges::for_each(start, [&](Vertex v) { place(v, inside); });

    std::vector<int> best = freeFrom;
    double bestWeight = weight;
    for (int move = 0; move < moves; ++move) {
        Vertex chosen = noBall;
        double most = std::numeric_limits<double>::lowest();
        for (const Vertex v : candidates) {
            if (gains[v] > most && freeFrom[v] <= move) {
                most = gains[v];
                chosen = v;
            }
        }
        if (chosen == noBall) {
            continue;
        }
        for (const Vertex u : graph.neighbors(chosen)) {
            if (freeFrom[u] == inside) {
                place(u, move + dice.between(3, 10));
            }
        }
        place(chosen, inside);
        if (weight > bestWeight + 1e-9) {
            bestWeight = weight;
            best = freeFrom;
        }
    }
    budget.spend(10 * std::int64_t{graph.size()} + moves * (30 + std::ssize(candidates) / 2));
    Vertices set = graph.vertices();
    std::erase_if(set, [&](Vertex v) { return best[v] != inside; });
    return filledUp(graph, set);
}

Vertices filledUp(const DemandGraph& graph, std::span<const Vertex> balls) {
    std::vector<bool> barred(graph.size());
    const auto take = [&](Vertex v) {
        std::ranges::for_each(graph.neighbors(v), [&](Vertex u) { barred[u] = true; });
    };
    std::ranges::for_each(balls, take);
    Vertices set;
    for (Vertex v = 0; v < graph.size(); ++v) {
        if (!barred[v]) {
            take(v);
            set.push_back(v);
        }
    }
    return set;
}

} // namespace cannonball::search
