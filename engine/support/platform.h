// What standard C++ cannot do. The only place that calls the operating system.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace cannonball::platform {

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

/// std::fopen for any path. Like the other functions here, it leaves the reason for a failure in errno.
File open(const std::filesystem::path& path, const char* mode);

/// The number of the descriptor that a path such as /dev/fd/1 stands for. Links are not followed.
std::optional<int> descriptorNamed(const std::filesystem::path& path);
/// Writes on where the descriptor stands, as the shell's > and >> expect.
File openDescriptor(int descriptor);

/// A new file in `folder` that vanishes with the process unless it is given a name. Null where the system
/// has no such thing.
File createUnnamed(const std::filesystem::path& folder);
bool giveName(std::FILE* unnamed, const std::filesystem::path& path);

/// Gives `file` the permissions of `model` and, as far as the user may, its owner and group.
void copyAccess(const std::filesystem::path& model, std::FILE* file);

bool isTerminal(std::FILE* file);
/// Keeps Windows from translating the line ends of a standard stream.
void useBinaryMode(std::FILE* file);

/// Returns once the disk has the data.
bool flushToDisk(std::FILE* file);

/// While one lives, a closed pipe or a limit on the size of files fails this thread's writes instead of
/// ending the process.
class WriteSignalGuard {
public:
    WriteSignalGuard();
    ~WriteSignalGuard();
    WriteSignalGuard(const WriteSignalGuard&) = delete;
    WriteSignalGuard& operator=(const WriteSignalGuard&) = delete;

private:
    [[maybe_unused]] unsigned held_ = 0;
};

/// A hint, for memory that starts at a page and is about to be filled.
void preferLargePages(void* memory, std::size_t bytes);

/// Nothing if the bytes are not valid in `encoding`, which is a name that iconv knows.
std::optional<std::string> convertToUtf8(std::string_view bytes, const std::string& encoding);

} // namespace cannonball::platform
