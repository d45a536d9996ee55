#include "tests/support/paths.h"

#include <fstream>
#include <random>
#include <sstream>

namespace cannonball::test {

std::filesystem::path sourcePath(std::string_view relative) {
    return std::filesystem::path(CANNONBALL_SOURCE_DIR) / relative;
}

std::filesystem::path cliPath() {
    return CANNONBALL_CLI_PATH;
}

std::string fileContents(const std::filesystem::path& path) {
    const std::ifstream in(path, std::ios::binary);
    if (!in) {
        throw std::runtime_error("cannot open " + path.string());
    }
    std::ostringstream text;
    text << in.rdbuf();
    return text.str();
}

ScratchFolder::ScratchFolder() {
    std::random_device random;
    do {
        path_ = std::filesystem::temp_directory_path() / ("cannonball-test-" + std::to_string(random()));
    } while (!std::filesystem::create_directory(path_));
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::write(const std::filesystem::path& name,
                                           std::string_view contents) const {
    std::ofstream(path_ / name, std::ios::binary) << contents;
    return path_ / name;
}

} // namespace cannonball::test
