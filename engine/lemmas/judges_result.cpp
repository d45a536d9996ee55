// The claims about Step 4 and about the finished coloring.
#include "engine/lemmas/judges.h"
#include "engine/lemmas/phrases.h"

#include <fmt/format.h>

namespace cannonball::judge {
namespace {

Demand threeHalvesOf(Demand count) {
    return 3 * ((count + 1) / 2);
}

/// The number of different channels that a ball holds.
Demand channelsHeld(std::span<const Ledger::Entry> entries) {
    if (entries.size() == 1) {
        return entries.front().channels.size();
    }
    Ranges ranges;
    for (const Ledger::Entry& entry : entries) {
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

void judgeEdge(const Ledger& ledger, const Around& around, std::size_t i, Cases& cases) {
    const BallId other = around.ids[i];
    Ranges shared;
    Demand count = 0;
    bool borrowedOnly = true;
    for (const Ledger::Entry& a : ledger.entries(around.ball)) {
        for (const Ledger::Entry& b : ledger.entries(other)) {
            if (const Range both = commonPart(a.channels, b.channels); both.size() > 0) {
                shared.push_back(both);
                count += both.size();
                borrowedOnly = borrowedOnly && a.grant.step == 3 && b.grant.step == 3;
            }
        }
    }
    if (count == 0) {
        const Demand left = std::max(ledger.colors() - around.demand - around.demands[i], 0);
        cases.add(Ruling::bySlack(left), {around.ball, other}, [&] {
            return Wording{
                fmt::format("{} and {} touch, and hold {} + {} of the {} colors with none in common.",
                            toString(around.site), ledger.name(other), around.demand, around.demands[i],
                            ledger.colors())};
        });
        return;
    }
    const Flaw flaw =
        borrowedOnly ? kindOfClash(ledger, around, Around(ledger.stack(), other)) : Flaw::Broken;
    cases.add({Outcome::Fails, flaw, -count}, {around.ball, other}, [&] {
        merge(shared);
        const char* kind = flaw == Flaw::HardClash ? "hard" : "soft";
        return Wording{fmt::format("{} and {} touch, and both hold {} {}{}.", toString(around.site),
                                   ledger.name(other), count == 1 ? "channel" : "channels", toString(shared),
                                   borrowedOnly ? fmt::format(", from a {} clash in Step 3", kind) : "")};
    });
}

} // namespace

void brooks(const Ledger& ledger, const Around& around, Cases& cases) {
    if (ledger.need(around.ball, 3) <= 0) {
        return;
    }
    const NeighborSet neighbors = ledger.inNeed(around, 3);
    const int own = ledger.run().brooksClass(around.ball).value_or(-1);
    if (own < 0 || own > 2) {
        cases.add(Ruling::bySlack(-1), {around.ball}, [&] {
            return Wording{toString(around.site) + " is in G3 and has none of the classes 0, 1 and 2.",
                           around.idsOf(neighbors)};
        });
        return;
    }
    forEachIn(static_cast<NeighborSet>(neighbors & laterNeighbors), [&](std::size_t i) {
        if (ledger.run().brooksClass(around.ids[i]) == own) {
            cases.add(Ruling::bySlack(-1), {around.ball, around.ids[i]}, [&] {
                return Wording{fmt::format("{} and {} touch in G3, and both are in class {}.",
                                           toString(around.site), ledger.name(around.ids[i]), own)};
            });
        }
    });
    const int degree = std::popcount(neighbors);
    cases.add(Ruling::bySlack(3 - degree), {around.ball}, [&] {
        return Wording{
            fmt::format("{} has degree {} in G3, and is in class {}.", toString(around.site), degree, own),
            around.idsOf(neighbors)};
    });
}

void lemma21(const Ledger& ledger, const Around& around, Cases& cases) {
    if (ledger.need(around.ball, 3) <= 0) {
        return;
    }
    const Demand bound = threeHalvesOf(ledger.omegaOfG3());
    const Demand slack = bound - ledger.step4Colors();
    cases.noteSlack(around.ball, slack);
    if (const CaseBalls& clique = ledger.heaviestOfG3(); clique.front() == around.ball) {
        cases.add(Ruling::bySlack(slack), clique, [&] {
            return Wording{fmt::format("Step 4 uses {}, against 3⌈{}/2⌉ = {}. G3 is heaviest at {}{}.",
                                       counted(ledger.step4Colors(), "color"), ledger.omegaOfG3(), bound,
                                       toString(around.site),
                                       clique.size() > 1 ? " and " + ledger.name(clique.back()) : "")};
        });
    }
}

void theorem11(const Ledger& ledger, const Around& around, Cases& cases) {
    const Demand k = (ledger.omega3() + 2) / 3;
    const Demand guarantee = 4 * k + threeHalvesOf(k);
    Demand highest = 0;
    for (const Ledger::Entry& entry : ledger.entries(around.ball)) {
        highest = std::max(highest, entry.channels.last);
    }
    cases.add(Ruling::bySlack(guarantee - highest), {around.ball}, [&] {
        return Wording{fmt::format("{} holds channel {} of {}. With K = ⌈{}/3⌉ = {}, the guarantee is "
                                   "4K + 3⌈K/2⌉ = {}.",
                                   toString(around.site), highest, ledger.colors(), ledger.omega3(), k,
                                   guarantee)};
    });
}

void proper(const Ledger& ledger, const Around& around, Cases& cases) {
    const NeighborSet neighbors = around.where([](BallId) { return true; });
    const Demand held = channelsHeld(ledger.entries(around.ball));
    if (held != around.demand || neighbors == 0) {
        const Demand slack = held == around.demand ? ledger.colors() - held : -std::abs(held - around.demand);
        cases.add(Ruling::bySlack(slack), {around.ball}, [&] {
            return Wording{fmt::format("{} has demand {} and holds {}.", toString(around.site), around.demand,
                                       counted(held, "color"))};
        });
    }
    forEachIn(static_cast<NeighborSet>(neighbors & laterNeighbors),
              [&](std::size_t i) { judgeEdge(ledger, around, i, cases); });
}

} // namespace cannonball::judge
