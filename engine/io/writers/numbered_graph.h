// The graph as other programs want it: the balls of positive demand, numbered from 1 in order, and their
// edges.
#pragma once

#include "engine/io/writers/subject.h"

namespace cannonball {

class NumberedGraph {
public:
    explicit NumberedGraph(const Subject& subject) : subject_(subject), numbers_(subject.stack.size()) {
        BallId count = 0;
        std::ranges::transform(subject.stack.demands(), numbers_.begin(),
                               [&](Demand demand) { return demand > 0 ? ++count : 0; });
    }

    BallId number(BallId id) const { return numbers_[id]; }

    /// Calls `visit(u, v)` with the numbers of each touching pair, once, with u < v.
    template <class Visit>
    void visitEdges(Visit visit) const {
        subject_.visitVertices([&](BallId id, const Ball&) {
            for (const BallId neighbor : subject_.stack.neighbors(id)) {
                if (neighbor != noBall && numbers_[neighbor] > numbers_[id]) {
                    visit(numbers_[id], numbers_[neighbor]);
                }
            }
        });
    }

private:
    const Subject& subject_;
    std::vector<BallId> numbers_;
};

} // namespace cannonball
