// What lies around one ball: its 12 neighbors, their base colors, and which of them touch each other.
#pragma once

#include "engine/lattice/stack.h"
#include "engine/support/progress.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace cannonball {

/// Some of a ball's neighbors: bit i stands for entry i of Stacking::neighbors.
using NeighborSet = std::uint16_t;

/// Calls `visit` with each member's position, in order.
template <class Visit>
void forEachIn(NeighborSet set, Visit visit) {
    for (unsigned rest = set; rest != 0; rest &= rest - 1) {
        visit(static_cast<std::size_t>(std::countr_zero(rest)));
    }
}

/// What the sites of a layer have in common.
struct NeighborShell {
    std::array<NeighborSet, 12> touching{};
    /// The neighbor's base color, exclusive-or the ball's.
    std::array<int, 12> colorChange{};
    std::array<std::array<std::uint8_t, 2>, 24> triangles{};
    std::array<std::array<std::uint8_t, 3>, 8> tetrahedra{};

    static const NeighborShell& of(const Stacking& stacking, int z);
};

struct Around {
    BallId ball = noBall;
    Site site;
    Demand demand = 0;
    const NeighborShell* shell = nullptr;
    std::array<BallId, 12> ids{};
    /// 0 where there is no ball.
    std::array<Demand, 12> demands{};

    Around(const Stack& stack, BallId id) : Around(stack, id, stack.site(id)) {}
    Around(const Stack& stack, BallId id, Site at)
        : Around(stack, id, at, NeighborShell::of(stack.stacking(), at.z)) {}
    Around(const Stack& stack, BallId id, Site at, const NeighborShell& layer);

    int base(std::size_t i) const { return baseColor(site) ^ shell->colorChange[i]; }

    /// The neighbors of positive demand whose id passes `test`.
    template <class Test>
    NeighborSet where(Test test) const {
        unsigned set = 0;
        for (std::size_t i = 0; i < ids.size(); ++i) {
            if (demands[i] > 0 && test(ids[i])) {
                set |= 1U << i;
            }
        }
        return static_cast<NeighborSet>(set);
    }

    std::vector<BallId> idsOf(NeighborSet set) const;
    /// The other two corners of the first triangle with the largest total demand.
    std::array<std::uint8_t, 2> heaviestTriangle() const;
};

/// The neighbors that come after the ball in order.
inline constexpr NeighborSet laterNeighbors = 0b1111'1100'0000;

/// Calls `visit` around each ball of positive demand, and reports shares from `from` to `to`.
template <class Visit>
void forEachAround(const Stack& stack, const Progress& progress, double from, double to, Visit visit) {
    constexpr BallId batch = 1 << 14;
    for (int z = 0; z < stack.stacking().layers(); ++z) {
        const BallRange layer = stack.layer(z);
        const NeighborShell& shell = NeighborShell::of(stack.stacking(), z);
        for (BallId id = layer.begin; id < layer.end;) {
            progress.checkpoint(from + (to - from) * id / static_cast<double>(stack.size()));
            for (const Ball& ball : stack.balls({id, std::min(id + batch, layer.end)})) {
                if (ball.demand > 0) {
                    visit(Around(stack, id, ball.site, shell));
                }
                ++id;
            }
        }
    }
}

} // namespace cannonball
