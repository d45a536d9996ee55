// The commands, a file each. program.cpp lists them.
#pragma once

#include "app/cli/frame/command.h"

#include <span>

namespace cannonball::cli {

const Program& program();
/// Runs a command line, without the program's own name, and reports any error.
Exit runProgram(std::span<const std::string> words);

Command colorCommand();
Command verifyCommand();
Command generateCommand();
Command convertCommand();
Command lemmasCommand();
Command compareCommand();
Command huntCommand();
Command completionCommand();
Command manualCommand();

} // namespace cannonball::cli
