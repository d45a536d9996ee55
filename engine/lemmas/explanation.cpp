#include "engine/lemmas/explanation.h"

#include "engine/lemmas/phrases.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball {
namespace {

NeighborSet stillInNeed(const Run& run, const Around& around, int step) {
    return around.where([&](BallId id) { return run.remaining(id, step) > 0; });
}

Room roomIn(const Run& run, const Around& around) {
    return {around, run.kappa(around.ball), stillInNeed(run, around, 2)};
}

/// The first neighbor whose Step 4 colors end just below `grant`.
BallId neighborBelow(const Run& run, const Around& around, const Grant& grant) {
    const NeighborSet below = around.where([&](BallId id) {
        return std::ranges::any_of(run.grants(id), [&](const Grant& theirs) {
            return theirs.palette == grant.palette && theirs.indices.last + 1 == grant.indices.first;
        });
    });
    return below == 0 ? noBall : around.idsOf(below).front();
}

std::string whyBorrowed(const Run& run, const Explanation& facts, const Grant& grant, const Lender& lender) {
    const std::string spare = lender.limit == noBall
                                  ? fmt::format("No neighbor has base color {}, so all κ = {} are spare",
                                                lender.palette, facts.kappa)
                                  : fmt::format("{} uses {} of that palette, which leaves D{} = {} − {} = {}",
                                                toString(run.stack().site(lender.limit)), lender.used,
                                                lender.palette, facts.kappa, lender.used, lender.margin);
    if (grant.step == 3) {
        return fmt::format(", its lowest free one, for d2 = {}. {}.", facts.needs[1], spare);
    }
    if (grant.indices.last > facts.kappa) {
        return fmt::format(". That runs {} past κ = {}, outside the budget: only {} are spare in all.",
                           grant.indices.last - facts.kappa, facts.kappa, facts.room.spare());
    }
    return ". " + spare + ".";
}

GrantReason reasonFor(const Run& run, const Around& around, const Explanation& facts, const Grant& grant) {
    GrantReason reason{.grant = grant, .channels = run.channels(grant)};
    const std::string what = fmt::format("{} of palette {}", phrase::indices(grant.indices), grant.palette);
    if (grant.step == 1) {
        reason.text = fmt::format("Takes {}, its own: min(κ, d) = min({}, {}) = {}.", what, facts.kappa,
                                  around.demand, grant.indices.size());
    } else if (const Lender* lender = facts.room.lender(grant.palette)) {
        reason.limit = grant.indices.first > facts.kappa ? noBall : lender->limit;
        reason.text = "Borrows " + what + whyBorrowed(run, facts, grant, *lender);
    } else {
        const int own = run.brooksClass(around.ball).value_or(0);
        const int part = grant.palette - baseColorCount;
        const bool roundedUp = part == (own + 1) % 3;
        reason.limit = neighborBelow(run, around, grant);
        reason.text = fmt::format("Takes {}: as a ball of class {} it asks {}{}/2{} = {} in H{}", what, own,
                                  roundedUp ? "⌈" : "⌊", facts.needs[2], roundedUp ? "⌉" : "⌋",
                                  grant.indices.size(), part);
        reason.text += reason.limit == noBall
                           ? "."
                           : fmt::format(", and starts above the {} of {}.", grant.indices.first - 1,
                                         toString(run.stack().site(reason.limit)));
    }
    return reason;
}

void addClashes(const Run& run, const Around& around, const Grant& grant, Explanation& facts) {
    for (const BallId other : around.idsOf(stillInNeed(run, around, 2))) {
        for (const Grant& theirs : run.grants(other)) {
            const Range both = commonPart(grant.indices, theirs.indices);
            if (theirs.palette != grant.palette || both.size() <= 0) {
                continue;
            }
            const Around far(run.stack(), other);
            const Demand need = run.remaining(other, 2);
            const Demand pooled = pooledSpare(facts.room, roomIn(run, far));
            facts.clashes.push_back({other, grant.palette, both, facts.needs[1] + need, pooled,
                                     fmt::format("{} also borrows {} of palette {}. {}", toString(far.site),
                                                 phrase::indices(both), grant.palette,
                                                 phrase::clashKind(facts.needs[1], need, pooled))});
        }
    }
}

} // namespace

std::optional<int> degreeAfter(const Run& run, BallId id, int step) {
    if (run.remaining(id, step) <= 0) {
        return std::nullopt;
    }
    return static_cast<int>(std::ranges::count_if(run.stack().neighbors(id), [&](BallId other) {
        return other != noBall && run.remaining(other, step) > 0;
    }));
}

Explanation explain(const Run& run, BallId id) {
    const Around around(run.stack(), id);
    Explanation facts{
        .ball = {around.site, around.demand}, .kappa = run.kappa(id), .room = roomIn(run, around)};
    const auto sites = run.stack().stacking().neighbors(around.site);
    for (std::size_t i = 0; i < sites.size(); ++i) {
        facts.neighbors[i] = {sites[i], around.demands[i]};
    }
    const auto [i, j] = around.heaviestTriangle();
    facts.triangle = {facts.neighbors[i], facts.neighbors[j]};
    for (int step = 1; step <= 3; ++step) {
        facts.needs[static_cast<std::size_t>(step - 1)] = run.remaining(id, step);
        facts.degrees[static_cast<std::size_t>(step - 1)] = degreeAfter(run, id, step);
    }
    for (const Grant& grant : run.grants(id)) {
        facts.grants.push_back(reasonFor(run, around, facts, grant));
        if (grant.step == 3) {
            addClashes(run, around, grant, facts);
        }
    }
    const auto turns = run.degreeFour();
    if (const auto turn = std::ranges::lower_bound(turns, id, {}, &DegreeFourTurn::ball);
        turn != turns.end() && turn->ball == id) {
        facts.skippedFor = turn->skippedFor;
    }
    return facts;
}

} // namespace cannonball
