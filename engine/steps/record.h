// What the steps write down. Most balls are light, and all that is kept of them is κ, from which their one
// grant follows. The rest is kept for the heavy balls only, which are the vertices of G1, G2 and G3.
#pragma once

#include "engine/graph/kernels/selection.h"
#include "engine/lattice/kernels/weigh.h"
#include "engine/steps/run.h"

namespace cannonball {

/// Indices of a base palette that a ball borrowed in Step 2 or 3.
struct Loan {
    BallId ball = noBall;
    int palette = 0;
    Range indices;
};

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
    Stack stack;
    bool asPrinted = false;
    int threads = 0;

    // Step 0.
    kernels::Weights weights;
    Buffer<Demand> kappa;

    // Step 1 numbers the heavy balls. `need` is by that number: d1, then d2, and d3 in the end.
    kernels::Selection heavy;
    Buffer<Demand> need;

    // Step 2. All lists are in order.
    std::vector<BallId> veryHeavy;
    Buffer<Loan> veryHeavyLoans;
    /// The very heavy balls that found fewer than κ spare colors.
    std::size_t shortOfSpare = 0;

    // Step 3.
    Buffer<DegreeFourTurn> degreeFour;
    Buffer<Loan> degreeFourLoans;
    /// The balls of degree 4 next to an earlier one that borrowed. They skip, unless the run is as printed.
    std::size_t besideBorrower = 0;

    // Step 4, for each heavy ball: its class, and m(v) in the graph where it is on side 1.
    std::vector<std::uint8_t> classes;
    Buffer<Demand> sideOneAfter;

    /// What each step's own grants reach.
    std::array<PaletteWidths, 5> widths{};
    std::array<Demand, paletteCount> offsets{};
};

} // namespace cannonball
