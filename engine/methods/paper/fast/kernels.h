// Steps 0 to 4 for large stacks. The plain steps, a folder up, say why each line is right.
#pragma once

#include "engine/methods/paper/record.h"

namespace cannonball::paper {

std::shared_ptr<Run::Record> runKernels(Stack stack, const RunOptions& options);

} // namespace cannonball::paper
