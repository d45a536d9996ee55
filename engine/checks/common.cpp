#include "engine/checks/common.h"

#include "engine/support/words.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

/// The number of different channels that a ball holds.
Demand channelsHeld(std::span<const Audit::Entry> entries) {
    if (entries.size() == 1) {
        return entries.front().channels.size();
    }
    Ranges ranges;
    for (const Audit::Entry& entry : entries) {
        ranges.push_back(entry.channels);
    }
    std::ranges::sort(ranges);
    Demand held = 0;
    Demand reached = 0;
    for (const Range& range : ranges) {
        held += std::max(range.last - std::max(reached, range.first - 1), 0);
        reached = std::max(reached, range.last);
    }
    return held;
}

void judgeEdge(const Audit& audit, const Around& around, std::size_t i, Cases& cases) {
    const BallId other = around.ids[i];
    Ranges shared;
    Demand count = 0;
    bool borrowedOnly = true;
    for (const Audit::Entry& a : audit.entries(around.ball)) {
        for (const Audit::Entry& b : audit.entries(other)) {
            if (const Range both = commonPart(a.channels, b.channels); both.size() > 0) {
                shared.push_back(both);
                count += both.size();
                borrowedOnly = borrowedOnly && a.grant.step == 3 && b.grant.step == 3 &&
                               audit.run().coloring().borrowed(other, b.grant);
            }
        }
    }
    if (count == 0) {
        const Demand left = std::max(audit.colors() - around.demand - around.demands[i], 0);
        cases.add(Ruling::bySlack(left), {around.ball, other}, [&] {
            return Wording{fmt::format(
                "{} and {} touch, and hold {} + {} of the {} colors with none in common.",
                toString(around.site), audit.name(other), around.demand, around.demands[i], audit.colors())};
        });
        return;
    }
    const Flaw flaw = borrowedOnly ? kindOfClash(audit, around, Around(audit.stack(), other)) : Flaw::Broken;
    cases.add({Outcome::Fails, flaw, -count}, {around.ball, other}, [&] {
        merge(shared);
        const char* kind = flaw == Flaw::HardClash ? "hard" : "soft";
        return Wording{fmt::format("{} and {} touch, and both hold {} {}{}.", toString(around.site),
                                   audit.name(other), count == 1 ? "channel" : "channels", toString(shared),
                                   borrowedOnly ? fmt::format(", from a {} clash in Step 3", kind) : "")};
    });
}

void judgeProper(const Audit& audit, const Around& around, Cases& cases) {
    const NeighborSet neighbors = around.where([](BallId) { return true; });
    const Demand held = channelsHeld(audit.entries(around.ball));
    if (held != around.demand || neighbors == 0) {
        const Demand slack = held == around.demand ? audit.colors() - held : -std::abs(held - around.demand);
        cases.add(Ruling::bySlack(slack), {around.ball}, [&] {
            return Wording{fmt::format("{} has demand {} and holds {}.", toString(around.site), around.demand,
                                       counted(held, "color"))};
        });
    }
    forEachIn(static_cast<NeighborSet>(neighbors & laterNeighbors),
              [&](std::size_t i) { judgeEdge(audit, around, i, cases); });
}

void judgeGuarantee(const Audit& audit, const Around& around, Cases& cases) {
    if (const auto guarantee = audit.run().coloring().guarantee()) {
        const Demand highest = highestChannel(audit, around.ball);
        cases.add(Ruling::bySlack(*guarantee - highest), {around.ball}, [&] {
            return Wording{fmt::format("{} holds channel {} of {}. The guarantee is {}.",
                                       toString(around.site), highest, audit.colors(), *guarantee)};
        });
    }
}

} // namespace

CheckInfo properCheck() {
    return {"proper",
            "Proper",
            "Each ball has all its colors, and none of a neighbor's",
            "the colors that neither of two touching balls holds, or minus the shared ones",
            Moment::last,
            judgeProper};
}

CheckInfo guaranteeCheck() {
    return {"guarantee",
            "Guarantee",
            "The number of colors is within the guarantee",
            "the guarantee − a ball's highest channel",
            Moment::last,
            judgeGuarantee};
}

std::string namesOf(const Audit& audit, const CaseBalls& balls) {
    return listed(collected(balls, [&](BallId id) { return audit.name(id); }));
}

void judgeTriangleFree(const Audit& audit, const Around& around, Cases& cases) {
    audit.forEachClique(around, 1, [&](const CaseBalls& clique, Demand) {
        if (clique.size() > 3) {
            return; // Its triangles are the cases.
        }
        cases.add(Ruling::bySlack(2 - static_cast<Demand>(clique.size())), clique, [&] {
            constexpr std::array endings{"is in G1 and touches no other ball of G1.",
                                         "are an edge of G1. It takes a third ball of G1 that touches both "
                                         "to make a triangle.",
                                         "are a triangle of G1."};
            return Wording{namesOf(audit, clique) + " " + endings.at(clique.size() - 1)};
        });
    });
}

Demand highestChannel(const Audit& audit, BallId id) {
    Demand highest = 0;
    for (const Audit::Entry& entry : audit.entries(id)) {
        highest = std::max(highest, entry.channels.last);
    }
    return highest;
}

Flaw kindOfClash(const Audit& audit, const Around& first, const Around& second) {
    const Demand need = audit.need(first.ball, 2) + audit.need(second.ball, 2);
    return need > pooledSpare(audit.lenders(first), audit.lenders(second)) ? Flaw::HardClash
                                                                           : Flaw::SoftClash;
}

} // namespace cannonball
