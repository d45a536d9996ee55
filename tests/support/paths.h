// Where the tests find their files, and where they may write.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace cannonball::test {

/// A path from the root of the source tree, such as "tests/cases/spiky.cannonball".
std::filesystem::path sourcePath(std::string_view relative);

/// Where cannonball-cli is built.
std::filesystem::path cliPath();

std::string fileContents(const std::filesystem::path& path);

/// A new, empty folder that is removed with all it holds.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(const std::filesystem::path& name) const { return path_ / name; }
    /// Writes a file into the folder and returns its path.
    std::filesystem::path write(const std::filesystem::path& name, std::string_view contents) const;

private:
    std::filesystem::path path_;
};

} // namespace cannonball::test
