// What all readers and writers do with a list of balls.
#pragma once

#include "engine/io/text/numbers.h"
#include "engine/lattice/stack.h"
#include "engine/support/progress.h"

#include <algorithm>
#include <array>

namespace cannonball {

inline constexpr Quantity demandQuantity{"the demand", 0, maxDemand};
/// x, y, z and the demand.
inline constexpr std::array ballQuantities{Quantity{"x", -maxCoordinate, maxCoordinate},
                                           Quantity{"y", -maxCoordinate, maxCoordinate},
                                           Quantity{"the layer z", 0, maxLayers - 1}, demandQuantity};

/// How many balls go by between two looks at a Progress.
inline constexpr std::size_t progressStride = 16384;

/// The cause for a message.
std::string tooManyBalls();

/// The balls that a reader has found, with their lines for messages. Every member throws InputError.
class BallList {
public:
    explicit BallList(std::string name) : name_(std::move(name)) {}

    void reserve(std::size_t count) {
        balls_.reserve(std::min(count, maxBalls));
        lines_.reserve(balls_.capacity());
    }
    void add(const Ball& ball, std::size_t line) {
        if (size() == maxBalls) {
            throw InputError(name_, line, tooManyBalls());
        }
        balls_.push_back(ball);
        lines_.push_back(static_cast<std::uint32_t>(line));
    }
    void add(const Ball& ball, std::size_t line, Label label) {
        add(ball, line);
        if (!label.empty()) {
            labels_.push_back({ball.site, std::move(label)});
        }
    }
    const std::string& name() const { return name_; }
    std::size_t size() const { return balls_.size(); }
    bool empty() const { return balls_.empty(); }

    /// Once, at the end.
    Stack stack(Stacking stacking, const Progress& progress);

private:
    std::string name_;
    std::vector<Ball> balls_;
    std::vector<std::uint32_t> lines_;
    std::vector<Labels::Entry> labels_;
};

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
