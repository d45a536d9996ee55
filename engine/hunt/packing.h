// A Packing is demands on a patch that leave no clique above ω, and to which nothing can be added.
#pragma once

#include "engine/methods/best/search/demand_graph.h"
#include "engine/support/dice.h"

namespace cannonball::hunting {

class Packing {
public:
    /// A random one, with demands up to `top`. Each ball v has the demand of twins[v], which must be a
    /// symmetry of the patch or change nothing. `dice` must outlive it.
    Packing(const search::DemandGraph& patch, search::Vertices twins, Demand omega, Demand top,
            search::Dice& dice);

    const std::vector<Demand>& demands() const { return demands_; }
    void restore(std::vector<Demand> demands) { demands_ = std::move(demands); }
    /// Raises one ball's demand at the cost of its neighbors.
    void shake();

private:
    void add(search::Vertex v, Demand more);
    bool overfull(const search::Vertices& clique) const { return search::totalOf(demands_, clique) > omega_; }
    void fill();

    search::Vertices twins_;
    Demand omega_;
    Demand top_;
    search::Dice& dice_;
    std::vector<std::vector<search::Vertices>> cliquesAt_;
    std::vector<Demand> demands_;
};

} // namespace cannonball::hunting
