// How the method "best" goes about it.
#include "engine/methods/best/best.h"

#include "engine/methods/best/search/blocks.h"
#include "engine/methods/best/search/refinement.h"
#include "engine/support/words.h"

#include <algorithm>

namespace cannonball {
namespace {

using search::Assignment;
using search::Bound;
using search::DemandGraph;
using search::Vertex;
using search::Vertices;

/// Up to this many colors the search starts with single colors. Past it, with about as many blocks.
constexpr Demand mostSingleColors = 320;
/// If blocks leave a gap, the search goes on with single colors up to this many, and this many bits in all.
constexpr Demand mostColorsAfterBlocks = 8192;
constexpr std::int64_t mostHeldBits = std::int64_t{1} << 30;
/// Up to this many balls the quick colorings take milliseconds, so that no limit need cut them short.
constexpr std::size_t instantlyColoredBalls = 20'000;

class BestSearch {
public:
    BestSearch(BestColoring::Record& record, const MethodOptions& options)
        : record_(record), options_(options) {}

    void run() {
        const Stack& stack = record_.stack;
        consider(Method::Paper);
        record_.omega = record_.borrowed->omega();
        const search::Interrupt hurry =
            stack.size() > instantlyColoredBalls ? interrupt_ : [] { return false; };
        const std::optional<DemandGraph> graph = DemandGraph::of(stack, hurry);
        if (graph && startFromFirstFit(*graph, hurry)) {
            for (const Method method : {Method::Bipartite, Method::Layered}) {
                if (mayWin(method) && !hurry()) {
                    consider(method);
                }
            }
            if (graph->size() <= maxSearchedBalls && record_.colors > record_.omega.back() && !hurry()) {
                improve(*graph);
            }
            if (!record_.borrowed) {
                coloring_.renumberByBall(*graph, stack.size());
                record_.found = std::move(coloring_);
            }
        }
        if (bound_.colors > 0) {
            record_.proof = bound_.toProof(*graph, stack);
        } else {
            record_.proof = {Proof::Kind::Clique, record_.omega.back(), heaviestClique(stack)};
            record_.proof.weights.assign(record_.proof.balls.size(), 1);
        }
        record_.ending = ending();
        record_.time = elapsed();
    }

private:
    using Clock = std::chrono::steady_clock;
    using Seconds = std::chrono::duration<double>;

    Seconds elapsed() const { return Clock::now() - start_; }

    BestColoring::Ending ending() const {
        using enum BestColoring::Ending;
        if (record_.colors == record_.proof.bound) {
            return Optimal;
        }
        if (interrupt_()) {
            return options_.progress.stopRequested() ? Stopped : TimeUp;
        }
        return record_.stack.vertexCount() > maxSearchedBalls ? TooLarge : Rounded;
    }

    void report(Demand colors, Demand bound) {
        const Seconds now = elapsed();
        std::vector<BestColoring::Milestone>& milestones = record_.milestones;
        const bool fewer = milestones.empty() || colors < milestones.back().colors;
        if (fewer) {
            milestones.push_back({now, colors});
        }
        if (options_.progress.listener && (fewer || now - lastReport_ > std::chrono::milliseconds(50))) {
            lastReport_ = now;
            options_.progress.report(now < options_.timeLimit ? now / options_.timeLimit : 1,
                                     counted(milestones.back().colors, "color") + ", lower bound " +
                                         grouped(bound));
        }
    }

    /// With a triangle there are no two sides, and with heavy tetrahedra layers have no chance against
    /// first-fit.
    bool mayWin(Method method) const {
        const CliqueNumbers& omega = record_.omega;
        return record_.colors > omega[3] && omega[3] == omega[method == Method::Bipartite ? 1 : 2];
    }

    void consider(Method method) {
        auto quick = colorIfApplicable(record_.stack, {.method = method, .threads = options_.threads});
        if (!quick || (!record_.milestones.empty() && quick->colors() >= record_.colors)) {
            return;
        }
        record_.colors = quick->colors();
        report(record_.colors, quick->omega().back());
        record_.borrowed = std::move(quick);
    }

    void offer(Assignment coloring) {
        if (coloring.colors() < record_.colors) {
            record_.colors = coloring.colors();
            record_.borrowed.reset();
            coloring_ = std::move(coloring);
            report(record_.colors, std::max(bound_.colors, record_.omega.back()));
        }
    }

    /// In order of base color, and then of falling demand.
    bool startFromFirstFit(const DemandGraph& graph, const search::Interrupt& hurry) {
        std::vector<std::uint64_t> keys(graph.size());
        for (Vertex v = 0; v < graph.size(); ++v) {
            if (search::interruptedAt(v, hurry)) {
                return false;
            }
            const int rank =
                baseColor(record_.stack.site(graph.ball(v))) * maxDemand + maxDemand - graph.demand(v);
            keys[v] = static_cast<std::uint64_t>(rank) << 32 | v;
        }
        std::ranges::sort(keys);
        order_ = collected(keys, [](std::uint64_t key) { return static_cast<Vertex>(key); });
        Assignment coloring(graph.size());
        if (!firstFit(graph, order_, coloring, hurry)) {
            return false;
        }
        offer(std::move(coloring));
        return true;
    }

    void improve(const DemandGraph& graph) {
        bound_ = search::cliqueBound(graph);
        if (bound_.colors > mostSingleColors) {
            searchInBlocks(graph);
            if (record_.colors == bound_.colors || record_.colors > mostColorsAfterBlocks ||
                std::int64_t{record_.colors} * graph.size() > mostHeldBits || interrupt_()) {
                return;
            }
        }
        Assignment coloring = coloring_;
        if (record_.borrowed) {
            coloring = Assignment(graph.size());
            for (Vertex v = 0; v < graph.size(); ++v) {
                for (const Range range : record_.borrowed->channels(graph.ball(v))) {
                    coloring.append(v, range);
                }
            }
        }
        descend(graph, coloring, bound_,
                {options_.seed, options_.threads, interrupt_,
                 [&](Demand colors, Demand bound) { report(colors, bound); }});
        offer(std::move(coloring));
    }

    /// At a cost that does not depend on the demands. Blocks and their refinement take turns, each time with
    /// more work, since either may be the one that is stuck.
    void searchInBlocks(const DemandGraph& graph) {
        search::Peeling peeling = peel(graph, bound_.colors);
        const DemandGraph core = graph.induced(peeling.core);
        search::Budget forCycles(20'000'000, interrupt_);
        if (const auto cycle = oddCycleBound(core, bound_.colors, core.vertices(), forCycles)) {
            bound_ = cycle->lifted(peeling.core);
        }
        const auto over = [&] { return record_.colors == bound_.colors || interrupt_(); };
        if (over()) {
            return;
        }
        const search::Blocks blocks = chooseBlocks(graph, order_, bound_, mostSingleColors, interrupt_);
        record_.blockSize = blocks.size;
        const DemandGraph scaled = graph.withDemands(blocks.demands);
        Assignment coarse(graph.size());
        if (!firstFit(scaled, order_, coarse, interrupt_)) {
            return;
        }
        Bound bound = search::cliqueBound(scaled);
        search::DescentOptions inBlocks{
            options_.seed, options_.threads, interrupt_,
            [&](Demand count, Demand) { report(blocks.colorsFor(count), bound_.colors); }};
        std::optional<search::Refinement> refinement;
        if (core.size() == 0) {
            offer(completed(graph, peeling, {}));
        } else if (core.size() <= search::mostRefinedBalls) {
            refinement.emplace(graph, std::move(peeling), options_.seed);
            inBlocks.work = std::int64_t{40'000} * core.size();
        }
        for (; !over(); inBlocks.work *= 2, ++inBlocks.seed) {
            bound.colors = std::max(bound.colors, bound_.colorsFor(blocks.demands));
            descend(scaled, coarse, bound, inBlocks);
            offer(blocks.multiplied(graph, coarse));
            // Weights that hold for the blocks hold for any demands. A refutation has none, and proves
            // nothing.
            if (const Demand colors = bound.colorsFor(graph.demands()); colors > bound_.colors) {
                bound_ = bound;
                bound_.colors = colors;
            }
            if (!refinement || over() || !refine(*refinement, coarse, 8 * inBlocks.work)) {
                return;
            }
        }
    }

    /// Whether more work may help.
    bool refine(search::Refinement& refinement, const Assignment& coarse, std::int64_t work) {
        if (auto fine =
                refinement.refine(coarse, bound_,
                                  {options_.seed, options_.threads, interrupt_,
                                   [&](Demand colors, Demand bound) { report(colors, bound); }, work})) {
            offer(std::move(*fine));
        }
        return !refinement.finished() && work < std::numeric_limits<std::int64_t>::max() / 4;
    }

    BestColoring::Record& record_;
    const MethodOptions& options_;
    Clock::time_point start_ = Clock::now();
    Seconds lastReport_{};
    search::Interrupt interrupt_ = [this] {
        return options_.progress.stopRequested() || elapsed() >= options_.timeLimit;
    };
    Vertices order_;
    Assignment coloring_;
    Bound bound_;
};

} // namespace

BestColoring::BestColoring(Stack stack, const MethodOptions& options) : record_{std::move(stack)} {
    BestSearch(record_, options).run();
}

} // namespace cannonball
