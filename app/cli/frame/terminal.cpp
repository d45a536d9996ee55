#include "app/cli/frame/terminal.h"

#include "app/cli/frame/text.h"
#include "engine/support/platform.h"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <fmt/format.h>

namespace cannonball::cli {
namespace {

using namespace std::chrono_literals;

constexpr int progressColumns = 79;

/// Not fmt::print, which throws: where standard error is gone there is nobody to tell.
void toStandardError(const std::string& text) {
    std::fputs(text.c_str(), stderr);
}

std::atomic<bool> interruptSeen;
static_assert(std::atomic<bool>::is_always_lock_free, "a signal handler may touch nothing else");

void noteInterrupt(int /*signal*/) {
    interruptSeen = true;
}

} // namespace

void tell(std::string_view text) {
    toStandardError("cannonball-cli: " + printable(text) + "\n");
}

ProgressLine::~ProgressLine() {
    if (shown_) {
        std::fprintf(stderr, "\r%*s\r", progressColumns, "");
    }
}

Progress ProgressLine::progress(std::stop_token stop) {
    if (!platform::isTerminal(stderr)) {
        return {std::move(stop)};
    }
    return {std::move(stop), [this](double share, std::string_view text) { show(share, text); }};
}

void ProgressLine::show(double share, std::string_view text) {
    const auto now = std::chrono::steady_clock::now();
    if (now < due_) {
        return;
    }
    due_ = now + 100ms;
    shown_ = true;
    const int percent = static_cast<int>(std::clamp(share, 0.0, 1.0) * 100);
    const std::string line =
        fmt::format("[{:<20}] {:3}% {}", std::string(static_cast<std::size_t>(percent / 5), '#'), percent,
                    printable(text.empty() ? activity_ : text));
    toStandardError(fmt::format("\r{:<{}.{}}", line, progressColumns, progressColumns));
}

Interrupt::Interrupt() {
    interruptSeen = false;
    previousHandler_ = std::signal(SIGINT, noteInterrupt);
    watcher_ = std::jthread([this](const std::stop_token& done) {
        while (!interruptSeen && !done.stop_requested()) {
            std::this_thread::sleep_for(10ms);
        }
        if (!interruptSeen) {
            return;
        }
        source_.request_stop();
        // timeout(1) sends its one interrupt twice, which must not count as a second Ctrl+C.
        const auto graceEnd = std::chrono::steady_clock::now() + 1s;
        while (std::chrono::steady_clock::now() < graceEnd && !done.stop_requested()) {
            std::this_thread::sleep_for(10ms);
        }
        std::signal(SIGINT, SIG_DFL);
    });
}

Interrupt::~Interrupt() {
    watcher_.request_stop();
    watcher_.join();
    std::signal(SIGINT, previousHandler_);
}

void Timings::enter(std::string_view phase) {
    if (phases_.empty() || phases_.back().name != phase) {
        phases_.push_back({std::string(phase), std::chrono::steady_clock::now()});
    }
}

void Timings::report() {
    enter("");
    for (std::size_t i = 0; wanted_ && i + 1 < phases_.size(); ++i) {
        const std::chrono::duration<double, std::milli> time = phases_[i + 1].start - phases_[i].start;
        toStandardError(fmt::format("{}: {:.1f} ms\n", phases_[i].name, time.count()));
    }
}

Option timingsOption() {
    return {"--timings", "", "Print how long each phase took, on standard error."};
}

} // namespace cannonball::cli
