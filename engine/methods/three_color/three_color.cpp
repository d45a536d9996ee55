// Procedure 2.2 on the whole graph, within 3⌈ω/2⌉. Step 0 finds the classes, and Steps 1 to 3 color H0 to
// H2. It refuses with a tetrahedron, or when it finds no 3-coloring.
#include "engine/coloring/proof.h"
#include "engine/coloring/recorded.h"
#include "engine/graph/procedures.h"
#include "engine/graph/stack_graph.h"
#include "engine/methods/best/search/repair.h"
#include "engine/methods/best/search/satisfiability.h"
#include "engine/methods/method.h"
#include "engine/support/words.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

using search::DemandGraph;
using search::Holdings;
using search::Vertex;
using search::Vertices;

/// A few seconds.
constexpr std::int64_t threeColoringWork = 2'000'000'000;

void refuseTetrahedron(const Stack& stack, const Progress& progress) {
    for (BallId id = 0; id < stack.size(); ++id) {
        progress.checkpointAt(id);
        if (stack.demand(id) == 0 || out_degree(id, stack) < 3) {
            continue;
        }
        for (const auto& others : tetrahedraAt(stack.stacking(), stack.site(id))) {
            if (std::ranges::all_of(others, [&](Site site) { return stack.demandAt(site) > 0; })) {
                const std::vector<Site> corners{stack.site(id), others[0], others[1], others[2]};
                throw NotApplicable("the graph has no 3-coloring: " + listSites(corners) +
                                        " form a tetrahedron",
                                    corners, "ruled out by a tetrahedron");
            }
        }
    }
}

/// Mends `start`: by local search, which is quick where there is room, and then by CaDiCaL.
Holdings searchThreeColoring(const Stack& stack, const DemandGraph& graph, const Holdings& start,
                             const Progress& progress) {
    const search::Interrupt interrupt = [&] { return progress.stopRequested(); };
    search::Repair repair(graph, 1);
    repair.restart(start, 3);
    if (search::Budget budget(std::int64_t{5000} * graph.size(), interrupt); repair.run(budget)) {
        return repair.holdings();
    }
    // A small obstacle is quicker to refute, and better to show.
    for (std::size_t size = 16;; size *= 2) {
        const bool whole = size >= graph.size();
        Vertices region = graph.vertices();
        if (!whole) {
            region = repair.tightest(size);
            region = search::picked(region, search::peel(graph.induced(region), 3).core);
        }
        search::Budget budget(threeColoringWork / (whole ? 1 : 50), interrupt);
        search::Decision decision = search::decide(graph.induced(region), 3, budget);
        progress.checkpoint(0);
        if (decision.refuted) {
            throw NotApplicable(
                fmt::format("the graph has no tetrahedron, and yet no 3-coloring: CaDiCaL has ruled "
                            "one out for {} of its balls",
                            grouped(std::ssize(region))),
                graph.sitesOf(stack, region), "has no 3-coloring");
        }
        if (whole && !decision.coloring) {
            throw NotApplicable(
                "the search found no 3-coloring, though the graph has no tetrahedron and may have one", {},
                "found no 3-coloring");
        }
        if (whole) {
            return std::move(*decision.coloring);
        }
    }
}

std::vector<std::uint8_t> findThreeClasses(const Stack& stack, const Progress& progress) {
    std::vector<std::uint8_t> classes(stack.size());
    bool flat = true;
    for (BallId id = 0; id < stack.size(); ++id) {
        progress.checkpointAt(id);
        classes[id] = classInLayer(stack.site(id));
        if (flat && stack.demand(id) > 0) {
            const std::array<Demand, 12> around = neighborDemands(stack, id);
            flat = around[0] + around[1] + around[2] == 0;
        }
    }
    if (flat) {
        return classes;
    }
    refuseTetrahedron(stack, progress);
    const std::optional<DemandGraph> whole = DemandGraph::of(stack, [&] { return progress.stopRequested(); });
    progress.checkpoint(0);
    const DemandGraph graph = whole->withDemands(std::vector<Demand>(whole->size(), 1));
    const search::Peeling peeling = search::peel(graph, 3);
    const DemandGraph core = graph.induced(peeling.core);
    // The classes of the layers are a good start: they are wrong only between layers.
    Holdings start(core.size(), 3);
    for (Vertex v = 0; v < core.size(); ++v) {
        const Demand wanted = classes[core.ball(v)];
        if (std::ranges::none_of(core.neighbors(v), [&](Vertex u) { return start.has(u, wanted); })) {
            start.flip(v, wanted);
        }
    }
    const search::Assignment found =
        search::completed(graph, peeling, searchThreeColoring(stack, core, start, progress).toAssignment());
    for (Vertex v = 0; v < graph.size(); ++v) {
        classes[graph.ball(v)] = static_cast<std::uint8_t>(found.of(v).front().first - 1);
    }
    return classes;
}

std::vector<StepText> threeColorSteps(const RecordedColoring& coloring) {
    std::vector<StepText> steps{
        {"Three classes",
         fmt::format("The balls split into three classes in which no two touch. These hold {}, {} and {}.",
                     grouped(coloring.inGroup(0)), grouped(coloring.inGroup(1)),
                     counted(coloring.inGroup(2), "ball"))}};
    for (int j = 0; j < 3; ++j) {
        const Demand width = coloring.colorsAfter(j + 1) - coloring.colorsAfter(j);
        steps.push_back(
            {fmt::format("Without class {}", j),
             width == 0
                 ? fmt::format("H{0} is the graph without class {0}. No ball asks for a channel in it.", j)
                 : fmt::format("H{0} is the graph without class {0}, so it is bipartite. Procedure "
                               "2.1 serves half the demand of {1} with {2} of palette {0}.",
                               j, counted(coloring.servedIn(j + 1), "ball"), counted(width, "channel"))});
    }
    return steps;
}

std::shared_ptr<const Coloring> colorByThreeClasses(const Stack& stack, const MethodOptions& options) {
    const Progress& progress = options.progress;
    const auto coloring = std::make_shared<RecordedColoring>(
        options.method, stack, 3, 3, findThreeClasses(stack, progress), Classes{"Class", 3});
    coloring->fill(
        [&](BallId id) {
            auto [first, second] = procedure22(
                stack, id, [&](BallId u) { return coloring->group(u); },
                [&](BallId u) { return stack.demand(u); });
            if (second.palette < first.palette) {
                std::swap(first, second);
            }
            return Grants{{first.palette + 1, first.palette, first.indices},
                          {second.palette + 1, second.palette, second.indices}};
        },
        progress);
    // Each H_j needs only half of its heaviest edge.
    coloring->describe(3 * ((coloring->omega()[1] + 1) / 2), threeColorSteps(*coloring));
    return coloring;
}

} // namespace

MethodInfo threeColorMethod() {
    return {.name = "three-color",
            .title = "Three-color",
            .color = colorByThreeClasses,
            .pace = MethodInfo::Pace::Unbounded,
            .worstRatio = {{3, 2}}};
}

} // namespace cannonball
