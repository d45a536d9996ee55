#include "engine/checks/audit.h"

#include <numeric>

namespace cannonball {

Audit::Audit(const Transcript& run, const Progress& progress) : run_(run) {
    readGrants(progress);
    forEachAround(stack(), progress, 0.25, 0.5, [this](const Around& around) { weighCliques(around); });
}

void Audit::readGrants(const Progress& progress) {
    const auto demands = stack().demands();
    accounts_.resize(demands.size());
    starts_.reserve(demands.size() + 1);
    entries_.reserve(demands.size() + demands.size() / 2);
    std::vector<Demand> step4Widths(run_.coloring().paletteWidths(0).size());
    for (BallId id = 0; id < demands.size(); ++id) {
        if (id % (1U << 14) == 0) {
            progress.checkpoint(0.25 * id / static_cast<double>(demands.size()));
        }
        starts_.push_back(static_cast<std::uint32_t>(entries_.size()));
        if (demands[id] == 0) {
            continue;
        }
        Account& account = accounts_[id];
        account.kappa = run_.kappa(id);
        account.need.fill(demands[id]);
        for (const Grant& grant : run_.grants(id)) {
            entries_.push_back({grant, run_.channels(grant)});
            colors_ = std::max(colors_, entries_.back().channels.last);
            for (int step = std::max(grant.step, 1); step <= 3; ++step) {
                account.need[static_cast<std::size_t>(step - 1)] -= grant.indices.size();
            }
            if (grant.step == 4) {
                Demand& width = step4Widths.at(static_cast<std::size_t>(grant.palette));
                width = std::max(width, grant.indices.last);
            }
        }
    }
    starts_.push_back(static_cast<std::uint32_t>(entries_.size()));
    step4Colors_ = std::accumulate(step4Widths.begin(), step4Widths.end(), Demand{0});
}

void Audit::weighCliques(const Around& around) {
    const auto& d = around.demands;
    Demand heaviest = 0;
    for (const auto& [i, j] : around.shell->triangles) {
        heaviest = std::max(heaviest, around.demand + d[i] + d[j]);
    }
    omega3_ = std::max(omega3_, heaviest);
    if (!run_.coloring().hasKappa()) {
        accounts_[around.ball].kappa = (heaviest + 2) / 3;
    }
    // Every triangle of the grid lies in a tetrahedron, except those between two octahedra.
    omega_ = std::max(omega_, omega3_);
    for (const auto& [i, j, k] : around.shell->tetrahedra) {
        omega_ = std::max(omega_, around.demand + d[i] + d[j] + d[k]);
    }
    forEachClique(around, 3, [this](const CaseBalls& clique, Demand total) {
        if (total > omegaOfG3_) {
            omegaOfG3_ = total;
            heaviestOfG3_ = clique;
        }
    });
}

} // namespace cannonball
