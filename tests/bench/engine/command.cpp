#include "tests/bench/engine/command.h"

#include "engine/io/files.h"
#include "tests/bench/engine/measure.h"

#include <algorithm>
#include <cstdlib>
#include <fmt/core.h>
#include <ostream>
#include <random>
#include <stdexcept>

namespace cannonball::bench {
namespace {

std::string shellWord(const std::filesystem::path& path) {
    std::string word = "'";
    for (const char c : path.string()) {
        word += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    return word + "'";
}

double numberAfter(const std::string& text, const std::string& label) {
    const std::size_t place = text.find(label);
    if (place == std::string::npos) {
        throw std::runtime_error(fmt::format("no \"{}\" in the command's output:\n{}", label, text));
    }
    return std::stod(text.substr(place + label.size()));
}

struct WorkFolder {
    std::filesystem::path path =
        std::filesystem::temp_directory_path() / fmt::format("cannonball-bench-{}", std::random_device()());

    WorkFolder() { std::filesystem::create_directory(path); }
    WorkFolder(const WorkFolder&) = delete;
    WorkFolder& operator=(const WorkFolder&) = delete;
    ~WorkFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }
};

} // namespace

CommandCost colorByCommand(const std::filesystem::path& program, const std::string& document,
                           std::size_t addressSpace) {
    const WorkFolder folder;
    const std::filesystem::path input = folder.path / "input.cannonball";
    const std::filesystem::path log = folder.path / "log";
    writeFile(input, [&](std::ostream& out) { out << document; });
    const std::string command =
        fmt::format("({}env time -f 'peak: %M' {} color {} --timings --format json) >/dev/null 2>{}",
                    addressSpace == 0 ? "" : fmt::format("ulimit -v {} && ", addressSpace / 1024),
                    shellWord(program), shellWord(input), shellWord(log));
    CommandCost cost;
    std::vector<double> times;
    for (int round = 0; round < 5; ++round) {
        const int status = std::system(command.c_str());
        const std::string output = readFile(log);
        if (status != 0) {
            throw std::runtime_error(fmt::format("{}\nfailed:\n{}", command, output));
        }
        times.push_back(numberAfter(output, "color: "));
        cost.peakBytes = std::max(cost.peakBytes, 1024 * numberAfter(output, "peak: "));
    }
    cost.colorTime = median(times);
    return cost;
}

VerifyCost verifyByCommand(const std::filesystem::path& program, const std::string& document) {
    const WorkFolder folder;
    writeFile(folder.path / "input.cannonball", [&](std::ostream& out) { out << document; });
    const std::string command = fmt::format("({0} color {1}/input.cannonball -o {1}/a.json && env time -f "
                                            "'peak: %M' {0} verify {1}/a.json) >{1}/log 2>&1",
                                            shellWord(program), shellWord(folder.path));
    if (std::system(command.c_str()) != 0) {
        throw std::runtime_error(fmt::format("{}\nfailed:\n{}", command, readFile(folder.path / "log")));
    }
    return {static_cast<double>(std::filesystem::file_size(folder.path / "a.json")),
            1024 * numberAfter(readFile(folder.path / "log"), "peak: ")};
}

} // namespace cannonball::bench
