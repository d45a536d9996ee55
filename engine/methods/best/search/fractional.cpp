#include "engine/methods/best/search/fractional.h"

#include "engine/methods/best/search/heavy_sets.h"
#include "engine/support/lists.h"

#include <algorithm>
#include <cmath>

namespace cannonball::search {
namespace {

/// A set that costs more than this improves the program.
constexpr double fairPrice = 1 + 1e-8;

std::vector<Vertices> setsForEveryBall(const DemandGraph& graph) {
    std::vector<Vertices> sets;
    for (Vertices left = graph.vertices(); !left.empty();) {
        sets.push_back(filledUp(graph, picked(left, filledUp(graph.induced(left), {}))));
        std::erase_if(left, [&](Vertex v) { return std::ranges::binary_search(sets.back(), v); });
    }
    return sets;
}

/// The prices as whole numbers, over their least common denominator if that is small.
std::vector<double> wholeWeights(std::span<const double> prices) {
    constexpr int largestDenominator = 10'000;
    int scale = 1;
    const auto whole = [&](double price) {
        return std::abs(price * scale - std::round(price * scale)) < 1e-5;
    };
    while (scale < largestDenominator && !std::ranges::all_of(prices, whole)) {
        ++scale;
    }
    return collected(prices, [&](double price) { return std::round(std::clamp(price, 0.0, 1.0) * scale); });
}

} // namespace

FractionalColoring::FractionalColoring(DemandGraph graph, std::uint64_t seed)
    : graph_(std::move(graph)), dice_(seed), covering_(graph_.demands(), setsForEveryBall(graph_)) {}

void FractionalColoring::learn(const Holdings& holdings, std::span<const Vertex> vertices) {
    std::vector<Vertices> sets(static_cast<std::size_t>(holdings.colors()));
    for (Demand color = 0; color < holdings.colors(); ++color) {
        Vertices holders = graph_.vertices();
        std::erase_if(holders, [&](Vertex v) { return !holdings.has(vertices[v], color); });
        sets[static_cast<std::size_t>(color)] = filledUp(graph_, holders);
    }
    covering_.add(sets);
}

void FractionalColoring::setDemands(std::vector<Demand> demands) {
    covering_.setDemands(demands);
    graph_ = graph_.withDemands(std::move(demands));
}

FractionalColoring::Ending FractionalColoring::lower(double enough, Budget& budget) {
    while (covering_.solve(budget)) {
        if (covering_.colors() < enough + 1e-3) {
            return Ending::Enough;
        }
        if (!addBetterSets(budget)) {
            return budget.spend(0) ? Ending::Least : Ending::Unfinished;
        }
    }
    return Ending::Unfinished;
}

bool FractionalColoring::addBetterSets(Budget& budget) {
    const std::vector<double> prices = covering_.prices();
    const std::vector<ColorClass> classes = covering_.classes();
    // The prices jump from one tight place to the next. A set that is also good by the earlier ones serves
    // several places at once, so the past is forgotten only when it has to be.
    smoothed_.resize(prices.size());
    for (const double memory : {0.8, 0.05, 0.0}) {
        std::ranges::transform(smoothed_, prices, smoothed_.begin(),
                               [&](double old, double price) { return std::lerp(price, old, memory); });
        std::vector<Vertices> sets;
        const int moves = static_cast<int>(graph_.size()) / 3;
        for (Vertex tries = std::min(30U, 4 + graph_.size() / 4); tries > 0 && budget.spend(0); --tries) {
            Vertices set =
                heavySet(graph_, smoothed_, classes[dice_.below(classes.size())].balls, moves, dice_, budget);
            if (totalOf(prices, set) > fairPrice) {
                sets.push_back(std::move(set));
            }
        }
        if (covering_.add(sets)) {
            return true;
        }
    }
    const std::optional<Vertices> heaviest = heaviestSet(graph_, prices, budget);
    return heaviest && totalOf(prices, *heaviest) > fairPrice && covering_.add({filledUp(graph_, *heaviest)});
}

std::optional<Bound> FractionalColoring::bound(Budget& budget) const {
    const std::vector<double> weights = wholeWeights(covering_.prices());
    Bound bound{.kind = Proof::Kind::Weighting, .balls = graph_.vertices()};
    std::erase_if(bound.balls, [&](Vertex v) { return weights[v] == 0; });
    if (bound.balls.size() > ballSetSize) {
        std::ranges::stable_sort(bound.balls, std::greater(), [&](Vertex v) { return weights[v]; });
        bound.balls.resize(ballSetSize);
        const std::optional<Bound> part = fractionalBound(graph_.induced(bound.balls), 0, budget);
        return part ? std::optional(part->lifted(bound.balls)) : std::nullopt;
    }
    const std::optional<Vertices> heaviest = heaviestSet(graph_, weights, budget);
    if (!heaviest || heaviest->empty()) {
        return std::nullopt;
    }
    for (const Vertex v : bound.balls) {
        bound.weights.push_back(std::llround(weights[v]));
    }
    bound.capacity = std::llround(totalOf(weights, *heaviest));
    bound.colors = bound.colorsFor(graph_.demands());
    return bound;
}

std::optional<Bound> fractionalBound(const DemandGraph& graph, double enough, Budget& budget) {
    FractionalColoring fractional(graph, 1);
    return fractional.lower(enough, budget) == FractionalColoring::Ending::Least ? fractional.bound(budget)
                                                                                 : std::nullopt;
}

} // namespace cannonball::search
