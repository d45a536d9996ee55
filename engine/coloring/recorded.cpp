#include "engine/coloring/recorded.h"

#include <algorithm>
#include <numeric>

namespace cannonball {

RecordedColoring::RecordedColoring(Method method, Stack stack, int lastStep, std::size_t palettes,
                                   std::vector<std::uint8_t> groups, Classes classes)
    : method_(method), stack_(std::move(stack)), omega_(cliqueNumbers(stack_)), groups_(std::move(groups)),
      classes_(std::move(classes)),
      tallies_(static_cast<std::size_t>(lastStep) + 1, Tally{std::vector<Demand>(palettes)}),
      offsets_(palettes) {}

void RecordedColoring::fill(const std::function<Grants(BallId)>& grantsOf, const Progress& progress) {
    starts_.reserve(stack_.size() + 1);
    for (BallId id = 0; id < stack_.size(); ++id) {
        if (id % 4096 == 0) {
            progress.checkpoint(static_cast<double>(id) / static_cast<double>(stack_.size()));
        }
        if (stack_.demand(id) > 0) {
            std::ranges::for_each(grantsOf(id), [&](const Grant& grant) { enter(grant); });
            ++groupSizes_.at(static_cast<std::size_t>(group(id)));
            if (grants_.size() > starts_.back()) {
                ++tallies_[static_cast<std::size_t>(grants_.back().step)].finished;
            }
        }
        starts_.push_back(static_cast<std::uint32_t>(grants_.size()));
    }
    const std::vector<Demand>& widths = tallies_.back().widths;
    std::exclusive_scan(widths.begin(), widths.end(), offsets_.begin(), 0);
}

void RecordedColoring::enter(const Grant& grant) {
    if (grant.indices.size() <= 0) {
        return;
    }
    grants_.push_back(grant);
    ++tallies_[static_cast<std::size_t>(grant.step)].served;
    for (Tally& tally : std::span(tallies_).subspan(static_cast<std::size_t>(grant.step))) {
        Demand& width = tally.widths[static_cast<std::size_t>(grant.palette)];
        width = std::max(width, grant.indices.last);
    }
}

void RecordedColoring::describe(std::optional<Demand> guarantee, std::vector<StepText> steps) {
    guarantee_ = guarantee;
    steps_ = std::move(steps);
}

Grants RecordedColoring::grants(BallId id) const {
    Grants result;
    for (std::uint32_t at = starts_[id]; at < starts_[id + 1]; ++at) {
        result.push_back(grants_[at]);
    }
    return result;
}

std::vector<Demand> RecordedColoring::paletteWidths(int step) const {
    return tallies_[static_cast<std::size_t>(std::clamp(step, 0, lastStep()))].widths;
}

} // namespace cannonball
