#include "engine/lattice/kernels/weigh.h"

#include "engine/lattice/kernels/stretch.h"
#include "engine/support/parallel.h"

#include <utility>

namespace cannonball::kernels {
namespace {

/// Compilers turn a loop of this fixed length, with no branch in it, into whole vectors.
constexpr int lanes = 16;
using Lanes = std::array<Demand, lanes>;

constexpr BallId longestStretch = 256;
/// Room for a stretch, its two ends, and the rest of a cache line.
constexpr std::size_t rowPitch = longestStretch + lanes;
constexpr std::size_t ownPlace = neighborRowCount * rowPitch + 1;

/// Where among the copied rows the neighbors of a stretch's first ball are, in the order of neighborOffsets.
constexpr auto neighborPlaces = [] {
    std::array<std::array<std::size_t, 12>, surroundingsCount> result{};
    for (Surroundings surroundings = 0; surroundings < surroundingsCount; ++surroundings) {
        for (std::size_t row = 0; row < neighborRowCount; ++row) {
            const NeighborRow neighbors = neighborRows(surroundings)[row];
            for (std::size_t i = 0; i < neighbors.count; ++i) {
                result[surroundings][neighbors.first + i] = row * rowPitch + i;
            }
        }
        result[surroundings][leftNeighbor] = ownPlace - 1;
        result[surroundings][rightNeighbor] = ownPlace + 1;
    }
    return result;
}();

constexpr Demand larger(Demand a, Demand b) {
    return a > b ? a : b;
}

/// The largest of weight(0) to weight(count - 1), unrolled, with each argument a constant.
template <std::size_t count, class Weight>
Demand heaviestOf(const Weight& weight) {
    return [&]<std::size_t... i>(std::index_sequence<i...>) {
        Demand heaviest = 0;
        ((heaviest = larger(heaviest, weight(std::integral_constant<std::size_t, i>{}))), ...);
        return heaviest;
    }(std::make_index_sequence<count>{});
}

/// The heaviest vertex, edge, triangle and tetrahedron at the ball whose rows start at `rows`.
template <Surroundings surroundings>
CliqueNumbers weighBall(const Demand* rows) {
    const auto at = [&](std::size_t k) { return rows[neighborPlaces[surroundings][k]]; };
    const auto triangle = [&](auto i) {
        constexpr auto corners = cliquesAround[surroundings].triangles[i];
        return at(corners[0]) + at(corners[1]);
    };
    const auto tetrahedron = [&](auto i) {
        constexpr auto corners = cliquesAround[surroundings].tetrahedra[i];
        return at(corners[0]) + at(corners[1]) + at(corners[2]);
    };
    const Demand own = rows[ownPlace];
    return {own, own + heaviestOf<12>(at), own + heaviestOf<24>(triangle), own + heaviestOf<8>(tetrahedron)};
}

class CliqueWeigher {
public:
    void gather(const Strips& strips, const Stretch& stretch, const Demand* demands) {
        const auto copyRow = [&](StripId from, SiteKey key, BallId length, Demand* out) {
            for (BallId first = 0; first < length; first += lanes) {
                std::fill_n(out + first, lanes, 0);
            }
            forEachPart(strips, from, key, length, [&](BallId along, BallId id, BallId count) {
                std::copy_n(demands + id, count, out + along);
            });
        };
        for (std::size_t row = 0; row < neighborRowCount; ++row) {
            copyRow(strips.links(stretch.strip)[row], stretch.key + rowKeyOffsets[stretch.surroundings][row],
                    stretch.length + 1, &rows_[row * rowPitch]);
        }
        copyRow(stretch.strip, stretch.key - 1, stretch.length + 2, &rows_[ownPlace - 1]);
    }

    template <Surroundings surroundings>
    void weigh(const Stretch& stretch) {
        // The loop writes only to locals, which the compiler knows not to overlap the rows.
        Lanes& withinKappa = withinKappa_[static_cast<std::size_t>(baseColor(siteOf(stretch.key)))];
        std::array<Lanes, 4> omega = omega_;
        Lanes within = withinKappa;
        for (BallId first = 0; first < stretch.length; first += lanes) {
            const Demand* const rows = &rows_[first];
            const auto left = static_cast<int>(stretch.length - first);
            Lanes kappa; // NOLINT(cppcoreguidelines-init-variables)
            for (int lane = 0; lane < lanes; ++lane) {
                const auto i = static_cast<std::size_t>(lane);
                const auto [own, edge, triangle, tetrahedron] = weighBall<surroundings>(rows + i);
                const Demand mask = lane < left ? -1 : 0;
                kappa[i] = static_cast<Demand>(static_cast<unsigned>(triangle + 2) / 3);
                within[i] = larger(within[i], (own < kappa[i] ? own : kappa[i]) & mask);
                omega[0][i] = larger(omega[0][i], own & mask);
                omega[1][i] = larger(omega[1][i], edge & mask);
                omega[2][i] = larger(omega[2][i], triangle & mask);
                omega[3][i] = larger(omega[3][i], tetrahedron & mask);
            }
            std::ranges::copy(kappa, &kappa_[first]);
        }
        omega_ = omega;
        withinKappa = within;
    }

    /// Of the last stretch.
    const Demand* kappa() const { return kappa_.data(); }

    /// Of all the stretches so far.
    Weights weights() const {
        Weights result;
        std::ranges::transform(omega_, result.omega.begin(), std::ranges::max);
        for (std::size_t first = 0; first < baseColorCount; ++first) {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                Demand& largest = result.withinKappa[first ^ (lane % 2)];
                largest = larger(largest, withinKappa_[first][lane]);
            }
        }
        return result;
    }

private:
    alignas(64) std::array<Demand, (neighborRowCount + 1) * rowPitch> rows_{};
    alignas(64) std::array<Demand, longestStretch> kappa_{};
    std::array<Lanes, 4> omega_{};
    /// By the base color of a stretch's first ball. In the odd lanes the color's lowest bit is flipped.
    std::array<Lanes, baseColorCount> withinKappa_{};
};

} // namespace

Weights weighCliques(const Stack& stack, std::span<Demand> kappa, int threads, Instructions instructions) {
    return weighCliques(stack, stack.demands(), kappa, threads, instructions);
}

Weights weighCliques(const Stack& stack, std::span<const Demand> weights, std::span<Demand> kappa,
                     int threads, Instructions instructions) {
    const Strips& strips = *stack.layout().strips;
    std::vector<Weights> ofBlock(workBlockCount(stack.size()));
    forEachBlock(stack.size(), threads, [&](WorkBlock block) {
        CliqueWeigher weigher;
        forEachStretch(strips, {block.begin, block.end}, longestStretch, [&](const Stretch& stretch) {
            runWith(instructions, [&] {
                weigher.gather(strips, stretch, weights.data());
                withSurroundings(stretch.surroundings,
                                 [&](auto surroundings) { weigher.weigh<surroundings>(stretch); });
            });
            if (!kappa.empty()) {
                std::copy_n(weigher.kappa(), stretch.length, &kappa[stretch.begin]);
            }
        });
        ofBlock[block.index] = weigher.weights();
    });
    Weights all;
    for (const Weights& part : ofBlock) {
        std::ranges::transform(all.omega, part.omega, all.omega.begin(), larger);
        std::ranges::transform(all.withinKappa, part.withinKappa, all.withinKappa.begin(), larger);
    }
    // In arrangement (b), half of a layer's triangles are in no tetrahedron.
    all.omega[3] = larger(all.omega[3], all.omega[2]);
    return all;
}

} // namespace cannonball::kernels
