#include "engine/checks/around.h"

namespace cannonball {
namespace {

/// The shell of the middle one of three layers.
NeighborShell shellOfMiddleLayer(std::string_view letters) {
    const Stacking stacking(letters);
    const Site center{0, 0, 1};
    const auto sites = stacking.neighbors(center);
    NeighborShell shell;
    std::size_t triangles = 0;
    std::size_t tetrahedra = 0;
    for (std::uint8_t i = 0; i < 12; ++i) {
        shell.colorChange[i] = baseColor(sites[i]) ^ baseColor(center);
        for (std::uint8_t j = 0; j < i; ++j) {
            if (!stacking.touches(sites[i], sites[j])) {
                continue;
            }
            shell.touching[i] |= static_cast<NeighborSet>(1U << j);
            shell.touching[j] |= static_cast<NeighborSet>(1U << i);
            shell.triangles.at(triangles++) = {j, i};
            for (std::uint8_t k = 0; k < j; ++k) {
                if (stacking.touches(sites[i], sites[k]) && stacking.touches(sites[j], sites[k])) {
                    shell.tetrahedra.at(tetrahedra++) = {k, j, i};
                }
            }
        }
    }
    return shell;
}

} // namespace

const NeighborShell& NeighborShell::of(const Stacking& stacking, int z) {
    static const std::array shells{shellOfMiddleLayer("ACB"), shellOfMiddleLayer("ACA"),
                                   shellOfMiddleLayer("ABA"), shellOfMiddleLayer("ABC")};
    return shells[(stacking.rise(z) > 0 ? 2U : 0U) + (stacking.rise(z + 1) > 0 ? 1U : 0U)];
}

Around::Around(const Stack& stack, BallId id, Site at, const NeighborShell& layer)
    : ball(id), site(at), shell(&layer), ids(stack.neighbors(id)) {
    const auto all = stack.demands();
    demand = all[id];
    for (std::size_t i = 0; i < ids.size(); ++i) {
        demands[i] = ids[i] == noBall ? 0 : all[ids[i]];
    }
}

std::array<std::uint8_t, 2> Around::heaviestTriangle() const {
    return *std::ranges::max_element(
        shell->triangles, {}, [this](const auto& pair) { return demands[pair[0]] + demands[pair[1]]; });
}

std::vector<BallId> Around::idsOf(NeighborSet set) const {
    std::vector<BallId> result;
    forEachIn(set, [&](std::size_t i) { result.push_back(ids[i]); });
    return result;
}

} // namespace cannonball
