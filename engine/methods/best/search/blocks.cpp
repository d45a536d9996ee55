#include "engine/methods/best/search/blocks.h"

#include <algorithm>
#include <numeric>

namespace cannonball::search {
namespace {

/// The blocks of one size, and the fewest colors that they can lead to.
std::pair<Blocks, Demand> blocksOf(Demand size, const DemandGraph& graph, std::span<const Vertex> order,
                                   const Bound& bound) {
    Blocks blocks{size, std::vector<Demand>(graph.size()), Assignment(graph.size())};
    std::vector<Demand>& counts = blocks.demands;
    std::ranges::transform(graph.demands(), counts.begin(), [&](Demand demand) { return demand / size; });
    Demand needed = bound.colorsFor(counts);
    visitCliques(graph,
                 [&](std::span<const Vertex> clique) { needed = std::max(needed, totalOf(counts, clique)); });

    std::ranges::transform(graph.demands(), counts.begin(),
                           [&](Demand demand) { return (demand + size - 1) / size; });
    const auto roundOneDown = [&](std::span<const Vertex> balls) {
        --counts[std::ranges::max(balls, {}, [&](Vertex v) { return counts[v] * size - graph.demand(v); })];
    };
    visitCliques(graph, [&](std::span<const Vertex> clique) {
        while (totalOf(counts, clique) > needed) {
            roundOneDown(clique);
        }
    });
    while (bound.colorsFor(counts) > needed) {
        roundOneDown(bound.balls);
    }

    std::vector<Demand> rests(graph.size());
    Vertices left;
    for (const Vertex v : order) {
        rests[v] = std::max(0, graph.demand(v) - counts[v] * size);
        if (rests[v] > 0) {
            left.push_back(v);
        }
    }
    firstFit(graph.withDemands(std::move(rests)), left, blocks.remainders);
    const Demand colors = blocks.colorsFor(needed);
    return {std::move(blocks), colors};
}

} // namespace

Assignment Blocks::multiplied(const DemandGraph& graph, const Assignment& coloring) const {
    Assignment result(graph.size());
    for (Vertex v = 0; v < graph.size(); ++v) {
        Demand need = graph.demand(v);
        const auto give = [&](Demand before, Demand count) {
            count = std::min(count, need);
            result.append(v, {before + 1, before + count});
            need -= count;
        };
        for (const Range range : remainders.of(v)) {
            give(range.first - 1, range.size());
        }
        for (const Range range : coloring.of(v)) {
            give(colorsFor(range.first - 1), range.size() * size);
        }
    }
    result.closeHoles();
    return result;
}

Blocks chooseBlocks(const DemandGraph& graph, std::span<const Vertex> order, const Bound& bound, Demand most,
                    const Interrupt& interrupt) {
    const std::span<const Demand> demands = graph.demands();
    const Demand largest = std::ranges::max(demands);
    const Demand common =
        std::accumulate(demands.begin(), demands.end(), 0, [](Demand a, Demand b) { return std::gcd(a, b); });
    const Demand smallest = (bound.colors + most - 1) / most;
    std::vector<Demand> sizes{std::max(common, smallest)};
    for (Demand parts = largest / smallest; parts >= 1; --parts) {
        sizes.push_back(largest / parts);
    }
    sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
    // A trial takes time in proportion to the balls.
    sizes.resize(std::clamp<std::size_t>(200'000 / graph.size(), 1, sizes.size()));

    std::pair<Blocks, Demand> best = blocksOf(sizes.front(), graph, order, bound);
    for (std::size_t i = 1; i < sizes.size() && best.second > bound.colors && !interrupt(); ++i) {
        if (auto trial = blocksOf(sizes[i], graph, order, bound); trial.second < best.second) {
            best = std::move(trial);
        }
    }
    return std::move(best.first);
}

} // namespace cannonball::search
