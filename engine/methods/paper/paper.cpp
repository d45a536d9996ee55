// The paper's method, as the registry knows it.
#include "engine/methods/method.h"
#include "engine/methods/paper/claim.h"
#include "engine/methods/paper/judges.h"
#include "engine/support/words.h"

namespace cannonball {
namespace {

/// Of all claims but the last, which every method gets.
std::vector<CheckInfo> checksOfTheProof() {
    std::vector<CheckInfo> checks;
    for (const auto judge : {judge::fact21, judgeTriangleFree, judge::veryHeavyIsolated, judge::step2Spare,
                             judge::lemma42, judge::fact41, judge::lemma43, judge::lemma44,
                             judge::step3Disjoint, judge::brooks, judge::lemma21, judge::theorem11}) {
        const ClaimText& text = allClaims.at(checks.size());
        checks.push_back({std::string(text.id), std::string(text.title), std::string(text.statement),
                          std::string(text.slack), text.step, judge});
    }
    return checks;
}

NeighborhoodLemma::Verdict judgeFreeColors(const Stacking& /*stacking*/, const NeighborhoodCase& found) {
    const auto names = collected(found.freeColors, [](int c) { return std::to_string(c); });
    return {names.empty() ? "No free color"
                          : (names.size() == 1 ? "Free color " : "Free colors ") + listed(names),
            "leave " + counted(names.size(), "free color")};
}

CheckInfo infoOf(Claim claim) {
    return checksOf(Method::Paper).at(static_cast<std::size_t>(claim));
}

} // namespace

MethodInfo paperMethod() {
    const auto run = [](const Stack& stack, const MethodOptions& options) {
        return std::make_shared<const Run>(stack,
                                           RunOptions{options.asPrinted, options.threads, options.progress});
    };
    return {.name = "paper",
            .title = "Paper",
            .hint = "11/6",
            .color = run,
            .pace = MethodInfo::Pace::Kernel,
            .checks = checksOfTheProof(),
            .checksGuarantee = true,
            .hasRepairs = true,
            .worstRatio = {{11, 6}},
            .lemma = NeighborhoodLemma{"Lemma 4.3",
                                       "G2 has no triangle, so a ball's neighbors in it do not touch each "
                                       "other. The large balls are in G2.",
                                       4, 2, judgeFreeColors},
            .phrase = "the paper's method"};
}

std::vector<Check> checkClaims(const Transcript& run, const CheckOptions& options) {
    return runChecks(run, checksOf(Method::Paper), options);
}

Check checkClaim(const Transcript& run, Claim claim, const CheckOptions& options) {
    Check check = runCheck(run, infoOf(claim), options);
    check.claim = claim;
    return check;
}

std::vector<Demand> slackByBall(const Transcript& run, Claim claim, const Progress& progress) {
    return slackByBall(run, infoOf(claim), progress);
}

} // namespace cannonball
