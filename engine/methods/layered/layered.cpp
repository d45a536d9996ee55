// McDiarmid and Reed's method on each layer, within 8ω/3 + O(1). Palette 0 is the even layers' and palette 1
// the odd layers'. Within its range, each layer lays its own four palettes end to end.
#include "engine/coloring/recorded.h"
#include "engine/graph/procedures.h"
#include "engine/graph/sides.h"
#include "engine/methods/method.h"
#include "engine/support/words.h"

#include <boost/graph/filtered_graph.hpp>
#include <fmt/format.h>

namespace cannonball {
namespace {

/// A ball's six neighbors in its layer, going around, as positions in Stacking::neighbors. Every other one,
/// from the first, is of the next class.
constexpr std::array<std::size_t, 6> ring{3, 4, 6, 8, 7, 5};

struct Layer {
    /// The layer's own clique number.
    Demand w = 0;
    /// For each class, the most that a ball takes from the bottom of its palette, and that one borrows from
    /// the top.
    std::array<Demand, 3> owned{};
    std::array<Demand, 3> lent{};

    Demand k() const { return (w + 1) / 3; }
    /// The channels before a palette. Indices that nobody takes, in the middle of a palette, get no channel.
    Demand before(std::size_t palette) const {
        Demand channels = 0;
        for (std::size_t f = 0; f < palette; ++f) {
            channels += std::min(k(), owned[f] + lent[f]);
        }
        return channels;
    }
};

/// What Steps 1 and 2 do.
struct LayerPlan {
    std::vector<Layer> layers;
    std::vector<std::uint8_t> classes;
    std::vector<Demand> borrowed;
    std::vector<Demand> left;
};

void planLayer(const Stack& stack, BallRange balls, Layer& layer, LayerPlan& plan, const Progress& progress) {
    std::vector<Demand> nextClass(balls.size());
    for (BallId id = balls.begin; id < balls.end; ++id) {
        progress.checkpointAt(id);
        plan.classes[id] = classInLayer(stack.site(id));
        const std::array<Demand, 12> around = neighborDemands(stack, id);
        for (std::size_t i = 0; i < ring.size(); ++i) {
            layer.w =
                std::max(layer.w, stack.demand(id) + around[ring[i]] + around[ring[(i + 1) % ring.size()]]);
        }
        nextClass[id - balls.begin] = std::max({around[ring[0]], around[ring[2]], around[ring[4]]});
    }
    const Demand k = layer.k();
    for (BallId id = balls.begin; id < balls.end; ++id) {
        const Demand own = std::min(k, stack.demand(id));
        plan.borrowed[id] = std::max(0, std::min(stack.demand(id) - k, k - nextClass[id - balls.begin]));
        plan.left[id] = stack.demand(id) - own - plan.borrowed[id];
        const std::size_t f = plan.classes[id];
        layer.owned[f] = std::max(layer.owned[f], own);
        layer.lent[(f + 1) % 3] = std::max(layer.lent[(f + 1) % 3], plan.borrowed[id]);
    }
}

struct WithinLayer {
    const Stack* stack = nullptr;
    bool operator()(StackEdge edge) const { return stack->site(edge.source).z == stack->site(edge.target).z; }
};

struct StillInNeed {
    const Demand* left = nullptr;
    bool operator()(BallId id) const { return left[id] > 0; }
};

std::vector<StepText> layeredSteps(const RecordedColoring& coloring, Demand w) {
    const std::vector<Demand> widths = coloring.paletteWidths(3);
    const std::string total = widths[0] == 0 || widths[1] == 0
                                  ? fmt::format("That makes {}.", counted(coloring.colors(), "channel"))
                                  : fmt::format("The even layers share {} and the odd layers another {}.",
                                                counted(widths[0], "channel"), grouped(widths[1]));
    return {
        {"Three classes",
         fmt::format(
             "Each layer is colored by itself. It has three classes, (x − y) mod 3, each with a palette of "
             "k = ⌊(w + 1)/3⌋ channels, where w is the layer's clique number. The heaviest layer has w = {} "
             "and k = {}.",
             grouped(w), grouped((w + 1) / 3))},
        {"Own palette",
         fmt::format("Each ball takes up to k channels from the bottom of its class's palette. That "
                     "finishes {} and leaves {} in need.",
                     counted(coloring.finishedIn(1), "ball"),
                     grouped(coloring.finishedIn(2) + coloring.finishedIn(3)))},
        {"Borrow",
         coloring.servedIn(2) == 0
             ? "No ball in need finds a spare channel in the next class's palette, so none borrows."
             : fmt::format("A ball in need borrows, from the top of the next class's palette, what its "
                           "neighbors of that class leave. This serves {} and finishes {}.",
                           counted(coloring.servedIn(2), "ball"), grouped(coloring.finishedIn(2)))},
        {"The forest",
         coloring.servedIn(3) == 0
             ? "No ball is still in need, so no layer opens a fourth palette. " + total
             : fmt::format("What is left of each layer is a forest, of {} in all, and Procedure 2.1 "
                           "colors it from a fourth palette. {}",
                           counted(coloring.servedIn(3), "ball"), total)},
    };
}

std::shared_ptr<const Coloring> colorByLayers(const Stack& stack, const MethodOptions& options) {
    const Progress& progress = options.progress;
    LayerPlan plan{std::vector<Layer>(static_cast<std::size_t>(stack.stacking().layers())),
                   std::vector<std::uint8_t>(stack.size()), std::vector<Demand>(stack.size()),
                   std::vector<Demand>(stack.size())};
    std::array<Demand, 2> heaviest{};
    for (std::size_t z = 0; z < plan.layers.size(); ++z) {
        planLayer(stack, stack.layer(static_cast<int>(z)), plan.layers[z], plan, progress);
        heaviest[z % 2] = std::max(heaviest[z % 2], plan.layers[z].w);
    }
    const boost::filtered_graph forest(stack, WithinLayer{&stack}, StillInNeed{plan.left.data()});
    const std::vector<std::uint8_t> sides = findSides(forest, stack, progress).sides;

    const auto coloring =
        std::make_shared<RecordedColoring>(options.method, stack, 3, 2, plan.classes, Classes{"Class", 3});
    coloring->fill(
        [&](BallId id) {
            const int z = stack.site(id).z;
            const Layer& layer = plan.layers[static_cast<std::size_t>(z)];
            const std::size_t f = plan.classes[id];
            const Demand bottom = layer.before(f);
            const Demand top = layer.before((f + 1) % 3 + 1);
            Grants grants{{1, z % 2, {bottom + 1, bottom + std::min(layer.k(), stack.demand(id))}},
                          {2, z % 2, {top - plan.borrowed[id] + 1, top}}};
            if (plan.left[id] > 0) {
                const Range rest =
                    procedure21(forest, id, sides.at(id), [&](BallId u) { return plan.left[u]; });
                grants.push_back({3, z % 2, {layer.before(3) + rest.first, layer.before(3) + rest.last}});
            }
            return grants;
        },
        progress);
    coloring->describe((4 * heaviest[0] + 1) / 3 + (4 * heaviest[1] + 1) / 3,
                       layeredSteps(*coloring, std::ranges::max(heaviest)));
    return coloring;
}

} // namespace

MethodInfo layeredMethod() {
    return {
        .name = "layered", .title = "Layered", .hint = "8/3", .color = colorByLayers, .worstRatio = {{8, 3}}};
}

} // namespace cannonball
