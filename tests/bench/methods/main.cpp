// Measures the method "best" against its targets:
//
//     bench-methods [FILTER] [--each] [--seed N]
//
// FILTER keeps the inputs whose names contain it. --each prints a line for every input, and not only for
// those that miss a target. --seed makes other inputs. The exit status is 1 if a coloring or a proof is
// wrong.
#include "engine/coloring/proof_check.h"
#include "engine/methods/best/best.h"
#include "engine/methods/compare.h"
#include "tests/bench/methods/greedy.h"
#include "tests/bench/methods/inputs.h"

#include <algorithm>
#include <ctime>
#include <fmt/format.h>
#include <map>

namespace cannonball::bench {
namespace {

constexpr std::chrono::duration<double> targetTime{2};
constexpr std::chrono::duration<double> hardTargetTime{10};
/// The race with the greedy coloring is often over within a millisecond, so each side's fastest of these
/// counts.
constexpr int repeats = 5;

struct Measured {
    std::string family;
    double omega = 0;
    Demand paper = 0;
    GreedyResult greedy;
    Demand best = 0;
    double seconds = 0;
    /// Until "best" had no more colors than the greedy coloring.
    double secondsToMatch = 0;
    bool proved = false;
    bool proper = false;

    bool matchesSooner() const { return secondsToMatch < greedy.seconds; }
};

double secondsToReach(const BestColoring& best, Demand colors) {
    const auto reached =
        std::ranges::find_if(best.milestones(), [&](const auto& at) { return at.colors <= colors; });
    return reached == best.milestones().end() ? std::numeric_limits<double>::infinity()
                                              : reached->time.count();
}

bool isSound(const BestColoring& best) {
    const Stack& stack = best.stack();
    return verify(best).proper() &&
           checkProof(best.proof(), stack.stacking(), stack.balls()).kind == ProofVerdict::Kind::Holds;
}

Measured measure(const NamedStack& input, bool each) {
    Measured result{input.family, 0, color(input.stack)->colors(), colorSmallestLast(input.stack, repeats)};
    const MethodOptions options{.method = Method::Best, .timeLimit = targetTime};
    const std::clock_t started = std::clock();
    const MethodResult run = tryMethod(input.stack, options);
    const double processor = static_cast<double>(std::clock() - started) / CLOCKS_PER_SEC;
    const auto& best = dynamic_cast<const BestColoring&>(*run.coloring);
    result.omega = best.omega().back();
    result.best = best.colors();
    result.seconds = run.time.count();
    result.proved = best.optimal() && run.time <= targetTime;
    result.proper = isSound(best);
    result.secondsToMatch = secondsToReach(best, result.greedy.colors);
    for (int repeat = 1; repeat < repeats && result.proved; ++repeat) {
        result.secondsToMatch = std::min(
            result.secondsToMatch, secondsToReach(BestColoring(input.stack, options), result.greedy.colors));
    }
    if (each || !result.proved || !result.proper || !result.matchesSooner()) {
        fmt::print("{:16}{:5} balls  ω {:3}  bound {:3} ({})  best {:3} in {:.0f} ms, {:.0f} ms of CPU  "
                   "greedy {:3} in "
                   "{:.2f} ms, matched in {:.2f} ms{}\n",
                   input.name, input.stack.vertexCount(), result.omega, best.lowerBound(),
                   toString(best.proof().kind), result.best, 1000 * result.seconds, 1000 * processor,
                   result.greedy.colors, 1000 * result.greedy.seconds, 1000 * result.secondsToMatch,
                   result.proper ? "" : "  WRONG");
        std::fflush(stdout);
    }
    return result;
}

std::vector<double> sortedValues(std::span<const Measured> rows, double (*value)(const Measured&)) {
    std::vector<double> values(rows.size());
    std::ranges::transform(rows, values.begin(), value);
    std::ranges::sort(values);
    return values;
}

void printFamily(std::string_view name, std::span<const Measured> rows) {
    const auto median = [&](double (*value)(const Measured&)) {
        return sortedValues(rows, value)[rows.size() / 2];
    };
    const auto times = sortedValues(rows, [](const Measured& row) { return 1000 * row.seconds; });
    const auto leads =
        sortedValues(rows, [](const Measured& row) { return row.greedy.seconds / row.secondsToMatch; });
    fmt::print("{:14}{:7}{:8}{:9.3f}{:10.3f}{:8.3f}{:11.1f}{:9.1f}{:11.1f}×{:8.1f}×\n", name, rows.size(),
               std::ranges::count_if(rows, &Measured::proved),
               median([](const Measured& row) { return row.paper / row.omega; }),
               median([](const Measured& row) { return row.greedy.colors / row.omega; }),
               median([](const Measured& row) { return row.best / row.omega; }), times[rows.size() / 2],
               times.back(), leads[rows.size() / 2], leads.front());
}

void printSummary(std::span<const Measured> rows) {
    fmt::print("\n{:29}{:^27}{:^20}{:^21}\n", "", "median colors over ω", "best, ms",
               "matches greedy sooner");
    fmt::print("{:14}{:>7}{:>8}{:>9}{:>10}{:>8}{:>11}{:>9}{:>12}{:>9}\n", "family", "inputs", "proved",
               "paper", "greedy", "best", "median", "most", "median", "least");
    for (auto first = rows.begin(); first != rows.end();) {
        const auto last =
            std::find_if(first, rows.end(), [&](const Measured& row) { return row.family != first->family; });
        printFamily(first->family, {first, last});
        first = last;
    }
    printFamily("all", rows);
    const auto target = [&](std::string_view what, std::ptrdiff_t count, int percent) {
        fmt::print("{:42}{:4} of {}, target {:3} %: {}\n", what, count, rows.size(), percent,
                   100 * count >= percent * std::ssize(rows) ? "met" : "MISSED");
    };
    fmt::print("\n");
    target("proved optimal within 2 s", std::ranges::count_if(rows, &Measured::proved), 95);
    target("no more colors than smallest-last greedy",
           std::ranges::count_if(rows, [](const Measured& row) { return row.best <= row.greedy.colors; }),
           100);
    target("reaches its count in less time", std::ranges::count_if(rows, &Measured::matchesSooner), 100);
}

/// These do not race the greedy coloring, whose graph grows with the square of the demands. False if one is
/// wrong.
bool measureHardFamily(std::span<const NamedStack> inputs, bool each) {
    std::vector<double> times;
    int proved = 0;
    double widestGap = 0;
    bool sound = true;
    for (const NamedStack& input : inputs) {
        const BestColoring best(input.stack, {.timeLimit = hardTargetTime});
        const bool right = isSound(best);
        times.push_back(1000 * best.time().count());
        proved += best.optimal() ? 1 : 0;
        widestGap = std::max(widestGap, 100.0 * (best.colors() - best.lowerBound()) / best.lowerBound());
        sound = sound && right;
        if (each || !best.optimal() || !right) {
            fmt::print("{:18}{:4} balls  ω {}  bound {} ({})  best {} in {:.0f} ms{}\n", input.name,
                       input.stack.vertexCount(), best.omega().back(), best.lowerBound(),
                       toString(best.proof().kind), best.colors(), times.back(), right ? "" : "  WRONG");
        }
    }
    std::ranges::sort(times);
    fmt::print(
        "\n{}: {} of {} proved optimal within 10 s (target 90 %), widest gap {:.3f} %, median {:.0f} ms, "
        "most {:.0f} ms\n",
        inputs.front().family, proved, inputs.size(), widestGap, times[times.size() / 2], times.back());
    std::fflush(stdout);
    return sound;
}

int runMethodsBench(std::span<const std::string> words) {
    std::string filter;
    bool each = false;
    std::uint64_t seed = 1;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i] == "--each") {
            each = true;
        } else if (words[i] == "--seed" && i + 1 < words.size()) {
            seed = std::stoull(words[++i]);
        } else {
            filter = words[i];
        }
    }
    std::vector<Measured> rows;
    std::map<std::string, std::vector<NamedStack>> hard;
    for (const NamedStack& input : methodInputs(seed)) {
        if (input.name.find(filter) == std::string::npos) {
            continue;
        }
        if (input.hard) {
            hard[input.family].push_back(input);
        } else {
            rows.push_back(measure(input, each));
        }
    }
    if (rows.empty() && hard.empty()) {
        throw InputError("no input has \"" + filter + "\" in its name");
    }
    if (!rows.empty()) {
        printSummary(rows);
    }
    bool sound = std::ranges::all_of(rows, &Measured::proper);
    for (const auto& family : hard) {
        sound = measureHardFamily(family.second, each) && sound;
    }
    return sound ? 0 : 1;
}

} // namespace
} // namespace cannonball::bench

int main(int argc, char** argv) {
    try {
        return cannonball::bench::runMethodsBench(std::vector<std::string>(argv + 1, argv + argc));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "bench-methods: %s\nusage: bench-methods [FILTER] [--each] [--seed N]\n",
                     error.what());
        return 2;
    }
}
