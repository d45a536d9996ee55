// The local method in words: its palettes' names, its captions and pseudocode, and why a ball got its colors.
#include "engine/coloring/phrases.h"
#include "engine/methods/local/local_run.h"

#include <fmt/format.h>

namespace cannonball::local {

std::vector<StepText> LocalRun::steps() const {
    const std::size_t heavy = total_.inNeed[0];
    const std::size_t left = total_.inNeed[1];
    const std::string total =
        counted(colors(), "channel") + ", against a guarantee of " + grouped(*guarantee()) + '.';
    std::vector<StepText> texts{
        {"Thirds", "Each ball gets a base color and two numbers, both rounded up: f is a third of its "
                   "demand, and κ the "
                   "average f of its heaviest triangle. " +
                       counted(stack_.vertexCount() - heavy, "ball is", "balls are") + " light (f ≤ κ), " +
                       grouped(heavy - total_.veryHeavy) + " heavy and " + grouped(total_.veryHeavy) +
                       " very heavy (f > 2κ)."},
        {"Own palettes",
         "Each base color owns three palettes, and a ball takes up to κ channels from each of its own, " +
             counted(colorsAfter(1), "channel") + " in all. " +
             (heavy == 0 ? "Every ball is light, so every demand is met."
                         : counted(heavy, "heavy ball still needs", "heavy balls still need") +
                               " more. Heavy balls form no triangle.")},
        {"As a guest",
         heavy == 0
             ? "Nothing to do: no ball is heavy."
             : "Each palette admits guests of one base color only, so two borrowers never touch. " +
                   counted(total_.borrowers, "heavy ball borrows what its", "heavy balls borrow what their") +
                   " neighbors left unused, and " +
                   (left == 0 ? "that meets every demand."
                              : counted(left, "still needs more.", "still need more."))},
        {"Arrows",
         left == 0 ? "Nothing to do: every demand is already met. The total is " + total
                   : counted(left, "ball finishes", "balls finish") +
                         " in eight extra palettes, where arrows that are fixed "
                         "on the grid say which of two heavy neighbors starts above the other. That makes " +
                         total}};
    if (stack_.vertexCount() == 0) {
        for (StepText& text : texts) {
            text.caption = "Nothing to do: no ball has a positive demand.";
        }
    }
    return texts;
}

StepText LocalRun::partText(Moment moment) const {
    const int c = moment.part;
    const auto width = [&](int way) {
        return total_.widths[2].at(static_cast<std::size_t>(extraPalette(c, way)));
    };
    return {
        fmt::format("base color {}", c),
        fmt::format("Balls of base color {0} sit out, and every other edge has an arrow. In E{0}0 the tail "
                    "of an arrow blocks its head, which starts above the tail's excess. In E{0}1 the head "
                    "blocks the tail. The two palettes take {1} and {2}.",
                    c, grouped(width(0)), counted(width(1), "channel"))};
}

std::string LocalRun::paletteName(int palette) const {
    return palette < basePalettes
               ? fmt::format("palette P{}{}", palette / 3, (palette / 3) ^ (palette % 3 + 1))
               : fmt::format("palette E{}{}", (palette - basePalettes) / 2, palette % 2);
}

int LocalRun::hueOf(int palette) const {
    return palette < basePalettes ? palette / 3 : baseColorCount + (palette - basePalettes) / 2;
}

std::string LocalRun::hueName(int hue) const {
    return fmt::format("{}{}", hue < baseColorCount ? 'P' : 'E', hue % baseColorCount);
}

std::vector<BallId> LocalRun::worstBlockers(BallId id, int palette) const {
    const Around around(stack_, id);
    const auto change = static_cast<std::size_t>(((palette - basePalettes) / 2) ^ group(id));
    const NeighborSet blocking = Arrows::of(stack_.stacking(), around.site.z)
                                     .blocking.at(change)[static_cast<std::size_t>(palette % 2)];
    std::vector<BallId> blockers =
        around.idsOf(blocking & around.where([&](BallId u) { return excess(u) > 0; }));
    Demand worst = 0;
    for (const BallId u : blockers) {
        worst = std::max(worst, excess(u));
    }
    std::erase_if(blockers, [&](BallId u) { return excess(u) < worst; });
    return blockers;
}

std::vector<BallId> LocalRun::limiters(BallId id, const Grant& grant) const {
    return grant.step == 3 ? worstBlockers(id, grant.palette) : Coloring::limiters(id, grant);
}

int LocalRun::graphAt(Moment moment) const {
    // A heavy ball blocks even if it is finished.
    return moment.step == 3 ? 1 : Coloring::graphAt(moment);
}

std::string LocalRun::arrowsAt(Moment moment) const {
    return moment.step == 3 && moment.part != Moment::whole
               ? fmt::format("arrow for base color {}", moment.part)
               : "";
}

bool LocalRun::pointsTo(BallId from, BallId to, Moment moment) const {
    if (moment.step != 3 || moment.part == Moment::whole) {
        return false;
    }
    const Around around(stack_, to);
    const auto change = static_cast<std::size_t>(moment.part ^ group(to));
    const NeighborSet tails = Arrows::of(stack_.stacking(), around.site.z).blocking.at(change)[0];
    return (tails & around.where([&](BallId u) { return u == from; })) != 0;
}

std::vector<CodeLine> LocalRun::pseudocode(Moment moment) const {
    std::vector<CodeLine> lines{{0, "for each ball v"},
                                {0, "a ← its base color; f ← ⌈d / 3⌉"},
                                {0, "κ ← ⌈heaviest triangle of f / 3⌉; e ← f − κ"},
                                {1, "for each ball v, until it has d channels"},
                                {1, "from each P(a, c), take 1 … min(f, κ)"},
                                {2, "for each v with e > 0"},
                                {2, "from each P(c, a), take used(v, c) + 1 … κ"},
                                {3, "for each v still in need, each c ≠ a, each way"},
                                {3, "m ← the largest e among its blockers"},
                                {3, "from E(c, way), take m + 1 … min(e, ⌈κ / 2⌉)"}};
    for (CodeLine& line : lines) {
        line.current = line.step == moment.step;
    }
    return lines;
}

std::string LocalRun::sentenceFor(BallId id, const Grant& grant) const {
    const std::string what = phrase::grant(*this, grant);
    if (grant.step == 1) {
        return "Takes " + what + ", one of its own.";
    }
    const std::vector<BallId> limits = limiters(id, grant);
    const std::string who = limits.empty() ? "" : toString(stack_.site(limits.front()));
    if (grant.step == 2) {
        return "Borrows " + what +
               (limits.empty() ? fmt::format(". No neighbor has base color {}.", hueOf(grant.palette))
                               : fmt::format(", above f = {} of {}.", grant.indices.first - 1, who));
    }
    return "Takes " + what +
           (limits.empty()
                ? ", where no neighbor blocks it."
                : fmt::format(", above the excess {} of {}, which blocks it.", grant.indices.first - 1, who));
}

BallNotes LocalRun::notes(BallId id) const {
    const int own = group(id);
    const Grants got = grants(id);
    BallNotes all{.facts = {{"f", fmt::format("⌈{} / 3⌉ = {}", grouped(stack_.demand(id)),
                                              grouped(weightOf(stack_.demand(id))))},
                            {"Excess", excess(id) > 0 ? "f − κ = " + grouped(excess(id)) : "none"}}};
    for (int palette = 0; palette < basePalettes + extraPalettes; ++palette) {
        const int hue = hueOf(palette);
        const bool guest =
            hue < baseColorCount ? palette == basePalette(hue, own) : hue != baseColorCount + own;
        if (hue == own || (guest && excess(id) > 0)) {
            all.palettes.push_back(palette);
        }
    }
    // Up to its last grant it passed over a palette only if nothing there was open to it.
    const auto tell = [&](int step, int palette) {
        if (const auto grant = std::ranges::find(got, palette, &Grant::palette); grant != got.end()) {
            all.reasons.push_back({step, *grant, sentenceFor(id, *grant)});
        } else if (step == 3 && palette < got.back().palette) {
            const BallId blocker = worstBlockers(id, palette).front();
            all.reasons.push_back(
                {step, std::nullopt,
                 fmt::format("Gets nothing of {}: {} blocks it with an excess of {}.", paletteName(palette),
                             toString(stack_.site(blocker)), grouped(excess(blocker)))});
        }
    };
    for (int step = 1; step <= 3; ++step) {
        for (const int palette : all.palettes) {
            if (step == (palette >= basePalettes ? 3 : (hueOf(palette) == own ? 1 : 2))) {
                tell(step, palette);
            }
        }
    }
    return all;
}

std::vector<Fact> LocalRun::highlights() const {
    return {{"Heavy", counted(total_.inNeed[0], "ball")},
            {"Borrow in Step 2", counted(total_.borrowers, "ball")},
            {"Need Step 3", counted(total_.inNeed[1], "ball")}};
}

std::vector<GuaranteePart> LocalRun::guaranteeParts() const {
    return {{"12 × k", basePalettes, k_}, {k_ % 2 == 0 ? "8 × k/2" : "8 × ⌈k/2⌉", extraPalettes, halfOf(k_)}};
}

} // namespace cannonball::local
