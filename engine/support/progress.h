// How long work reports on itself and is stopped. The default does neither.
#pragma once

#include "engine/support/errors.h"

#include <functional>
#include <stop_token>
#include <string_view>

namespace cannonball {

struct Progress {
    std::stop_token stop;
    /// Gets the share done, 0 to 1, and perhaps a few words. It may be called from any one thread at a time.
    std::function<void(double, std::string_view)> listener;

    bool stopRequested() const { return stop.stop_requested(); }

    void report(double share, std::string_view text = {}) const {
        if (listener) {
            listener(share, text);
        }
    }

    /// Reports, and throws Canceled if a stop was requested.
    void checkpoint(double share, std::string_view text = {}) const {
        if (stopRequested()) {
            throw Canceled();
        }
        report(share, text);
    }

    /// For a loop over many items, so that it can be canceled.
    void checkpointAt(std::size_t item) const {
        if (item % 4096 == 0 && stopRequested()) {
            throw Canceled();
        }
    }
};

} // namespace cannonball
