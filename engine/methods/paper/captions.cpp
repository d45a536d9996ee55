// What each step and each of its parts did, in words and with this run's numbers.
#include "engine/coloring/phrases.h"
#include "engine/methods/paper/record.h"
#include "engine/support/words.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

std::string baseCaption(const Run& run) {
    const std::size_t veryHeavy = run.veryHeavy().size();
    return "Each ball gets a base color and κ, the average demand of its heaviest triangle, rounded up. " +
           counted(run.ballsInNeed(0) - run.ballsInNeed(1), "ball is", "balls are") + " light (d ≤ κ), " +
           grouped(run.ballsInNeed(1) - veryHeavy) + " heavy and " + grouped(veryHeavy) +
           " very heavy (d > 2κ).";
}

std::string ownPaletteCaption(const Run& run) {
    const std::string taken = "Each ball takes up to κ channels from its own base palette, " +
                              counted(run.colorsAfter(1), "channel") + " in all. ";
    const std::size_t heavy = run.ballsInNeed(1);
    const std::size_t light = run.ballsInNeed(0) - heavy;
    if (heavy == 0) {
        return taken + "Every ball is light, so every demand is met and G1 is empty.";
    }
    return taken + (light == 0 ? "No ball is" : counted(light, "light ball is", "light balls are")) +
           " done; " + counted(heavy, "still needs more and forms", "still need more and form") +
           " G1, which has no triangle.";
}

std::string veryHeavyCaption(const Run::Record& record) {
    const std::size_t balls = record.veryHeavy.size();
    if (balls == 0) {
        return "Nothing to do: no ball is very heavy, as no demand is above 2κ. G2 is the same as G1.";
    }
    const std::string borrowed = counted(balls, "very heavy ball borrows channels that its",
                                         "very heavy balls borrow channels that their") +
                                 " neighbors left unused in the other base palettes. ";
    if (record.shortOfSpare == 0) {
        return borrowed + (balls == 1 ? "It" : "Each") +
               " gets κ of them and still needs more, so it stays in G2.";
    }
    const bool one = record.shortOfSpare == 1;
    const std::string found =
        (balls == 1 ? "It finds" : counted(record.shortOfSpare, "finds", "find")) + " fewer than κ spare and";
    if (record.asPrinted) {
        return borrowed + found + ", as printed, " + (one ? "takes" : "take") +
               " the rest from past index κ.";
    }
    return borrowed + found + (one ? " takes" : " take") + " what there is, which is the repair.";
}

std::string degreeFourCaption(const Run& run, const Run::Record& record) {
    if (run.ballsInNeed(2) == 0) {
        return "Nothing to do: G2 is empty, as every demand was met in Step 1.";
    }
    if (record.degreeFour.empty()) {
        return "Nothing to do: no ball has 4 neighbors in G2. G3 is the same as G2, with " +
               counted(run.ballsInNeed(3), "ball.", "balls.");
    }
    std::string borrowed =
        counted(run.ballsInNeed(2) - run.ballsInNeed(3), "ball of degree 4 borrows all it needs",
                "balls of degree 4 borrow all they need") +
        " from a free palette, leaving " + counted(run.ballsInNeed(3), "ball", "balls") + " in G3.";
    if (record.besideBorrower == 0) {
        return borrowed;
    }
    if (record.asPrinted) {
        return borrowed + " As printed, " +
               counted(record.besideBorrower, "of them borrows", "of them borrow") +
               " next to an earlier one, so channels can clash.";
    }
    return borrowed + " " + counted(record.besideBorrower, "more skips", "more skip") +
           " because a neighbor has borrowed, which is the repair.";
}

std::string restCaption(const Run& run) {
    const std::string total = counted(run.colors(), "channel") + ", against a guarantee of " +
                              grouped(static_cast<std::size_t>(guaranteeFor(run.omega()))) + ".";
    if (run.ballsInNeed(3) == 0) {
        return "Nothing to do: G3 is empty, as every demand is already met. The total is " + total;
    }
    return "Brooks' theorem 3-colors the " + counted(run.ballsInNeed(3), "ball", "balls") +
           " of G3, and Procedure 2.2 adds " + counted(run.colors() - run.colorsAfter(3), "channel") +
           " from palettes 4 to 6. That makes " + total;
}

/// "2 channels of palette 0 (3–4) and 1 channel of palette 2 (4)"
std::string loansIn(const Run& run, BallId id, int step) {
    std::vector<std::string> loans;
    for (const Grant& grant : run.grants(id)) {
        if (grant.step == step) {
            loans.push_back(fmt::format("{} of palette {} ({})", counted(grant.indices.size(), "channel"),
                                        grant.palette, toString(Ranges{grant.indices})));
        }
    }
    return loans.empty() ? "nothing" : listed(loans);
}

std::string turnCaption(const Run& run, Moment moment) {
    const BallId id = run.actingBall(moment);
    const std::string name = toString(run.stack().site(id));
    if (moment.step == 2) {
        return fmt::format("{} is very heavy: its demand {} is more than twice its κ of {}. It borrows {}, "
                           "and still needs {}.",
                           name, grouped(run.stack().demand(id)), grouped(run.kappa(id)), loansIn(run, id, 2),
                           grouped(run.remaining(id, 2)));
    }
    if (const BallId rival = run.degreeFour()[static_cast<std::size_t>(moment.part)].skippedFor;
        rival != noBall) {
        return fmt::format("{} skips its turn, because its neighbor {} has borrowed and left the graph. That "
                           "already brings its degree below 4, so Step 4 can color it.",
                           name, toString(run.stack().site(rival)));
    }
    return fmt::format(
        "{} has four neighbors in G2, and they leave a base color free. It borrows {} and is finished.", name,
        loansIn(run, id, 3));
}

StepText brooksText(const Run& run, int part) {
    std::array<std::size_t, 3> classes{};
    for (BallId id = 0; id < run.stack().size(); ++id) {
        if (const auto brooks = run.brooksClass(id)) {
            ++classes.at(static_cast<std::size_t>(*brooks));
        }
    }
    if (part == 0) {
        return {"the Brooks classes",
                fmt::format("No ball of G3 has more than three neighbors, so Brooks' theorem splits it into "
                            "three classes in which no two balls touch. They hold {}, {} and {}.",
                            grouped(classes[0]), grouped(classes[1]), counted(classes[2], "ball"))};
    }
    const auto j = static_cast<std::size_t>(part - 1);
    return {fmt::format("H{}", j),
            fmt::format("H{0} is G3 without class {0}, so it is bipartite. It has {1}, each asking for half "
                        "of its need, and Procedure 2.1 serves them with {2} of the new palette {3}.",
                        j, counted(run.ballsInNeed(3) - classes.at(j), "ball"),
                        counted(run.paletteWidths(4).at(baseColorCount + j), "channel"), baseColorCount + j)};
}

} // namespace

StepText Run::partText(Moment moment) const {
    if (moment.step == 4) {
        return brooksText(*this, moment.part);
    }
    return {"ball " + grouped(moment.part + 1) + " of " + grouped(partCount(moment.step)),
            turnCaption(*this, moment)};
}

std::vector<StepText> Run::steps() const {
    const Run& run = *this;
    const Record& record = *record_;
    std::vector<StepText> texts{{"Base", baseCaption(run)},
                                {"Own palette", ownPaletteCaption(run)},
                                {"Very heavy", veryHeavyCaption(record)},
                                {"Degree 4", degreeFourCaption(run, record)},
                                {"The rest", restCaption(run)}};
    if (run.ballsInNeed(0) == 0) {
        for (StepText& text : texts) {
            text.caption = "Nothing to do: no ball has a positive demand.";
        }
    }
    return texts;
}

} // namespace cannonball
