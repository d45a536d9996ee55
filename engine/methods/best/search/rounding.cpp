#include "engine/methods/best/search/rounding.h"

#include "engine/methods/best/search/fractional.h"

#include <algorithm>

namespace cannonball::search {
namespace {

/// The colors that have been given out, and what each ball still needs.
struct PartlyRounded {
    std::vector<Demand> needs;
    std::vector<std::pair<BallSet, Demand>> classes;
    Demand used = 0;

    bool done() const {
        return std::ranges::all_of(needs, [](Demand need) { return need == 0; });
    }

    void give(BallSet set, Demand count) {
        classes.emplace_back(set, count);
        used += count;
        for (std::size_t v = 0; v < needs.size(); ++v) {
            needs[v] -= (set >> v & 1) != 0 ? std::min(count, needs[v]) : 0;
        }
    }

    void round(const FractionalColoring& fractional, Dice& dice) {
        const Demand before = used;
        for (const auto& [set, amount] : fractional.classes) {
            // The last whole color is left open, which gives what follows some room.
            if (const auto whole = static_cast<Demand>(amount + 1e-3) - 1; whole > 0) {
                give(set, whole);
            }
        }
        std::pair<double, BallSet> likeliest{};
        for (const auto& [set, amount] : fractional.classes) {
            likeliest = std::max(likeliest, {amount * dice.between(50, 100), set});
        }
        if (used == before) {
            give(likeliest.second, 1);
        }
    }

    Assignment toAssignment(const DemandGraph& graph) const {
        Assignment assignment(graph.size());
        for (Vertex v = 0; v < graph.size(); ++v) {
            Demand before = 0;
            Demand need = graph.demand(v);
            for (const auto& [set, count] : classes) {
                if (const Demand taken = std::min(need, count); taken > 0 && (set >> v & 1) != 0) {
                    assignment.append(v, {before + 1, before + taken});
                    need -= taken;
                }
                before += count;
            }
        }
        return assignment;
    }
};

} // namespace

std::optional<Assignment> colorByRounding(const DemandGraph& graph, Demand colors, Dice& dice,
                                          Budget& budget) {
    const PartlyRounded start{{graph.demands().begin(), graph.demands().end()}};
    PartlyRounded state = start;
    while (!state.done()) {
        const auto fractional = colorFractionally(graph.withDemands(state.needs), 0, budget);
        if (!fractional || (state.used == 0 && fractional->bound.colors > colors)) {
            return std::nullopt;
        }
        const bool fits = state.used + fractional->bound.colors <= colors;
        state.round(*fractional, dice);
        if (!fits || state.used > colors) {
            state = start;
        }
    }
    return state.toAssignment(graph);
}

} // namespace cannonball::search
