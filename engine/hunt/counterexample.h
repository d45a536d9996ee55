// The hunt for a small input on which a check fails. It searches clusters of up to about 80 sites, in any
// stacking, and follows the slack downhill.
#pragma once

#include "engine/checks/claims/expression.h"
#include "engine/io/document.h"
#include "engine/methods/method.h"

namespace cannonball {

struct CounterexampleOptions {
    /// The method, and the hunt's own time limit, seed and progress. It runs on the caller's thread. A stop
    /// ends it with what it has.
    MethodOptions method;
    /// Ends it after this many inputs. 0 is no limit.
    std::int64_t inputs = 0;
};

struct CounterexampleHunt {
    /// Shrunk.
    std::optional<Stack> found;
    /// The check on that input.
    Check check;
    /// The inputs that were judged, and those of them on which the check was not vacuous.
    std::int64_t tried = 0;
    std::int64_t met = 0;
    /// The least slack on them.
    Demand slack = noSlack;

    /// What was found, or else what was tried and that this is no proof.
    std::string summary() const;
    /// The input that was found, with a title, notes and the claim.
    Document toDocument() const;
};

/// Inputs to which the method does not apply are passed over. Whatever else it throws is passed on.
CounterexampleHunt findCounterexample(const CheckInfo& check, const CounterexampleOptions& options = {});

/// The same for claimCheck(claim, number). This one also steers toward the premise.
CounterexampleHunt findCounterexample(const Expression& claim, const CounterexampleOptions& options = {},
                                      std::size_t number = 1);

} // namespace cannonball
