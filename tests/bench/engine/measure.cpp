#include "tests/bench/engine/measure.h"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fmt/core.h>
#include <numeric>
#include <random>

namespace cannonball::bench {
namespace {

void printCells(const std::string& work, const std::string& measured, const std::string& peer,
                const std::string& ratio, const std::string& target) {
    fmt::print("| {:<44} | {:>9} | {:<40} | {:>6} | {:<12} |\n", work, measured, peer, ratio, target);
    std::fflush(stdout);
}

} // namespace

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

std::vector<double> medianTimes(int rounds, const std::vector<std::function<void()>>& works) {
    std::vector<std::vector<double>> times(works.size());
    std::vector<std::size_t> order(works.size());
    std::iota(order.begin(), order.end(), 0);
    std::mt19937 random(1);
    for (int round = 0; round < rounds; ++round) {
        std::ranges::shuffle(order, random);
        for (const std::size_t i : order) {
            const auto start = std::chrono::steady_clock::now();
            works[i]();
            times[i].push_back(
                std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
        }
    }
    std::vector<double> medians(works.size());
    std::ranges::transform(times, medians.begin(), median);
    return medians;
}

std::string milliseconds(double time) {
    return fmt::format("{:.{}f} ms", time, time < 10 ? 2 : 1);
}

void printHeading() {
    printCells("Work", "Measured", "Peer", "Ratio", "Target");
    fmt::print("|{0:-<46}|{0:-<10}:|{0:-<42}|{0:-<7}:|{0:-<14}|\n", "");
}

void print(const Row& row) {
    const std::string verdict =
        fmt::format("{}×, {}", row.target, row.ratio <= row.target ? "met" : "MISSED");
    printCells(row.work, row.measured, row.peer, fmt::format("{:.2f}×", row.ratio),
               row.target > 0 ? verdict : "");
}

} // namespace cannonball::bench
