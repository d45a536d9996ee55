// A Budget limits a search by the work that it does. Work goes with the time, a unit to a few nanoseconds,
// and yet is the same on every machine, so that a search gives the same result however fast it runs.
#pragma once

#include "engine/methods/best/search/demand_graph.h"

namespace cannonball::search {

class Budget {
public:
    explicit Budget(std::int64_t work, Interrupt interrupt = {})
        : left_(work), nextPoll_(work), interrupt_(std::move(interrupt)) {}

    /// False once the work is used up, or the interrupt has spoken.
    bool spend(std::int64_t work) {
        left_ -= work;
        if (left_ < nextPoll_) {
            nextPoll_ = left_ - pollEvery;
            left_ = interrupted() ? -1 : left_;
        }
        return left_ >= 0;
    }
    std::int64_t left() const { return left_; }
    bool interrupted() const { return interrupt_ && interrupt_(); }

private:
    static constexpr std::int64_t pollEvery = 50'000;

    std::int64_t left_;
    std::int64_t nextPoll_;
    Interrupt interrupt_;
};

} // namespace cannonball::search
