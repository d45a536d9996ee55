#include "engine/checks/neighborhoods.h"

#include "engine/checks/around.h"

#include <algorithm>

namespace cannonball {

Stacking threeLayers(Arrangement arrangement) {
    return arrangement == Arrangement::A ? Stacking::fcc(3) : Stacking::hcp(3);
}

std::vector<NeighborhoodCase> neighborhoods(Arrangement arrangement, int degree) {
    const Stacking stacking = threeLayers(arrangement);
    const NeighborShell& shell = NeighborShell::of(stacking, neighborhoodCenter.z);
    const auto sites = stacking.neighbors(neighborhoodCenter);
    std::vector<NeighborhoodCase> found;
    for (unsigned bits = 0; bits < 1U << sites.size(); ++bits) {
        const auto set = static_cast<NeighborSet>(bits);
        if (std::popcount(set) != degree) {
            continue;
        }
        NeighborhoodCase neighborhood{.freeColors = {1, 2, 3}};
        bool apart = true;
        forEachIn(set, [&](std::size_t i) {
            apart = apart && (shell.touching[i] & set) == 0;
            neighborhood.neighbors.push_back(sites[i]);
            std::erase(neighborhood.freeColors, baseColor(sites[i]));
        });
        if (apart) {
            found.push_back(std::move(neighborhood));
        }
    }
    std::ranges::sort(found, {},
                      [](const NeighborhoodCase& n) { return std::pair(n.freeColors.size(), n.neighbors); });
    return found;
}

} // namespace cannonball
