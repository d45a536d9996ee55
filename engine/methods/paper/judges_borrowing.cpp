// The claims about Steps 2 and 3, which borrow from other balls' palettes. Two of them fail as printed.
#include "engine/coloring/phrases.h"
#include "engine/methods/paper/judges.h"

#include <fmt/format.h>

namespace cannonball::judge {
namespace {

bool hasDegreeFour(const Audit& audit, const Around& around) {
    return audit.need(around.ball, 2) > 0 && std::popcount(audit.inNeed(around, 2)) == 4;
}

/// The ball's neighbors in G2 and those that limit its free palettes.
void addBorrowingContext(const Audit& audit, const Around& around, std::vector<BallId>& context) {
    forEachIn(audit.inNeed(around, 2), [&](std::size_t i) { context.push_back(around.ids[i]); });
    for (const Lender& lender : audit.lenders(around)) {
        if (lender.free) {
            context.push_back(lender.limit);
        }
    }
}

Grants borrowedInStep3(const Audit& audit, BallId id) {
    Grants grants;
    for (const Audit::Entry& entry : audit.entries(id)) {
        if (entry.grant.step == 3) {
            grants.push_back(entry.grant);
        }
    }
    return grants;
}

/// What a ball of degree 4 takes if it ignores the other borrowers, as the arXiv text lets it.
Grants borrowedAsPrinted(const Audit& audit, const Around& around) {
    const Lenders lenders = audit.lenders(around);
    const Lender* lender = lenders.lowestFree();
    if (lender == nullptr) {
        return {};
    }
    return {Grant{3, lender->palette, {lender->used + 1, lender->used + audit.need(around.ball, 2)}}};
}

std::optional<Grant> borrowedByBoth(const Grants& first, const Grants& second) {
    for (const Grant& a : first) {
        for (const Grant& b : second) {
            if (const Range both = commonPart(a.indices, b.indices);
                a.palette == b.palette && both.size() > 0) {
                return Grant{3, a.palette, both};
            }
        }
    }
    return std::nullopt;
}

void judgeBorrowers(const Audit& audit, const Around& u, const Around& v, Cases& cases) {
    const Grants first = borrowedInStep3(audit, u.ball);
    const Grants second = borrowedInStep3(audit, v.ball);
    const bool bothDue = hasDegreeFour(audit, u) && hasDegreeFour(audit, v);
    if (!bothDue && (first.empty() || second.empty())) {
        return;
    }
    Outcome outcome = Outcome::Fails;
    std::optional<Grant> shared = borrowedByBoth(first, second);
    if (!shared && bothDue && !audit.run().asPrinted()) {
        outcome = Outcome::Repaired;
        shared = borrowedByBoth(borrowedAsPrinted(audit, u), borrowedAsPrinted(audit, v));
    }
    const Demand needU = audit.need(u.ball, 2);
    const Demand needV = audit.need(v.ball, 2);
    const Demand pooled = pooledSpare(audit.lenders(u), audit.lenders(v));
    const Ruling ruling = shared ? Ruling{outcome, kindOfClash(audit, u, v), -shared->indices.size()}
                                 : Ruling::bySlack(std::max(pooled - needU - needV, 0));
    cases.add(ruling, {u.ball, v.ball}, [&] {
        Wording wording{toString(u.site) + " and " + toString(v.site) + " touch, and "};
        if (shared) {
            wording.text += fmt::format(
                "{} {} of palette {}. {}",
                outcome == Outcome::Fails ? "both borrow" : "as printed both would borrow",
                phrase::indices(shared->indices), shared->palette, phrase::clashKind(needU, needV, pooled));
            wording.text +=
                outcome == Outcome::Repaired ? " The repair lets at most one of them borrow." : "";
        } else {
            wording.text +=
                fmt::format("the colors that Step 3 offers them differ. They need {} + {} = {}, and "
                            "their free palettes have {} spare.",
                            needU, needV, needU + needV, pooled);
        }
        addBorrowingContext(audit, u, wording.context);
        addBorrowingContext(audit, v, wording.context);
        return wording;
    });
}

} // namespace

void step2Spare(const Audit& audit, const Around& around, Cases& cases) {
    const Demand kappa = audit.kappa(around.ball);
    if (around.demand <= 2 * kappa) {
        return;
    }
    const Lenders lenders = audit.lenders(around);
    Demand taken = 0;
    Demand takenSpare = 0;
    for (const auto& [grant, channels] : audit.entries(around.ball)) {
        if (grant.step == 2) {
            taken += grant.indices.size();
            if (const Lender* lender = lenders.lender(grant.palette)) {
                takenSpare += std::max(commonPart(grant.indices, lender->spare()).size(), 0);
            }
        }
    }

    Ruling ruling = Ruling::bySlack(lenders.spare() - kappa);
    std::string sequel;
    const Demand due = std::min(lenders.spare(), kappa);
    if (ruling.slack < 0 && audit.run().asPrinted()) {
        ruling.flaw = Flaw::Shortfall;
        sequel = fmt::format(" It takes the other {} from past index κ, outside the budget.", kappa - due);
    } else if (taken != due || takenSpare != due) {
        ruling = Ruling::bySlack(-std::max(std::abs(taken - due), std::abs(takenSpare - due)));
        sequel = fmt::format(" Yet it takes {}, of which {} spare.", counted(taken, "color"), takenSpare);
    } else if (ruling.slack < 0) {
        ruling = {Outcome::Repaired, Flaw::Shortfall, ruling.slack};
        sequel =
            fmt::format(" The repair takes those, and leaves d2 = {} to Step 4.", audit.need(around.ball, 2));
    }
    cases.add(ruling, {around.ball}, [&] {
        const auto& [a, b, c] = std::tie(lenders[0], lenders[1], lenders[2]);
        return Wording{
            fmt::format("{} wants κ = {} and finds {}{} + {} + {} = {} spare in palettes {}, {} and {}.{}",
                        toString(around.site), counted(kappa, "color"),
                        lenders.spare() < kappa ? "only " : "", a.spareCount(), b.spareCount(),
                        c.spareCount(), lenders.spare(), a.palette, b.palette, c.palette, sequel),
            {a.limit, b.limit, c.limit}};
    });
}

void lemma43(const Audit& audit, const Around& around, Cases& cases) {
    if (audit.need(around.ball, 2) <= 0) {
        return;
    }
    const NeighborSet neighbors = audit.inNeed(around, 2);
    const int degree = std::popcount(neighbors);
    const bool stuck = degree == 4 && audit.lenders(around).lowestFree() == nullptr;
    cases.add(Ruling::bySlack(stuck ? -1 : 4 - degree), {around.ball}, [&] {
        std::vector<std::string> free;
        for (const Lender& lender : audit.lenders(around)) {
            if (lender.free) {
                free.push_back(std::to_string(lender.palette));
            }
        }
        const std::string colors = free.size() == 1 ? "the free color " : "the free colors ";
        return Wording{fmt::format("{} has degree {} in G2, and {}.", toString(around.site), degree,
                                   free.empty() ? "no free color" : colors + listed(free)),
                       around.idsOf(neighbors)};
    });
}

void lemma44(const Audit& audit, const Around& around, Cases& cases) {
    if (!hasDegreeFour(audit, around)) {
        return;
    }
    const Lenders lenders = audit.lenders(around);
    const Lender tightest =
        std::ranges::min(lenders, {}, [](const Lender& l) { return l.free ? l.margin : noSlack; });
    if (!tightest.free) {
        return; // Lemma 4.3 answers for this.
    }
    const Demand need = audit.need(around.ball, 2);
    cases.add(Ruling::bySlack(tightest.margin - need), {around.ball}, [&] {
        Wording wording{
            fmt::format("{} needs d2 = {}, and its free palette {} has D{} = {} − {} = {} spare{}.",
                        toString(around.site), need, tightest.palette, tightest.palette,
                        audit.kappa(around.ball), tightest.used, tightest.margin,
                        tightest.limit == noBall ? "" : ", limited by " + audit.name(tightest.limit))};
        addBorrowingContext(audit, around, wording.context);
        return wording;
    });
}

void step3Disjoint(const Audit& audit, const Around& around, Cases& cases) {
    const Demand need = audit.need(around.ball, 2);
    if (need <= 0 || (need == audit.need(around.ball, 3) && !hasDegreeFour(audit, around))) {
        return;
    }
    forEachIn(static_cast<NeighborSet>(audit.inNeed(around, 2) & laterNeighbors), [&](std::size_t i) {
        judgeBorrowers(audit, around, Around(audit.stack(), around.ids[i]), cases);
    });
}

} // namespace cannonball::judge
