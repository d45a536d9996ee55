// The method "best" starts from the best quick coloring and searches down toward a lower bound, which it
// raises where it can. The same stack and seed give the same result on any number of threads, unless it is
// cut short.
#pragma once

#include "engine/coloring/proof.h"
#include "engine/methods/best/search/assignment.h"
#include "engine/methods/method.h"

namespace cannonball {

/// Past this many balls there is no search, only first-fit and the other quick colorings.
inline constexpr std::size_t maxSearchedBalls = 2'000'000;

class BestColoring final : public Coloring {
public:
    enum class Ending {
        Optimal,  ///< The coloring meets the bound.
        TimeUp,   ///< The time limit ended the search.
        Stopped,  ///< The caller did.
        Rounded,  ///< The demands were counted in blocks, and refining them left a gap.
        TooLarge, ///< There are more than maxSearchedBalls.
    };

    /// The moment at which the search first had a coloring with so few colors.
    struct Milestone {
        std::chrono::duration<double> time{};
        Demand colors = 0;
    };

    /// Uses the options' time limit, seed, threads and progress. Never throws Canceled.
    explicit BestColoring(Stack stack, const MethodOptions& options = {});

    Method method() const override { return Method::Best; }
    const Stack& stack() const override { return record_.stack; }
    CliqueNumbers omega() const override { return record_.omega; }
    /// The paper's, since it is never worse.
    std::optional<Demand> guarantee() const override;
    Demand lowerBound() const override { return proof().bound; }
    /// Step 0 is the lower bound, and Step 1 the whole coloring, from one palette.
    std::vector<StepText> steps() const override;
    int group(BallId id) const override { return baseColor(stack().site(id)); }
    Grants grants(BallId id) const override;
    std::vector<Demand> paletteWidths(int step) const override;
    int lastStep() const override { return 1; }

    const Proof& proof() const { return record_.proof; }
    const Proof* boundProof() const override { return &proof(); }
    bool optimal() const { return ending() == Ending::Optimal; }
    Ending ending() const { return record_.ending; }
    /// How many colors the search counted as one. It is 1 unless the demands are large.
    Demand blockSize() const { return record_.blockSize; }
    std::span<const Milestone> milestones() const { return record_.milestones; }
    /// How long it all took.
    std::chrono::duration<double> time() const { return record_.time; }
    std::chrono::duration<double> searchTime() const override { return time(); }
    /// In a sentence or two: that it is optimal, or the gap and why the search ended.
    std::string verdict() const override;

    /// What the search writes down, for the engine's own use.
    struct Record {
        Stack stack;
        CliqueNumbers omega{};
        /// Another method's coloring, if nothing beat it. Else `found` has the channels, by BallId.
        std::shared_ptr<const Coloring> borrowed;
        search::Assignment found;
        Demand colors = 0;
        Proof proof;
        Ending ending = Ending::Optimal;
        Demand blockSize = 1;
        std::vector<Milestone> milestones;
        std::chrono::duration<double> time{};
    };

private:
    std::span<const Demand> paletteOffsets() const override;

    Record record_;
};

} // namespace cannonball
