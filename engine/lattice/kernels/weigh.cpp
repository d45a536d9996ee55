#include "engine/lattice/kernels/weigh.h"

#include "engine/lattice/kernels/rows.h"
#include "engine/support/parallel.h"

#include <utility>

namespace cannonball::kernels {
namespace {

/// Compilers turn a loop of this fixed length, with no branch in it, into whole vectors.
constexpr std::size_t lanes = 16;

constexpr Demand larger(Demand a, Demand b) {
    return a > b ? a : b;
}

/// All in one object, so that the compiler can see that the arrays do not overlap.
struct Scales {
    Rows<Demand> rows;
    alignas(64) std::array<Demand, Stretch::longest> kappa{};
    alignas(64) std::array<std::array<Demand, lanes>, 4> omega{};

    /// The largest of weight(0) to weight(count - 1), unrolled, with each argument a constant.
    template <std::size_t count, class Weight>
    static Demand heaviestOf(const Weight& weight) {
        return [&]<std::size_t... i>(std::index_sequence<i...>) {
            Demand heaviest = 0;
            ((heaviest = larger(heaviest, weight(std::integral_constant<std::size_t, i>{}))), ...);
            return heaviest;
        }(std::make_index_sequence<count>{});
    }

    template <Surroundings surroundings>
    void weighBall(std::size_t ball, std::size_t lane, Demand mask) {
        const auto at = [&](std::size_t k) { return rows.values[neighborPlaces[surroundings][k] + ball]; };
        const Demand own = rows.values[ownPlace + ball];
        const Demand edge = own + heaviestOf<12>(at);
        const Demand triangle = own + heaviestOf<24>([&](auto i) {
                                    constexpr auto corners = neighborhoods[surroundings].triangles[i];
                                    return at(corners[0]) + at(corners[1]);
                                });
        const Demand tetrahedron = own + heaviestOf<8>([&](auto i) {
                                       constexpr auto corners = neighborhoods[surroundings].tetrahedra[i];
                                       return at(corners[0]) + at(corners[1]) + at(corners[2]);
                                   });
        kappa[ball] = static_cast<Demand>(static_cast<unsigned>(triangle + 2) / 3);
        omega[0][lane] = larger(omega[0][lane], own & mask);
        omega[1][lane] = larger(omega[1][lane], edge & mask);
        omega[2][lane] = larger(omega[2][lane], triangle & mask);
        omega[3][lane] = larger(omega[3][lane], tetrahedron & mask);
    }

    template <Surroundings surroundings>
    void weighStretch(std::size_t length) {
        for (std::size_t first = 0; first < length; first += lanes) {
            const auto left = static_cast<int>(length - first);
            for (int lane = 0; lane < static_cast<int>(lanes); ++lane) {
                const auto index = static_cast<std::size_t>(lane);
                weighBall<surroundings>(first + index, index, lane < left ? -1 : 0);
            }
        }
    }

    void weigh(std::size_t length) {
        switch (rows.surroundings) {
        case 0:
            return weighStretch<0>(length);
        case 1:
            return weighStretch<1>(length);
        case 2:
            return weighStretch<2>(length);
        default:
            return weighStretch<3>(length);
        }
    }
};

} // namespace

CliqueNumbers weighCliques(const Stack& stack, std::span<Demand> kappa, int threads,
                           Instructions instructions) {
    const Strips& strips = *stack.layout().strips;
    std::vector<CliqueNumbers> ofBlock(workBlockCount(stack.size()));
    forEachBlock(stack.size(), threads, [&](WorkBlock block) {
        Scales scales;
        forEachStretch(strips, {block.begin, block.end}, [&](const Stretch& stretch) {
            scales.rows.gather(strips, stretch, stack.demands().data(), 0);
            runWith(instructions, [&] { scales.weigh(stretch.length); });
            if (!kappa.empty()) {
                std::copy_n(scales.kappa.begin(), stretch.length, &kappa[stretch.begin]);
            }
        });
        std::ranges::transform(scales.omega, ofBlock[block.index].begin(), std::ranges::max);
    });
    CliqueNumbers omega{};
    for (const CliqueNumbers& part : ofBlock) {
        std::ranges::transform(omega, part, omega.begin(), larger);
    }
    return omega;
}

} // namespace cannonball::kernels
