// Step 0. Each ball gets its base color, and κ(v): the largest ⌈(d(u) + d(v) + d(t)) / 3⌉ over its triangles.
// The base color is a formula of the site, and the status one of d and κ, so κ is all there is to store.
#include "engine/lattice/kernels/weigh.h"
#include "engine/steps/steps.h"

namespace cannonball::steps {

void computeBase(Record& record) {
    record.kappa.resize(record.stack.size());
    record.weights = kernels::weighCliques(record.stack, record.kappa, record.threads);
}

} // namespace cannonball::steps
