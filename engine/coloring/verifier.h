// The verifier judges a coloring from its balls and channels alone. It shares no logic with the methods: it
// works out which balls touch from the stacking's letters, by itself.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/coloring/proof.h"

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace cannonball {

/// What a file or a method says is a coloring. The balls and each ball's ranges may come in any order.
class ClaimedColoring {
public:
    Stacking stacking;
    /// Of its lower bound, for checkProof.
    std::optional<Proof> proof;

    void add(const Ball& ball, std::span<const Range> channels);

    std::span<const Ball> balls() const { return balls_; }
    /// The channels of balls()[index], as they were added.
    std::span<const Range> channels(std::size_t index) const;

private:
    std::vector<Ball> balls_;
    std::vector<Range> ranges_;
    /// For each ball, where its ranges end.
    std::vector<std::size_t> ends_;
};

/// One thing that is wrong with a coloring.
struct Finding {
    enum class Kind {
        BadRange,        ///< A range that runs backward or starts below 1.
        RepeatedChannel, ///< A ball that lists a channel twice.
        TooFew,          ///< A ball with fewer channels than its demand.
        TooMany,         ///< A ball with more.
        Clash,           ///< Two touching balls that share a channel.
        WrongCount,      ///< A Coloring whose colors() is not its highest channel.
    };
    Kind kind = Kind::Clash;
    /// The ball at fault, or the two of a clash.
    std::vector<Site> balls;
    /// A sentence without its full stop: "(0, 0, 0) and (1, 0, 0) touch and share channels 3–4".
    std::string text;
};

struct Verdict {
    /// The first findings; `findingCount` counts them all.
    std::vector<Finding> findings;
    std::size_t findingCount = 0;
    /// The balls of positive demand, and the touching pairs of them.
    std::size_t balls = 0;
    std::size_t edges = 0;
    /// The number of different channels in use.
    Demand colors = 0;
    Demand highestChannel = 0;

    /// Every demand is met exactly, and touching balls share no channel.
    bool proper() const { return findingCount == 0; }
};

inline constexpr std::size_t defaultFindingLimit = 20;

/// Throws BallError where the balls are no stack at all: a repeated site, a number past its limit or a layer
/// past the stacking. Keeps at most `findingLimit` findings.
Verdict verify(const ClaimedColoring& claim, std::size_t findingLimit = defaultFindingLimit);
Verdict verify(const Coloring& coloring, std::size_t findingLimit = defaultFindingLimit);

namespace verifier {

/// The six touching sites that come after `site` in order.
std::array<Site, 6> laterNeighbors(const Stacking& stacking, Site site);

} // namespace verifier
} // namespace cannonball
