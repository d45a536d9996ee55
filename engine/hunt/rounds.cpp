#include "engine/hunt/rounds.h"

#include <algorithm>

namespace cannonball::hunting {

HuntFind loneBall(const HuntOptions& options) {
    const Demand demand = 2 * infoOf(options.method).evenDemand;
    const Stack stack(Stacking(), std::array{Ball{{}, demand}});
    return options.goal == HuntGoal::PaperRatio ? judgeByMethod(stack, options)
                                                : HuntFind{options.goal, stack, demand, demand, Method::Best};
}

HuntResult searchOnce(const HuntOptions& options, int round, std::uint64_t seed,
                      const search::Interrupt& interrupt) {
    search::Dice dice(seed);
    return options.goal == HuntGoal::PaperRatio ? searchMethodRatio(options, round, dice, interrupt)
                                                : searchOptimumRatio(round, dice, interrupt);
}

Patch randomPatch(std::size_t sites, search::Dice& dice) {
    constexpr int reach = 4;
    std::string arrangements;
    for (int z = 2; z <= 2 * reach; ++z) {
        arrangements += dice.below(2) == 0 ? 'a' : 'b';
    }
    const Stacking stacking = Stacking::fromArrangements(arrangements);
    // Across, the unit is a third of a step along the grid, and upward half a layer, so all numbers are
    // whole.
    const int axis = stacking.shift(reach) + dice.between(-1, 1);
    const int middle = 2 * reach + dice.between(0, 1);
    const auto distance = [&](const Ball& ball) {
        const int x = 3 * ball.site.x + stacking.shift(ball.site.z) - axis;
        const int y = 3 * ball.site.y + stacking.shift(ball.site.z) - axis;
        const int z = 2 * ball.site.z - middle;
        return 2 * (x * x + x * y + y * y) + 3 * z * z;
    };
    std::vector<Ball> balls;
    for (int z = 0; z <= 2 * reach; ++z) {
        for (int y = -2 * reach; y <= 2 * reach; ++y) {
            for (int x = -2 * reach; x <= 2 * reach; ++x) {
                balls.push_back({{x, y, z}, 1});
            }
        }
    }
    std::ranges::sort(balls, {}, distance);
    const int radius = distance(balls[sites - 1]);
    std::erase_if(balls, [&](const Ball& ball) { return distance(ball) > radius; });
    Patch patch{Stack(stacking, balls)};
    for (const Ball& ball : patch.stack.balls()) {
        const auto [x, y, z] = ball.site;
        patch.turned.push_back(patch.stack.find({axis - stacking.shift(z) - x - y, x, z}));
    }
    return patch;
}

Stack multipliedUp(const Stack& patch, std::span<const Demand> demands, Demand factor) {
    std::vector<Ball> balls = patch.balls();
    for (std::size_t id = 0; id < balls.size(); ++id) {
        balls[id].demand = demands[id] * factor;
    }
    std::erase_if(balls, [](const Ball& ball) { return ball.demand == 0; });
    if (balls.empty()) {
        return {};
    }
    // Whichever letter the lowest layer has, the rises between layers, and so the contacts, stay the same.
    const int lowest = balls.front().site.z;
    std::string letters;
    for (int z = lowest; z <= balls.back().site.z; ++z) {
        const int shift = patch.stacking().shift(z) - patch.stacking().shift(lowest);
        letters += static_cast<char>('A' + (shift % 3 + 3) % 3);
    }
    for (Ball& ball : balls) {
        ball.site.z -= lowest;
    }
    return {Stacking(letters), balls};
}

} // namespace cannonball::hunting
