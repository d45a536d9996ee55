#include "engine/methods/best/search/descent.h"

#include "engine/methods/best/search/prover.h"
#include "engine/support/side_by_side.h"

#include <atomic>

namespace cannonball::search {
namespace {

constexpr int roundsOfHaste = 14;

class Descent {
public:
    Descent(const DemandGraph& graph, Holdings start, Demand bound, const DescentOptions& options)
        : options_(options), best_(std::move(start)), bound_(bound), stepper_(graph, 2 * options.seed),
          diver_(graph, 2 * options.seed + 1), prover_(graph, options.seed) {
        stepper_.restart(best_, best_.colors() - 1);
        diver_.restart(best_, bound_);
    }

    const Holdings& best() const { return best_; }
    /// Where it is higher than the bound that was given.
    const std::optional<Bound>& proof() const { return proof_; }

    void run() {
        std::int64_t work = 200'000;
        std::int64_t left = options_.work;
        for (int round = 0; best_.colors() > bound_ && left > 0 && !options_.interrupt(); ++round) {
            if (round == roundsOfHaste) {
                stepper_.becomePatient();
            }
            // Most inputs are done in the first round, sooner than a thread can start.
            meet(work, round % 3 == 1, round == 0 ? 1 : options_.threads);
            options_.report(best_.colors(), bound_);
            left -= work;
            // Growing rounds give the proofs ever more room, and neither lane waits long for the other.
            work += work / 5;
        }
    }

private:
    void meet(std::int64_t work, bool proving, int threads) {
        // A lane cuts the other short only when that cannot change the result.
        std::atomic<bool> reached = false;
        std::atomic<Demand> proven = bound_;
        const Demand colors = best_.colors();
        Findings found;
        if (proving) {
            prover_.prepare(work, {&best_, &stepper_.holdings()});
        }
        sideBySide(
            threads,
            [&] {
                stepDown(work, proven);
                reached = best_.colors() == bound_;
            },
            [&] {
                const Interrupt interrupt = [&] { return reached || options_.interrupt(); };
                if (proving) {
                    found = prover_.attempt(diver_, bound_, colors, interrupt);
                    proven = found.bound ? found.bound->colors : bound_;
                } else if (Budget budget(work, interrupt); diver_.run(budget)) {
                    found.coloring = diver_.holdings();
                }
            });
        if (!reached) {
            take(std::move(found));
        }
    }

    void stepDown(std::int64_t work, const std::atomic<Demand>& proven) {
        Budget budget(work, [&] {
            options_.report(best_.colors(), bound_);
            return best_.colors() <= proven || options_.interrupt();
        });
        while (best_.colors() > bound_ && stepper_.run(budget)) {
            best_ = stepper_.holdings();
            options_.report(best_.colors(), bound_);
            stepper_.lowerTo(best_.colors() - 1);
        }
    }

    void take(Findings found) {
        if (found.coloring && found.coloring->colors() < best_.colors()) {
            best_ = std::move(*found.coloring);
            stepper_.restart(best_, best_.colors() - 1);
        }
        if (found.bound) {
            bound_ = found.bound->colors;
            proof_ = std::move(found.bound);
            diver_.restart(best_, bound_);
        }
    }

    const DescentOptions& options_;
    Holdings best_;
    Demand bound_;
    std::optional<Bound> proof_;
    Repair stepper_;
    Repair diver_;
    Prover prover_;
};

} // namespace

void descend(const DemandGraph& graph, Assignment& coloring, Bound& bound, const DescentOptions& options) {
    if (coloring.colors() <= bound.colors) {
        return;
    }
    const Peeling peeling = peel(graph, bound.colors);
    const DemandGraph core = graph.induced(peeling.core);
    Descent descent(core, Holdings(coloring, peeling.core), bound.colors, options);
    descent.run();
    if (descent.best().colors() < coloring.colors()) {
        coloring = completed(graph, peeling, descent.best().toAssignment());
    }
    if (descent.proof()) {
        bound = descent.proof()->lifted(peeling.core);
    }
}

} // namespace cannonball::search
