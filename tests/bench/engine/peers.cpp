#include "tests/bench/engine/peers.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>
#include <memory>
#include <simdjson.h>
#include <stdexcept>

namespace cannonball::bench {

std::function<void()> boostColoring(const Stack& stack) {
    using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, BallId, BallId>;
    std::vector<std::pair<BallId, BallId>> arcs;
    arcs.reserve(12 * stack.size());
    for (BallId id = 0; id < stack.size(); ++id) {
        for (const BallId neighbor : stack.neighbors(id)) {
            if (neighbor != noBall) {
                arcs.emplace_back(id, neighbor);
            }
        }
    }
    const auto graph = std::make_shared<const Graph>(boost::edges_are_sorted, arcs.begin(), arcs.end(),
                                                     static_cast<BallId>(stack.size()));
    const auto colors = std::make_shared<std::vector<BallId>>(stack.size());
    return [graph, colors] {
        if (boost::sequential_vertex_coloring(*graph, colors->data()) < 4) {
            throw std::logic_error("Boost colored a tetrahedron with fewer than 4 colors");
        }
    };
}

std::function<void()> simdjsonParse(const std::string& text, bool keepParser) {
    const auto kept = keepParser ? std::make_shared<simdjson::dom::parser>() : nullptr;
    return [kept, padded = std::make_shared<const simdjson::padded_string>(text)] {
        simdjson::dom::parser fresh;
        if ((kept ? *kept : fresh).parse(*padded).error() != simdjson::SUCCESS) {
            throw std::logic_error("simdjson cannot parse the document");
        }
    };
}

} // namespace cannonball::bench
