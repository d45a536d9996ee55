#include "engine/support/platform.h"

#include "engine/support/words.h"

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <iconv.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <csignal>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace cannonball::platform {

#ifdef _WIN32

File open(const std::filesystem::path& path, const char* mode) {
    return File(_wfopen(path.c_str(), std::wstring(mode, mode + std::strlen(mode)).c_str()));
}

std::optional<int> descriptorNamed(const std::filesystem::path&) {
    return std::nullopt;
}

File openDescriptor(int descriptor) {
    return File(_fdopen(_dup(descriptor), "wb"));
}

// A new file inherits its access from the folder.
void copyAccess(const std::filesystem::path&, std::FILE*) {}

bool flushToDisk(std::FILE* file) {
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
}

bool isTerminal(std::FILE* file) {
    return _isatty(_fileno(file)) != 0;
}

void useBinaryMode(std::FILE* file) {
    _setmode(_fileno(file), _O_BINARY);
}

WriteSignalGuard::WriteSignalGuard() = default;
WriteSignalGuard::~WriteSignalGuard() = default;

#else

namespace {

constexpr std::array writeSignals{SIGPIPE, SIGXFSZ};

sigset_t signalSetOf(int signal) {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, signal);
    return set;
}

File adoptForWriting(int descriptor) {
    File file(descriptor < 0 ? nullptr : fdopen(descriptor, "wb"));
    if (!file && descriptor >= 0) {
        close(descriptor);
    }
    return file;
}

} // namespace

File open(const std::filesystem::path& path, const char* mode) {
    return File(std::fopen(path.c_str(), mode));
}

std::optional<int> descriptorNamed(const std::filesystem::path& path) {
    std::error_code ignored;
    const auto descriptor = wholeTextAs<int>(path.filename().string());
    return descriptor && std::filesystem::equivalent(path.parent_path(), "/dev/fd", ignored) ? descriptor
                                                                                             : std::nullopt;
}

File openDescriptor(int descriptor) {
    return adoptForWriting(dup(descriptor));
}

void copyAccess(const std::filesystem::path& model, std::FILE* file) {
    struct stat status{};
    if (stat(model.c_str(), &status) != 0) {
        return;
    }
    // Only root may give a file away, but any member may keep its group.
    [[maybe_unused]] const bool kept = fchown(fileno(file), status.st_uid, status.st_gid) == 0 ||
                                       fchown(fileno(file), static_cast<uid_t>(-1), status.st_gid) == 0;
    fchmod(fileno(file), status.st_mode & 0777U);
}

bool flushToDisk(std::FILE* file) {
    // Some file systems cannot sync, which is no reason to refuse the save.
    return std::fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP);
}

bool isTerminal(std::FILE* file) {
    return isatty(fileno(file)) != 0;
}

void useBinaryMode(std::FILE*) {}

WriteSignalGuard::WriteSignalGuard() {
    for (const int signal : writeSignals) {
        const sigset_t set = signalSetOf(signal);
        sigset_t before;
        if (pthread_sigmask(SIG_BLOCK, &set, &before) == 0 && sigismember(&before, signal) == 0) {
            held_ |= 1U << signal;
        }
    }
}

WriteSignalGuard::~WriteSignalGuard() {
    for (const int signal : writeSignals) {
        if ((held_ & (1U << signal)) == 0) {
            continue;
        }
        const sigset_t set = signalSetOf(signal);
        sigset_t pending;
        if (sigpending(&pending) == 0 && sigismember(&pending, signal) == 1) {
            int taken = 0;
            sigwait(&set, &taken);
        }
        pthread_sigmask(SIG_UNBLOCK, &set, nullptr);
    }
}

#endif

#ifdef O_TMPFILE

File createUnnamed(const std::filesystem::path& folder) {
    if (access("/proc/self/fd", X_OK) != 0) {
        return nullptr;
    }
    return adoptForWriting(::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
}

bool giveName(std::FILE* unnamed, const std::filesystem::path& path) {
    const std::string self = "/proc/self/fd/" + std::to_string(fileno(unnamed));
    return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

#else

File createUnnamed(const std::filesystem::path&) {
    return nullptr;
}

bool giveName(std::FILE*, const std::filesystem::path&) {
    errno = ENOTSUP;
    return false;
}

#endif

void preferLargePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
}

std::optional<std::string> convertToUtf8(std::string_view bytes, const std::string& encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text;
    char* in = const_cast<char*>(bytes.data());
    std::size_t inLeft = bytes.size();
    std::array<char, 16384> chunk{};
    while (inLeft > 0) {
        char* out = chunk.data();
        std::size_t outLeft = chunk.size();
        if (iconv(opened, &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) && errno != E2BIG) {
            return std::nullopt;
        }
        text.append(chunk.data(), out);
    }
    return text;
}

} // namespace cannonball::platform
