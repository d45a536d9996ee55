#include "engine/support/child_process.h"

#include <array>
#include <cerrno>
#include <cstring>
#include <mutex>
#include <system_error>
#include <utility>

#ifndef _WIN32
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;
#endif

namespace cannonball::platform {

#ifdef _WIN32

ChildProcess::Descriptor::~Descriptor() = default;

ChildProcess::ChildProcess(std::vector<std::string>, Listener) {
    throw std::system_error(std::make_error_code(std::errc::not_supported));
}

ChildProcess::~ChildProcess() = default;

bool ChildProcess::exchange(std::string_view&, std::string&, std::chrono::milliseconds) {
    return false;
}

std::string ChildProcess::end() {
    return {};
}

#else

ChildProcess::Descriptor::~Descriptor() {
    if (number >= 0) {
        close(number);
    }
}

void ChildProcess::connect(Descriptor& ours, Descriptor& theirs, bool bothWays) {
    std::array<int, 2> ends{};
    if ((bothWays ? socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) : pipe(ends.data())) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    // Clear of the numbers that the child gets them under.
    constexpr int lowest = 10;
    ours.number = fcntl(ends[0], F_DUPFD_CLOEXEC, lowest);
    theirs.number = fcntl(ends[1], F_DUPFD_CLOEXEC, lowest);
    close(ends[0]);
    close(ends[1]);
    if (ours.number < 0 || theirs.number < 0) {
        throw std::system_error(std::make_error_code(std::errc::too_many_files_open));
    }
}

ChildProcess::ChildProcess(std::vector<std::string> command, Listener listener)
    : listener_(std::move(listener)) {
    // So that no other thread's child inherits a descriptor before it is marked to close.
    static std::mutex starting;
    const std::scoped_lock lock(starting);
    Descriptor channel;
    Descriptor output;
    Descriptor lifeline;
    connect(channel_, channel, true);
    connect(output_, output, false);
    connect(lifeline, lifeline_, false);
    fcntl(channel_.number, F_SETFL, O_NONBLOCK);
    fcntl(output_.number, F_SETFL, O_NONBLOCK);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, output.number, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output.number, STDERR_FILENO);
    posix_spawn_file_actions_adddup2(&actions, channel.number, 3);
    posix_spawn_file_actions_adddup2(&actions, lifeline.number, 4);

    // A group of its own, which Ctrl+C does not reach and which can be ended as a whole.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigaddset(&signals, SIGIO);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (std::string& word : command) {
        words.push_back(word.data());
    }
    words.push_back(nullptr);
    const int failure = posix_spawnp(&id_, words.front(), &actions, &attributes, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    if (failure != 0) {
        throw std::system_error(failure, std::generic_category());
    }
    // If this program dies, the pipe closes. That sends the group SIGIO, which ends even an endless loop.
    fcntl(lifeline.number, F_SETOWN, -id_);
    fcntl(lifeline.number, F_SETFL, O_ASYNC);
}

ChildProcess::~ChildProcess() {
    end();
}

bool ChildProcess::exchange(std::string_view& outgoing, std::string& incoming,
                            std::chrono::milliseconds patience) {
    std::array<pollfd, 2> watched{
        {{channel_.number, static_cast<short>(outgoing.empty() ? POLLIN : POLLIN | POLLOUT), 0},
         {output_.number, POLLIN, 0}}};
    poll(watched.data(), watched.size(), static_cast<int>(patience.count()));
    if (!outgoing.empty()) {
        const ssize_t sent = send(channel_.number, outgoing.data(), outgoing.size(), MSG_NOSIGNAL);
        outgoing.remove_prefix(sent > 0 ? static_cast<std::size_t>(sent) : 0);
    }
    std::array<char, 65536> chunk; // As much as a pipe holds.
    const ssize_t got = read(channel_.number, chunk.data(), chunk.size());
    const bool alive = got > 0 || (got < 0 && (errno == EAGAIN || errno == EINTR));
    incoming.append(chunk.data(), got > 0 ? static_cast<std::size_t>(got) : 0);
    // After the channel, so that what the child printed before a reply is never late.
    const ssize_t printed = output_.number < 0 ? -1 : read(output_.number, chunk.data(), chunk.size());
    if (printed == 0) {
        close(std::exchange(output_.number, -1));
    } else if (printed > 0 && listener_) {
        listener_({chunk.data(), static_cast<std::size_t>(printed)});
    }
    return alive;
}

std::string ChildProcess::end() {
    if (id_ == 0) {
        return {};
    }
    kill(-id_, SIGKILL);
    kill(id_, SIGKILL); // It may have left its group.
    int status = 0;
    while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    id_ = 0;
    return WIFSIGNALED(status)
               ? "signal " + std::to_string(WTERMSIG(status)) + ", " + strsignal(WTERMSIG(status))
               : "status " + std::to_string(WEXITSTATUS(status));
}

#endif

} // namespace cannonball::platform
