#include "engine/coloring/verifier.h"

#include <algorithm>
#include <array>
#include <fmt/format.h>
#include <numeric>

namespace cannonball {
namespace verifier {
namespace {

/// Sorts `ranges` and makes them disjoint. Returns a channel that stood in two of them.
std::optional<Demand> makeDisjoint(std::vector<Range>& ranges) {
    std::ranges::sort(ranges);
    std::optional<Demand> repeated;
    std::size_t kept = 0;
    for (const Range range : ranges) {
        if (kept == 0 || range.first - 1 > ranges[kept - 1].last) {
            ranges[kept++] = range;
            continue;
        }
        Range& previous = ranges[kept - 1];
        if (!repeated && range.first <= previous.last) {
            repeated = range.first;
        }
        previous.last = std::max(previous.last, range.last);
    }
    ranges.resize(kept);
    return repeated;
}

Demand countChannels(std::span<const Range> disjoint) {
    return std::accumulate(disjoint.begin(), disjoint.end(), 0,
                           [](Demand sum, Range range) { return sum + (range.last - range.first + 1); });
}

/// The lowest range that two ascending, disjoint lists share.
std::optional<Range> firstShared(std::span<const Range> a, std::span<const Range> b) {
    for (auto i = a.begin(), j = b.begin(); i != a.end() && j != b.end();) {
        if (i->last < j->first) {
            ++i;
        } else if (j->last < i->first) {
            ++j;
        } else {
            return Range{std::max(i->first, j->first), std::min(i->last, j->last)};
        }
    }
    return std::nullopt;
}

/// The union of many ranges, most of which add nothing to it.
class ChannelsInUse {
public:
    void add(Range range) {
        const auto holder = std::ranges::lower_bound(known_, range.last, {}, &Range::last);
        if (holder == known_.end() || holder->first > range.first) {
            pending_.push_back(range);
        }
        if (pending_.size() > known_.size()) {
            settle();
        }
    }

    const std::vector<Range>& settle() {
        known_.insert(known_.end(), pending_.begin(), pending_.end());
        pending_.clear();
        makeDisjoint(known_);
        return known_;
    }

private:
    std::vector<Range> known_;
    std::vector<Range> pending_;
};

/// Takes the balls in order, then compares each with the touching balls that follow it.
class Judge {
public:
    Judge(const Stacking& stacking, std::size_t findingLimit) : findingLimit_(findingLimit) {
        sound_.stacking = stacking;
    }

    void take(const Ball& ball, std::span<const Range> channels) {
        scratch_.clear();
        for (const Range range : channels) {
            if (range.first >= 1 && range.first <= range.last) {
                scratch_.push_back(range);
                inUse_.add(range);
                continue;
            }
            note(Finding::Kind::BadRange, {ball.site}, [&] {
                return fmt::format("has the range [{}, {}], which {}", range.first, range.last,
                                   range.first < 1 ? "starts below channel 1" : "runs backward");
            });
        }
        if (const auto repeated = makeDisjoint(scratch_)) {
            note(Finding::Kind::RepeatedChannel, {ball.site},
                 [&] { return fmt::format("lists channel {} twice", *repeated); });
        }
        if (const Demand count = countChannels(scratch_); count != ball.demand) {
            note(count < ball.demand ? Finding::Kind::TooFew : Finding::Kind::TooMany, {ball.site}, [&] {
                return fmt::format("has {} channel{} for a demand of {}", count, count == 1 ? "" : "s",
                                   ball.demand);
            });
        }
        if (ball.demand > 0) {
            sound_.add(ball, scratch_);
        }
    }

    Verdict finish(std::optional<Demand> statedColors) {
        compareNeighbors();
        const std::vector<Range>& inUse = inUse_.settle();
        verdict_.balls = sound_.balls().size();
        verdict_.colors = countChannels(inUse);
        verdict_.highestChannel = inUse.empty() ? 0 : inUse.back().last;
        if (statedColors && *statedColors != verdict_.highestChannel) {
            note(Finding::Kind::WrongCount, {}, [&] {
                return fmt::format("the coloring counts {} colors, but its highest channel is {}",
                                   *statedColors, verdict_.highestChannel);
            });
        }
        return std::move(verdict_);
    }

private:
    /// A neighbor in a fixed direction only moves forward as the ball does, so a cursor finds it.
    void compareNeighbors() {
        const std::span<const Ball> balls = sound_.balls();
        std::array<std::size_t, 6> cursors{};
        for (std::size_t i = 0; i < balls.size(); ++i) {
            const std::array<Site, 6> neighbors = laterNeighbors(sound_.stacking, balls[i].site);
            for (std::size_t direction = 0; direction < neighbors.size(); ++direction) {
                std::size_t& j = cursors[direction];
                while (j < balls.size() && balls[j].site < neighbors[direction]) {
                    ++j;
                }
                if (j < balls.size() && balls[j].site == neighbors[direction]) {
                    compare(i, j);
                }
            }
        }
    }

    void compare(std::size_t i, std::size_t j) {
        ++verdict_.edges;
        if (const auto shared = firstShared(sound_.channels(i), sound_.channels(j))) {
            note(Finding::Kind::Clash, {sound_.balls()[i].site, sound_.balls()[j].site}, [&] {
                return shared->first == shared->last
                           ? fmt::format("touch and share channel {}", shared->first)
                           : fmt::format("touch and share channels {}–{}", shared->first, shared->last);
            });
        }
    }

    /// The words are only made for the findings that are kept.
    template <typename Words>
    void note(Finding::Kind kind, std::initializer_list<Site> balls, const Words& words) {
        if (verdict_.findingCount++ >= findingLimit_) {
            return;
        }
        std::string subject;
        for (const Site site : balls) {
            subject += (subject.empty() ? "" : "and ") + toString(site) + " ";
        }
        verdict_.findings.push_back({kind, balls, subject + words()});
    }

    std::size_t findingLimit_;
    Verdict verdict_;
    /// The graph's balls in order, with their valid ranges ascending and disjoint.
    ClaimedColoring sound_;
    ChannelsInUse inUse_;
    std::vector<Range> scratch_;
};

} // namespace

std::array<Site, 6> laterNeighbors(const Stacking& stacking, Site site) {
    const auto [x, y, z] = site;
    const std::string& letters = stacking.letters();
    const auto layer = static_cast<std::size_t>(z);
    const bool advances = layer + 1 < letters.size() && (letters[layer + 1] - letters[layer] + 3) % 3 == 1;
    const int back = advances ? -1 : 1;
    return {{{x + 1, y, z},
             {x - 1, y + 1, z},
             {x, y + 1, z},
             {x, y, z + 1},
             {x + back, y, z + 1},
             {x, y + back, z + 1}}};
}

} // namespace verifier

void ClaimedColoring::add(const Ball& ball, std::span<const Range> channels) {
    balls_.push_back(ball);
    ranges_.insert(ranges_.end(), channels.begin(), channels.end());
    ends_.push_back(ranges_.size());
}

std::span<const Range> ClaimedColoring::channels(std::size_t index) const {
    const std::size_t begin = index == 0 ? 0 : ends_[index - 1];
    return std::span(ranges_).subspan(begin, ends_[index] - begin);
}

Verdict verify(const ClaimedColoring& claim, std::size_t findingLimit) {
    const std::span<const Ball> balls = claim.balls();
    static_cast<void>(Stack(claim.stacking, balls)); // Only to refuse what no Stack can hold.

    std::vector<BallId> order(balls.size());
    std::iota(order.begin(), order.end(), BallId{0});
    if (!std::ranges::is_sorted(balls, {}, &Ball::site)) {
        std::ranges::sort(order, {}, [&](BallId index) { return balls[index].site; });
    }
    verifier::Judge judge(claim.stacking, findingLimit);
    for (const BallId index : order) {
        judge.take(balls[index], claim.channels(index));
    }
    return judge.finish(std::nullopt);
}

Verdict verify(const Coloring& coloring, std::size_t findingLimit) {
    verifier::Judge judge(coloring.stack().stacking(), findingLimit);
    BallId id = 0;
    for (const Ball& ball : coloring.stack().balls()) {
        const Ranges channels = coloring.channels(id++);
        judge.take(ball, {channels.data(), channels.size()});
    }
    return judge.finish(coloring.colors());
}

} // namespace cannonball
