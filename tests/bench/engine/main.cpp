// bench-engine prints the Engine table of docs/performance.md.
#include "engine/checks/claims/expression.h"
#include "engine/coloring/verifier.h"
#include "engine/io/document.h"
#include "engine/lattice/kernels/instructions.h"
#include "engine/methods/method.h"
#include "engine/methods/paper/run.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"
#include "tests/bench/engine/command.h"
#include "tests/bench/engine/measure.h"
#include "tests/bench/engine/peers.h"

#include <algorithm>
#include <fmt/core.h>
#include <random>
#include <set>
#include <sstream>
#include <thread>

namespace cannonball::bench {
namespace {

constexpr double mebibyte = 1 << 20;

struct BallList {
    Stacking stacking;
    std::vector<Ball> balls;

    Stack stack() const { return {stacking, balls}; }
    /// From the list of balls to the finished coloring, and its release.
    std::function<void()> coloring() const {
        return [this] { const Run run(stack()); };
    }
    std::function<void()> localColoring() const {
        return [this] { color(stack(), {.method = *methodNamed("local")}); };
    }
    std::string document() const {
        std::ostringstream text;
        writeDocument(text, {.stack = stack()});
        return std::move(text).str();
    }
};

BallList block(int size, int layers, std::string_view demands) {
    const Stacking stacking = Stacking::fcc(layers);
    return {stacking,
            applyPattern(parsePattern(demands, 1), stacking, shapeSites(Shape::Block, size, stacking))};
}

/// 100,000 balls with even coordinates, so that none touch, within `reach` of the axis.
BallList scattered(int reach, int layers) {
    std::mt19937 random(1);
    const auto even = [&](int span) {
        return 2 * static_cast<int>(random() % static_cast<unsigned>(span / 2));
    };
    std::set<Site> sites;
    while (sites.size() < 100'000) {
        sites.insert({even(2 * reach) - reach, even(2 * reach) - reach, even(layers)});
    }
    const Stacking stacking = Stacking::fcc(layers);
    return {stacking, applyPattern({}, stacking, std::vector(sites.begin(), sites.end()))};
}

void printTimes(const std::string& work, double time, const std::string& peer, double peerTime,
                double target) {
    print({work, milliseconds(time), peer + ", " + milliseconds(peerTime), time / peerTime, target});
}

/// Returns Boost's time.
double measureAgainstBoost(const BallList& million) {
    const BallList skeleton = block(100, 100, "skeleton");
    const BallList huge = block(100, 100, "1..1000000");
    BallList shuffled = million;
    std::ranges::shuffle(shuffled.balls, std::mt19937(1));
    for (const BallList* list : {&million, &skeleton, &huge}) {
        if (!verify(Run(list->stack())).proper() ||
            !verify(*color(list->stack(), {.method = *methodNamed("local")})).proper()) {
            throw std::logic_error("a coloring that was to be timed is not proper");
        }
    }
    const std::vector<double> times = medianTimes(
        41, {boostColoring(million.stack()), million.coloring(), huge.coloring(), skeleton.coloring(),
             shuffled.coloring(), million.localColoring(), skeleton.localColoring(), huge.localColoring()});
    printTimes("A million balls, demands 1..30", times[1], "Boost", times[0], 4);
    printTimes("The same, with the list shuffled", times[4], "Boost", times[0], 4);
    printTimes("The same, with the skeleton pattern", times[3], "Boost", times[0], 10);
    printTimes("The same, with demands 1..1,000,000", times[2], "demands 1..30", times[1], 1.3);
    printTimes("`local`, a million balls, demands 1..30", times[5], "`paper`", times[1], 3);
    printTimes("The same, with the skeleton pattern", times[6], "`paper`", times[3], 3);
    printTimes("The same, with demands 1..1,000,000", times[7], "demands 1..30", times[5], 1.3);
    return times[0];
}

void measureGrowth(const BallList& million) {
    const BallList small = block(50, 40, "1..30");
    const BallList large = block(250, 160, "1..30");
    // Not in turns: a large run would empty the caches for a small one, and flatter the ratios.
    const auto alone = [](const BallList& list) { return medianTimes(21, {list.coloring()}).front(); };
    const std::array times{alone(small), alone(million), alone(large)};
    printTimes("A million balls", times[1], "100,000 balls", times[0], 13);
    printTimes("10 million balls", times[2], "a million balls", times[1], 13);

    const Stack canvas = small.stack();
    const std::array dab{SiteChange{canvas.site(54'321), 99}};
    const std::vector<double> edit =
        medianTimes(101, {[&] { const Run run(canvas.with(dab)); }, small.coloring()});
    printTimes("An edit and its new run, 100,000 balls", edit[0], "from the list", edit[1], 0);
}

void measureScattered(const std::filesystem::path& program) {
    const BallList far = scattered(maxCoordinate, maxLayers);
    const BallList near = scattered(60, 120);
    const std::vector<double> times = medianTimes(11, {far.coloring(), near.coloring()});
    printTimes("100,000 lone balls over the whole range", times[0], "in a box of 120³", times[1], 1.3);

    constexpr std::size_t addressSpace = std::size_t{128} << 20;
    const double farBytes = colorByCommand(program, far.document(), addressSpace).peakBytes;
    const double nearBytes = colorByCommand(program, near.document(), addressSpace).peakBytes;
    print({"Their memory, in 128 MiB of address space", fmt::format("{:.1f} MiB", farBytes / mebibyte),
           fmt::format("in a box of 120³, {:.1f} MiB", nearBytes / mebibyte), farBytes / nearBytes, 1.3});
}

void measureClaims(const BallList& million) {
    const Run run(million.stack());
    const std::vector<CheckInfo> builtIn = checksOf(Method::Paper);
    const auto judging = [&run](const CheckInfo& info) {
        return [&run, info] { runCheck(Transcript(run), info); };
    };
    const std::vector<double> times =
        medianTimes(7, {judging(*std::ranges::find(builtIn, "lemma-4.2", &CheckInfo::id)),
                        judging(claimCheck(parseClaim(
                            "d1 > 0 implies all(u in neighbors: u.d1 == 0 or d1 + u.d1 <= kappa)"))),
                        judging(claimCheck(parseClaim("all(u in neighbors: d1 + u.d1 <= 2 * kappa)")))});
    printTimes("Lemma 4.2 as a claim, a million balls", times[1], "the built-in check", times[0], 5);
    printTimes("A claim over all neighbors of all balls", times[2], "that check", times[0], 5);
}

void measureDocument(const std::filesystem::path& program, const BallList& million, double boostTime) {
    const std::string text = million.document();
    const std::vector<double> times = medianTimes(
        11, {[&] { readDocument(text, "million"); }, simdjsonParse(text, false), simdjsonParse(text, true)});
    printTimes("Reading a million-ball document", times[0], "simdjson", times[1], 3);
    printTimes("The same", times[0], "simdjson with a reused parser", times[2], 0);

    const CommandCost cost = colorByCommand(program, text);
    const auto allowed = static_cast<double>(100 * million.balls.size() + text.size());
    print({"Peak memory of `color`, a million balls", fmt::format("{:.1f} MiB", cost.peakBytes / mebibyte),
           fmt::format("100 bytes a ball and the text, {:.1f} MiB", allowed / mebibyte),
           cost.peakBytes / allowed, 1});
    printTimes("Its `color` time, in a new process", cost.colorTime, "Boost", boostTime, 4);

    const VerifyCost verified = verifyByCommand(program, text);
    print({"Peak memory of `verify` on its coloring",
           fmt::format("{:.1f} MiB", verified.peakBytes / mebibyte),
           fmt::format("the file, {:.1f} MiB", verified.fileBytes / mebibyte),
           verified.peakBytes / verified.fileBytes, 1});
}

} // namespace
} // namespace cannonball::bench

int main(int /*count*/, char** arguments) {
    using namespace cannonball;
    try {
        const std::filesystem::path program =
            std::filesystem::path(arguments[0]).replace_filename("cannonball-cli");
        constexpr std::array vectors{"portable vectors", "AVX2", "AVX-512"};
        fmt::print("Engine, on {} cores with {}\n\n", std::thread::hardware_concurrency(),
                   vectors.at(static_cast<std::size_t>(kernels::widestInstructions())));
        bench::printHeading();
        const bench::BallList million = bench::block(100, 100, "1..30");
        const double boostTime = bench::measureAgainstBoost(million);
        bench::measureGrowth(million);
        bench::measureClaims(million);
        bench::measureScattered(program);
        bench::measureDocument(program, million, boostTime);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "bench-engine: %s\n", error.what());
        return 1;
    }
}
