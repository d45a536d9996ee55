// The checks as JSON, for scripts.
#pragma once

#include "engine/checks/checks.h"

namespace cannonball {

/// One object with a line for each check and each witness. A slack that measures nothing is null.
std::string checksAsJson(const std::vector<Check>& checks, bool asPrinted);

} // namespace cannonball
