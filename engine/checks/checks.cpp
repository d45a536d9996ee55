#include "engine/checks/checks.h"

#include "engine/checks/cases.h"
#include "engine/support/lists.h"

namespace cannonball {
namespace {

void judgeRun(const Transcript& run, std::span<Cases> claims, const CheckOptions& options) {
    const Audit audit(run, options.progress);
    const auto judgeBall = [&](const Around& around) {
        // A user's claim can take a thousand times as long as ours, which would make the checkpoints too
        // rare.
        if (options.progress.stopRequested()) {
            throw Canceled();
        }
        for (Cases& cases : claims) {
            cases.info().judge(audit, around, cases);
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

std::vector<Check> runChecks(const Transcript& run, std::span<const CheckInfo> infos,
                             const CheckOptions& options) {
    std::vector<Cases> claims = collected(infos, [&](const CheckInfo& info) { return Cases(info, options); });
    judgeRun(run, claims, options);
    std::vector<Check> checks;
    checks.reserve(claims.size());
    for (Cases& cases : claims) {
        checks.push_back(std::move(cases).finish(run.stack()));
        checks.back().claim = static_cast<Claim>(checks.size() - 1);
    }
    return checks;
}

Check runCheck(const Transcript& run, const CheckInfo& info, const CheckOptions& options) {
    return std::move(runChecks(run, {&info, 1}, options).front());
}

std::vector<Demand> slackByBall(const Transcript& run, const CheckInfo& info, const Progress& progress) {
    std::vector<Demand> slacks(run.stack().size(), noSlack);
    const CheckOptions options{.witnesses = 0, .progress = progress};
    Cases cases(info, options, slacks);
    judgeRun(run, {&cases, 1}, options);
    return slacks;
}

} // namespace cannonball
