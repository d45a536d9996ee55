#include "engine/methods/best/search/repair.h"

#include <algorithm>
#include <limits>
#include <queue>

namespace cannonball::search {
namespace {

/// Twelve weights must add up within 32 bits.
constexpr std::uint32_t greatestWeight = 1U << 27;
constexpr std::size_t latestInNeed = 64;
constexpr std::size_t movesPerBallToFade = 64;

} // namespace

Repair::Repair(const DemandGraph& graph, std::uint64_t seed)
    : graph_(graph), dice_(seed), need_(graph.size()), weights_(graph.size(), 1), lost_(graph.size(), -1) {}

void Repair::restart(const Holdings& holdings, Demand colors) {
    holdings_ = holdings;
    lowerTo(colors);
}

void Repair::lowerTo(Demand colors) {
    holdings_.keepBelow(colors);
    costs_.resize(static_cast<std::size_t>(colors));
    ties_.resize(costs_.size());
    needy_.clear();
    for (Vertex v = 0; v < graph_.size(); ++v) {
        need_[v] = graph_.demand(v) - holdings_.count(v);
        lost_[v] = -1;
        if (need_[v] > 0) {
            needy_.push_back(v);
        }
    }
}

bool Repair::run(Budget& budget) {
    while (!needy_.empty()) {
        if (!budget.spend(holdings_.colors() + 32)) {
            return false;
        }
        // One of the latest to come into need: they lie close together, and so stay in the cache.
        const std::size_t place = needy_.size() - 1 - dice_.below(std::min(needy_.size(), latestInNeed));
        const Vertex v = needy_[place];
        takeFreeColors(v);
        if (need_[v] > 0) {
            pressForColor(v);
        }
        if (need_[v] == 0) {
            needy_[place] = needy_.back();
            needy_.pop_back();
        }
    }
    return true;
}

void Repair::takeFreeColors(Vertex v) {
    for (std::size_t word = 0; word < holdings_.words() && need_[v] > 0; ++word) {
        Holdings::Word taken = holdings_.row(v)[word];
        for (const Vertex u : graph_.neighbors(v)) {
            taken |= holdings_.row(u)[word];
        }
        for (auto free = ~taken & holdings_.inUse(word); free != 0 && need_[v] > 0; free &= free - 1) {
            holdings_.flip(v, lowestColor(word, free));
            --need_[v];
        }
    }
}

void Repair::pressForColor(Vertex v) {
    const Demand color = cheapestColor(v);
    if (!patient_ || costs_[static_cast<std::size_t>(color)] <= weights_[v] + weights_[v] / 2) {
        seize(v, color);
    }
    weights_[v] = std::min(weights_[v] + 1, greatestWeight);
    if (patient_ && ++patientMoves_ % (movesPerBallToFade * graph_.size()) == 0) {
        std::ranges::for_each(weights_, [](std::uint32_t& weight) { weight = weight / 2 + 16; });
    }
}

Demand Repair::cheapestColor(Vertex v) {
    constexpr std::uint32_t never = std::numeric_limits<std::uint32_t>::max();
    std::ranges::fill(costs_, 0);
    for (std::size_t word = 0; word < holdings_.words(); ++word) {
        std::uint32_t* costs = costs_.data() + std::min(word * Holdings::wordBits, costs_.size());
        for (const Vertex u : graph_.neighbors(v)) {
            const std::uint32_t weight = weights_[u];
            for (auto bits = holdings_.row(u)[word]; bits != 0; bits &= bits - 1) {
                costs[std::countr_zero(bits)] += weight;
            }
        }
        for (auto bits = holdings_.row(v)[word]; bits != 0; bits &= bits - 1) {
            costs[std::countr_zero(bits)] = never;
        }
    }
    if (lost_[v] >= 0 && !holdings_.has(v, lost_[v])) {
        costs_[static_cast<std::size_t>(lost_[v])] = never - 1;
    }
    const std::uint32_t least = std::ranges::min(costs_);
    std::size_t tied = 0;
    for (std::size_t color = 0; color < costs_.size(); ++color) {
        ties_[tied] = static_cast<Demand>(color);
        tied += costs_[color] == least ? 1 : 0;
    }
    return ties_[dice_.below(tied)];
}

void Repair::seize(Vertex v, Demand color) {
    for (const Vertex u : graph_.neighbors(v)) {
        if (holdings_.has(u, color)) {
            holdings_.flip(u, color);
            lost_[u] = color;
            if (need_[u]++ == 0) {
                needy_.push_back(u);
            }
        }
    }
    holdings_.flip(v, color);
    --need_[v];
}

Vertices Repair::tightest(std::size_t count) const {
    Vertices region;
    std::vector<bool> seen(graph_.size());
    std::priority_queue<std::pair<std::uint32_t, Vertex>> border;
    const auto reach = [&](Vertex v) {
        if (!seen[v]) {
            seen[v] = true;
            border.emplace(weights_[v], v);
        }
    };
    reach(static_cast<Vertex>(std::ranges::max_element(weights_) - weights_.begin()));
    while (!border.empty() && region.size() < count) {
        region.push_back(border.top().second);
        border.pop();
        std::ranges::for_each(graph_.neighbors(region.back()), reach);
    }
    return region;
}

} // namespace cannonball::search
