#include "engine/coloring/moment.h"

#include <algorithm>

namespace cannonball {

Moment clamped(const Coloring& coloring, Moment moment) {
    if (moment.step >= Moment::result) {
        return {Moment::result};
    }
    moment.step = std::clamp(moment.step, Moment::input, coloring.lastStep());
    moment.part = std::clamp(moment.part, Moment::whole, coloring.partCount(moment.step) - 1);
    return moment;
}

Moment nextMoment(const Coloring& coloring, Moment moment, bool fine) {
    if (moment.part != Moment::whole) {
        const bool more = fine && moment.part + 1 < coloring.partCount(moment.step);
        return {moment.step, more ? moment.part + 1 : Moment::whole};
    }
    if (moment.step >= coloring.lastStep()) {
        return {Moment::result};
    }
    return {moment.step + 1, fine && coloring.partCount(moment.step + 1) > 0 ? 0 : Moment::whole};
}

Moment previousMoment(const Coloring& coloring, Moment moment, bool fine) {
    const int done = moment.part == Moment::whole ? coloring.partCount(moment.step) : moment.part;
    if (fine && done > 0) {
        return {moment.step, done - 1};
    }
    return {std::clamp(moment.step - 1, Moment::input, coloring.lastStep())};
}

bool finishedAt(const Coloring& coloring, Moment moment) {
    return moment.step >= coloring.lastStep() && moment.part == Moment::whole;
}

Grants grantsAt(const Coloring& coloring, BallId id, Moment moment) {
    Grants grants = coloring.grants(id);
    const auto later = [&](const Grant& grant) {
        const bool midway = grant.step == moment.step && moment.part != Moment::whole;
        return midway ? coloring.partOf(id, grant) > moment.part : grant.step > moment.step;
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

} // namespace cannonball
