// What all readers and writers do with a list of balls.
#pragma once

#include "engine/io/text/numbers.h"
#include "engine/lattice/stack.h"
#include "engine/support/progress.h"

#include <algorithm>
#include <array>
#include <functional>

namespace cannonball {

inline constexpr Quantity demandQuantity{"the demand", 0, maxDemand};
/// x, y, z and the demand.
inline constexpr std::array ballQuantities{Quantity{"x", -maxCoordinate, maxCoordinate},
                                           Quantity{"y", -maxCoordinate, maxCoordinate},
                                           Quantity{"the layer z", 0, maxLayers - 1}, demandQuantity};

/// How many balls go by between two looks at a Progress.
inline constexpr std::size_t progressStride = 16384;

/// For a document, at ten bytes for "[0,0,0,1],". Room that is reserved but not used is free.
inline std::size_t mostListedBalls(std::string_view text) {
    return std::min(text.size() / 10, maxBalls);
}

/// The cause for a message.
std::string tooManyBalls();

/// The Stack's constructor, with errors that name the file and the line of the ball at fault.
Stack locatedStack(Stacking stacking, std::span<const Ball> balls, const std::string& name,
                   const std::function<std::size_t(std::size_t)>& lineOfBall);

/// Calls `visit(id, ball)` in order, for demand 0 too, without a copy of the whole list.
template <class Visit>
void visitBalls(const Stack& stack, const Progress& progress, Visit visit) {
    const std::size_t size = stack.size();
    for (std::size_t begin = 0; begin < size; begin += progressStride) {
        progress.checkpoint(static_cast<double>(begin) / static_cast<double>(size), "Writing");
        auto id = static_cast<BallId>(begin);
        for (const Ball& ball :
             stack.balls({id, static_cast<BallId>(std::min(size, begin + progressStride))})) {
            visit(id++, ball);
        }
    }
}

} // namespace cannonball
