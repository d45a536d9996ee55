// A RecordedColoring is a Coloring that is simply written down, ball by ball. It is the easy way to make a
// method.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/support/progress.h"

namespace cannonball {

class RecordedColoring : public Coloring {
public:
    /// `groups` has each ball's class among `classes`. Without them the classes are the base colors.
    RecordedColoring(Method method, Stack stack, int lastStep, std::size_t palettes,
                     std::vector<std::uint8_t> groups = {}, Classes classes = {});

    /// Asks for the grants of each ball of positive demand, in order. Empty ones are left out.
    void fill(const std::function<Grants(BallId)>& grantsOf, const Progress& progress);
    void describe(std::optional<Demand> guarantee, std::vector<StepText> steps);
    /// How many balls of positive demand are in a group, got colors in a step, or got their last ones in it.
    std::int64_t inGroup(int group) const { return groupSizes_.at(static_cast<std::size_t>(group)); }
    std::int64_t servedIn(int step) const { return tallies_.at(static_cast<std::size_t>(step)).served; }
    std::int64_t finishedIn(int step) const { return tallies_.at(static_cast<std::size_t>(step)).finished; }

    Method method() const override { return method_; }
    const Stack& stack() const override { return stack_; }
    CliqueNumbers omega() const override { return omega_; }
    std::optional<Demand> guarantee() const override { return guarantee_; }
    std::vector<StepText> steps() const override { return steps_; }
    int group(BallId id) const override { return groups_.empty() ? baseColor(stack_.site(id)) : groups_[id]; }
    Classes classesAt(Moment /*moment*/) const override { return classes_; }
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
    Classes classes_;
    std::array<std::int64_t, baseColorCount> groupSizes_{};
    std::vector<Grant> grants_;
    std::vector<std::uint32_t> starts_{0};
    std::vector<Tally> tallies_;
    std::vector<Demand> offsets_;
    std::optional<Demand> guarantee_;
    std::vector<StepText> steps_;
};

} // namespace cannonball
