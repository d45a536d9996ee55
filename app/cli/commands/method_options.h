// Choosing a method and running it, for each command that does.
#pragma once

#include "app/cli/frame/arguments.h"
#include "engine/methods/method.h"

namespace cannonball::cli {

/// --method, with the names that the registry has.
Option methodOption(std::string help);
Option ruleOption();
Option asPrintedOption();
Option threadsOption();

/// From whichever of those, --time-limit and --seed the command has.
/// One run of a rule may take `ruleLimit`, or else the time limit if there is one.
MethodOptions methodOptionsFrom(const Arguments& arguments,
                                std::optional<std::chrono::duration<double>> ruleLimit = {});

/// A refusal becomes an error that names `file`.
std::shared_ptr<const Coloring> colorWithProgress(const Stack& stack, MethodOptions options,
                                                  const std::stop_token& stop, const std::string& file);

} // namespace cannonball::cli
