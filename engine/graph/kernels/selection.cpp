#include "engine/graph/kernels/selection.h"

#include "engine/support/parallel.h"

namespace cannonball::kernels {
namespace {

using Word = Selection::Word;
constexpr BallId wordBits = Selection::wordBits;
static_assert(workBlockSize % wordBits == 0, "two threads must not share a word");

/// Bit i says whether values[i] > bounds[i]. With a table in place of a shift, the loop becomes vectors.
Word halfWordAbove(const Demand* values, const Demand* bounds) {
    static constexpr auto bits = [] {
        std::array<std::uint32_t, wordBits / 2> result{};
        for (std::size_t i = 0; i < result.size(); ++i) {
            result[i] = 1U << i;
        }
        return result;
    }();
    std::uint32_t half = 0;
    for (std::size_t i = 0; i < bits.size(); ++i) {
        half |= bits[i] & (values[i] > bounds[i] ? ~0U : 0U);
    }
    return half;
}

} // namespace

Selection::Selection(const Stack& stack, std::span<const Demand> bounds, int threads,
                     Instructions instructions)
    : words_(stack.size() / wordBits + 2), before_(words_.size()) {
    const std::span<const Demand> demands = stack.demands();
    forEachBlock(stack.size(), threads, [&](WorkBlock block) {
        runWith(instructions, [&] {
            BallId id = block.begin;
            for (; id + wordBits <= block.end; id += wordBits) {
                constexpr BallId half = wordBits / 2;
                words_[id / wordBits] = halfWordAbove(&demands[id], &bounds[id]) |
                                        halfWordAbove(&demands[id + half], &bounds[id + half]) << half;
            }
            for (; id < block.end; ++id) {
                words_[id / wordBits] |= Word{demands[id] > bounds[id]} << (id % wordBits);
            }
        });
    });
    runWith(instructions, [&] {
        for (std::size_t word = 1; word < words_.size(); ++word) {
            before_[word] = before_[word - 1] + static_cast<std::uint32_t>(std::popcount(words_[word - 1]));
        }
    });
    balls_.resize(before_.back());
    auto next = balls_.begin();
    for (BallId word = 0; word < words_.size(); ++word) {
        for (Word left = words_[word]; left != 0; left &= left - 1) {
            *next++ = word * wordBits + static_cast<BallId>(std::countr_zero(left));
        }
    }
}

} // namespace cannonball::kernels
