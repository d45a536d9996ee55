// A rule in a Python file. It runs in a process of its own, so that nothing it does can harm the program.
#pragma once

#include "engine/methods/rule/protocol.h"

#include <chrono>
#include <optional>

namespace cannonball {

struct RuleOptions {
    /// The interpreter. By default $CANNONBALL_PYTHON, or that of the active virtual environment, or the
    /// system's.
    std::string python;
    /// Gets what the rule prints, on the thread that runs it.
    std::function<void(std::string_view)> onOutput;
    /// A run that takes longer is a RuleError.
    std::optional<std::chrono::duration<double>> timeLimit;
};

/// `source` is what the file at `path` holds. It runs only when the rule is first asked. A process is kept
/// alive between runs, one for each thread that runs the rule at the same time.
Rule ruleInProcess(const std::string& path, std::string_view source, RuleOptions options = {});

} // namespace cannonball
