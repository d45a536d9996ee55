// The searches run in two lanes, whatever the number of cores, so that the result does not depend on it.
#pragma once

#include <functional>
#include <future>
#include <thread>

namespace cannonball::search {

/// Calls `first` on this thread, and `second` on another if `threads` allows, else afterwards.
inline void sideBySide(int threads, const std::function<void()>& first, const std::function<void()>& second) {
    const bool parallel = threads > 1 || (threads <= 0 && std::thread::hardware_concurrency() > 1);
    std::future<void> other =
        std::async(parallel ? std::launch::async | std::launch::deferred : std::launch::deferred, second);
    first();
    other.get();
}

} // namespace cannonball::search
