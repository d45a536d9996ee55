// A run with some answers changed, to show that a check can fail.
#pragma once

#include "engine/checks/transcript.h"

#include <functional>
#include <map>

namespace cannonball::test {

class SpoiledRun : public Transcript {
public:
    using Transcript::Transcript;

    std::map<BallId, Demand> kappas;
    std::map<BallId, std::optional<int>> classes;
    std::function<void(BallId, Grants&)> regrant = [](BallId, Grants&) {};
    std::function<Range(Range)> rechannel = [](Range range) { return range; };

    Demand kappa(BallId id) const override {
        return kappas.contains(id) ? kappas.at(id) : Transcript::kappa(id);
    }
    Range channels(const Grant& grant) const override { return rechannel(Transcript::channels(grant)); }
    std::optional<int> brooksClass(BallId id) const override {
        return classes.contains(id) ? classes.at(id) : Transcript::brooksClass(id);
    }
    Grants grants(BallId id) const override {
        Grants grants = Transcript::grants(id);
        regrant(id, grants);
        return grants;
    }
};

inline auto withoutStep(int step) {
    return [step](SpoiledRun& run) {
        run.regrant = [step](BallId, Grants& grants) {
            grants.erase(std::remove_if(grants.begin(), grants.end(),
                                        [step](const Grant& g) { return g.step == step; }),
                         grants.end());
        };
    };
}

inline auto shiftedStep(int step, Demand by) {
    return [step, by](SpoiledRun& run) {
        run.regrant = [step, by](BallId, Grants& grants) {
            for (Grant& grant : grants) {
                grant.indices = grant.step == step ? Range{grant.indices.first + by, grant.indices.last + by}
                                                   : grant.indices;
            }
        };
    };
}

inline void oneColorShort(SpoiledRun& run) {
    run.regrant = [](BallId id, Grants& grants) { grants.front().indices.last -= id == 0 ? 1 : 0; };
}

} // namespace cannonball::test
