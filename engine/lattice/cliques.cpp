#include "engine/lattice/cliques.h"

#include "engine/lattice/kernels/weigh.h"
#include "engine/lattice/strips.h"

#include <algorithm>

namespace cannonball {
namespace {

template <std::size_t size, std::size_t count>
auto cornersOf(const NeighborCliques<size, count>& cliques, const std::array<Site, 12>& neighbors) {
    std::array<std::array<Site, size>, count> result;
    for (std::size_t i = 0; i < count; ++i) {
        std::ranges::transform(cliques[i], result[i].begin(), [&](std::size_t k) { return neighbors[k]; });
    }
    return result;
}

/// Calls visit(total demand, positions of the other corners) for each clique of `size` sites at a ball.
template <class Visit>
void visitCliques(const Stack& stack, BallId id, int size, const Visit& visit) {
    const std::array<Demand, 12> around = neighborDemands(stack, id);
    const auto weigh = [&](std::span<const std::uint8_t> corners) {
        Demand total = stack.demand(id);
        for (const std::uint8_t corner : corners) {
            total += around[corner];
        }
        visit(total, corners);
    };
    const Neighborhood& neighborhood = cliquesAround[stack.layout().strips->surroundings(stack.site(id).z)];
    if (size <= 1) {
        weigh({});
    } else if (size == 2) {
        for (std::uint8_t neighbor = 0; neighbor < 12; ++neighbor) {
            weigh({&neighbor, 1});
        }
    } else if (size == 3) {
        std::ranges::for_each(neighborhood.triangles, weigh);
    } else {
        std::ranges::for_each(neighborhood.tetrahedra, weigh);
        // In arrangement (b), half of a layer's triangles are in no tetrahedron.
        std::ranges::for_each(neighborhood.triangles, weigh);
    }
}

} // namespace

std::array<Demand, 12> neighborDemands(const Stack& stack, BallId id) {
    std::array<Demand, 12> result{};
    std::ranges::transform(stack.neighbors(id), result.begin(),
                           [&](BallId neighbor) { return neighbor == noBall ? 0 : stack.demand(neighbor); });
    return result;
}

Demand heaviestCliqueAt(const Stack& stack, BallId id, int size) {
    Demand heaviest = 0;
    visitCliques(stack, id, size, [&](Demand total, auto) { heaviest = std::max(heaviest, total); });
    return heaviest;
}

CliqueNumbers cliqueNumbers(const Stack& stack) {
    return kernels::weighCliques(stack, {}, 0).omega;
}

std::vector<Site> heaviestClique(const Stack& stack, int size) {
    const Demand heaviest = cliqueNumbers(stack)[static_cast<std::size_t>(std::clamp(size, 1, 4) - 1)];
    std::vector<Site> first;
    for (BallId id = 0; id < stack.size() && first.empty(); ++id) {
        if (stack.demand(id) == 0) {
            continue;
        }
        visitCliques(stack, id, size, [&](Demand total, std::span<const std::uint8_t> corners) {
            if (total != heaviest) {
                return;
            }
            std::vector<Site> clique{stack.site(id)};
            const std::array<Site, 12> neighbors = stack.stacking().neighbors(clique.front());
            for (const std::uint8_t corner : corners) {
                if (stack.demandAt(neighbors[corner]) > 0) {
                    clique.push_back(neighbors[corner]);
                }
            }
            std::ranges::sort(clique);
            if (first.empty() || clique < first) {
                first = std::move(clique);
            }
        });
    }
    return first;
}

std::array<std::array<Site, 2>, 24> trianglesAt(const Stacking& stacking, Site site) {
    return cornersOf(cliquesAround[surroundingsOf(stacking, site.z)].triangles, stacking.neighbors(site));
}

std::array<std::array<Site, 3>, 8> tetrahedraAt(const Stacking& stacking, Site site) {
    return cornersOf(cliquesAround[surroundingsOf(stacking, site.z)].tetrahedra, stacking.neighbors(site));
}

} // namespace cannonball
