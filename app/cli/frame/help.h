// What the program says about itself: --help, and the same as a man page.
#pragma once

#include "app/cli/frame/command.h"

namespace cannonball::cli {

std::string programHelp(const Program& program);
std::string commandHelp(const Program& program, const Command& command);

/// In roff, for section 1.
std::string manPage(const Program& program);

} // namespace cannonball::cli
