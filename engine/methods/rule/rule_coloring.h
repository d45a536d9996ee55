// From a stack to a rule's request, and from its reply to a Coloring.
#pragma once

#include "engine/methods/method.h"
#include "engine/methods/rule/protocol.h"

namespace cannonball {

std::shared_ptr<const Coloring> colorByRule(const Rule& rule, const Stack& stack,
                                            const MethodOptions& options);

} // namespace cannonball
