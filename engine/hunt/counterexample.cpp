#include "engine/hunt/counterexample.h"

#include "engine/hunt/rounds.h"
#include "engine/io/saved_claims.h"
#include "engine/shapes/patterns.h"
#include "engine/support/words.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball {
namespace {

/// From 1 to about 2^bits, with each order of magnitude equally likely.
int anyMagnitude(int bits, search::Dice& dice) {
    const int low = 1 << dice.between(0, bits - 1);
    return dice.between(low, 2 * low);
}

/// Demands on a patch of sites, and the random changes to them.
class Terrain {
public:
    Terrain(int round, search::Dice& dice)
        : dice_(dice), patch_(hunting::randomPatch(
                                  static_cast<std::size_t>(dice.between(4, std::min(13 + round, 80))), dice)
                                  .stack),
          top_(dice.below(8) == 0 ? std::min(anyMagnitude(20, dice), maxDemand) : 2 + anyMagnitude(6, dice)) {
        // Random demands almost never reach Step 3, and the skeleton nearly always does.
        using Kind = Pattern::Kind;
        constexpr std::array kinds{Kind::Skeleton, Kind::Skeleton, Kind::Hotspots, Kind::Uniform};
        const Pattern pattern{kinds.at(dice.below(kinds.size())), dice.between(0, 1), top_,
                              dice.below(1U << 31)};
        const std::vector<Site> sites = collected(patch_.balls(), &Ball::site);
        demands = collected(applyPattern(pattern, patch_.stacking(), sites), &Ball::demand);
        // In a full patch every κ is large, so some begin with one large demand amid a few small ones.
        if (dice.below(6) == 0) {
            std::ranges::generate(demands,
                                  [&] { return dice.below(3) == 0 ? dice.between(top_ / 4, top_ / 2) : 0; });
            anyDemand() = top_;
        }
    }

    Stack stack() const { return hunting::multipliedUp(patch_, demands, 1); }
    Demand& anyDemand() { return demands[dice_.below(demands.size())]; }

    void change() {
        Demand& demand = anyDemand();
        const int step =
            anyMagnitude(static_cast<int>(std::bit_width(static_cast<unsigned>(top_))), dice_) / 2;
        const std::array choices{
            0, top_, dice_.between(1, top_), anyDemand(), demand + 1 + step, demand - 1 - step};
        if (dice_.below(6) == 0) {
            std::swap(demand, anyDemand());
        } else {
            demand = std::clamp(choices.at(dice_.below(choices.size())), 0, std::min(2 * top_, maxDemand));
        }
    }

    std::vector<Demand> demands;

private:
    search::Dice& dice_;
    Stack patch_;
    Demand top_;
};

/// For claims about x, y and z. The contacts stay as they are.
Stack movedBy(const Stack& stack, Site offset) {
    if (offset == Site{}) {
        return stack;
    }
    std::vector<Ball> balls = stack.balls();
    for (Ball& ball : balls) {
        ball.site = {ball.site.x + offset.x, ball.site.y + offset.y, ball.site.z + offset.z};
    }
    std::string letters;
    for (int z = 0; z < offset.z; ++z) {
        letters += z % 2 == 0 ? 'B' : 'C';
    }
    return {Stacking(letters + std::string(stack.stacking().letters())), balls};
}

/// Small demands make any slack small, and so lead away from what fails only on large ones. This is the least
/// slack in proportion to its ball's demand.
double relativeSlack(const Coloring& coloring, const CheckInfo& check) {
    const std::vector<Demand> slacks = slackByBall(Transcript(coloring), check);
    double least = noSlack;
    for (BallId id = 0; id < slacks.size(); ++id) {
        least = std::min(least, (std::max(slacks[id], 0) + 1.0) / std::max(coloring.stack().demand(id), 1));
    }
    return least;
}

class Refuter {
public:
    /// The first of `checks` is to fail, and the slack of the last one steers.
    Refuter(std::vector<CheckInfo> checks, const CounterexampleOptions& options)
        : checks_(std::move(checks)), progress_(options.method.progress),
          timeLimit_(options.method.timeLimit),
          inputs_(options.inputs > 0 ? options.inputs : std::numeric_limits<std::int64_t>::max()),
          method_{options.method.method,   options.method.asPrinted, std::chrono::milliseconds(100), 1, 1,
                  {.stop = progress_.stop}},
          dice_(options.method.seed) {}

    CounterexampleHunt run() && {
        // Shrinking ends in a local minimum, so a method that is quick gets a few tries at a smaller one.
        const bool quick = infoOf(method_.method).pace <= MethodInfo::Pace::Linear;
        try {
            for (int round = 0; finds_ < (quick ? 6 : 1) && !over(); ++round) {
                explore(round);
            }
        } catch (const Canceled&) {
            return std::move(result_);
        }
        return std::move(result_);
    }

private:
    static constexpr double hopeless = std::numeric_limits<double>::infinity();

    bool over() {
        const std::chrono::duration<double> now = std::chrono::steady_clock::now() - start_;
        if (now - reported_ > std::chrono::milliseconds(50)) {
            reported_ = now;
            progress_.report(std::min(now / timeLimit_, 1.0), counted(result_.tried, "input") + " tried");
        }
        return progress_.stopRequested() || now >= timeLimit_ || result_.tried >= inputs_;
    }

    /// Keeps the stack if the check fails on it and it is the smallest so far.
    std::optional<Check> offer(const Stack& stack) {
        const auto coloring = colorIfApplicable(stack, method_);
        Check check = coloring ? runCheck(Transcript(*coloring), checks_.front()) : Check{};
        if (check.outcome != Outcome::Fails) {
            return std::nullopt;
        }
        const auto sizeOf = [](const Stack& one) { return std::pair(one.vertexCount(), cliqueNumbers(one)); };
        if (!result_.found || sizeOf(stack) < sizeOf(*result_.found)) {
            result_.found = stack;
            result_.check = check;
        }
        return check;
    }

    bool refutes(const Stack& stack) {
        const auto check = offer(stack);
        if (check) {
            offer(shrink(stack, *check,
                         [this](const Stack& trial) { return colorIfApplicable(trial, method_); },
                         {.progress = method_.progress}));
            inputs_ = std::min(inputs_, result_.tried + 3000);
            ++finds_;
        }
        return check.has_value();
    }

    /// How far the input is from refuting the check: negative if it does, and nothing if the method refuses
    /// it.
    std::optional<double> distanceOf(const Stack& stack, bool relative) {
        const auto coloring = colorIfApplicable(stack, method_);
        if (!coloring) {
            return std::nullopt;
        }
        const std::vector<Check> checks = runChecks(Transcript(*coloring), checks_, {.witnesses = 0});
        ++result_.tried;
        result_.met += checks.front().outcome == Outcome::Vacuous ? 0 : 1;
        result_.slack = std::min(result_.slack, checks.front().slack);
        if (checks.front().outcome == Outcome::Fails) {
            return -1;
        }
        if (relative && checks.front().slack != noSlack) {
            return relativeSlack(*coloring, checks_.back());
        }
        return checks.back().slack == noSlack ? hopeless : std::max(checks.back().slack, 0) + 1.0;
    }

    Site randomOffset() {
        const auto across = [this] { return (dice_.between(0, 1) * 2 - 1) * anyMagnitude(19, dice_); };
        return dice_.below(8) == 0 ? Site{across(), across(), anyMagnitude(7, dice_)} : Site{};
    }

    void explore(int round) {
        Terrain terrain(round, dice_);
        const Site offset = randomOffset();
        const bool relative = round % 2 == 1;
        std::optional<double> best;
        std::vector<Demand> kept;
        // It goes on for as long as it gets somewhere.
        const int patience = anyMagnitude(std::min(5 + round / 16, 10), dice_);
        for (int idle = 0; (idle < patience || !best) && !over(); ++idle) {
            const Stack stack = terrain.stack();
            const auto distance = distanceOf(movedBy(stack, offset), relative);
            if (distance && *distance < 0) {
                if (!refutes(stack)) {
                    refutes(movedBy(stack, offset));
                }
                return;
            }
            if (distance && (!best || *distance <= *best)) {
                idle = best && *distance == *best ? idle : 0;
                best = distance;
                kept = terrain.demands;
            }
            if (best) {
                terrain.demands = kept;
                for (bool again = true; again; again = terrain.demands == kept || dice_.below(3) == 0) {
                    terrain.change();
                }
            } else if (stack.vertexCount() == 0) {
                return;
            } else {
                terrain.anyDemand() = 0; // Until the method applies.
            }
        }
    }

    std::vector<CheckInfo> checks_;
    const Progress& progress_;
    std::chrono::duration<double> timeLimit_;
    std::int64_t inputs_;
    MethodOptions method_;
    search::Dice dice_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::chrono::duration<double> reported_{0};
    int finds_ = 0;
    CounterexampleHunt result_;
};

} // namespace

std::string CounterexampleHunt::summary() const {
    if (found) {
        return fmt::format("A counterexample of {}, after {}. {}", counted(found->vertexCount(), "ball"),
                           counted(tried, "input"), check.witnesses.front().text);
    }
    return fmt::format("No counterexample among {} tried. {} met the premise{}. This is no proof.",
                       counted(tried, "input"), met == 0 ? "None" : grouped(met),
                       slack == noSlack ? "" : ", and the tightest had slack " + grouped(slack));
}

Document CounterexampleHunt::toDocument() const {
    Document document{"A counterexample",
                      fmt::format("It refutes: {}\n\n{}", check.info.statement, check.witnesses.at(0).text),
                      found.value()};
    if (check.info.id.starts_with("claim-")) {
        document.extras.push_back({std::string(claimsKey), *claimsAsJson({check.info.statement})});
    }
    return document;
}

CounterexampleHunt findCounterexample(const CheckInfo& check, const CounterexampleOptions& options) {
    return Refuter({check}, options).run();
}

CounterexampleHunt findCounterexample(const Expression& claim, const CounterexampleOptions& options,
                                      std::size_t number) {
    return Refuter({claimCheck(claim, number), claimGuide(claim)}, options).run();
}

} // namespace cannonball
