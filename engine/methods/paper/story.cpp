// The parts of the steps, their pseudocode, and why a ball got its colors.
#include "engine/checks/explanation.h"
#include "engine/coloring/phrases.h"
#include "engine/methods/paper/run.h"

#include <algorithm>
#include <fmt/format.h>

namespace cannonball {
namespace {

constexpr Moment brooksMoment{4, 0};

std::size_t turnOf(const Run& run, BallId id) {
    const auto turns = run.degreeFour();
    return static_cast<std::size_t>(std::ranges::lower_bound(turns, id, {}, &DegreeFourTurn::ball) -
                                    turns.begin());
}

std::string whyBorrowed(const Run& run, BallId id, const Explanation& facts, const Grant& grant) {
    const Lender& lender = *facts.lenders.lender(grant.palette);
    const std::string spare = lender.limit == noBall
                                  ? fmt::format("No neighbor has base color {}, so all κ = {} are spare",
                                                lender.palette, facts.kappa)
                                  : fmt::format("{} uses {} of that palette, which leaves D{} = {} − {} = {}",
                                                toString(run.stack().site(lender.limit)), lender.used,
                                                lender.palette, facts.kappa, lender.used, lender.margin);
    if (grant.step == 3) {
        return fmt::format(", its lowest free one, for d2 = {}. {}.", run.remaining(id, 2), spare);
    }
    if (grant.indices.last > facts.kappa) {
        return fmt::format(". That runs {} past κ = {}, outside the budget: only {} are spare in all.",
                           grant.indices.last - facts.kappa, facts.kappa, facts.lenders.spare());
    }
    return ". " + spare + ".";
}

std::string whyLast(const Run& run, BallId id, const Grant& grant) {
    const int own = run.brooksClass(id).value_or(0);
    const int part = grant.palette - baseColorCount;
    const bool up = part == (own + 1) % 3;
    const std::string asks =
        fmt::format(": as a ball of class {} it asks {}{}/2{} = {} in H{}", own, up ? "⌈" : "⌊",
                    run.remaining(id, 3), up ? "⌉" : "⌋", grant.indices.size(), part);
    const auto endsJustBelow = [&](const Grant& theirs) {
        return theirs.palette == grant.palette && theirs.indices.last + 1 == grant.indices.first;
    };
    for (const BallId u : run.stack().neighbors(id)) {
        if (u != noBall && std::ranges::any_of(run.grants(u), endsJustBelow)) {
            return asks + fmt::format(", and starts above the {} of {}.", grant.indices.first - 1,
                                      toString(run.stack().site(u)));
        }
    }
    return asks + '.';
}

std::string sentenceFor(const Run& run, BallId id, const Explanation& facts, const Grant& grant) {
    const std::string what = phrase::grant(run, grant);
    if (grant.step == 1) {
        return fmt::format("Takes {}, its own: min(κ, d) = min({}, {}) = {}.", what, facts.kappa,
                           facts.ball.demand, grant.indices.size());
    }
    return grant.step < 4 ? "Borrows " + what + whyBorrowed(run, id, facts, grant)
                          : "Takes " + what + whyLast(run, id, grant);
}

} // namespace

Classes Run::classesAt(Moment moment) const {
    return moment == brooksMoment ? Classes{"Brooks class", 3, baseColorCount} : Classes{};
}

std::optional<int> Run::classAt(BallId id, Moment moment) const {
    return moment == brooksMoment ? brooksClass(id) : group(id);
}

int Run::graphAt(Moment moment) const {
    // A ball that borrows in Step 3 is not in G3, and its four edges are the reason that it borrows.
    return moment.step == 3 && moment.part != Moment::whole ? 2 : Coloring::graphAt(moment);
}

int Run::partCount(int step) const {
    if (step == 4) {
        return ballsInNeed(3) > 0 ? 4 : 0;
    }
    return static_cast<int>(step == 2 ? veryHeavy().size() : (step == 3 ? degreeFour().size() : 0));
}

int Run::partOf(BallId id, const Grant& grant) const {
    if (grant.step == 2) {
        return static_cast<int>(std::ranges::lower_bound(veryHeavy(), id) - veryHeavy().begin());
    }
    return grant.step == 3 ? static_cast<int>(turnOf(*this, id)) : grant.palette - baseColorCount + 1;
}

BallId Run::actingBall(Moment moment) const {
    if (moment.part == Moment::whole || moment.step == 4 || moment.part >= partCount(moment.step)) {
        return noBall;
    }
    const auto turn = static_cast<std::size_t>(moment.part);
    return moment.step == 2 ? veryHeavy()[turn] : degreeFour()[turn].ball;
}

std::vector<CodeLine> Run::pseudocode(Moment moment) const {
    std::vector<CodeLine> lines;
    const auto add = [&](int step, const char* text, bool inThisPart = false) {
        lines.push_back({step, text, step == moment.step && (moment.part == Moment::whole || inThisPart)});
    };
    const bool skips = moment.step == 3 && moment.part != Moment::whole &&
                       degreeFour()[static_cast<std::size_t>(moment.part)].skippedFor != noBall;
    add(0, "for each ball v");
    add(0, "find its base color");
    add(0, "κ ← ⌈heaviest triangle / 3⌉");
    add(1, "for each ball v");
    add(1, "take 1 … min(κ, d) of its own palette");
    add(2, "for each v with d > 2κ");
    add(2, "from each other palette c, take used(v, c) + 1 … κ", true);
    add(2,
        asPrinted() ? "stop at κ channels; go past index κ if too few are spare"
                    : "stop at κ channels, or when none is spare",
        true);
    add(3, "for each v of degree 4 in G2");
    if (!asPrinted()) {
        add(3, "if a neighbor has borrowed, skip v", skips);
    }
    add(3, "c ← its lowest free palette", !skips);
    add(3, "take d2 channels of c from used(v, c) + 1 on", !skips);
    add(4, "for G3, the balls still in need");
    add(4, "3-color it by Brooks' theorem", moment.part == 0);
    add(4, "color H0 from palette 4", moment.part == 1);
    add(4, "color H1 from palette 5", moment.part == 2);
    add(4, "color H2 from palette 6", moment.part == 3);
    return lines;
}

BallNotes Run::notes(BallId id) const {
    const Explanation facts = explain(*this, id);
    BallNotes all;
    for (const Grant& grant : grants(id)) {
        all.reasons.push_back({grant.step, grant, sentenceFor(*this, id, facts, grant)});
    }
    if (const auto turns = degreeFour().subspan(turnOf(*this, id));
        !turns.empty() && turns[0].ball == id && turns[0].skippedFor != noBall) {
        all.reasons.insert(all.reasons.begin() + 1,
                           {3, std::nullopt,
                            "Skips its turn: its neighbor " + toString(stack().site(turns[0].skippedFor)) +
                                " has already borrowed, which brings its degree below 4."});
    }
    for (int step = 1; step <= 3; ++step) {
        const auto degree = degreeAfter(*this, id, step);
        all.facts.push_back(
            {fmt::format("G{}", step),
             degree ? fmt::format("degree {}, needs d{} = {}", *degree, step, grouped(remaining(id, step)))
                    : "not in it"});
    }
    std::vector<std::string> free;
    for (const Lender& lender : facts.lenders) {
        if (lender.free) {
            free.push_back(std::to_string(lender.palette));
            all.free.insert(all.free.end(), remaining(id, 2) > 0 ? 1 : 0, lender.palette);
        }
    }
    all.facts.push_back({"Free colors", free.empty() ? "none" : listed(free)});
    return all;
}

std::vector<Fact> Run::highlights() const {
    std::vector<BallId> borrowers;
    std::vector<BallId> skippers;
    for (const DegreeFourTurn& turn : degreeFour()) {
        (turn.skippedFor == noBall ? borrowers : skippers).push_back(turn.ball);
    }
    std::vector<Fact> facts{{"In G1, G2, G3", fmt::format("{}, {}, {} balls", grouped(ballsInNeed(1)),
                                                          grouped(ballsInNeed(2)), grouped(ballsInNeed(3)))},
                            {"Very heavy", phrase::balls(stack(), veryHeavy())},
                            {"Borrow in Step 3", phrase::balls(stack(), borrowers)},
                            {"Skip Step 3", phrase::balls(stack(), skippers)}};
    std::erase_if(facts, [](const Fact& fact) { return fact.text.empty(); });
    return facts;
}

std::vector<GuaranteePart> Run::guaranteeParts() const {
    const Demand k = (omega()[2] + 2) / 3;
    return {{"4 × K", baseColorCount, k},
            {k % 2 == 0 ? "3 × K/2" : "3 × ⌈K/2⌉", paletteCount - baseColorCount, (k + 1) / 2}};
}

} // namespace cannonball
