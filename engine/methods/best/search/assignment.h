// An Assignment gives each vertex its channels as ranges, so its size does not depend on the demands.
#pragma once

#include "engine/coloring/grant.h"
#include "engine/methods/best/search/demand_graph.h"

namespace cannonball::search {

class Assignment {
public:
    Assignment() = default;
    explicit Assignment(std::size_t vertices) : places_(vertices) {}

    /// Ascending. Empty for a vertex that has had no turn yet.
    std::span<const Range> of(Vertex v) const {
        return {ranges_.data() + places_[v].begin, places_[v].count};
    }
    /// Adds channels above those that v has. All of a vertex's ranges must come in a row.
    void append(Vertex v, Range range);
    /// The highest channel in use.
    Demand colors() const { return colors_; }
    /// Renumbers the channels so that none below the highest is unused.
    void closeHoles();
    /// From the graph's vertices to the ids of its stack, which has `balls` of them.
    void renumberByBall(const DemandGraph& graph, std::size_t balls);

private:
    struct Place {
        std::uint32_t begin = 0;
        std::uint32_t count = 0;
    };
    std::vector<Place> places_;
    std::vector<Range> ranges_;
    Demand colors_ = 0;
};

/// Gives each vertex of `order` in turn the lowest channels that its neighbors lack. False if interrupted.
bool firstFit(const DemandGraph& graph, std::span<const Vertex> order, Assignment& assignment,
              const Interrupt& interrupt = {});

/// `core`, which colors graph.induced(peeling.core), with the easy balls added by first-fit.
Assignment completed(const DemandGraph& graph, const Peeling& peeling, const Assignment& core);

} // namespace cannonball::search
