#include "engine/shapes/patterns.h"

#include <algorithm>
#include <charconv>
#include <fmt/format.h>
#include <numeric>
#include <random>

namespace cannonball {
namespace {

/// The standard fixes the generator's numbers, but leaves its distributions and its shuffle to each library.
class PortableDice {
public:
    explicit PortableDice(std::uint64_t seed) : generator_(seed) {}

    Demand between(Demand low, Demand high) {
        return low + static_cast<Demand>(generator_() % static_cast<std::uint64_t>(high - low + 1));
    }

    std::vector<BallId> shuffledIds(std::size_t count) {
        std::vector<BallId> ids(count);
        std::iota(ids.begin(), ids.end(), BallId{0});
        for (std::size_t left = count; left > 1; --left) {
            std::swap(ids[left - 1], ids[generator_() % left]);
        }
        return ids;
    }

private:
    std::mt19937_64 generator_;
};

/// One ball in 16, or as many as there is room for, no two of which touch.
std::vector<bool> choosePeaks(const Stack& stack, PortableDice& dice) {
    std::vector<bool> peak(stack.size());
    std::size_t wanted = (stack.size() + 15) / 16;
    for (const BallId id : dice.shuffledIds(stack.size())) {
        if (std::ranges::none_of(stack.neighbors(id), [&](BallId n) { return n != noBall && peak[n]; })) {
            peak[id] = true;
            if (--wanted == 0) {
                break;
            }
        }
    }
    return peak;
}

/// Visits the balls in random order, and adds each to the frame unless it closes a triangle there.
std::vector<bool> chooseFrame(const Stack& stack, std::span<const Site> sites, PortableDice& dice) {
    std::vector<bool> frame(stack.size());
    const auto closesTriangle = [&](BallId id) {
        const std::array<BallId, 12> neighbors = stack.neighbors(id);
        const std::array<Site, 12> around = stack.stacking().neighbors(sites[id]);
        std::array<Site, 12> framed;
        std::size_t count = 0;
        for (std::size_t i = 0; i < neighbors.size(); ++i) {
            if (neighbors[i] == noBall || !frame[neighbors[i]]) {
                continue;
            }
            if (std::ranges::any_of(std::span(framed).first(count),
                                    [&](Site other) { return stack.stacking().touches(around[i], other); })) {
                return true;
            }
            framed[count++] = around[i];
        }
        return false;
    };
    for (const BallId id : dice.shuffledIds(stack.size())) {
        frame[id] = !closesTriangle(id);
    }
    return frame;
}

void checkPattern(const Pattern& pattern) {
    if (std::min(pattern.low, pattern.high) < 0 || std::max(pattern.low, pattern.high) > maxDemand) {
        throw InputError("a demand must be within the limit of 0 to 1,000,000");
    }
    if (pattern.kind == Pattern::Kind::Uniform && pattern.low > pattern.high) {
        throw InputError(fmt::format("the demands {}..{} run backward", pattern.low, pattern.high));
    }
}

Demand parsePatternNumber(std::string_view digits, std::string_view whole) {
    Demand value = 0;
    const char* const begin = digits.data();
    const char* const end = begin + digits.size();
    const auto [stop, error] = std::from_chars(begin, end, value);
    if (stop != end || error == std::errc::invalid_argument) {
        throw InputError(
            fmt::format("\"{}\" is no demand: use a whole number, LO..HI, hotspots or skeleton", whole));
    }
    return error == std::errc::result_out_of_range ? maxDemand + 1 : value;
}

} // namespace

Pattern parsePattern(std::string_view text, std::uint64_t seed) {
    Pattern pattern{.seed = seed};
    const std::string_view name = text.substr(0, text.find(':'));
    if (name == "hotspots" || name == "skeleton") {
        pattern.kind = name == "hotspots" ? Pattern::Kind::Hotspots : Pattern::Kind::Skeleton;
        if (name != text) {
            pattern.high = parsePatternNumber(text.substr(name.size() + 1), text);
        }
    } else {
        const std::size_t dots = text.find("..");
        pattern.low = parsePatternNumber(text.substr(0, dots), text);
        pattern.high =
            dots == std::string_view::npos ? pattern.low : parsePatternNumber(text.substr(dots + 2), text);
    }
    checkPattern(pattern);
    return pattern;
}

std::vector<Ball> applyPattern(const Pattern& pattern, const Stacking& stacking,
                               std::span<const Site> sites) {
    checkPattern(pattern);
    PortableDice dice(pattern.seed);
    std::vector<Ball> balls(sites.size());
    std::ranges::transform(sites, balls.begin(), [](Site site) { return Ball{site, 1}; });
    if (pattern.kind == Pattern::Kind::Uniform) {
        for (Ball& ball : balls) {
            ball.demand = dice.between(pattern.low, pattern.high);
        }
        return balls;
    }

    const Stack stack(stacking, balls);
    const bool hot = pattern.kind == Pattern::Kind::Hotspots;
    const std::vector<bool> high = hot ? choosePeaks(stack, dice) : chooseFrame(stack, sites, dice);
    // A peak is very heavy when it has more than twice the demand of any two of its neighbors.
    const Demand ceiling = std::max(pattern.high / (hot ? 6 : 4), std::min(pattern.high, 1));
    for (std::size_t i = 0; i < balls.size(); ++i) {
        balls[i].demand = high[i] ? dice.between(pattern.high - pattern.high / 6, pattern.high)
                                  : dice.between(std::min(pattern.low, ceiling), ceiling);
    }
    return balls;
}

} // namespace cannonball
