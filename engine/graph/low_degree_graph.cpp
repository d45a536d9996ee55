#include "engine/graph/low_degree_graph.h"

#include <algorithm>
#include <stdexcept>

namespace cannonball {

LowDegreeGraph::LowDegreeGraph(std::size_t vertices) : rows_(vertices) {
    for (Vertex v = 0; v < size(); ++v) {
        rows_[v].fill(v);
    }
}

bool LowDegreeGraph::adjacent(Vertex u, Vertex v) const {
    return u != v && std::ranges::find(rows_[u], v) != rows_[u].end();
}

void LowDegreeGraph::connect(Vertex u, Vertex v) {
    if (u == v) {
        throw std::invalid_argument("a vertex cannot be its own neighbor");
    }
    if (adjacent(u, v)) {
        return;
    }
    if (degree(u) == maxDegree || degree(v) == maxDegree) {
        throw std::invalid_argument("a vertex has more than 4 neighbors");
    }
    rows_[u][degree(u)] = v;
    rows_[v][degree(v)] = u;
}

void LowDegreeGraph::isolate(Vertex v) {
    for (const Vertex u : neighbors(v)) {
        Row& row = rows_[u];
        // Closes the gap without a branch on where it is.
        const std::array<Vertex, maxDegree + 1> old{row[0], row[1], row[2], row[3], u};
        std::size_t passed = 0;
        for (std::size_t place = 0; place < maxDegree; ++place) {
            passed += old[place] == v ? 1U : 0U;
            row[place] = old[place + passed];
        }
    }
    rows_[v].fill(v);
}

} // namespace cannonball
