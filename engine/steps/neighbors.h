// What a ball that wants to borrow sees of each base palette.
#pragma once

#include "engine/steps/record.h"

namespace cannonball::steps {

class PalettesAround {
public:
    PalettesAround(const Run::Record& record, BallId id);

    /// The ball's own base color.
    int own() const { return own_; }
    /// used(v, c): the largest demand among the neighbors of base color c, or 0.
    Demand used(int c) const { return used_[static_cast<std::size_t>(c)]; }
    /// Whether neither the ball nor a neighbor in G2 has base color c.
    bool isFree(int c) const { return (inG2_ & (1U << c)) == 0; }

private:
    int own_ = 0;
    std::array<Demand, baseColorCount> used_{};
    unsigned inG2_ = 0;
};

} // namespace cannonball::steps
