#include "engine/methods/hunting/outing.h"

#include <algorithm>

namespace cannonball::hunting {

HuntFind loneBall(HuntGoal goal) {
    constexpr Demand demand = 60;
    const Stack stack(Stacking(), std::array{Ball{{}, demand}});
    return goal == HuntGoal::PaperRatio ? judgeByPaper(stack) : HuntFind{goal, stack, demand, demand};
}

HuntResult goOut(HuntGoal goal, int round, std::uint64_t seed, const search::Interrupt& interrupt) {
    search::Dice dice(seed);
    return goal == HuntGoal::PaperRatio ? stalkPaper(round, dice, interrupt)
                                        : stalkOptimum(round, dice, interrupt);
}

Stack randomPatch(std::size_t sites, search::Dice& dice) {
    constexpr int reach = 4;
    std::string arrangements;
    for (int z = 2; z <= 2 * reach; ++z) {
        arrangements += dice.below(2) == 0 ? 'a' : 'b';
    }
    const Stacking stacking = Stacking::fromArrangements(arrangements);
    // Distances are in sixths of a step along the grid, so they are whole numbers.
    const Site middle{dice.between(0, 5), dice.between(0, 5), 6 * reach + dice.between(0, 3)};
    const auto distance = [&](const Ball& ball) {
        const int shift = 2 * (stacking.shift(ball.site.z) - stacking.shift(reach));
        const int x = 6 * ball.site.x + shift - middle.x;
        const int y = 6 * ball.site.y + shift - middle.y;
        const int z = 6 * ball.site.z - middle.z;
        return std::pair(3 * (x * x + x * y + y * y) + 2 * z * z, ball.site);
    };
    std::vector<Ball> balls;
    for (int z = 0; z <= 2 * reach; ++z) {
        for (int y = -reach; y <= reach; ++y) {
            for (int x = -reach; x <= reach; ++x) {
                balls.push_back({{x, y, z}, 1});
            }
        }
    }
    std::ranges::sort(balls, {}, distance);
    return {stacking, std::span(balls).first(sites)};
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
