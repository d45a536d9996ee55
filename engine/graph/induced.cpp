#include "engine/graph/induced.h"

#include "engine/lattice/kernels/rows.h"
#include "engine/support/parallel.h"

#include <numeric>
#include <stdexcept>

namespace cannonball::kernels {
namespace {

using Place = LowDegreeGraph::Vertex;
constexpr Place noPlace = LowDegreeGraph::noVertex;

/// Which neighbors are selected is as good as random, so this writes each and only then decides to keep it.
LowDegreeGraph::Row selectedAround(const Rows<Place>& rows, std::size_t ball, Place own) {
    std::array<Place, 16> found; // NOLINT(cppcoreguidelines-init-variables)
    std::size_t degree = 0;
#pragma GCC unroll 12
    for (const std::size_t place : neighborPlaces[rows.surroundings]) {
        const Place neighbor = rows.values[place + ball];
        found[degree] = neighbor;
        degree += neighbor != noPlace ? 1 : 0;
    }
    if (degree > LowDegreeGraph::maxDegree) {
        throw std::invalid_argument("a ball has more than 4 selected neighbors");
    }
    std::fill_n(&found[degree], LowDegreeGraph::maxDegree, own);
    return {found[0], found[1], found[2], found[3]};
}

} // namespace

Selection selectAbove(const Stack& stack, std::span<const Demand> bounds, int threads) {
    const std::span<const Demand> demands = stack.demands();
    std::vector<Place> starts(workBlockCount(stack.size()) + 1);
    forEachBlock(stack.size(), threads, [&](WorkBlock block) {
        Place count = 0;
        for (BallId id = block.begin; id < block.end; ++id) {
            count += demands[id] > bounds[id] ? 1U : 0U;
        }
        starts[block.index + 1] = count;
    });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());

    Selection selection{Buffer<BallId>(starts.back()), Buffer<Place>(stack.size())};
    forEachBlock(stack.size(), threads, [&](WorkBlock block) {
        std::array<BallId, workBlockSize> chosen; // NOLINT(cppcoreguidelines-init-variables)
        const Place start = starts[block.index];
        Place count = 0;
        for (BallId id = block.begin; id < block.end; ++id) {
            const Place above = demands[id] > bounds[id] ? 1 : 0;
            selection.vertexOf[id] = (start + count) | (above - 1);
            chosen[count] = id;
            count += above;
        }
        std::copy_n(chosen.begin(), count, selection.balls.begin() + start);
    });
    return selection;
}

LowDegreeGraph inducedGraph(const Stack& stack, const Selection& selection, int threads) {
    const Strips& strips = *stack.layout().strips;
    const std::span<const BallId> balls = selection.balls;
    Buffer<LowDegreeGraph::Row> table(balls.size());
    forEachBlock(stack.size(), threads, [&](WorkBlock block) {
        Rows<Place> rows;
        auto v = static_cast<Place>(std::ranges::lower_bound(balls, block.begin) - balls.begin());
        forEachStretch(strips, {block.begin, block.end}, [&](const Stretch& stretch) {
            const auto inStretch = [&] {
                return v < balls.size() && balls[v] < stretch.begin + stretch.length;
            };
            if (inStretch()) {
                rows.gather(strips, stretch, selection.vertexOf.data(), noPlace);
            }
            for (; inStretch(); ++v) {
                table[v] = selectedAround(rows, balls[v] - stretch.begin, v);
            }
        });
    });
    return LowDegreeGraph(std::move(table));
}

} // namespace cannonball::kernels
