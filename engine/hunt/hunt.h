// The hunt searches stackings and demands for the inputs that need the most colors in proportion to ω. Small
// demands gain from rounding, so every input is judged, and returned, with its demands multiplied up until
// rounding plays no part: multiplying them further leaves the ratio as it is.
#pragma once

#include "engine/io/document.h"
#include "engine/methods/method.h"

#include <array>
#include <chrono>
#include <optional>

namespace cannonball {

enum class HuntGoal {
    PaperRatio,   ///< The colors of a method, by default the paper's, over ω.
    OptimumRatio, ///< The colors that any coloring provably needs, over ω.
};
inline constexpr std::array allHuntGoals{HuntGoal::PaperRatio, HuntGoal::OptimumRatio};

/// "paper-ratio" or "optimum-ratio".
std::string_view toString(HuntGoal goal);
std::optional<HuntGoal> huntGoalNamed(std::string_view name);

/// A bad input.
struct HuntFind {
    HuntGoal goal = HuntGoal::PaperRatio;
    Stack stack;
    Demand omega = 1;
    /// What the method takes, or the proven lower bound.
    Demand colors = 1;
    Method method = Method::Paper;

    double ratio() const { return static_cast<double>(colors) / omega; }
    /// "7/6", in lowest terms.
    std::string fraction() const;
    /// Whether it has the ratio that the method's guarantee lets no input pass.
    bool atCeiling() const;
    /// "ω is 90 and the paper's method takes 165 colors"
    std::string figures() const;
    /// A higher ratio, or the same with fewer balls.
    bool beats(const HuntFind& other) const;
    /// With a title, and notes that give the figures.
    Document toDocument() const;
};

struct HuntOptions {
    HuntGoal goal = HuntGoal::PaperRatio;
    std::chrono::duration<double> timeLimit{10};
    /// Ends the hunt after this many rounds, with the same result on every run. 0 is no limit.
    int rounds = 0;
    std::uint64_t seed = 1;
    /// 0 is one for each core. The result does not depend on it.
    int threads = 0;
    /// A stop ends the hunt with the worst input so far.
    Progress progress;
    /// Gets each input that beats those before it, on the caller's thread.
    std::function<void(const HuntFind&)> onFind;
    /// For HuntGoal::PaperRatio.
    Method method = Method::Paper;
};

struct HuntResult {
    HuntFind worst;
    /// How many inputs were judged.
    std::int64_t tried = 0;
};

/// Ends at a limit, on a stop, or at the ceiling.
HuntResult hunt(const HuntOptions& options = {});

} // namespace cannonball
