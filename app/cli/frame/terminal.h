// Everything that goes to standard error: messages, progress and timings. And Ctrl+C.
#pragma once

#include "app/cli/frame/arguments.h"
#include "engine/support/progress.h"

#include <chrono>
#include <thread>

namespace cannonball::cli {

/// "cannonball-cli: TEXT", on one line.
void tell(std::string_view text);

/// One line that follows long work and is wiped at the end. It only appears on a terminal, and only once the
/// work has taken a moment.
class ProgressLine {
public:
    /// `activity` stands wherever the work has no words of its own.
    explicit ProgressLine(std::string activity) : activity_(std::move(activity)) {}
    ~ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    /// Good for as long as this line lives.
    Progress progress(std::stop_token stop = {});

private:
    void show(double share, std::string_view text);

    std::string activity_;
    std::chrono::steady_clock::time_point due_ =
        std::chrono::steady_clock::now() + std::chrono::milliseconds(300);
    bool shown_ = false;
};

/// While one lives, Ctrl+C requests a stop instead of ending the program. From a second later on, another
/// Ctrl+C does end it. Keep it until the result is written.
class Interrupt {
public:
    Interrupt();
    ~Interrupt();
    Interrupt(const Interrupt&) = delete;
    Interrupt& operator=(const Interrupt&) = delete;

    std::stop_token token() const { return source_.get_token(); }
    bool happened() const { return source_.stop_requested(); }

private:
    std::stop_source source_;
    void (*previousHandler_)(int) = nullptr;
    std::jthread watcher_;
};

/// Divides the time into phases, for --timings.
class Timings {
public:
    explicit Timings(const Arguments& arguments) : wanted_(arguments.has("--timings")) {}

    /// Ends the phase under way. Entering it again changes nothing.
    void enter(std::string_view phase);
    /// Ends the last phase and, if they were asked for, prints lines such as "read: 12.3 ms".
    void report();

private:
    struct Phase {
        std::string name;
        std::chrono::steady_clock::time_point start;
    };

    bool wanted_;
    std::vector<Phase> phases_;
};

Option timingsOption();

} // namespace cannonball::cli
