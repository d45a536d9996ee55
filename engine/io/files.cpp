#include "engine/io/files.h"

#include "engine/support/errors.h"
#include "engine/support/platform.h"
#include "engine/support/words.h"

#include <algorithm>
#include <cerrno>
#include <ostream>
#include <random>
#include <streambuf>

namespace cannonball {
namespace {

namespace fs = std::filesystem;

std::string systemReason(int error) {
    std::string reason = std::generic_category().message(error);
    return reason.replace(0, 1, lowercase(reason.substr(0, 1)));
}

[[noreturn]] void failToWrite(const fs::path& path, int error) {
    throw OutputError(displayName(path) + ": cannot be written: " + systemReason(error));
}

/// Passes everything on to a C file, and remembers why the first write failed.
class FileBuffer : public std::streambuf {
public:
    explicit FileBuffer(std::FILE* file) : file_(file) {}

    int error() const { return error_; }

protected:
    std::streamsize xsputn(const char* data, std::streamsize count) override {
        const auto size = static_cast<std::size_t>(count);
        return size == 0 || note(std::fwrite(data, 1, size, file_) == size) ? count : 0;
    }
    int_type overflow(int_type c) override {
        const bool done = c == traits_type::eof() || note(std::fputc(c, file_) != EOF);
        return done ? traits_type::not_eof(c) : traits_type::eof();
    }
    int sync() override { return note(std::fflush(file_) == 0) ? 0 : -1; }

private:
    bool note(bool succeeded) {
        if (!succeeded && error_ == 0) {
            error_ = errno;
        }
        return succeeded;
    }

    std::FILE* file_;
    int error_ = 0;
};

void fillFile(std::FILE* file, const fs::path& path, const std::function<void(std::ostream&)>& write) {
    if (file == nullptr) {
        failToWrite(path, errno);
    }
    FileBuffer buffer(file);
    std::ostream out(&buffer);
    out.imbue(std::locale::classic());
    out.exceptions(std::ios::badbit | std::ios::failbit);
    try {
        write(out);
        out.flush();
    } catch (const std::ios::failure&) {
        failToWrite(path, buffer.error() != 0 ? buffer.error() : EIO);
    }
    if (!out) {
        failToWrite(path, buffer.error() != 0 ? buffer.error() : EIO);
    }
}

/// Where a chain of links ends, which need not exist yet.
fs::path linkTarget(const fs::path& path) {
    constexpr int longestChain = 40;
    fs::path target = path;
    std::error_code error;
    for (int links = 0; fs::is_symlink(target, error) && !platform::descriptorNamed(target); ++links) {
        target = target.parent_path() / fs::read_symlink(target, error);
        if (error || links == longestChain) {
            failToWrite(path, error ? error.value() : ELOOP);
        }
    }
    return target;
}

/// The name under which a new file waits for its rename. Whatever still has it at the end is removed.
struct DraftName {
    explicit DraftName(const fs::path& folder) {
        std::random_device random;
        path = folder / (".cannonball-" + std::to_string(random()) + std::to_string(random()) + ".tmp");
    }
    DraftName(const DraftName&) = delete;
    DraftName& operator=(const DraftName&) = delete;
    ~DraftName() {
        std::error_code ignored;
        fs::remove(path, ignored);
    }

    fs::path path;
};

void replaceFile(const fs::path& path, const fs::path& target,
                 const std::function<void(std::ostream&)>& write) {
    std::error_code error;
    // A rename asks only the folder's permission, and would replace a file that its owner protected.
    if (fs::exists(target, error) && !platform::open(target, "ab")) {
        failToWrite(path, errno);
    }
    const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
    const DraftName draft(folder);
    platform::File file = platform::createUnnamed(folder);
    const bool unnamed = file != nullptr;
    if (!unnamed) {
        file = platform::open(draft.path, "wbx");
    }
    if (file) {
        platform::copyAccess(target, file.get());
    }
    fillFile(file.get(), path, write);
    if (!platform::flushToDisk(file.get()) || (unnamed && !platform::giveName(file.get(), draft.path)) ||
        std::fclose(file.release()) != 0) {
        failToWrite(path, errno);
    }
    fs::rename(draft.path, target, error);
    if (error) {
        failToWrite(path, error.default_error_condition().value());
    }
}

} // namespace

std::string displayName(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

InputFile::InputFile(const fs::path& path)
    : name_(displayName(path)), owned_(platform::open(path, "rb")), file_(owned_.get()) {
    next();
    std::error_code sizeless;
    const std::uintmax_t size = fs::file_size(path, sizeless);
    size_ = sizeless ? 0 : size;
}

InputFile InputFile::standardInput() {
    platform::useBinaryMode(stdin);
    InputFile file;
    file.next();
    return file;
}

std::string_view InputFile::next() {
    if (file_ != nullptr) {
        piece_.resize(pieceSize);
        piece_.resize(std::feof(file_) != 0 ? 0 : std::fread(piece_.data(), 1, pieceSize, file_));
    }
    if (file_ == nullptr || std::ferror(file_) != 0) {
        throw InputError(name_, 0, "cannot be read: " + systemReason(errno));
    }
    return piece_;
}

std::string InputFile::rest() {
    // A pipe or a device may never end, and a disk image is not worth the memory.
    constexpr std::size_t limit = 0xFFFF'FFFF;
    const bool binary = piece_.find(std::string(8, '\0')) != std::string::npos;
    std::string bytes;
    bytes.reserve(binary ? 0 : size_);
    for (; !piece_.empty(); next()) {
        if (binary && size_ > limit) {
            throw InputError(name_, 0, "cannot be read: it is not text, and larger than the limit of 4 GiB");
        }
        if (bytes.size() + piece_.size() > std::max(limit, size_)) {
            throw InputError(name_, 0, "cannot be read: it is larger than the limit of 4 GiB for a pipe");
        }
        bytes += piece_;
    }
    return bytes;
}

std::string readFile(const fs::path& path) {
    return InputFile(path).rest();
}

std::string readStandardInput() {
    return InputFile::standardInput().rest();
}

void writeStandardOutput(const std::function<void(std::ostream&)>& write) {
    const platform::WriteSignalGuard guard;
    platform::useBinaryMode(stdout);
    fillFile(stdout, "standard output", write);
}

void writeFile(const fs::path& path, const std::function<void(std::ostream&)>& write) {
    if (path.empty()) {
        throw OutputError("the name of the output file is empty");
    }
    const platform::WriteSignalGuard guard;
    const fs::path target = linkTarget(path);
    std::error_code ignored;
    if (const auto descriptor = platform::descriptorNamed(target)) {
        fillFile(platform::openDescriptor(*descriptor).get(), path, write);
    } else if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored)) {
        fillFile(platform::open(path, "wb").get(), path, write);
    } else {
        replaceFile(path, target, write);
    }
}

} // namespace cannonball
