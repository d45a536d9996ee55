#include "engine/methods/rule/rule_process.h"

#include "engine/support/child_process.h"

#include <charconv>
#include <cstdlib>
#include <filesystem>
#include <fmt/format.h>
#include <memory>
#include <mutex>
#include <system_error>

namespace cannonball {
namespace {

constexpr std::string_view boardScript =
#include "board.py.inc"
    ;

/// Takes the working folder off the path, so that no file in it can stand in for the standard library. Then
/// it reads board.py, under the name by which a rule imports it.
constexpr auto bootScript = "import sys; sys.path[:] = filter(None, sys.path); pipe = open(3, 'rb'); "
                            "board = sys.modules['cannonball.board'] = type(sys)('cannonball.board'); "
                            "board.__file__ = '<board>'; "
                            "exec(compile(pipe.read(int(pipe.readline())), '<board>', 'exec'), vars(board)); "
                            "board.serve(pipe, open(3, 'wb', closefd=False))";

std::string defaultPython() {
    const auto variable = [](const char* name) {
        const char* value = std::getenv(name);
        return std::string(value != nullptr ? value : "");
    };
    if (std::string chosen = variable("CANNONBALL_PYTHON"); !chosen.empty()) {
        return chosen;
    }
    for (const std::string& prefix :
         {variable("VIRTUAL_ENV"), variable("CONDA_PREFIX"), std::string("/usr")}) {
        std::error_code ignored;
        if (!prefix.empty() && std::filesystem::exists(prefix + "/bin/python3", ignored)) {
            return prefix + "/bin/python3";
        }
    }
    return "python3";
}

/// On the wire, each part of a message follows a line with its length.
std::string framed(std::string_view bytes) {
    return fmt::format("{}\n{}", bytes.size(), bytes);
}

/// Takes the first frame off `bytes`, if it is whole.
std::optional<std::string_view> unframed(std::string_view& bytes) {
    std::size_t length = 0;
    const auto head = static_cast<std::size_t>(
        std::from_chars(bytes.data(), bytes.data() + bytes.size(), length).ptr - bytes.data() + 1);
    if (bytes.size() < head || bytes.size() - head < length) {
        return std::nullopt;
    }
    const std::string_view frame = bytes.substr(head, length);
    bytes.remove_prefix(head + length);
    return frame;
}

class RuleProcesses {
public:
    RuleProcesses(std::string path, std::string_view source, RuleOptions options)
        : path_(std::move(path)), greeting_(framed(boardScript) + framed(path_) + framed(source)),
          options_(std::move(options)) {}

    RuleMessage ask(const RuleMessage& request, const Progress& progress) {
        Process process = idleProcess();
        const std::string bytes = (process ? "" : greeting_) + framed(request.text) + framed(request.numbers);
        if (!process) {
            process = start();
        }
        RuleMessage reply = converse(*process, bytes, progress);
        const std::scoped_lock lock(mutex_);
        idle_.push_back(std::move(process));
        return reply;
    }

private:
    using Process = std::unique_ptr<platform::ChildProcess>;
    using Clock = std::chrono::steady_clock;

    Process idleProcess() {
        const std::scoped_lock lock(mutex_);
        while (!idle_.empty()) {
            Process process = std::move(idle_.back());
            idle_.pop_back();
            std::string_view nothing;
            if (std::string stray; process->exchange(nothing, stray, {})) {
                return process;
            }
        }
        return nullptr;
    }

    Process start() const {
        const std::string python = options_.python.empty() ? defaultPython() : options_.python;
        try {
            // No bytecode: a module beside the rule may be saved twice within the second that dates it.
            return std::make_unique<platform::ChildProcess>(
                std::vector<std::string>{python, "-B", "-u", "-Xutf8", "-c", bootScript, path_},
                options_.onOutput);
        } catch (const std::system_error& error) {
            throw RuleError(path_, 0,
                            fmt::format("a rule needs Python 3, but {} could not be started: {}; install it, "
                                        "or name another in CANNONBALL_PYTHON",
                                        python, error.code().message()));
        }
    }

    RuleMessage converse(platform::ChildProcess& process, std::string_view outgoing,
                         const Progress& progress) const {
        using namespace std::chrono_literals;
        // Each stroke of the brush stops a run. One that is nearly done should not cost its process.
        constexpr auto grace = 150ms;
        const Clock::time_point begun = Clock::now();
        Clock::time_point lastWanted = begun;
        for (std::string incoming; process.exchange(outgoing, incoming, 20ms);) {
            std::string_view rest = incoming;
            const auto text = unframed(rest);
            if (const auto numbers = text ? unframed(rest) : std::nullopt) {
                return {std::string(*text), std::string(*numbers)};
            }
            if (!progress.stopRequested()) {
                lastWanted = Clock::now();
            } else if (Clock::now() - lastWanted > grace) {
                throw Canceled();
            }
            if (options_.timeLimit && Clock::now() - begun > *options_.timeLimit) {
                throw RuleError(
                    path_, 0,
                    fmt::format("the rule did not finish within {:g} s", options_.timeLimit->count()));
            }
        }
        throw RuleError(path_, 0, "the rule's process ended with " + process.end());
    }

    std::string path_;
    std::string greeting_;
    RuleOptions options_;
    std::mutex mutex_;
    std::vector<Process> idle_;
};

} // namespace

Rule ruleInProcess(const std::string& path, std::string_view source, RuleOptions options) {
    return {path, [processes = std::make_shared<RuleProcesses>(path, source, std::move(options))](
                      const RuleMessage& request, const Progress& progress) {
                return processes->ask(request, progress);
            }};
}

} // namespace cannonball
