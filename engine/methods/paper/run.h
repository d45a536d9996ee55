// A Run is Steps 0 to 4 of Šparl, Witkowski and Žerovnik (arXiv:1307.2688) on one Stack.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/support/progress.h"

#include <memory>
#include <optional>
#include <span>
#include <string_view>

namespace cannonball {

/// Palettes 0 to 3 are the base palettes; Step 4 adds 4 to 6.
inline constexpr int paletteCount = 7;

/// Theorem 1.1 with its constant: 4K + 3⌈K/2⌉ for K = ⌈ω3/3⌉.
Demand guaranteeFor(const CliqueNumbers& omega);

struct RunOptions {
    /// Steps 2 and 3 without their repairs.
    bool asPrinted = false;
    /// 0 is one for each core. The result does not depend on it.
    int threads = 0;
    Progress progress;
    /// The plain steps run on stacks of up to so many balls, and the kernels on larger ones. The result is
    /// the same.
    std::size_t plainBalls = 300;
};

/// A ball's turn in Step 3.
struct DegreeFourTurn {
    BallId ball = noBall;
    /// The first neighbor that had already borrowed, so that this ball skipped; noBall if it borrowed.
    BallId skippedFor = noBall;

    friend bool operator==(const DegreeFourTurn&, const DegreeFourTurn&) = default;
};

class Run final : public Coloring {
public:
    explicit Run(Stack stack, const RunOptions& options = {});

    Method method() const override { return Method::Paper; }
    const Stack& stack() const override;
    CliqueNumbers omega() const override;
    std::optional<Demand> guarantee() const override { return guaranteeFor(omega()); }
    bool asPrinted() const override;
    std::vector<StepText> steps() const override;
    int group(BallId id) const override;
    Grants grants(BallId id) const override;
    Demand remaining(BallId id, int step) const override;
    std::vector<Demand> paletteWidths(int step) const override;
    int lastStep() const override { return 4; }

    bool hasKappa() const override { return true; }
    Demand kappa(BallId id) const override;
    Status status(BallId id) const override { return statusOf(stack().demand(id), kappa(id)); }
    Classes classesAt(Moment moment) const override;
    std::optional<int> classAt(BallId id, Moment moment) const override;
    int graphAt(Moment moment) const override;
    /// Steps 2 and 3 have a part for each ball's turn. Step 4 has the Brooks classes, H0, H1 and H2.
    int partCount(int step) const override;
    StepText partText(Moment moment) const override;
    int partOf(BallId id, const Grant& grant) const override;
    BallId actingBall(Moment moment) const override;
    std::vector<CodeLine> pseudocode(Moment moment) const override;
    BallNotes notes(BallId id) const override;
    std::vector<Fact> highlights() const override;
    std::vector<GuaranteePart> guaranteeParts() const override;
    bool mayClash(BallId id) const override { return asPrinted() && remaining(id, 2) > remaining(id, 3); }

    /// The number of balls that still need colors after `step`: |G1|, |G2| and |G3| for 1, 2 and 3.
    std::size_t ballsInNeed(int step) const;
    /// The balls of Step 2, in order.
    std::span<const BallId> veryHeavy() const;
    /// The balls of Step 3, in order.
    std::span<const DegreeFourTurn> degreeFour() const;
    /// 0, 1 or 2 for a ball of G3.
    std::optional<int> brooksClass(BallId id) const;

    /// What the steps write down, for the engine's own use.
    struct Record;

private:
    std::span<const Demand> paletteOffsets() const override;

    std::shared_ptr<const Record> record_;
};

} // namespace cannonball
