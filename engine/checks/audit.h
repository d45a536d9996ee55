// The Audit is the checks' own account of a run, worked out from the demands and the grants alone.
#pragma once

#include "engine/checks/lenders.h"
#include "engine/checks/transcript.h"

#include <boost/container/static_vector.hpp>

namespace cannonball {

/// The balls of one case, which are at most a clique.
using CaseBalls = boost::container::static_vector<BallId, 4>;

class Audit {
public:
    struct Entry {
        Grant grant;
        Range channels;
    };

    /// Reports shares from 0 to 0.5.
    Audit(const Transcript& run, const Progress& progress);

    const Transcript& run() const { return run_; }
    const Stack& stack() const { return run_.stack(); }
    std::string name(BallId id) const { return toString(stack().site(id)); }

    /// The paper's, under a method that has none.
    Demand kappa(BallId id) const { return accounts_[id].kappa; }
    /// d1, d2 or d3.
    Demand need(BallId id, int step) const { return accounts_[id].need[static_cast<std::size_t>(step - 1)]; }
    std::span<const Entry> entries(BallId id) const {
        return {entries_.data() + starts_[id], entries_.data() + starts_[id + 1]};
    }
    /// The neighbors in G1, G2 or G3.
    NeighborSet inNeed(const Around& around, int step) const {
        return around.where([&](BallId id) { return need(id, step) > 0; });
    }
    Lenders lenders(const Around& around) const { return {around, kappa(around.ball), inNeed(around, 2)}; }

    /// Calls visit(balls, need) with each clique of G1, G2 or G3 whose first ball this is; with the ball
    /// alone only if it has no neighbor there.
    template <class Visit>
    void forEachClique(const Around& around, int step, Visit visit) const;

    Demand omega3() const { return omega3_; }
    Demand omega() const { return omega_; }
    /// The highest channel.
    Demand colors() const { return colors_; }
    /// The number of channels that Step 4 spans in its palettes.
    Demand step4Colors() const { return step4Colors_; }
    Demand omegaOfG3() const { return omegaOfG3_; }
    const CaseBalls& heaviestOfG3() const { return heaviestOfG3_; }

private:
    struct Account {
        Demand kappa = 0;
        std::array<Demand, 3> need{};
    };

    void readGrants(const Progress& progress);
    void weighCliques(const Around& around);

    const Transcript& run_;
    std::vector<Account> accounts_;
    std::vector<std::uint32_t> starts_;
    std::vector<Entry> entries_;
    Demand omega3_ = 0;
    Demand omega_ = 0;
    Demand colors_ = 0;
    Demand step4Colors_ = 0;
    Demand omegaOfG3_ = 0;
    CaseBalls heaviestOfG3_;
};

template <class Visit>
void Audit::forEachClique(const Around& around, int step, Visit visit) const {
    if (need(around.ball, step) <= 0) {
        return;
    }
    const NeighborSet neighbors = inNeed(around, step);
    CaseBalls clique{around.ball};
    if (neighbors == 0) {
        visit(clique, need(around.ball, step));
    }
    const auto grow = [&](const auto& self, NeighborSet candidates, Demand total) -> void {
        forEachIn(candidates, [&](std::size_t i) {
            const Demand grown = total + need(around.ids[i], step);
            clique.push_back(around.ids[i]);
            visit(clique, grown);
            self(self, static_cast<NeighborSet>(candidates & around.shell->touching[i] & (~1U << i)), grown);
            clique.pop_back();
        });
    };
    grow(grow, static_cast<NeighborSet>(neighbors & laterNeighbors), need(around.ball, step));
}

} // namespace cannonball
