#include "engine/lattice/layout.h"

#include <algorithm>

namespace cannonball {
namespace {

struct Mention {
    SiteKey key;
    std::uint32_t index;

    friend auto operator<=>(const Mention&, const Mention&) = default;
};

/// Throws BallError for the first ball of the list that repeats an earlier one.
std::vector<Ball> sortedWithoutRepeats(std::span<const Ball> balls) {
    Buffer<Mention> mentions(balls.size());
    for (std::uint32_t index = 0; index < balls.size(); ++index) {
        mentions[index] = {keyOf(balls[index].site), index};
    }
    std::sort(mentions.begin(), mentions.end());

    std::size_t repeat = 0;
    for (std::size_t i = 1; i < mentions.size(); ++i) {
        if (mentions[i].key == mentions[i - 1].key &&
            (repeat == 0 || mentions[i].index < mentions[repeat].index)) {
            repeat = i;
        }
    }
    if (repeat != 0) {
        throw BallError(mentions[repeat].index, mentions[repeat - 1].index,
                        "the site " + toString(siteOf(mentions[repeat].key)) + " is repeated");
    }
    std::vector<Ball> sorted;
    sorted.reserve(balls.size());
    for (const Mention& mention : mentions) {
        sorted.push_back(balls[mention.index]);
    }
    return sorted;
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
    Buffer<Strip> strips;
    bool inOrder = true;
    for (BallId id = 0; id < balls.size(); ++id) {
        const Ball& ball = balls[id];
        if (!isAllowed(ball.site, stacking.layers()) || ball.demand < 0 || ball.demand > maxDemand) {
            checkBall(ball, stacking, id);
        }
        const SiteKey key = keyOf(ball.site);
        if (strips.empty() || key > strips.back().stop()) {
            strips.push_back({key, id, 1});
        } else {
            inOrder = inOrder && key == strips.back().stop();
            ++strips.back().length;
        }
        layout->demands[id] = ball.demand;
        layout->vertexCount += ball.demand > 0 ? 1 : 0;
    }
    if (!inOrder) {
        return layOut(std::move(stacking), sortedWithoutRepeats(balls));
    }
    layout->strips = std::make_shared<const Strips>(std::move(stacking), std::move(strips));
    return layout;
}

} // namespace cannonball
