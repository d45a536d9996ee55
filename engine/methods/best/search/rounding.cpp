#include "engine/methods/best/search/rounding.h"

#include <algorithm>

namespace cannonball::search {

void PartlyRounded::startOver() {
    needs_ = demands_;
    given_.clear();
    used_ = 0;
}

void PartlyRounded::give(const Vertices& balls, Demand count) {
    given_.emplace_back(balls, count);
    used_ += count;
    for (const Vertex v : balls) {
        needs_[v] -= std::min(count, needs_[v]);
    }
}

void PartlyRounded::giveWholeColors(std::span<const ColorClass> classes) {
    for (const auto& [balls, colors] : classes) {
        if (const auto whole = static_cast<Demand>(colors + 1e-3) - 1; whole > 0) {
            give(balls, whole);
        }
    }
}

Assignment PartlyRounded::completedBy(const Assignment& rest) const {
    Assignment assignment(needs_.size());
    for (Vertex v = 0; v < needs_.size(); ++v) {
        Demand before = 0;
        Demand need = demands_[v];
        for (const auto& [balls, count] : given_) {
            if (const Demand taken = std::min(need, count);
                taken > 0 && std::ranges::binary_search(balls, v)) {
                assignment.append(v, {before + 1, before + taken});
                need -= taken;
            }
            before += count;
        }
        for (const Range range : rest.of(v)) {
            assignment.append(v, {used_ + range.first, used_ + range.last});
        }
    }
    return assignment;
}

std::optional<Assignment> colorByRounding(FractionalColoring& fractional, PartlyRounded& state, Demand colors,
                                          Dice& dice, Budget& budget) {
    while (std::ranges::max(state.needs()) > 0) {
        fractional.setDemands(state.needs());
        const FractionalColoring::Ending ending = fractional.lower(colors - state.used(), budget);
        if (ending == FractionalColoring::Ending::Enough) {
            const std::vector<ColorClass> classes = fractional.classes();
            const Demand before = state.used();
            state.giveWholeColors(classes);
            std::pair<double, std::size_t> likeliest{};
            for (std::size_t i = 0; i < classes.size(); ++i) {
                likeliest = std::max(likeliest, {classes[i].colors * dice.between(50, 100), i});
            }
            if (state.used() == before) {
                state.give(classes[likeliest.second].balls, 1);
            }
        } else if (ending == FractionalColoring::Ending::Least && state.used() > 0) {
            state.startOver();
        } else {
            return std::nullopt;
        }
    }
    return state.completedBy(Assignment(state.needs().size()));
}

} // namespace cannonball::search
