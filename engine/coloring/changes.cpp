#include "engine/coloring/changes.h"

namespace cannonball {

std::vector<Site> changedGrants(const Coloring& before, const Coloring& after, const Progress& progress) {
    const std::vector<Ball> old = before.stack().balls();
    std::vector<Site> changed;
    BallId id = 0;
    BallId was = 0;
    for (const Ball& ball : after.stack().balls()) {
        progress.checkpointAt(id);
        while (was < old.size() && old[was].site < ball.site) {
            ++was;
        }
        const bool stayed = was < old.size() && old[was].site == ball.site;
        if (ball.demand > 0 && (!stayed || before.grants(was) != after.grants(id))) {
            changed.push_back(ball.site);
        }
        ++id;
    }
    return changed;
}

} // namespace cannonball
