// Timing, and the table. Only ratios from one run mean anything, so each figure stands beside its peer.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace cannonball::bench {

/// The median time of each piece of work, in milliseconds. They take turns in changing order, so that a busy
/// spell, or what one leaves in the caches and the heap, hits all alike.
std::vector<double> medianTimes(int rounds, const std::vector<std::function<void()>>& works);

double median(std::vector<double> values);

/// "12.3 ms"
std::string milliseconds(double time);

void printHeading();

struct Row {
    std::string work;
    std::string measured;
    std::string peer;
    double ratio = 0;
    /// The largest ratio that meets the target. 0 for a row that is only for information.
    double target = 0;
};

/// As a line of a Markdown table.
void print(const Row& row);

} // namespace cannonball::bench
