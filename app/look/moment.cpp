#include "app/look/moment.h"

#include <algorithm>

namespace cannonball::app {

int partCount(const Coloring& coloring, int step) {
    const auto* run = dynamic_cast<const Run*>(&coloring);
    switch (run != nullptr ? step : 0) {
    case 2:
        return static_cast<int>(run->veryHeavy().size());
    case 3:
        return static_cast<int>(run->degreeFour().size());
    case 4:
        return run->ballsInNeed(3) > 0 ? 4 : 0;
    default:
        return 0;
    }
}

Moment clamped(const Coloring& coloring, Moment moment) {
    moment.step = std::clamp(moment.step, Moment::input, coloring.lastStep());
    moment.part = std::clamp(moment.part, Moment::whole, partCount(coloring, moment.step) - 1);
    return moment;
}

Moment nextMoment(const Coloring& coloring, Moment moment, bool fine) {
    if (moment.part != Moment::whole) {
        const bool more = fine && moment.part + 1 < partCount(coloring, moment.step);
        return {moment.step, more ? moment.part + 1 : Moment::whole};
    }
    if (moment.step >= coloring.lastStep()) {
        return moment;
    }
    return {moment.step + 1, fine && partCount(coloring, moment.step + 1) > 0 ? 0 : Moment::whole};
}

Moment previousMoment(const Coloring& coloring, Moment moment, bool fine) {
    const int done = moment.part == Moment::whole ? partCount(coloring, moment.step) : moment.part;
    if (fine && done > 0) {
        return {moment.step, done - 1};
    }
    return {std::max(moment.step - 1, Moment::input), Moment::whole};
}

BallId actingBall(const Coloring& coloring, Moment moment) {
    if (moment.part == Moment::whole || moment.step == 4 || moment.part >= partCount(coloring, moment.step)) {
        return noBall;
    }
    const auto& run = static_cast<const Run&>(coloring);
    const auto turn = static_cast<std::size_t>(moment.part);
    return moment.step == 2 ? run.veryHeavy()[turn] : run.degreeFour()[turn].ball;
}

Grants grantsAt(const Coloring& coloring, BallId id, Moment moment) {
    Grants grants = coloring.grants(id);
    const auto later = [&](const Grant& grant) {
        if (grant.step != moment.step || moment.part == Moment::whole) {
            return grant.step > moment.step;
        }
        return moment.step == 4 ? grant.palette - baseColorCount >= moment.part
                                : id > actingBall(coloring, moment);
    };
    grants.erase(std::remove_if(grants.begin(), grants.end(), later), grants.end());
    return grants;
}

Demand remainingAt(const Coloring& coloring, BallId id, Moment moment) {
    if (moment.part == Moment::whole) {
        return coloring.remaining(id, std::max(moment.step, 0));
    }
    Demand remaining = coloring.stack().demand(id);
    for (const Grant& grant : grantsAt(coloring, id, moment)) {
        remaining -= grant.indices.size();
    }
    return remaining;
}

std::vector<BallId> limitingNeighbors(const Stack& stack, BallId id, int palette) {
    std::vector<BallId> limiting;
    Demand used = 1;
    for (const BallId neighbor : stack.neighbors(id)) {
        if (neighbor == noBall || stack.demand(neighbor) < used ||
            baseColor(stack.site(neighbor)) != palette) {
            continue;
        }
        if (stack.demand(neighbor) > used) {
            used = stack.demand(neighbor);
            limiting.clear();
        }
        limiting.push_back(neighbor);
    }
    return limiting;
}

} // namespace cannonball::app
