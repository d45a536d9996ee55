// The local method as the registry knows it, and the checks of its proof.
#include "engine/checks/common.h"
#include "engine/methods/local/lemma.h"
#include "engine/methods/local/local_run.h"
#include "engine/support/words.h"

#include <fmt/format.h>

namespace cannonball::local {
namespace {

/// A heavy ball's numbers, from the demands and κ alone.
struct Surplus {
    Demand kappa;
    Demand excess;
    std::array<Demand, 12> excesses{};
    /// κ − used, by the change of base color.
    std::array<Demand, baseColorCount> spare{};

    Surplus(const Audit& audit, const Around& around)
        : kappa(audit.kappa(around.ball)), excess(thirdOf(around.demand) - kappa) {
        spare.fill(kappa);
        for (std::size_t k = 0; k < excesses.size() && excess > 0; ++k) {
            const Demand f = thirdOf(around.demands[k]);
            Demand& left = spare[static_cast<std::size_t>(around.shell->colorChange[k])];
            left = std::min(left, kappa - f);
            excesses[k] = f > 0 ? f - audit.kappa(around.ids[k]) : 0;
        }
    }

    /// The neighbors with this excess or more.
    NeighborSet from(Demand level) const {
        unsigned set = 0;
        for (std::size_t k = 0; k < excesses.size(); ++k) {
            set |= (excesses[k] >= level ? 1U : 0U) << k;
        }
        return static_cast<NeighborSet>(set);
    }
    Demand lent(int change) const { return std::max(spare[static_cast<std::size_t>(change)], 0); }
};

void judgeEdgeExcess(const Audit& audit, const Around& around, Cases& cases) {
    const Surplus own(audit, around);
    forEachIn(own.from(1) & laterNeighbors, [&](std::size_t k) {
        const BallId other = around.ids[k];
        const Demand bound = std::min(own.kappa, audit.kappa(other));
        cases.add(Ruling::bySlack(bound - own.excess - own.excesses[k]), {around.ball, other}, [&] {
            return Wording{fmt::format("{} and {} have excesses {} + {}, against min({}, {}) = {}.",
                                       toString(around.site), audit.name(other), own.excess, own.excesses[k],
                                       own.kappa, audit.kappa(other), bound)};
        });
    });
}

void judgeLending(const Audit& audit, const Around& around, Cases& cases) {
    const Surplus own(audit, around);
    const int color = baseColor(around.site);
    for (std::size_t k = 0; k < own.excesses.size(); ++k) {
        const Demand level = own.excesses[k];
        if (level <= 0 || std::ranges::count(std::span(own.excesses).first(k), level) > 0) {
            continue;
        }
        const NeighborSet heavy = own.from(level);
        const auto add = [&](Demand spare, Demand owed, auto how) {
            cases.add(Ruling::bySlack(spare - owed), {around.ball}, [&] {
                return Wording{
                    fmt::format(
                        "{} has e = {}. Its neighbors of excess {} or more {} {} to spare, against {}.",
                        toString(around.site), own.excess, level, how(), spare, owed),
                    around.idsOf(around.where([](BallId) { return true; }))};
            });
        };
        for (int change = 1; change < baseColorCount; ++change) {
            const int first = change % 3 + 1;
            if (covers(*around.shell, heavy, change)) {
                add(own.lent(change), own.excess + level, [&] {
                    return fmt::format("cover color {0}, and palette P{0}{1} has", color ^ change, color);
                });
            }
            if (pairsAllBut(*around.shell, heavy, change)) {
                add(own.lent(first) + own.lent(first ^ change), own.excess, [&] {
                    return fmt::format("pair colors {} and {}, whose palettes have", color ^ first,
                                       color ^ first ^ change);
                });
            }
        }
    }
}

void judgeEnough(const Audit& audit, const Around& around, Cases& cases) {
    const Surplus own(audit, around);
    const Demand missing = audit.need(around.ball, 3);
    if (own.excess <= 0 && missing == 0) {
        return;
    }
    // As in the proof, each index counts once for each slot that the neighbors of that excess or more leave.
    const Arrows& arrows = Arrows::of(audit.stack().stacking(), around.site.z);
    Demand extra = 0;
    for (Demand top = std::min(own.excess, (own.kappa + 1) / 2); top > 0;) {
        Demand below = 0;
        for (const Demand excess : own.excesses) {
            below = excess < top ? std::max(below, excess) : below;
        }
        extra += (top - below) * slots(arrows, own.from(top));
        top = below;
    }
    const Demand lent = own.lent(1) + own.lent(2) + own.lent(3);
    const Demand slack = missing != 0 ? -std::abs(missing) : 3 * own.kappa + lent + extra - around.demand;
    cases.add(Ruling::bySlack(slack), {around.ball}, [&] {
        const std::string open =
            own.excess <= 0
                ? ""
                : fmt::format(" Open to it are {} of its own, {} to borrow and {} in the extra palettes.",
                              3 * own.kappa, lent, extra);
        return Wording{fmt::format("{} has demand {} and gets {}.{}", toString(around.site), around.demand,
                                   around.demand - missing, open),
                       around.idsOf(own.from(1))};
    });
}

std::vector<CheckInfo> checksOfTheProof() {
    return {{"no-triangle", "No triangle", "Heavy balls form no triangle",
             "2 − the size of a clique of heavy balls", 1, judgeTriangleFree},
            {"edge-excess", "Edge excess", "Where heavy balls touch, e(u) + e(v) ≤ min(κ(u), κ(v))",
             "the smaller κ − the two excesses", 1, judgeEdgeExcess},
            {"lending", "Lending", "A covered color lends e + j, and a pair lends e",
             "the spare colors − what the lemma promises", 2, judgeLending},
            {"enough", "Enough", "Every ball gets all its colors",
             "the colors that are open to a heavy ball − its demand", 3, judgeEnough}};
}

} // namespace
} // namespace cannonball::local

namespace cannonball {

MethodInfo localMethod() {
    const auto run = [](const Stack& stack, const MethodOptions& options) {
        return std::make_shared<const local::LocalRun>(stack, options);
    };
    return {.name = "local",
            .title = "Local",
            .hint = "16/9",
            .color = run,
            .pace = MethodInfo::Pace::Kernel,
            .checks = local::checksOfTheProof(),
            .worstRatio = {{16, 9}},
            .evenDemand = 90,
            .lemma = local::neighborhoodLemma(),
            .phrase = "the local method"};
}

} // namespace cannonball
