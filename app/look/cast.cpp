#include "app/look/cast.h"

#include "engine/checks/explanation.h"

#include <algorithm>

namespace cannonball::app {

bool madeAt(const Coloring& coloring, BallId id, const Grant& grant, Moment moment) {
    return grant.step == moment.step &&
           (moment.part == Moment::whole || coloring.partOf(id, grant) == moment.part);
}

Cast castAt(const Coloring& coloring, Moment moment) {
    Cast cast;
    if (moment.step < 1 || moment.step > coloring.lastStep()) {
        return cast;
    }
    const std::span<const Demand> demands = coloring.stack().demands();
    const BallId acting = coloring.actingBall(moment);
    cast.roles.resize(demands.size());
    for (BallId id = 0; id < demands.size(); ++id) {
        const Demand need = demands[id] > 0 ? coloring.remaining(id, moment.step - 1) : 0;
        if (need == 0) {
            continue;
        }
        bool acts = id == acting; // Its turn may bring it nothing.
        if (coloring.remaining(id, moment.step) < need) {
            for (const Grant& grant : coloring.grants(id)) {
                if (madeAt(coloring, id, grant, moment)) {
                    acts = true;
                    cast.borrows = cast.borrows && coloring.borrowed(id, grant);
                    for (const BallId limiter : coloring.limiters(id, grant)) {
                        cast.roles[limiter] = std::max(cast.roles[limiter], Role::Limiter);
                    }
                }
            }
        }
        cast.leavesOthers = cast.leavesOthers || !acts;
        if (acts) {
            cast.roles[id] = Role::Actor;
            cast.actors.push_back(id);
        }
    }
    return cast;
}

std::pair<Moment, Site> causeOfFault(const Coloring& coloring, const std::vector<Site>& balls) {
    const BallId id = coloring.stack().find(balls.front());
    Moment moment{1};
    while (moment.step < coloring.lastStep() && (id == noBall || clashesOf(coloring, id, moment).empty())) {
        ++moment.step;
    }
    const auto taker = std::ranges::find_if(balls, [&](Site ball) {
        return coloring.stack().demandAt(ball) > 0 &&
               std::ranges::count(coloring.grants(coloring.stack().find(ball)), moment.step, &Grant::step) >
                   0;
    });
    return {moment, taker != balls.end() ? *taker : balls.front()};
}

} // namespace cannonball::app
