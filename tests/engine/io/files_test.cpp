#include "engine/io/files.h"
#include "tests/engine/io/helpers.h"
#include "tests/support/paths.h"

#include <csignal>
#include <iostream>
#include <sys/resource.h>
#include <unistd.h>

namespace cannonball::test {
namespace {

namespace fs = std::filesystem;

void saveText(const fs::path& path, const std::string& text) {
    writeFile(path, [&](std::ostream& out) { out << text; });
}

/// A folder with one file, which every failure must leave as it was.
class FailedSave : public testing::Test {
protected:
    void TearDown() override {
        fs::permissions(folder.path(), fs::perms::owner_all);
        EXPECT_THAT(std::vector<fs::path>(fs::directory_iterator(folder.path()), {}), ElementsAre(file));
        EXPECT_EQ(readFile(file), "old");
    }

    /// For a child process. Root may write anywhere, so it becomes the user "nobody".
    [[noreturn]] static void saveAsUser(const fs::path& path) {
        const bool dropped = geteuid() != 0 || (setgid(65534) == 0 && setuid(65534) == 0);
        std::cerr << messageOf([&] { saveText(path, "new"); });
        _exit(dropped ? 0 : 1);
    }

    /// For a child process. A limit on the size of files fails a write midway, as a full disk does.
    [[noreturn]] static void saveWithoutRoom(const fs::path& path, std::size_t size) {
        const rlimit room{1000, 1000};
        setrlimit(RLIMIT_FSIZE, &room);
        std::cerr << messageOf([&] { saveText(path, std::string(size, 'x')); });
        _exit(0);
    }

    ScratchFolder folder;
    fs::path file = folder.write("old.csv", "old");
};

TEST_F(FailedSave, WhenTheDiskIsFull) {
    for (const std::size_t size : {1001U, 1'000'000U}) {
        EXPECT_EXIT(saveWithoutRoom(file, size), testing::ExitedWithCode(0),
                    "old.csv: cannot be written: file too large");
        EXPECT_EXIT(saveWithoutRoom(folder / "new.csv", size), testing::ExitedWithCode(0),
                    "new.csv: cannot be written");
    }
}

TEST_F(FailedSave, InAReadOnlyFolder) {
    fs::permissions(file, static_cast<fs::perms>(0666));
    fs::permissions(folder.path(), static_cast<fs::perms>(0555));
    EXPECT_EXIT(saveAsUser(file), testing::ExitedWithCode(0),
                "old.csv: cannot be written: permission denied");
}

TEST_F(FailedSave, OverAReadOnlyFile) {
    fs::permissions(file, static_cast<fs::perms>(0444));
    fs::permissions(folder.path(), fs::perms::all);
    EXPECT_EXIT(saveAsUser(file), testing::ExitedWithCode(0),
                "old.csv: cannot be written: permission denied");
}

TEST_F(FailedSave, WhenTheProgramIsKilled) {
    const auto dieMidway = [](std::ostream& out) {
        out << std::string(100'000, 'x') << std::flush;
        std::raise(SIGKILL);
    };
    EXPECT_EXIT(writeFile(file, dieMidway), testing::KilledBySignal(SIGKILL), "");
    // A file system without unnamed files is left with a hidden draft.
    for (const fs::path& path : std::vector<fs::path>(fs::directory_iterator(folder.path()), {})) {
        if (path.filename().string().starts_with(".cannonball-")) {
            fs::remove(path);
        }
    }
}

TEST_F(FailedSave, WhenItIsCanceled) {
    const auto cancelMidway = [](std::ostream& out) {
        out << "new" << std::flush;
        throw Canceled();
    };
    EXPECT_THROW(writeFile(file, cancelMidway), Canceled);
}

TEST_F(FailedSave, WhereThereIsNoPlaceForAFile) {
    EXPECT_THAT(messageOf([&] { saveText(folder / "missing/a.csv", "new"); }),
                HasSubstr("a.csv: cannot be written: no such file"));
    EXPECT_THAT(messageOf([&] { saveText(folder.path(), "new"); }), HasSubstr("is a directory"));
}

TEST(Files, AClosedPipeIsAnErrorAndNoSignal) {
    std::array<int, 2> ends{};
    ASSERT_EQ(pipe(ends.data()), 0);
    close(ends[0]);
    EXPECT_THAT(messageOf([&] { saveText("/dev/fd/" + std::to_string(ends[1]), "new"); }),
                HasSubstr("broken pipe"));
    close(ends[1]);
}

TEST(Files, ASaveKeepsLinksAndPermissions) {
    const ScratchFolder folder;
    const fs::path file = folder.write("a", "old");
    fs::permissions(file, static_cast<fs::perms>(0640));
    fs::create_symlink("a", folder / "link");
    saveText(folder / "link", "new");
    EXPECT_TRUE(fs::is_symlink(folder / "link"));
    EXPECT_EQ(readFile(file), "new");
    EXPECT_EQ(fs::status(file).permissions(), static_cast<fs::perms>(0640));
}

TEST(Files, TakeAnyName) {
    const ScratchFolder folder;
    fs::create_directory(folder / u8"Übung 3");
    for (const fs::path& name : {fs::path(u8"Übung 3/κ 砲弾.csv"), fs::path(std::string(255, 'n'))}) {
        saveText(folder / name, "new");
        EXPECT_EQ(readFile(folder / name), "new");
    }
    EXPECT_THAT(messageOf([&] { readFile(folder / u8"Šparl.csv"); }),
                HasSubstr("Šparl.csv: cannot be read: no such file"));
    EXPECT_THAT(messageOf([&] { readFile(folder.path()); }), HasSubstr("is a directory"));
}

} // namespace
} // namespace cannonball::test
