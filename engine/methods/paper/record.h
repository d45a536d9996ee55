// What the steps write down. The plain steps and the kernels each keep the grants in their own way.
#pragma once

#include "engine/methods/paper/run.h"
#include "engine/support/buffer.h"

#include <algorithm>

namespace cannonball {

/// The highest index in use in each palette.
struct PaletteWidths {
    std::array<Demand, paletteCount> highest{};

    void cover(int palette, Demand index) {
        Demand& width = highest[static_cast<std::size_t>(palette)];
        if (index > width) {
            width = index;
        }
    }
    void cover(const PaletteWidths& other) {
        for (int palette = 0; palette < paletteCount; ++palette) {
            cover(palette, other.highest[static_cast<std::size_t>(palette)]);
        }
    }
};

struct Run::Record {
    Record(Stack input, const RunOptions& options)
        : stack(std::move(input)), asPrinted(options.asPrinted), kappa(stack.size()) {}
    virtual ~Record() = default;

    virtual Grants grants(BallId id) const = 0;
    virtual Demand remaining(BallId id, int step) const = 0;
    /// For a ball of G3.
    virtual int brooksClass(BallId id) const = 0;

    Stack stack;
    bool asPrinted;
    CliqueNumbers omega{};
    Buffer<Demand> kappa;
    /// |G1|, |G2| and |G3|.
    std::array<std::size_t, 3> inNeed{};

    /// The balls of Step 2, in order, and how many of them found fewer than κ spare colors.
    std::vector<BallId> veryHeavy;
    std::size_t shortOfSpare = 0;
    /// The balls of Step 3, in order, and how many of them came after a neighbor that borrowed.
    Buffer<DegreeFourTurn> degreeFour;
    std::size_t besideBorrower = 0;

    /// What each step's own grants reach.
    std::array<PaletteWidths, 5> widths{};
    std::array<Demand, paletteCount> offsets{};
};

} // namespace cannonball
