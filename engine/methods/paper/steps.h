// Steps 0 to 4 as the paper has them, a file each, with no thought for speed. They are the reference for the
// kernels in fast/.
#pragma once

#include "engine/graph/views.h"
#include "engine/methods/paper/record.h"

namespace cannonball::paper {

class Board final : public Run::Record {
public:
    using Record::Record;

    Demand d(BallId v) const { return stack.demand(v); }
    int base(BallId v) const { return baseColor(stack.site(v)); }
    /// The largest demand among v's neighbors of base color c, or 0.
    Demand used(BallId v, int c) const {
        Demand largest = 0;
        for (const BallId u : neighborsIn(stack, v)) {
            largest = std::max(largest, base(u) == c ? d(u) : 0);
        }
        return largest;
    }
    /// G, G1, G2 or G3: the balls that are still in need after that step.
    auto graph(int step) const { return graphAfter(stack, *this, step); }

    /// Gives v the `count` indices of a palette that come after index `after`.
    void give(BallId v, int step, int palette, Demand after, Demand count) {
        if (count > 0) {
            given_[v].push_back({step, palette, {after + 1, after + count}});
            widths.at(static_cast<std::size_t>(step)).cover(palette, after + count);
        }
    }

    Grants grants(BallId v) const override { return given_[v]; }
    Demand remaining(BallId v, int step) const override {
        Demand need = d(v);
        for (const Grant& grant : given_[v]) {
            need -= grant.step <= step ? grant.indices.size() : 0;
        }
        return need;
    }
    int brooksClass(BallId v) const override { return classes[v]; }

    std::vector<std::uint8_t> classes;

private:
    std::vector<Grants> given_ = std::vector<Grants>(stack.size());
};

void computeBase(Board& board);
void takeOwnPalette(Board& board);
void borrowForVeryHeavy(Board& board);
void borrowForDegreeFour(Board& board);
void colorTheRest(Board& board);

} // namespace cannonball::paper
