#include "engine/graph/kernels/induced.h"

#include "engine/lattice/kernels/stretch.h"
#include "engine/support/parallel.h"

#include <cstring>
#include <stdexcept>
#include <utility>

namespace cannonball::kernels {
namespace {

/// The selected balls among up to 64 sites side by side. Their numbers run on from `firstNumber`.
struct RowBits {
    Selection::Word bits = 0;
    std::uint32_t firstNumber = 0;
};

RowBits rowBits(const Strips& strips, const Selection& selection, StripId from, SiteKey key, BallId length) {
    RowBits row;
    BallId lastId = noBall;
    forEachPart(strips, from, key, length, [&](BallId along, BallId id, BallId count) {
        row.bits |= (selection.bitsFrom(id) & (~Selection::Word{0} >> (Selection::wordBits - count)))
                    << along;
        if (std::exchange(lastId, id) == noBall) {
            row.firstNumber = selection.numberOf(id);
        }
    });
    return row;
}

template <Surroundings surroundings>
void connectStretch(const Strips& strips, const Selection& selection, const Stretch& stretch,
                    LowDegreeGraph::Row* table) {
    const RowBits own = rowBits(strips, selection, stretch.strip, stretch.key - 1, stretch.length + 2);
    Selection::Word left = (own.bits >> 1U) & ((Selection::Word{1} << stretch.length) - 1);
    if (left == 0) {
        return;
    }
    std::array<RowBits, neighborRowCount> rows;
    for (std::size_t row = 0; row < neighborRowCount; ++row) {
        rows[row] = rowBits(strips, selection, strips.links(stretch.strip)[row],
                            stretch.key + rowKeyOffsets[surroundings][row], stretch.length + 1);
    }
    // Which neighbors are selected is as good as random, so each is written and only then kept or not. That
    // runs over into the next row, which may be another thread's, so the rows are made here and copied after.
    constexpr std::size_t width = LowDegreeGraph::maxDegree;
    std::array<std::uint32_t, (Selection::wordBits + 2) * width>
        made; // NOLINT(cppcoreguidelines-init-variables)
    const std::uint32_t first = selection.numberOf(stretch.begin);
    std::uint32_t v = first;
    for (std::uint32_t* found = made.data(); left != 0; left &= left - 1, ++v, found += width) {
        const int along = std::countr_zero(left);
        std::size_t degree = 0;
        const auto offer = [&](std::uint32_t number, Selection::Word bits) {
            found[degree] = number;
            degree += bits & 1U;
        };
        const auto offerRow = [&](std::size_t row) {
            const Selection::Word earlier = rows[row].bits & ((Selection::Word{1} << along) - 1);
            const std::uint32_t number =
                rows[row].firstNumber + static_cast<std::uint32_t>(std::popcount(earlier));
            const Selection::Word bits = rows[row].bits >> along;
            offer(number, bits);
            if (static constexpr auto shapes = neighborRows(surroundings); shapes[row].count == 2) {
                offer(number + static_cast<std::uint32_t>(bits & 1U), bits >> 1U);
            }
        };
        offerRow(0);
        offerRow(1);
        offerRow(2);
        offer(v - 1, own.bits >> along);
        offer(v + 1, own.bits >> along >> 2U);
        offerRow(3);
        offerRow(4);
        offerRow(5);
        if (degree > width) {
            throw std::invalid_argument("a ball has more than 4 selected neighbors");
        }
        std::fill_n(found + degree, width, v);
    }
    std::memcpy(table + first, made.data(), (v - first) * sizeof(LowDegreeGraph::Row));
}

} // namespace

LowDegreeGraph inducedGraph(const Stack& stack, const Selection& selection, int threads,
                            Instructions instructions) {
    const Strips& strips = *stack.layout().strips;
    Buffer<LowDegreeGraph::Row> table(selection.size());
    forEachBlock(stack.size(), threads, [&](WorkBlock block) {
        // A stretch and the site at each end fit in a word.
        forEachStretch(strips, {block.begin, block.end}, Selection::wordBits - 2,
                       [&](const Stretch& stretch) {
                           runWith(instructions, [&] {
                               withSurroundings(stretch.surroundings, [&](auto surroundings) {
                                   connectStretch<surroundings>(strips, selection, stretch, table.data());
                               });
                           });
                       });
    });
    return LowDegreeGraph(std::move(table));
}

} // namespace cannonball::kernels
