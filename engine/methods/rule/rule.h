// A rule is a method that the user wrote in Python. The registry has one place for it, by the name "rule".
#pragma once

#include "engine/methods/method.h"
#include "engine/methods/rule/protocol.h"

namespace cannonball {

/// Puts the rule in that place. The one before it ends when its last run does. Its colorings may be improper,
/// and color() throws RuleError where there is none.
Method useRule(Rule rule);

/// Takes it off the list of methods.
void closeRule();

} // namespace cannonball
