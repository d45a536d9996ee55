#include "engine/lattice/layout.h"

#include "engine/lattice/sorting.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <bit>

namespace cannonball {
namespace {

constexpr BallId startsPerWord = 64;

/// What one pass over a block of the list finds, on the guess that the list is in order.
struct ListSurvey {
    /// A bit for each ball that does not follow right after the one before it.
    std::array<std::uint64_t, workBlockSize / startsPerWord> starts{};
    std::size_t startCount = 0;
    std::size_t vertexCount = 0;
    /// A negative demand shows as a huge one.
    std::uint32_t largestDemand = 0;
};

ListSurvey surveyAndCopy(std::span<const Ball> balls, WorkBlock block, Demand* demands) {
    ListSurvey survey;
    std::uint32_t vertexCount = 0;
    std::uint32_t largestDemand = 0;
    Site last = balls[block.begin == 0 ? 0 : block.begin - 1].site;
    for (BallId id = block.begin; id < block.end; ++id) {
        const auto [site, demand] = balls[id];
        if (site.x != std::int64_t{last.x} + 1 || site.y != last.y || site.z != last.z) {
            survey.starts[(id - block.begin) / startsPerWord] |= std::uint64_t{1} << (id % startsPerWord);
            ++survey.startCount;
        }
        last = site;
        demands[id] = demand;
        vertexCount += demand > 0 ? 1 : 0;
        largestDemand = std::max(largestDemand, static_cast<std::uint32_t>(demand));
    }
    survey.vertexCount = vertexCount;
    survey.largestDemand = largestDemand;
    return survey;
}

/// Nothing if a ball is out of order, repeated or past a limit. A strip is within the limits if its ends are.
std::optional<Buffer<Strip>> stripsOf(std::span<const Ball> balls, std::span<const ListSurvey> surveys,
                                      int layers) {
    std::size_t count = 0;
    for (const ListSurvey& survey : surveys) {
        count += survey.startCount;
        if (survey.largestDemand > maxDemand) {
            return std::nullopt;
        }
    }
    Buffer<Strip> strips;
    strips.reserve(count + 1); // Strips adds one at the end.
    BallId begin = 0;
    const auto endStripAt = [&](BallId end) {
        const Site first = balls[begin].site;
        if (!isAllowed(first, layers) || first.x + static_cast<int>(end - begin - 1) > maxCoordinate ||
            (!strips.empty() && keyOf(first) < strips.back().stop())) {
            return false;
        }
        strips.push_back({keyOf(first), begin, end - begin});
        begin = end;
        return true;
    };
    BallId wordBegin = 0;
    for (const ListSurvey& survey : surveys) {
        for (std::uint64_t starts : survey.starts) {
            for (; starts != 0; starts &= starts - 1) {
                const BallId start = wordBegin + static_cast<BallId>(std::countr_zero(starts));
                if (start != 0 && !endStripAt(start)) {
                    return std::nullopt;
                }
            }
            wordBegin += startsPerWord;
        }
    }
    if (!balls.empty() && !endStripAt(static_cast<BallId>(balls.size()))) {
        return std::nullopt;
    }
    return strips;
}

/// Fills in the demands and their count, and returns as stripsOf does.
std::optional<Buffer<Strip>> takeInOrder(std::span<const Ball> balls, int layers, Stack::Layout& layout) {
    std::vector<ListSurvey> surveys(workBlockCount(balls.size()));
    forEachBlock(balls.size(), 0, [&](WorkBlock block) {
        surveys[block.index] = surveyAndCopy(balls, block, layout.demands.data());
    });
    layout.vertexCount = 0;
    for (const ListSurvey& survey : surveys) {
        layout.vertexCount += survey.vertexCount;
    }
    return stripsOf(balls, surveys, layers);
}

} // namespace

void checkBall(const Ball& ball, const Stacking& stacking, std::size_t index) {
    const auto refuse = [&](const std::string& cause) {
        throw BallError(index, std::nullopt, "the ball at " + toString(ball.site) + " " + cause);
    };
    const int layers = stacking.layers();
    if (ball.site.z < 0) {
        refuse("is below the stack: layers count from 0");
    }
    if (ball.site.z >= maxLayers) {
        refuse("is past the limit of 10,000 layers");
    }
    if (ball.site.z >= layers) {
        refuse("is in layer " + std::to_string(ball.site.z) + ", past the stacking, which has only " +
               (layers == 1 ? "layer 0" : "layers 0 to " + std::to_string(layers - 1)));
    }
    if (!isAllowed(ball.site, layers)) {
        refuse("is past the limit: |x| and |y| are at most 1,000,000");
    }
    if (ball.demand < 0 || ball.demand > maxDemand) {
        refuse("has demand " + std::to_string(ball.demand) + ", but a demand is 0 to 1,000,000");
    }
}

std::shared_ptr<const Stack::Layout> layOut(Stacking stacking, std::span<const Ball> balls) {
    if (balls.size() > maxBalls) {
        throw InputError("there are " + std::to_string(balls.size()) + " balls, and the limit is 20 million");
    }
    auto layout = std::make_shared<Stack::Layout>();
    layout->demands.resize(balls.size());
    std::optional<Buffer<Strip>> strips = takeInOrder(balls, stacking.layers(), *layout);
    if (!strips) {
        for (std::size_t index = 0; index < balls.size(); ++index) {
            const auto& [site, demand] = balls[index];
            if (!isAllowed(site, stacking.layers()) || demand < 0 || demand > maxDemand) {
                checkBall(balls[index], stacking, index);
            }
        }
        strips = takeInOrder(sortedWithoutRepeats(balls), stacking.layers(), *layout);
    }
    layout->strips = std::make_shared<const Strips>(std::move(stacking), std::move(strips).value());
    return layout;
}

} // namespace cannonball
