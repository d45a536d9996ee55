// The local method: 16ω/9 + 76/3 colors, with no ball looking further than two steps. docs/local.md has the
// proof. A ball's grants follow from the κ around it, so κ is all that is kept.
#pragma once

#include "engine/methods/local/grid.h"
#include "engine/methods/method.h"
#include "engine/support/buffer.h"

namespace cannonball::local {

class LocalRun final : public Coloring {
public:
    LocalRun(Stack stack, const MethodOptions& options);

    Method method() const override { return method_; }
    const Stack& stack() const override { return stack_; }
    CliqueNumbers omega() const override { return omega_; }
    std::optional<Demand> guarantee() const override {
        return basePalettes * k_ + extraPalettes * halfOf(k_);
    }
    int group(BallId id) const override { return baseColor(stack_.site(id)); }
    Grants grants(BallId id) const override;
    Demand remaining(BallId id, int step) const override;
    std::vector<Demand> paletteWidths(int step) const override;
    int lastStep() const override { return 3; }
    bool hasKappa() const override { return true; }
    Demand kappa(BallId id) const override { return kappa_[id]; }
    Demand weightOf(Demand demand) const override { return thirdOf(demand); }

    std::vector<StepText> steps() const override;
    std::string paletteName(int palette) const override;
    int hueOf(int palette) const override;
    std::string hueName(int hue) const override;
    std::vector<BallId> limiters(BallId id, const Grant& grant) const override;
    int graphAt(Moment moment) const override;
    std::string arrowsAt(Moment moment) const override;
    bool pointsTo(BallId from, BallId to, Moment moment) const override;
    /// Step 3 has a part for each color.
    int partCount(int step) const override { return step == 3 && total_.inNeed[1] > 0 ? baseColorCount : 0; }
    StepText partText(Moment moment) const override;
    int partOf(BallId /*id*/, const Grant& grant) const override {
        return (grant.palette - basePalettes) / 2;
    }
    std::vector<CodeLine> pseudocode(Moment moment) const override;
    BallNotes notes(BallId id) const override;
    std::vector<Fact> highlights() const override;
    std::vector<GuaranteePart> guaranteeParts() const override;

private:
    using Widths = std::array<Demand, basePalettes + extraPalettes>;

    struct Tally {
        /// What the grants of Steps 1, 2 and 3 reach.
        std::array<Widths, 3> widths{};
        /// After Steps 1 and 2.
        std::array<std::size_t, 2> inNeed{};
        std::size_t borrowers = 0;
        std::size_t veryHeavy = 0;

        void add(const Tally& other);
    };

    static constexpr Demand halfOf(Demand kappa) { return (kappa + 1) / 2; }
    Demand excess(BallId id) const { return thirdOf(stack_.demand(id)) - kappa_[id]; }
    std::span<const Demand> paletteOffsets() const override { return offsets_; }

    /// Calls take(grant) with a ball's grants in order: those of Step 1, or of Steps 2 and 3 for a heavy
    /// ball.
    template <class Take>
    void takeOwn(BallId id, int color, Take take) const;
    template <class Take>
    void takeMore(BallId id, int color, const Arrows& arrows, Take take) const;
    Tally tally(BallRange range) const;

    /// Of the heavy neighbors that block a ball in an extra palette, those with the largest excess.
    std::vector<BallId> worstBlockers(BallId id, int palette) const;
    std::string sentenceFor(BallId id, const Grant& grant) const;

    Method method_;
    Stack stack_;
    CliqueNumbers omega_{};
    Buffer<Demand> kappa_;
    /// The largest κ.
    Demand k_ = 0;
    Tally total_;
    Widths offsets_{};
};

} // namespace cannonball::local
