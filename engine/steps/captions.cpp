// What each step did, in words and with this run's numbers. It reads counts only, never the balls.
#include "engine/steps/steps.h"
#include "engine/support/words.h"

#include <string>

namespace cannonball::steps {
namespace {

std::string colorCount(Demand count) {
    return counted(static_cast<std::size_t>(count), "color", "colors");
}

std::string baseCaption(const Run& run) {
    const std::size_t veryHeavy = run.veryHeavy().size();
    return "Each ball gets a base color and κ, the average demand of its heaviest triangle, rounded up. " +
           counted(run.ballsInNeed(0) - run.ballsInNeed(1), "ball is", "balls are") + " light (d ≤ κ), " +
           grouped(run.ballsInNeed(1) - veryHeavy) + " heavy and " + grouped(veryHeavy) +
           " very heavy (d > 2κ).";
}

std::string ownPaletteCaption(const Run& run) {
    const std::string taken = "Each ball takes up to κ colors from its own base palette, " +
                              colorCount(run.colorsAfter(1)) + " in all. ";
    const std::size_t heavy = run.ballsInNeed(1);
    const std::size_t light = run.ballsInNeed(0) - heavy;
    if (heavy == 0) {
        return taken + "Every ball is light, so every demand is met and G1 is empty.";
    }
    return taken + (light == 0 ? "No ball is" : counted(light, "light ball is", "light balls are")) +
           " done; " + counted(heavy, "still needs more and forms", "still need more and form") +
           " G1, which has no triangle.";
}

std::string veryHeavyCaption(const Record& record) {
    const std::size_t balls = record.veryHeavy.size();
    if (balls == 0) {
        return "Nothing to do: no ball is very heavy, as no demand is above 2κ. G2 is the same as G1.";
    }
    const std::string borrowed = counted(balls, "very heavy ball borrows colors that its",
                                         "very heavy balls borrow colors that their") +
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

std::string degreeFourCaption(const Run& run, const Record& record) {
    if (run.ballsInNeed(2) == 0) {
        return "Nothing to do: G2 is empty, as every demand was met in Step 1.";
    }
    if (record.degreeFour.empty()) {
        return "Nothing to do: no ball has 4 neighbors in G2. G3 is the same as G2, with " +
               counted(run.ballsInNeed(3), "ball.", "balls.");
    }
    std::string borrowed = counted(record.degreeFourLoans.size(), "ball of degree 4 borrows all it needs",
                                   "balls of degree 4 borrow all they need") +
                           " from a free palette, leaving " + counted(run.ballsInNeed(3), "ball", "balls") +
                           " in G3.";
    if (record.besideBorrower == 0) {
        return borrowed;
    }
    if (record.asPrinted) {
        return borrowed + " As printed, " +
               counted(record.besideBorrower, "of them borrows", "of them borrow") +
               " next to an earlier one, so colors can clash.";
    }
    return borrowed + " " + counted(record.besideBorrower, "more skips", "more skip") +
           " because a neighbor has borrowed, which is the repair.";
}

std::string restCaption(const Run& run) {
    const std::string total = colorCount(run.colors()) + ", against a guarantee of " +
                              grouped(static_cast<std::size_t>(guaranteeFor(run.omega()))) + ".";
    if (run.ballsInNeed(3) == 0) {
        return "Nothing to do: G3 is empty, as every demand is already met. The total is " + total;
    }
    return "Brooks' theorem 3-colors the " + counted(run.ballsInNeed(3), "ball", "balls") +
           " of G3, and Procedure 2.2 adds " + colorCount(run.colors() - run.colorsAfter(3)) +
           " from palettes 4 to 6. That makes " + total;
}

} // namespace

std::vector<StepText> describe(const Run& run, const Record& record) {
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

} // namespace cannonball::steps
