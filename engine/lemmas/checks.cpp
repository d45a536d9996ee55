#include "engine/lemmas/checks.h"

#include "engine/lemmas/judges.h"

namespace cannonball {
namespace {

/// In the order of Claim.
constexpr std::array judgeOfClaim{
    judge::fact21,        judge::lemma41, judge::veryHeavyIsolated, judge::step2Spare,
    judge::lemma42,       judge::fact41,  judge::lemma43,           judge::lemma44,
    judge::step3Disjoint, judge::brooks,  judge::lemma21,           judge::theorem11,
    judge::proper,
};
static_assert(judgeOfClaim.size() == allClaims.size());

void judgeRun(const Transcript& run, std::span<Cases> claims, const CheckOptions& options) {
    const Ledger ledger(run, options.progress);
    const auto judgeBall = [&](const Around& around) {
        for (Cases& cases : claims) {
            judgeOfClaim[static_cast<std::size_t>(cases.claim())](ledger, around, cases);
        }
    };
    if (!options.at) {
        forEachAround(run.stack(), options.progress, 0.5, 1, judgeBall);
    } else if (run.stack().demandAt(*options.at) > 0) {
        judgeBall(Around(run.stack(), run.stack().find(*options.at)));
    }
}

} // namespace

std::string_view toString(Outcome outcome) {
    constexpr std::array names{"vacuous", "holds", "repaired", "fails"};
    return names.at(static_cast<std::size_t>(outcome));
}

std::string_view toString(Flaw flaw) {
    constexpr std::array names{"none", "shortfall", "soft-clash", "hard-clash", "broken"};
    return names.at(static_cast<std::size_t>(flaw));
}

std::vector<Check> checkClaims(const Transcript& run, const CheckOptions& options) {
    std::vector<Cases> claims;
    claims.reserve(allClaims.size());
    for (const ClaimText& text : allClaims) {
        claims.emplace_back(text.claim, options);
    }
    judgeRun(run, claims, options);
    std::vector<Check> checks;
    checks.reserve(claims.size());
    for (Cases& cases : claims) {
        checks.push_back(std::move(cases).finish(run.stack()));
    }
    return checks;
}

Check checkClaim(const Transcript& run, Claim claim, const CheckOptions& options) {
    Cases cases(claim, options);
    judgeRun(run, {&cases, 1}, options);
    return std::move(cases).finish(run.stack());
}

std::vector<Demand> slackByBall(const Transcript& run, Claim claim, const Progress& progress) {
    std::vector<Demand> slacks(run.stack().size(), noSlack);
    const CheckOptions options{.witnesses = 0, .progress = progress};
    Cases cases(claim, options, slacks);
    judgeRun(run, {&cases, 1}, options);
    return slacks;
}

} // namespace cannonball
