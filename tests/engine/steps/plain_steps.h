// Steps 0 to 3 once more, on a map of sites and with no thought for speed. Run is tested against them.
#pragma once

#include "engine/coloring/coloring.h"

#include <algorithm>
#include <map>
#include <set>

namespace cannonball::test {

class PlainSteps {
public:
    struct State {
        Demand demand = 0;
        Demand kappa = 0;
        Demand need = 0;
        Grants grants;
    };

    PlainSteps(const Stack& stack, bool asPrinted) : stacking_(stack.stacking()) {
        for (const Ball& ball : stack.balls()) {
            if (ball.demand > 0) {
                balls_[ball.site] = {ball.demand, 0, ball.demand};
            }
        }
        for (auto& [site, ball] : balls_) {
            for (const auto& [u, t] : trianglesAt(stacking_, site)) {
                ball.kappa = std::max(ball.kappa, (ball.demand + demandAt(u) + demandAt(t) + 2) / 3);
            }
            give(ball, 1, baseColor(site), 0, std::min(ball.kappa, ball.demand));
        }
        for (auto& [site, ball] : balls_) {
            if (ball.demand > 2 * ball.kappa) {
                step2(site, ball, asPrinted);
            }
        }
        step3(asPrinted);
    }

    const std::map<Site, State>& balls() const { return balls_; }

private:
    Demand demandAt(Site site) const { return balls_.contains(site) ? balls_.at(site).demand : 0; }

    Demand used(Site site, int palette) const {
        Demand largest = 0;
        for (const Site neighbor : stacking_.neighbors(site)) {
            largest = std::max(largest, baseColor(neighbor) == palette ? demandAt(neighbor) : 0);
        }
        return largest;
    }

    static Demand give(State& ball, int step, int palette, Demand after, Demand count) {
        if (count > 0) {
            ball.grants.push_back({step, palette, {after + 1, after + count}});
            ball.need -= count;
        }
        return count;
    }

    void step2(Site site, State& ball, bool asPrinted) const {
        std::set<int> others{0, 1, 2, 3};
        others.erase(baseColor(site));
        Demand wanted = ball.kappa;
        for (const int c : others) {
            wanted -= give(ball, 2, c, used(site, c), std::min(wanted, ball.kappa - used(site, c)));
        }
        give(ball, 2, *others.begin(), ball.kappa, asPrinted ? wanted : 0);
    }

    void step3(bool asPrinted) {
        std::set<Site> g2;
        for (const auto& [site, ball] : balls_) {
            if (ball.need > 0) {
                g2.insert(site);
            }
        }
        for (const Site site : g2) {
            std::set<int> free{0, 1, 2, 3};
            free.erase(baseColor(site));
            int degree = 0;
            bool neighborBorrowed = false;
            for (const Site neighbor : stacking_.neighbors(site)) {
                if (g2.contains(neighbor)) {
                    ++degree;
                    free.erase(baseColor(neighbor));
                    neighborBorrowed = neighborBorrowed || balls_.at(neighbor).grants.back().step == 3;
                }
            }
            if (degree == 4 && (asPrinted || !neighborBorrowed)) {
                State& ball = balls_.at(site);
                give(ball, 3, *free.begin(), used(site, *free.begin()), ball.need);
            }
        }
    }

    Stacking stacking_;
    std::map<Site, State> balls_;
};

} // namespace cannonball::test
