#include "engine/methods/best/search/satisfiability.h"

#include <algorithm>
#include <cadical.hpp>

namespace cannonball::search {
namespace {

class Formula final : CaDiCaL::Terminator {
public:
    Formula(const DemandGraph& graph, Demand colors, Budget& budget)
        : colors_(colors), variables_(static_cast<int>(graph.size()) * colors), budget_(budget) {
        solver_.set("quiet", 1);
        // CaDiCaL 3 would add variables of its own among ours. Older ones ignore the option.
        solver_.set("factor", 0);
        solver_.connect_terminator(this);
    }

    int holds(Vertex v, Demand color) const { return 1 + static_cast<int>(v) * colors_ + color; }

    /// A literal of 0 is left out.
    void clause(std::initializer_list<int> literals) {
        for (const int literal : literals) {
            if (literal != 0) {
                solver_.add(literal);
            }
        }
        solver_.add(0);
    }

    /// A sequential counter: after each color, `counts[j]` implies that v holds at least j of those so far.
    void demand(Vertex v, Demand demand) {
        std::vector<int> counts(static_cast<std::size_t>(demand) + 1);
        for (Demand seen = 1; seen <= colors_; ++seen) {
            for (Demand count = std::min(seen, demand); count >= std::max(1, demand - colors_ + seen);
                 --count) {
                const auto j = static_cast<std::size_t>(count);
                const int reached = ++variables_;
                clause({-reached, counts[j], holds(v, seen - 1)});
                if (count > 1) {
                    clause({-reached, counts[j - 1]});
                }
                counts[j] = reached;
            }
        }
        if (demand > 0) {
            clause({counts.back()});
        }
    }

    /// 10 for satisfiable, 20 for unsatisfiable and 0 for neither.
    int solve(std::int64_t conflicts) {
        solver_.limit("conflicts", static_cast<int>(std::clamp<std::int64_t>(conflicts, 1, 1'000'000'000)));
        return solver_.solve();
    }

    bool value(int literal) { return solver_.val(literal) > 0; }

private:
    bool terminate() override { return budget_.interrupted(); }

    CaDiCaL::Solver solver_;
    Demand colors_;
    int variables_;
    Budget& budget_;
};

Holdings modelOf(Formula& formula, const DemandGraph& graph, Demand colors) {
    Holdings holdings(graph.size(), colors);
    for (Vertex v = 0; v < graph.size(); ++v) {
        for (Demand color = 0, need = graph.demand(v); need > 0; ++color) {
            if (formula.value(formula.holds(v, color))) {
                holdings.flip(v, color);
                --need;
            }
        }
    }
    return holdings;
}

} // namespace

std::int64_t workToAsk(const DemandGraph& graph, Demand colors) {
    constexpr std::int64_t workPerClause = 100;
    std::int64_t clauses = 0;
    for (Vertex v = 0; v < graph.size(); ++v) {
        clauses += (2 * std::int64_t{graph.demand(v)} + std::ssize(graph.neighbors(v)) / 2) * colors;
    }
    return clauses * workPerClause;
}

Decision decide(const DemandGraph& graph, Demand colors, Budget& budget) {
    const Vertices clique = heaviestCliqueOf(graph);
    if (graph.demandOf(clique) > colors) {
        return {.refuted = true};
    }
    const std::int64_t size = workToAsk(graph, colors);
    if (!budget.spend(size)) {
        return {};
    }
    Formula formula(graph, colors, budget);
    for (Vertex v = 0; v < graph.size(); ++v) {
        if (budget.interrupted()) {
            return {};
        }
        formula.demand(v, graph.demand(v));
        for (const Vertex u : graph.neighbors(v)) {
            for (Demand color = 0; u > v && color < colors; ++color) {
                formula.clause({-formula.holds(v, color), -formula.holds(u, color)});
            }
        }
    }
    // Any coloring can be renamed so that this clique holds the lowest colors, in order.
    Demand next = 0;
    for (const Vertex v : clique) {
        for (Demand count = 0; count < graph.demand(v); ++count) {
            formula.clause({formula.holds(v, next++)});
        }
    }
    const std::int64_t workPerConflict = 10'000 + size / 200;
    const int answer = formula.solve(budget.left() / workPerConflict);
    if (answer == 10) {
        return {.coloring = modelOf(formula, graph, colors)};
    }
    return {.refuted = answer == 20};
}

} // namespace cannonball::search
