// Scripts that teach a shell the commands, their options and their values.
#pragma once

#include "app/cli/frame/command.h"

namespace cannonball::cli {

std::string bashCompletion(const Program& program);
std::string zshCompletion(const Program& program);
std::string fishCompletion(const Program& program);

} // namespace cannonball::cli
