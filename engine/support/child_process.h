// Another program, kept on a leash. With platform.h, the only place that calls the operating system.
#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace cannonball::platform {

/// The child talks on its descriptor 3, and reads nothing from the terminal. It ends, with whatever it has
/// started, when this object does, and on Linux also when this program is killed.
class ChildProcess {
public:
    /// Gets what the child writes to its standard output and error, during exchange().
    using Listener = std::function<void(std::string_view)>;

    /// The first word is looked up in PATH. Throws std::system_error.
    ChildProcess(std::vector<std::string> command, Listener listener);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// Waits at most `patience` for something to do. Takes what it sends off `outgoing`, and appends what it
    /// gets to `incoming`. False once the child has hung up.
    bool exchange(std::string_view& outgoing, std::string& incoming, std::chrono::milliseconds patience);

    /// Ends the child, and says how it went: "status 3" or "signal 11, Segmentation fault".
    std::string end();

private:
    /// Closes itself.
    struct Descriptor {
        int number = -1;

        Descriptor() = default;
        Descriptor(const Descriptor&) = delete;
        Descriptor& operator=(const Descriptor&) = delete;
        ~Descriptor();
    };
    static void connect(Descriptor& ours, Descriptor& theirs, bool bothWays);

    Listener listener_;
    Descriptor channel_;
    Descriptor output_;
    Descriptor lifeline_;
    int id_ = 0;
};

} // namespace cannonball::platform
