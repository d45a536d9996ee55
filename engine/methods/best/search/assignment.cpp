#include "engine/methods/best/search/assignment.h"

#include <algorithm>

namespace cannonball::search {

void Assignment::append(Vertex v, Range range) {
    Place& place = places_[v];
    colors_ = std::max(colors_, range.last);
    if (place.count == 0) {
        place.begin = static_cast<std::uint32_t>(ranges_.size());
    } else if (ranges_.back().last + 1 == range.first) {
        ranges_.back().last = range.last;
        return;
    }
    ranges_.push_back(range);
    ++place.count;
}

void Assignment::closeHoles() {
    Ranges used;
    const auto around = [&](Range range) {
        return std::ranges::lower_bound(used, range.last, {}, &Range::last);
    };
    for (const Range range : ranges_) {
        if (const auto found = around(range); found == used.end() || found->first > range.first) {
            used.push_back(range);
            merge(used);
        }
    }
    if (used.empty() || used.front().size() == colors_) {
        return;
    }
    std::vector<Demand> shifts;
    colors_ = 0;
    for (const Range range : used) {
        shifts.push_back(range.first - 1 - colors_);
        colors_ += range.size();
    }
    for (Range& range : ranges_) {
        const Demand shift = shifts[static_cast<std::size_t>(around(range) - used.begin())];
        range = {range.first - shift, range.last - shift};
    }
}

void Assignment::renumberByBall(const DemandGraph& graph, std::size_t balls) {
    std::vector<Place> places(balls);
    for (Vertex v = 0; v < graph.size(); ++v) {
        places[graph.ball(v)] = places_[v];
    }
    places_ = std::move(places);
}

bool firstFit(const DemandGraph& graph, std::span<const Vertex> order, Assignment& assignment,
              const Interrupt& interrupt) {
    std::vector<Range> taken;
    for (std::size_t turn = 0; turn < order.size(); ++turn) {
        if (interruptedAt(turn, interrupt)) {
            return false;
        }
        const Vertex v = order[turn];
        taken.clear();
        // Most neighbors' ranges join the block that starts at 1, and need no sorting.
        Demand next = 1;
        for (const Vertex u : graph.neighbors(v)) {
            for (const Range range : assignment.of(u)) {
                if (range.first <= next) {
                    next = std::max(next, range.last + 1);
                } else {
                    taken.push_back(range);
                }
            }
        }
        std::ranges::sort(taken, {}, &Range::first);
        Demand need = graph.demand(v);
        for (const Range range : taken) {
            if (const Demand count = std::min(need, range.first - next); count > 0) {
                assignment.append(v, {next, next + count - 1});
                need -= count;
            }
            next = std::max(next, range.last + 1);
        }
        if (need > 0) {
            assignment.append(v, {next, next + need - 1});
        }
    }
    return true;
}

Assignment completed(const DemandGraph& graph, const Peeling& peeling, const Assignment& core) {
    Assignment assignment(graph.size());
    for (Vertex v = 0; v < peeling.core.size(); ++v) {
        for (const Range range : core.of(v)) {
            assignment.append(peeling.core[v], range);
        }
    }
    firstFit(graph, peeling.easy, assignment);
    assignment.closeHoles();
    return assignment;
}

} // namespace cannonball::search
