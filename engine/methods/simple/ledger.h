// A Ledger is a Coloring that is simply written down, ball by ball. Each simple method fills one.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/support/progress.h"

namespace cannonball::simple {

class Ledger final : public Coloring {
public:
    Ledger(Method method, Stack stack, std::vector<std::uint8_t> groups, int lastStep, std::size_t palettes);

    /// Asks for the grants of each ball of positive demand, in order. Empty ones are left out.
    void fill(const std::function<Grants(BallId)>& grantsOf, const Progress& progress);
    void describe(Demand guarantee, std::vector<StepText> steps);
    /// How many balls of positive demand are in a group, got colors in a step, or got their last ones in it.
    std::int64_t inGroup(int group) const { return groupSizes_.at(static_cast<std::size_t>(group)); }
    std::int64_t servedIn(int step) const { return tallies_.at(static_cast<std::size_t>(step)).served; }
    std::int64_t finishedIn(int step) const { return tallies_.at(static_cast<std::size_t>(step)).finished; }

    Method method() const override { return method_; }
    const Stack& stack() const override { return stack_; }
    CliqueNumbers omega() const override { return omega_; }
    std::optional<Demand> guarantee() const override { return guarantee_; }
    std::vector<StepText> steps() const override { return steps_; }
    int group(BallId id) const override { return groups_[id]; }
    Grants grants(BallId id) const override;
    std::vector<Demand> paletteWidths(int step) const override;
    int lastStep() const override { return static_cast<int>(tallies_.size()) - 1; }

private:
    struct Tally {
        std::vector<Demand> widths;
        std::int64_t served = 0;
        std::int64_t finished = 0;
    };

    std::span<const Demand> paletteOffsets() const override { return offsets_; }
    void enter(const Grant& grant);

    Method method_;
    Stack stack_;
    CliqueNumbers omega_;
    std::vector<std::uint8_t> groups_;
    std::array<std::int64_t, 3> groupSizes_{};
    std::vector<Grant> grants_;
    std::vector<std::uint32_t> starts_{0};
    std::vector<Tally> tallies_;
    std::vector<Demand> offsets_;
    Demand guarantee_ = 0;
    std::vector<StepText> steps_;
};

/// (x - y) mod 3, which differs between any two balls that touch in a layer.
constexpr std::uint8_t classInLayer(Site site) {
    return static_cast<std::uint8_t>(((site.x - site.y) % 3 + 3) % 3);
}

/// For a loop over the balls, so that it can be canceled.
inline void checkpointAt(BallId id, const Progress& progress) {
    if (id % 4096 == 0 && progress.stopRequested()) {
        throw Canceled();
    }
}

} // namespace cannonball::simple
