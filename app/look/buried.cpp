#include "app/look/buried.h"

#include <algorithm>

namespace cannonball::app {

void dropBuried(Picture& picture, const Stack& stack) {
    std::vector<std::uint8_t> solid(stack.size());
    for (const BallLook& ball : picture.balls) {
        solid[ball.id] = ball.radius >= 0.5F ? 1 : 0;
    }
    // One shell of balls leaves gaps, so the shell under it stays too.
    std::vector<std::uint8_t> kept(stack.size());
    for (const BallLook& ball : picture.balls) {
        const std::array<BallId, 12> neighbors = stack.neighbors(ball.id);
        if (std::ranges::all_of(neighbors, [&](BallId id) { return id != noBall && solid[id] != 0; })) {
            continue;
        }
        kept[ball.id] = 1;
        for (const BallId id : neighbors) {
            if (id != noBall) {
                kept[id] = 1;
            }
        }
    }
    std::erase_if(picture.balls, [&](const BallLook& ball) { return kept[ball.id] == 0; });
}

} // namespace cannonball::app
