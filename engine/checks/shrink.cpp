#include "engine/checks/shrink.h"

#include "engine/support/lists.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <set>

namespace cannonball {
namespace {

class Shrinker {
public:
    Shrinker(const Stack& stack, const Check& check, const Recolor& recolor, const ShrinkOptions& options)
        : stack_(stack), check_(check), witness_(check.witnesses.at(options.witness)), recolor_(recolor),
          progress_(options.progress), anchor_(witness_.balls.front()) {}

    Stack run() {
        crop();
        // Holding on to the chosen case first keeps it from being traded for another.
        settle();
        anchor_.reset();
        settle();
        const auto layers = static_cast<std::size_t>(balls_.back().site.z) + 1;
        return Stack(Stacking(stack_.stacking().letters().substr(0, layers)), balls_)
            .withLabels(stack_.labels());
    }

private:
    /// Takes `balls`, less those whose demand is gone, if the case is still there.
    bool accept(std::vector<Ball> balls) {
        ++trials_;
        progress_.checkpoint(static_cast<double>(trials_) / static_cast<double>(trials_ + 500), "Shrinking");
        std::erase_if(balls, [](const Ball& ball) { return ball.demand <= 0; });
        if (balls.empty() || balls == balls_) {
            return false;
        }
        const Progress quiet{.stop = progress_.stop};
        const auto trial = recolor_(Stack(stack_.stacking(), balls));
        if (!trial) {
            return false;
        }
        const auto flaw = witness_.flaw == Flaw::None ? std::nullopt : std::optional(witness_.flaw);
        const Check found = runCheck(Transcript(*trial), check_.info,
                                     {.witnesses = 0, .at = anchor_, .flaw = flaw, .progress = quiet});
        if (found.outcome != check_.outcome ||
            (found.outcome == Outcome::Holds && found.slack > witness_.slack)) {
            return false;
        }
        balls_ = std::move(balls);
        return true;
    }

    /// Most claims depend only on the balls within a few steps, so the rest need never be run again.
    void crop() {
        std::set<Site> near(witness_.balls.begin(), witness_.balls.end());
        for (int reach = 1; reach <= 4; ++reach) {
            for (const Site site : std::vector(near.begin(), near.end())) {
                for (const Site next : stack_.stacking().neighbors(site)) {
                    if (stack_.demandAt(next) > 0) {
                        near.insert(next);
                    }
                }
            }
            if (accept(collected(near, [&](Site site) { return Ball{site, stack_.demandAt(site)}; }))) {
                return;
            }
        }
        balls_ = stack_.balls();
        std::erase_if(balls_, [](const Ball& ball) { return ball.demand == 0; });
    }

    void settle() {
        std::deque<std::vector<Ball>> earlier;
        while (earlier.empty() || earlier.front() != balls_) {
            earlier.push_front(balls_);
            earlier.resize(std::min<std::size_t>(earlier.size(), 6));
            removeBalls();
            scaleDemands();
            for (std::size_t i = 0; i < balls_.size(); ++i) {
                lowerDemand(i);
            }
            for (const std::vector<Ball>& before : earlier) {
                carryOn(before);
            }
        }
    }

    /// Delta debugging: halves, then quarters, and so on down to single balls.
    void removeBalls() {
        for (std::size_t chunk = balls_.size(); chunk > 1;) {
            chunk = (std::min(chunk, balls_.size()) + 1) / 2;
            for (std::size_t first = 0; first < balls_.size();) {
                std::vector<Ball> rest = balls_;
                for (Ball& ball : std::span(rest).subspan(first, std::min(chunk, rest.size() - first))) {
                    ball.demand = 0;
                }
                first += accept(std::move(rest)) ? 0 : chunk;
            }
        }
    }

    /// The claims compare demands with each other, so they often drop together where none can alone.
    void scaleDemands() {
        const Demand top = std::ranges::max(balls_, {}, &Ball::demand).demand;
        for (Demand target = 1; target < top; target += 1 + target / 16) {
            for (const double rounding : {0.5, 0.001, 0.999}) {
                std::vector<Ball> scaled = balls_;
                for (Ball& ball : scaled) {
                    ball.demand =
                        static_cast<Demand>(std::floor(1.0 * ball.demand * target / top + rounding));
                }
                if (accept(std::move(scaled))) {
                    return;
                }
            }
        }
    }

    void lowerDemand(std::size_t index) {
        const auto tryAt = [&](Demand demand) {
            std::vector<Ball> lowered = balls_;
            lowered[index].demand = demand;
            return accept(std::move(lowered));
        };
        constexpr Demand exhaustive = 256;
        if (balls_[index].demand <= exhaustive) {
            for (Demand demand = 1; demand < balls_[index].demand; ++demand) {
                tryAt(demand);
            }
            return;
        }
        for (Demand drop = balls_[index].demand - 1; drop > 0; drop = drop > 3 ? drop / 2 : drop - 1) {
            if (drop < balls_[index].demand) {
                tryAt(balls_[index].demand - drop);
            }
        }
    }

    /// Demands that hold each other up creep down in turns. This repeats many such turns in one trial.
    void carryOn(const std::vector<Ball>& before) {
        if (before.size() != balls_.size() || before == balls_) {
            return;
        }
        const std::vector<Ball> after = balls_;
        // κ is rounded from thirds, so a move that works once works again in threes.
        for (std::int64_t times = 3; times <= maxDemand; times *= 2) {
            std::vector<Ball> further = after;
            for (std::size_t i = 0; i < further.size(); ++i) {
                const std::int64_t drop = times * (before[i].demand - after[i].demand);
                further[i].demand = static_cast<Demand>(std::max<std::int64_t>(after[i].demand - drop, 1));
            }
            if (!accept(std::move(further))) {
                return;
            }
        }
    }

    const Stack& stack_;
    const Check& check_;
    const Witness& witness_;
    const Recolor& recolor_;
    const Progress& progress_;
    std::optional<Site> anchor_;
    std::vector<Ball> balls_;
    std::size_t trials_ = 0;
};

} // namespace

Stack shrink(const Stack& stack, const Check& check, const Recolor& recolor, const ShrinkOptions& options) {
    if (options.witness >= check.witnesses.size()) {
        throw InputError(check.info.id +
                         " has nothing to check on this input, so there is no case to shrink to");
    }
    return Shrinker(stack, check, recolor, options).run();
}

} // namespace cannonball
