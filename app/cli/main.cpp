#include "app/cli/commands/commands.h"

#include <algorithm>

int main(int argc, char** argv) {
    const std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
    return static_cast<int>(cannonball::cli::runProgram(words));
}
