// Some of a stack's balls, numbered from 0 in order. It takes a bit for each ball, and finds a ball's number
// by counting the bits before it.
#pragma once

#include "engine/lattice/kernels/instructions.h"
#include "engine/lattice/stack.h"
#include "engine/support/buffer.h"

#include <bit>

namespace cannonball::kernels {

class Selection {
public:
    Selection() = default;
    /// The balls whose demand is above their entry in `bounds`.
    Selection(const Stack& stack, std::span<const Demand> bounds, int threads,
              Instructions instructions = widestInstructions());

    std::uint32_t size() const { return static_cast<std::uint32_t>(balls_.size()); }
    BallId ball(std::uint32_t number) const { return balls_[number]; }
    bool contains(BallId id) const { return ((words_[id / wordBits] >> (id % wordBits)) & 1U) != 0; }

    /// How many selected balls come before `id`, which may be the stack's size.
    std::uint32_t numberOf(BallId id) const {
        const Word earlier = words_[id / wordBits] & ((Word{1} << (id % wordBits)) - 1);
        return before_[id / wordBits] + static_cast<std::uint32_t>(std::popcount(earlier));
    }

    using Word = std::uint64_t;
    static constexpr BallId wordBits = 64;

    /// Bit i is set if ball `id + i` is selected.
    Word bitsFrom(BallId id) const {
        const BallId shift = id % wordBits;
        return (words_[id / wordBits] >> shift) | (words_[id / wordBits + 1] << 1U << (wordBits - 1 - shift));
    }

private:
    std::vector<Word> words_;
    std::vector<std::uint32_t> before_;
    Buffer<BallId> balls_;
};

} // namespace cannonball::kernels
