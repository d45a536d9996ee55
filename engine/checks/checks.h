// A Check judges one claim on one coloring. A claim is about many cases (balls, edges, cliques). Each
// case has a slack, which is 0 where the claim is tight and negative where it fails. Time is linear.
#pragma once

#include "engine/checks/transcript.h"
#include "engine/support/progress.h"

#include <limits>
#include <string>
#include <vector>

namespace cannonball {

/// From best to worst.
enum class Outcome {
    Vacuous,  ///< Nothing to check.
    Holds,    ///< On every case.
    Repaired, ///< Step 2 or Step 3 would fail here as printed, and its repair did its job.
    Fails,
};

/// "vacuous", "holds", "repaired" or "fails".
std::string_view toString(Outcome outcome);

/// The way in which a case goes wrong, or would as printed.
enum class Flaw {
    None,
    Shortfall, ///< Step 2 finds fewer than κ spare colors.
    SoftClash, ///< Two touching balls borrow the same colors, but could have agreed on different ones.
    HardClash, ///< Together they need more than is spare in all their free palettes.
    Broken,    ///< Anything else.
};

/// "none", "shortfall", "soft-clash", "hard-clash" or "broken".
std::string_view toString(Flaw flaw);

/// The slack of a case that has nothing to measure, and of a ball that is in no case.
inline constexpr Demand noSlack = std::numeric_limits<Demand>::max();

struct Witness {
    /// The balls that the claim speaks of. The case was found at the first.
    std::vector<Site> balls;
    /// The other balls that it takes to see the case.
    std::vector<Site> context;
    Demand slack = noSlack;
    Flaw flaw = Flaw::None;
    /// The case in words, with its numbers.
    std::string text;
};

struct Around;
class Audit;
class Cases;

struct CheckInfo {
    std::string id;        ///< For scripts: "lemma-4.1".
    std::string title;     ///< For people: "Lemma 4.1".
    std::string statement; ///< What is claimed.
    std::string slack;     ///< What its slack counts.
    /// The step after which the claim can be seen.
    int step = Moment::last;
    /// Adds the cases that are found at one ball of positive demand. See cases.h.
    std::function<void(const Audit&, const Around&, Cases&)> judge;
};

/// A place in a list of checks. The paper's have names.
enum class Claim;

struct Check {
    Claim claim{};
    Outcome outcome = Outcome::Vacuous;
    /// The least slack among the cases with this outcome.
    Demand slack = noSlack;
    /// The number of cases with this outcome.
    std::size_t total = 0;
    /// The first of them: hard clashes before soft ones, then the tightest, then in order.
    std::vector<Witness> witnesses;
    CheckInfo info;
};

struct CheckOptions {
    /// The most witnesses to keep for a claim.
    std::size_t witnesses = 100;
    /// Judges only the cases that are found at this ball.
    std::optional<Site> at;
    /// Of the cases that fail or are repaired, keeps only those with this flaw.
    std::optional<Flaw> flaw;
    Progress progress;
};

/// Throws Canceled.
std::vector<Check> runChecks(const Transcript& run, std::span<const CheckInfo> infos,
                             const CheckOptions& options = {});

Check runCheck(const Transcript& run, const CheckInfo& info, const CheckOptions& options = {});

/// For each ball id, the least slack of the cases that the ball is in, or noSlack.
std::vector<Demand> slackByBall(const Transcript& run, const CheckInfo& info, const Progress& progress = {});

} // namespace cannonball
