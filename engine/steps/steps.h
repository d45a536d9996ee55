// Steps 0 to 4, a file each. Each adds to the record. G1, G2 and G3 are one graph on the heavy balls, which
// Step 1 makes and Step 3 thins out.
#pragma once

#include "engine/graph/low_degree_graph.h"
#include "engine/steps/record.h"

namespace cannonball::steps {

using Record = Run::Record;
using Vertex = LowDegreeGraph::Vertex;

constexpr Status statusOf(Demand demand, Demand kappa) {
    if (demand <= kappa) {
        return Status::Light;
    }
    return demand > 2 * kappa ? Status::VeryHeavy : Status::Heavy;
}

void computeBase(Record& record);
/// Returns G1.
LowDegreeGraph takeOwnPalette(Record& record);
/// G2 has the same balls as G1.
void borrowForVeryHeavy(Record& record);
/// Returns G3, in which the balls that borrowed are left over with no edge and no need.
LowDegreeGraph borrowForDegreeFour(Record& record, LowDegreeGraph g2);
void colorTheRest(Record& record, const LowDegreeGraph& g3);

/// The one grant of Step 1, for a ball of positive demand.
Grant ownGrant(const Record& record, BallId id);
/// Adds the one or two grants of Step 4, for a ball of G3.
void addLastGrants(const Record& record, Vertex v, Grants& grants);

std::vector<StepText> describe(const Run& run, const Record& record);

} // namespace cannonball::steps
